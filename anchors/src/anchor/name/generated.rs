//! The names, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(unused_imports, reason = "the data need not use every word")]

use anchors_core::name_key::PerfectHash;

use super::spelling::{KeyedSpelling, Mortar, Spelling};
use crate::{
    Anchor,
    anchor::generated::{AnchorId, VariantId, catalogue},
    source::generated::SheetId,
};

include!(concat!(env!("OUT_DIR"), "/names.rs"));
