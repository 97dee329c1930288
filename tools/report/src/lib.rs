//! A design, a data sheet or a table of `concrete-anchors` as text, HTML or JSON. It does no I/O, so
//! it runs in a browser too.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm, catalogue::HST_M12};
//! use anchors_report::{design::Report, format::text};
//!
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(6.0));
//! let report = text::render(&Report::new(&fastening.design(HST_M12)?, &[]).document());
//! assert!(report.starts_with("HST M12: passes, utilisation 0.750"));
//! # Ok::<(), anchors::Error>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Write the calculation of a design | [`design::Report`] |
//! | List the anchors that pass | [`select::Selection`] |
//! | Read a fastening from names and texts | [`anchors_input::Form`] |
//! | Check that an ordered anchor is long enough | [`order::Order`] |
//! | Write an anchor's data, or a bar's lengths | [`datasheet`], [`rebar`] |
//! | Write the manual's tables | [`printed`], [`printed::html`] |
//! | Turn a document into text or HTML | [`format`](mod@format) |

#![warn(missing_docs)]

pub mod approval;
pub mod conditions;
pub mod datasheet;
pub mod design;
mod drawing;
pub mod form;
pub mod format;
pub mod inputs;
pub mod names;
pub mod notes;
mod outcome;
pub mod parts;
pub mod printed;
pub mod rebar;
pub mod review;
pub mod select;

pub use anchors_input::order;

pub use self::printed::html as printed_html;

/// The parts of a design's JSON that other reports share.
pub mod design_json {
    pub use crate::design::{displacements::json as displacements, summary::Summary};
}

/// A table named by its id, or by a source such as `hst-2013:291`.
pub mod printed_view {
    pub use crate::printed::{View, text_named, texts};
}
