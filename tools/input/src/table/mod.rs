//! The table of inputs, in [`entries`], and the types that it is written with.

pub mod access;
pub mod entries;
mod entry;
pub mod field;
pub mod help;
pub mod slot;
mod words;
