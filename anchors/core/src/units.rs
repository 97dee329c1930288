//! Numbers with their units, so that a length cannot be passed for a force.
//!
//! Two of one unit add and subtract, and their quotient is a plain number. A plain number scales one.

use core::{fmt, iter, ops};

use crate::{
    digits::write_rounded,
    writing::{Out, WriteText, pad},
};

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident $suffix:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name(pub f32);

        impl $name {
            /// Its text to so many decimals, like `{:.2}`, for [`WriteText`].
            pub const fn rounded(self, decimals: u8) -> impl WriteText + Copy {
                Rounded { value: self.0, decimals, unit: $suffix }
            }
        }

        impl WriteText for $name {
            fn write_text(&self, out: Out<'_>) {
                self.0.write_text(out);
                out($suffix);
            }
        }

        /// The number, under the format's precision and sign, and its unit. The width is that of both.
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                display(self.0, $suffix, f)
            }
        }

        arithmetic!($name);
    )*};
}

macro_rules! arithmetic {
    ($unit:ident) => {
        arithmetic!($unit, Add::add, AddAssign::add_assign, |other: $unit| other.0);
        arithmetic!($unit, Sub::sub, SubAssign::sub_assign, |other: $unit| other.0);
        arithmetic!($unit, Mul::mul, MulAssign::mul_assign, |factor: f32| factor);
        arithmetic!($unit, Div::div, DivAssign::div_assign, |divisor: f32| divisor);

        impl ops::Mul<$unit> for f32 {
            type Output = $unit;

            #[inline]
            fn mul(self, quantity: $unit) -> $unit {
                quantity * self
            }
        }

        impl ops::Div for $unit {
            type Output = f32;

            #[inline]
            fn div(self, other: Self) -> f32 {
                self.0 / other.0
            }
        }

        impl ops::Neg for $unit {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl iter::Sum for $unit {
            fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
                quantities.fold(Self(0.0), ops::Add::add)
            }
        }
    };
    // An operator and its assignment, with the number in their right operand.
    ($unit:ident, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident, |$right:ident: $type:ty| $number:expr) => {
        impl ops::$trait<$type> for $unit {
            type Output = Self;

            #[inline]
            fn $method(self, $right: $type) -> Self {
                Self(ops::$trait::$method(self.0, $number))
            }
        }

        impl ops::$assign_trait<$type> for $unit {
            #[inline]
            fn $assign(&mut self, $right: $type) {
                ops::$assign_trait::$assign(&mut self.0, $number);
            }
        }
    };
}

units! {
    /// A length in millimetres.
    Mm " mm";
    /// An area in square millimetres.
    Mm2 " mm²";
    /// A force in kilonewtons.
    ///
    /// ```
    /// # use anchors_core::units as anchors;
    /// use anchors::Kn;
    ///
    /// let design_load = Kn(4.0) * 1.35 + 1.5 * Kn(2.0);
    /// assert_eq!(format!("{design_load:.1}"), "8.4 kN");
    /// assert_eq!(Kn(6.0) / Kn(8.0), 0.75);
    /// ```
    Kn " kN";
    /// A moment or torque in newton metres.
    Nm " Nm";
    /// A moment on a base plate, in kilonewton metres.
    KnM " kNm";
    /// A stress in N/mm².
    Mpa " N/mm²";
    /// A temperature in degrees Celsius.
    Celsius " °C";
    /// A time in minutes.
    Minutes " min";
    /// An angle in degrees.
    Degrees "°";
}

/// A plain number, such as a utilisation, to so many decimals. It is to [`WriteText`] what `{:.2}` is to `Display`.
///
/// ```
/// # mod anchors { pub use anchors_core::{units::rounded, writing::WriteText}; }
/// use anchors::{WriteText, rounded};
///
/// let mut screen = String::new();
/// rounded(0.6983, 2).write_text(&mut |piece| screen.push_str(piece));
/// assert_eq!(screen, "0.70");
/// ```
pub const fn rounded(value: f32, decimals: u8) -> impl WriteText + Copy {
    Rounded { value, decimals, unit: "" }
}

#[derive(Clone, Copy)]
struct Rounded {
    value: f32,
    decimals: u8,
    unit: &'static str,
}

impl WriteText for Rounded {
    fn write_text(&self, out: Out<'_>) {
        write_rounded(out, self.value, self.decimals);
        out(self.unit);
    }
}

/// `core` writes the digits here, so that every flag acts as on an `f32`.
fn display(value: f32, unit: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let zero_padded_width = if f.sign_aware_zero_pad() { f.width().unwrap_or(0) } else { 0 };
    let width = zero_padded_width.saturating_sub(unit.chars().count());
    let has_sign = f.sign_plus();
    let precision = f.precision();
    pad(f, fmt::Alignment::Right, &|writer| match precision {
        Some(decimals) if has_sign => write!(writer, "{value:+0width$.decimals$}{unit}"),
        Some(decimals) => write!(writer, "{value:0width$.decimals$}{unit}"),
        None if has_sign => write!(writer, "{value:+0width$}{unit}"),
        None => write!(writer, "{value:0width$}{unit}"),
    })
}
