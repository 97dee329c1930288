//! What an audit against a PDF found, and the reviewer's record. The package `concrete-anchors-audit` fills them in.

mod by_eye;
mod findings;
mod page;
mod record;
mod wording;

pub use self::{
    findings::{Difference, Finding, PdfReview, State, Stray, TableReview},
    record::Record,
};
