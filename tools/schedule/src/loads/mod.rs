//! A table of loads, and which of its rows count for each fastening.

mod axes;
mod error;
mod filling;
mod id_column;
mod selection;
mod table;

pub use self::{axes::Axes, error::LoadsError, filling::read_table, selection::Selection, table::LoadTable};
