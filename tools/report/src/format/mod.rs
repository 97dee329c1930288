//! Documents, and how they are written as text, HTML and JSON.

mod disclaimer;
pub mod document;
pub mod html;
pub mod json;
pub mod text;
mod words;

pub use anchors_input::text::{join, printable, quoted, yes_no};

pub(crate) use self::words::{or_empty, unsigned_zero};
pub use self::{
    disclaimer::{NOT_CHECKED, catalogue_disclaimer, disclaimer},
    words::{capitalised, utilisation, verdict},
};
