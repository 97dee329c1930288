//! The conditions, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(unused_imports, reason = "the data need not use every word")]

use anchors_core::conditions::{Circumstance, Measure, Relation, Test, Topic};

use super::rule::{Rule, Wording};
use crate::{anchor::generated::VariantId, source::generated::SheetId};

include!(concat!(env!("OUT_DIR"), "/conditions.rs"));
