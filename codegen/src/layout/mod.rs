//! Tokens to text that reads like the tables.
//!
//! `syn` parses the tokens, and `prettyplease` prints the items. The values of constants are printed here, for
//! `prettyplease` would put each cell of a table on a line of its own.

mod comment;
mod item;
mod piece;
mod writer;

pub use self::{comment::wrapped, item::source};
