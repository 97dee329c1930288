//! From a text to a value of each kind.

pub mod error;
pub mod number;
pub mod pairs;
pub mod words;
