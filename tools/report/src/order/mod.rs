//! An anchor as it is ordered, and whether it is long enough for a fastening.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Mm};
//! use anchors_report::{form::Input, names};
//!
//! let order = names::order("HST M12x115/20", &[])?;
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
//! assert!(order.check(&fastening.plate_thickness(Mm(20.0))).is_ok());
//! let misfit = order.check(&fastening.plate_thickness(Mm(40.0))).unwrap_err();
//! assert_eq!(misfit.input, Input::PlateThickness);
//! # Ok::<(), String>(())
//! ```

mod grip;
mod limit;
#[cfg(test)]
mod tests;

use std::fmt;

use anchors::{Anchor, Design, Fastening, Mm, Setting};

use self::{grip::Grip, limit::Named};
use crate::{
    form::Input,
    format::join,
    names::{self, Suffix},
};

/// An anchor, with any length and thicknesses of fixture that its name gives. [`names::order`] reads one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Order {
    anchor: Anchor,
    suffix: Suffix,
}

/// Why an [`Order`] does not fit a fastening.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Misfit {
    /// The input to change.
    pub input: Input,
    /// The value and the limit, to follow the name of `input`.
    pub cause: String,
}

impl Order {
    #[inline]
    pub(crate) fn new(anchor: Anchor, suffix: Suffix) -> Self {
        Self { anchor, suffix }
    }

    /// The anchor.
    #[inline]
    pub fn anchor(&self) -> Anchor {
        self.anchor
    }

    /// The figure after the `x`. It is the overall length, but in names such as `HAS-R M12x110/28` the fixed depth.
    pub fn length(&self) -> Option<Mm> {
        self.suffix.length
    }

    /// Refuses a depth that this anchor does not reach, and a fixture that it cannot clamp.
    /// The sheet's own limits, and inputs that make no sense, are left to the design.
    #[inline]
    pub fn check(&self, fastening: &Fastening) -> Result<(), Misfit> {
        if self.suffix == Suffix::default() { Ok(()) } else { self.check_figures(fastening) }
    }

    /// Whether `design` is of this anchor, and needs a longer one than the name gives.
    pub fn is_too_short_for(&self, design: &Design) -> bool {
        // Without a fixture, `check` does not ask whether any would fit.
        let clamps_nothing = limit::least(self, design.setting()).is_some_and(|limit| limit.thickest.0 < 0.0);
        design.anchor() == self.anchor && (clamps_nothing || self.check(design.fastening()).is_err())
    }

    fn check_figures(&self, fastening: &Fastening) -> Result<(), Misfit> {
        names::check_depth(self.length(), fastening.h_ef).map_err(|cause| Misfit { input: Input::Hef, cause })?;
        let Some(setting) = self.setting(fastening) else { return Ok(()) };
        let named = Named::at(self, setting);
        if named == Named::NotReached {
            let cause = format!("{self} does not reach a depth of {}: its name has a dash there", setting.h_ef());
            return Err(Misfit { input: Input::Hef, cause });
        }
        let Some(grip) = Grip::of(fastening, self.anchor) else { return Ok(()) };
        if named == Named::Unclear {
            return Err(Misfit { input: Input::Anchor, cause: self.why_unclear() });
        }
        match limit::least(self, setting) {
            Some(limit) if grip.total > limit.thickest => {
                let cause = format!("{grip}, but {self} {limit}");
                Err(Misfit { input: grip.input_beyond(limit.thickest), cause })
            }
            _ => Ok(()),
        }
    }

    /// The depth that `fastening` is designed at. `None` where the design refuses it or lacks it.
    fn setting(&self, fastening: &Fastening) -> Option<Setting> {
        match fastening.h_ef {
            Some(h_ef) => self.anchor.at(h_ef).ok(),
            None if self.anchor.settings().len() == 1 => self.anchor.setting(0).filter(|&only| is_fixed(only)),
            None => None,
        }
    }

    fn why_unclear(&self) -> String {
        let wanted = if self.anchor.settings().len() == 1 {
            "one thickness after the length".to_owned()
        } else {
            let depths = join(self.anchor.settings().map(|setting| setting.h_ef().0), "/");
            format!("a thickness or a dash for each depth, in the order {depths} mm")
        };
        format!("it is unclear how thick a fixture {self} clamps: give {wanted}")
    }
}

/// The anchor's usual name, with the order's figures.
impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.anchor, self.suffix)
    }
}

fn is_fixed(setting: Setting) -> bool {
    let (least, most) = setting.depth_range();
    least == most
}

/// To 0.01 mm, as [`Fastening::grip`] is, so that parts which add up to a limit meet it.
fn rounded(mm: f32) -> Mm {
    Mm((100.0 * mm).round() / 100.0)
}
