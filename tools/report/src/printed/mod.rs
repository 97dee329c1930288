//! The manual's tables as text, CSV, JSON and HTML.

mod csv;
mod document;
mod entry;
mod error;
pub mod html;
mod json;
mod texts;
mod view;

pub use self::{
    csv::grid,
    document::document,
    entry::{Entry, entries, errata_on},
    error::FindError,
    json::{cell_json, json},
    texts::{UnknownText, find_text, text_named, texts},
    view::View,
};
