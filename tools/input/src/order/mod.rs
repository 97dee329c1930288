//! An anchor as it is ordered, and whether it is long enough for a fastening.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Mm};
//! use anchors_input::{Input, names};
//!
//! let order = names::order("HST M12x115/20", &[])?;
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
//! assert!(order.check(&fastening.plate_thickness(Mm(20.0))).is_ok());
//! let misfit = order.check(&fastening.plate_thickness(Mm(40.0))).unwrap_err();
//! assert_eq!(misfit.input(), Input::PlateThickness);
//! # Ok::<(), names::NameError>(())
//! ```

mod check;
mod grip;
mod lengths;
mod limit;
mod misfit;
mod ordered;
mod suffix;
#[cfg(test)]
mod tests;

pub(crate) use self::suffix::Suffix;
pub use self::{check::check_depth, grip::Grip, limit::Limit, misfit::Misfit, ordered::Order};
