//! Your own anchors for `concrete-anchors`, from a CSV copy of their approval's annex.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm};
//! use anchors_approval::{Approval, MECHANICAL_TEMPLATE};
//!
//! let approval = Approval::read_named("stud.csv", MECHANICAL_TEMPLATE.as_bytes())?;
//! let anchor = approval.anchor("Invented stud M8").unwrap();
//! assert_eq!(anchor.steel_tension().source().to_string(), "stud.csv:24");
//!
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
//! assert_eq!(fastening.design(anchor)?.n_rd(), Kn(4.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Approval::read`] does no I/O. [`build`] turns the same files into constants, for a program that
//! has no `std`. [`SavedDesign`] stores a design with its file. `docs/approvals.md` describes the file.

#![warn(missing_docs, clippy::missing_errors_doc)]

mod approval;
mod derive;
mod emit;
mod error;
mod file_name;
mod files;
mod read;
mod saved;
mod text;

pub use self::{
    approval::{Approval, Given},
    emit::source,
    error::{Error, Fault},
    files::{build, open},
    read::decode::decode,
    saved::{OpenedDesign, SavedDesign, SavedDesignError},
};

/// A file to start from for a bonded anchor. Its data is invented.
pub const BONDED_TEMPLATE: &str = include_str!("../templates/bonded.csv");
/// A file to start from for a mechanical anchor. Its data is invented.
pub const MECHANICAL_TEMPLATE: &str = include_str!("../templates/mechanical.csv");
