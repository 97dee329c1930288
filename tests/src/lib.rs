//! What the tests and the benchmarks share. The README's examples run as this crate's doctests.

pub mod data;
pub mod random;
pub mod reference;
pub mod scratch;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
