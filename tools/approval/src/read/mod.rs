//! From a file's bytes to a table of known symbols, and the cells of each size in it.

pub mod cell;
pub mod column;
pub mod decode;
pub mod formula;
pub mod key;
mod lines;
mod spelling;
pub mod symbol;
pub mod table;
