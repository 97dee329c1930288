//! A design as a calculation that an engineer can follow.

mod details;
pub(crate) mod displacements;
mod forces;
mod html;
mod json;
mod modes;
mod report;
mod result;
mod suggestion;
pub(crate) mod summary;
mod working;

pub use self::{displacements::in_words as displacements, report::Report};
