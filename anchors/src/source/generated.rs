//! The sheets and errata, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(unused_imports, reason = "the data need not use every word")]

use anchors_core::conditions::Applies;

use super::errata::{Concerned, Erratum, Scope};
use crate::{CrackState, Sheet};

include!(concat!(env!("OUT_DIR"), "/sheets.rs"));
include!(concat!(env!("OUT_DIR"), "/errata.rs"));
