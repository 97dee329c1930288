//! The data sheets of Hilti's Anchor Fastening Technology Manual and their design methods, with no
//! `std`, no allocation, no `unsafe` and no panic.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm, Side, catalogue::HST_M12};
//!
//! let design = Fastening::new(Concrete::cracked(ConcreteClass::C30_37), Mm(200.0))
//!     .edge(Side::Right, Mm(100.0))
//!     .tension(Kn(5.0))
//!     .shear(Kn(4.0))
//!     .design(HST_M12)?;
//! assert!(design.passes());
//! # Ok::<(), anchors::Error>(())
//! ```
//!
//! This project is not Hilti's. A model transcribed the data from extracted text, and nobody has
//! checked it against the PDFs. The approvals date from 2008 to 2013. An engineer must check a real
//! design against the current approval.
//!
//! | To | Start at |
//! |---|---|
//! | Name an anchor | [`catalogue`], [`Anchor::from_name`], [`Anchor::all`] |
//! | Look up loads, limits and installation data | [`Anchor`], [`Setting`] |
//! | Check a fastening | [`Fastening`], [`Design`] |
//! | Find the anchors that pass | [`Fastening::select`] |
//! | Evaluate or interpolate a factor | [`factors`] |
//! | Anchor or lap a post-installed bar | [`rebar`] |
//! | Read any printed cell, and its known faults | [`tables`], [`Erratum`] |
//!
//! # Features
//!
//! - `serde`: `Serialize` and `Deserialize` for units, options, [`Anchor`] and [`Fastening`].
//! - `defmt`: `Format` for the same, and for [`Error`].

#![no_std]
#![warn(missing_docs, missing_debug_implementations, clippy::missing_errors_doc)]

#[cfg(test)]
extern crate std;

#[macro_use]
mod keywords;

mod anchor;
mod concrete;
mod design;
mod errata;
mod error;
pub mod factors;
mod figure;
mod generated;
mod lookups;
mod math;
mod name;
mod parse_error;
mod quantity;
pub mod rebar;
mod record;
mod select;
mod setting;
mod sheet;
pub mod tables;
mod units;

pub use self::{
    anchor::{Anchor, Corrosion},
    concrete::{Concrete, ConcreteClass, CrackState},
    design::{
        Calculation, Design, Displacements, Fastening, Interaction, Method, Mode, Note, Seismic, Side, Step, StepKind,
        TemperatureRange,
    },
    errata::Erratum,
    error::Error,
    figure::{Figure, Source},
    lookups::{BasicLoads, Curing, DesignValues, Installation, LengthLetter, LoadLevel},
    parse_error::ParseError,
    quantity::Quantity,
    select::Selection,
    setting::Setting,
    sheet::Sheet,
    units::{Celsius, Degrees, Kn, Minutes, Mm, Mpa, Nm},
};

/// A constant for each anchor. A program links the data of those that it names, and no other.
///
/// ```
/// use anchors::{Kn, catalogue::HST_M12};
///
/// const STEEL: Kn = HST_M12.steel_tension().value();
/// assert_eq!(STEEL, Kn(30.0));
/// ```
pub mod catalogue {
    pub use crate::generated::catalogue::*;
}
