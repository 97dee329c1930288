//! Checks the tables of `concrete-anchors` against each other, and against the manual's texts and PDFs.
//!
//! The audit reads the tables through that library's public API, and shares no code with its generator.
//!
//! ```
//! use anchors_audit::Audit;
//!
//! let audit = Audit::of_tables()?;
//! assert!(audit.passes());
//!
//! // A disagreement passes only if an erratum explains it.
//! let edge = audit.outcomes.iter().find(|outcome| outcome.name == "edge-formula").unwrap();
//! assert!(edge.explained.iter().any(|explained| explained.erratum.id() == "hsv-f-edge"));
//! # Ok::<(), anchors_audit::Error>(())
//! ```
//!
//! The manual is Hilti's, and is not in this package. With its extracted texts and a PDF:
//!
//! ```no_run
//! use anchors_audit::{Audit, Detail, Manual, pdf};
//!
//! let manual = Manual::read("manual".as_ref())?;
//! let mut audit = Audit::against_manual(&manual)?;
//! audit.pdfs.push(pdf::review("hsa.pdf".as_ref(), pdf::Expected::AnyText)?);
//! std::fs::write("record.html", audit.record(Detail::Failures).page())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Check the tables against each other, and their keys against their labels | [`Audit::of_tables`] |
//! | Also compare every cell with the manual's texts | [`Audit::against_manual`] |
//! | Compare the tables of one text with its PDF | [`pdf::review`] |
//! | Write the page that a reviewer signs | [`Audit::record`] |
//!
//! A fault that the audit finds is a result, in an [`Outcome`] or a [`pdf::PdfReview`]. An error means that a file
//! could not be used.

#![warn(missing_docs)]

mod audit;
mod checks;
mod checksum;
mod data_files;
mod errata;
mod error;
mod manual;
mod marks;
mod meaning;
mod outcome;
pub mod pdf;
mod record;
mod text;
mod tokens;

pub use self::{
    audit::Audit,
    checksum::data_sha256,
    error::Error,
    manual::{Extract, Manual},
    meaning::Exception,
    outcome::{Explained, Outcome},
    record::Detail,
};
