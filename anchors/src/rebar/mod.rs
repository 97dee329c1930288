//! Post-installed reinforcing bars in HIT-HY 150 MAX, to EN 1992-1-1, 8.4 and 8.7: anchorage and
//! lap lengths, cold and in fire, and the cover and spacing that drilling needs.
//!
//! ```
//! use anchors::{ConcreteClass, Mm, rebar::{Bar, Bond, Connection}};
//!
//! let lengths = Connection::anchorage(ConcreteClass::C20_25, Bond::Good).design(Bar::new(Mm(16.0))?)?;
//! assert_eq!(lengths.required.0.ceil(), 757.0);
//! assert_eq!(lengths.minimum.0.round(), 227.0);
//! assert_eq!(lengths.drill_bit.value(), Mm(20.0));
//! # Ok::<(), anchors::Error>(())
//! ```

mod bar;
mod clearance;
mod cold;
mod connection;
mod design;
mod fire;
mod fire_tables;
mod generated;
mod lengths;
mod note;
pub(crate) mod record;
#[cfg(feature = "serde")]
mod saved;

pub use self::{
    bar::{Bar, Drilling},
    clearance::Clearance,
    connection::{Bond, Connection, Demand, Joint},
    fire::Fire,
    fire_tables::FireClass,
    lengths::Lengths,
    note::Note,
};
use crate::{Celsius, Curing, Error, Sheet};

/// The sheet of post-installed bars.
pub const fn sheet() -> &'static Sheet {
    Sheet::at(generated::SHEET)
}

/// The mortar's working and curing time at `temperature`. This sheet's differ from the anchors'.
///
/// # Errors
///
/// If the temperature is outside the table.
pub const fn curing(temperature: Celsius) -> Result<&'static Curing, Error> {
    let (coldest, warmer) = const { generated::CURING.split_first().expect("the sheet prints curing times") };
    crate::anchor::lookups::band_at(coldest, warmer, temperature)
}
