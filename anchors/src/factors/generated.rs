//! The nodes of the factor tables, as `build.rs` writes them.

#![allow(clippy::approx_constant, reason = "a printed 3.14 is not pi")]

use super::interpolation::{Axis, Nodes};
use crate::record::derived;

include!(concat!(env!("OUT_DIR"), "/factors.rs"));
