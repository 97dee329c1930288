//! Which anchors pass, and why the others do not.

mod adapter;
mod document;
mod json;
mod selection;

pub use self::{
    adapter::Explain,
    json::{COLUMNS, row},
    selection::Selection,
};
