//! The bars, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(unused_imports, reason = "the data need not use every word")]

use super::record::{BarRecord, FireRow};
use crate::{
    Celsius, Curing, Kn, Mpa,
    record::derived,
    source::{
        generated::{ErratumId, SheetId},
        origin::{Origin, printed_on},
    },
};

include!(concat!(env!("OUT_DIR"), "/rebar.rs"));
