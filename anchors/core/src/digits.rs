//! Numbers as text, without `core::fmt`.

use crate::writing::{Out, WriteText};

const POWERS_OF_TEN: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

macro_rules! whole_numbers {
    ($($type:ty),*) => {$(
        impl WriteText for $type {
            fn write_text(&self, out: Out<'_>) {
                write_whole(out, *self as u64, 1);
            }
        }
    )*};
}

whole_numbers!(u8, u16, u32, usize);

/// The fewest digits that read back as the same number. Below 10⁻⁶ and from 10⁹ it takes an exponent.
impl WriteText for f32 {
    fn write_text(&self, out: Out<'_>) {
        if self.is_nan() {
            return out("NaN");
        }
        if self.is_sign_negative() {
            out("-");
        }
        let size = self.abs();
        if size == 0.0 {
            out("0");
        } else if size == f32::INFINITY {
            out("inf");
        } else if (1e-6..1e9).contains(&size) {
            Decimal::shortest(size).write_plainly(out);
        } else {
            Decimal::shortest(size).write_with_exponent(out);
        }
    }
}

/// Writes what `{:.decimals$}` would, for up to nine decimals of a number below 10⁹.
pub fn write_rounded(out: Out<'_>, value: f32, decimals: u8) {
    let scale = match POWERS_OF_TEN.get(usize::from(decimals)) {
        Some(&scale) if value.abs() < 1e9 => f64::from(scale),
        _ => return value.write_text(out),
    };
    // Taking off an even number leaves less than 2, and a tie still goes to the even digit.
    let size = f64::from(value.abs());
    let even_part = size as u32 & !1;
    // 24 bits times 5^9 are exact in an `f64`.
    let scaled_rest = round_to_even((size - f64::from(even_part)) * scale);
    let whole_rest = (scaled_rest / scale) as u32;
    let fraction = (scaled_rest - f64::from(whole_rest) * scale) as u32;

    if value.is_sign_negative() {
        out("-");
    }
    write_whole(out, u64::from(even_part + whole_rest), 1);
    if decimals > 0 {
        out(".");
        write_whole(out, u64::from(fraction), usize::from(decimals));
    }
}

/// The whole number nearest to `value`, which is from 0 to 2^52. From 2^52 on an `f64` has no fraction,
/// so the sum is rounded for us.
fn round_to_even(value: f64) -> f64 {
    const FIRST_WITHOUT_FRACTION: f64 = 1.0 / f64::EPSILON;
    (value + FIRST_WITHOUT_FRACTION) - FIRST_WITHOUT_FRACTION
}

/// `digits` × 10^`exponent`.
#[derive(Clone, Copy)]
struct Decimal {
    digits: u32,
    exponent: i32,
}

impl Decimal {
    /// The shortest that reads back as the positive `value`. An `f64` has the room to try each length in turn.
    fn shortest(value: f32) -> Self {
        let wide = f64::from(value);
        let mut exponent = 0;
        while times_power_of_ten(wide, -exponent) >= 1.0 {
            exponent += 1;
        }
        loop {
            let exact = times_power_of_ten(wide, -exponent);
            let nearest = (exact + 0.5) as u32;
            // Just above a power of two the floats lie further apart, so the next may serve where the nearest fails.
            for digits in [nearest, nearest + 1] {
                if times_power_of_ten(f64::from(digits), exponent) as f32 == value {
                    return Self { digits, exponent };
                }
            }
            if exact >= 1e8 {
                return Self { digits: nearest, exponent };
            }
            exponent -= 1;
        }
    }

    fn write_plainly(self, out: Out<'_>) {
        write_with_point(out, self.digits, -self.exponent.min(0));
        for _ in 0..self.exponent {
            out("0");
        }
    }

    fn write_with_exponent(self, out: Out<'_>) {
        let decimals = POWERS_OF_TEN.iter().skip(1).filter(|&&power| power <= self.digits).count() as i32;
        let exponent = self.exponent + decimals;
        write_with_point(out, self.digits, decimals);
        out(if exponent < 0 { "e-" } else { "e" });
        write_whole(out, u64::from(exponent.unsigned_abs()), 1);
    }
}

fn times_power_of_ten(value: f64, exponent: i32) -> f64 {
    let power = (0..exponent.unsigned_abs()).fold(1.0, |power, _| 10.0 * power);
    if exponent < 0 { value / power } else { value * power }
}

/// Writes `digits` with the last `decimals` of them behind the point.
fn write_with_point(out: Out<'_>, digits: u32, decimals: i32) {
    // With more than nine decimals, every digit stands behind the point.
    let scale = POWERS_OF_TEN.get(decimals as usize).copied().unwrap_or(0);
    let whole = digits.checked_div(scale).unwrap_or(0);
    write_whole(out, u64::from(whole), 1);
    if decimals > 0 {
        out(".");
        write_whole(out, u64::from(digits - whole * scale), decimals as usize);
    }
}

/// Writes `number`, with zeros in front if it has fewer than `least_digits`.
fn write_whole(out: Out<'_>, number: u64, least_digits: usize) {
    if number >= 10 || least_digits > 1 {
        write_whole(out, number / 10, least_digits.saturating_sub(1));
    }
    let digit = (number % 10) as usize;
    out("0123456789".get(digit..digit + 1).unwrap_or_default());
}
