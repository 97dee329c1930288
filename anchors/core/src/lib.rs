//! The types and rules that `concrete-anchors`, its generator and its reader of approval files share.
//!
//! Depend on `concrete-anchors`, which re-exports what is meant for programs. The rest of this crate may
//! change in any version.

#![no_std]
#![warn(missing_docs, missing_debug_implementations)]

#[cfg(test)]
extern crate std;

#[macro_use]
pub mod writing;
#[macro_use]
pub mod keywords;

pub mod classes;
pub mod concrete;
pub mod conditions;
mod digits;
pub mod guideline;
pub mod length;
pub mod name_key;
pub mod names;
pub mod parse;
pub mod parts;
pub mod rules;
pub mod tables;
pub mod units;
