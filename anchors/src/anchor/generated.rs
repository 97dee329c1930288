//! The anchors, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(clippy::approx_constant, reason = "a printed 3.14 is not pi")]

use super::data::*;
use crate::{
    Celsius, ConcreteClass, Corrosion, CrackState, LoadLevel, Mm,
    record::*,
    source::{
        generated::{ErratumId, SheetId},
        origin::{Origin, printed_on},
    },
};

include!(concat!(env!("OUT_DIR"), "/anchors.rs"));
