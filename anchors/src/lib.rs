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
//! | Name an anchor | [`catalogue`], [`Anchor::from_name`], [`Anchor::all`], [`catalogue::BY_NAME`] |
//! | Look up loads, limits and installation data | [`Anchor`], [`Setting`] |
//! | Fill a calculator's menus | [`Menu`], [`Choices`] |
//! | Write a text without `core::fmt` | [`WriteText`] |
//! | Read what a sheet demands on site | [`ConditionOfUse`] |
//! | Check a fastening | [`Fastening`], [`Design`] |
//! | Find the anchors that pass | [`Fastening::select`] |
//! | Evaluate or interpolate a factor | [`factors`] |
//! | Anchor or lap a post-installed bar | [`rebar`] |
//! | Read any printed cell, and its known faults | [`tables`], [`errata`] |
//!
//! # Flash
//!
//! A program links only the lookups that it calls, and one in a constant costs nothing. Each kind says
//! what it adds for an anchor that is known only at run time. The figures are for a Cortex-M4F with
//! `opt-level = "s"` and fat LTO, and come from `tests/firmware/costs`. Kinds that share data cost less together.
//!
//! [`WriteText`] adds [4.2 KB](crate#flash "number-text") for numbers and units, and [13 KB](crate#flash "error-text")
//! for every error.
//!
//! # Features
//!
//! - `serde`: `Serialize` and `Deserialize` for units, options, [`Anchor`], [`Fastening`] and [`Design`].
//! - `defmt`: `Format` for units, options, [`Anchor`], [`Fastening`] and [`Error`].

#![no_std]
#![warn(missing_docs, missing_debug_implementations, clippy::missing_errors_doc)]

#[cfg(test)]
extern crate std;

#[macro_use]
extern crate anchors_core;

#[macro_use]
mod base;

mod anchor;
mod design;
mod error;
pub mod factors;
mod printed;
pub mod rebar;
#[doc(hidden)]
pub mod record;
mod source;
mod text;

#[doc(inline)]
pub use anchors_core::{
    classes::{Corrosion, LoadLevel, Seismic, TemperatureRange},
    concrete::{Concrete, ConcreteClass, CrackState},
    conditions::Topic,
    parse::ParseError,
    units::{Celsius, Degrees, Kn, KnM, Minutes, Mm, Mm2, Mpa, Nm, rounded},
    writing::WriteText,
};
#[doc(hidden)]
pub use design::full_method;
/// The crate of the maps [`catalogue::BY_NAME`], [`tables::BY_ID`] and [`errata::BY_ID`].
pub use phf;

pub use self::{
    anchor::{
        choices::Choices,
        conditions::ConditionOfUse,
        data::{BasicLoads, Curing, DesignValues, FixtureLimits, Installation},
        lookups::LengthLetter,
        menu::Menu,
        setting::Setting,
    },
    base::standard::Standard,
    design::api::*,
    error::{Error, Hinge, Quantity},
    record::{Anchor, Approved, Sheet},
    source::{
        errata::Erratum,
        figures,
        origin::{Figure, Source},
    },
};

/// A constant for each anchor. A program links the data of those that it names, and no other.
///
/// ```
/// use anchors::{Kn, catalogue::HST_M12};
///
/// const STEEL: Kn = HST_M12.steel_tension().value();
/// assert_eq!(STEEL, Kn(30.0));
/// assert_eq!(anchors::catalogue::BY_NAME["HST M12"], HST_M12);
/// ```
///
/// Flash: [17 KB](crate#flash "name-map") for [`BY_NAME`](catalogue::BY_NAME), with the design data of every anchor.
pub mod catalogue {
    pub use crate::anchor::{generated::catalogue::*, name::BY_NAME};
}

/// Every printed table, cell by cell.
///
/// Each table is a static of its own, so a program that names one links one. [`BY_ID`](tables::BY_ID) and
/// [`all`](tables::all) link them all.
///
/// ```
/// use anchors::tables::{self, Value};
///
/// let cell = tables::BY_ID["hsv-f/edge"].cell("V0_Rd,c non-cracked", "M10 h_ef=40").unwrap();
/// assert_eq!(cell.source().to_string(), "hsv-f:255");
/// assert_eq!(cell.erratum().unwrap().id(), "hsv-f-edge");
///
/// let dash = tables::HST_2013_STEEL_TENSION.cell("N_Rd,s HST-HCR", "M20").unwrap();
/// assert_eq!((dash.printed(), dash.value()), ("-", Value::NotOffered));
/// ```
pub mod tables {
    pub use crate::{
        design::precalculated::{Precalculated, precalculated},
        printed::*,
    };
}

/// The known faults of the sheets, by their ids. Each is an [`Erratum`].
///
/// ```
/// let erratum = anchors::errata::BY_ID.get("hsv-f-edge").unwrap();
/// assert!(erratum.is_unsafe());
/// ```
pub mod errata {
    pub use crate::source::generated::BY_ID;
}
