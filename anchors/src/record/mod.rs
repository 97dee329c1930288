//! The compact records that design reads. They hold no text but the name, and no sources.
//!
//! The module is public for `concrete-anchors-approval` and the code that it generates, which must be of the
//! same version.

#![allow(missing_docs, missing_debug_implementations, reason = "only generators write records")]

mod anchor;
mod embedment;
mod handle;
mod own;
mod sheet;

pub use anchors_core::{
    guideline,
    length::{HalfLength, Length, mm},
    names::{name_hash, same_name},
    parts::{Bending, ByLoad, ByState, CriticalDistances, Limits, PairedLimit, Span, SplittingRule, Thickness},
    rules::{EdgeRule, PullOutRule, Rules, SplittingBase},
};

pub use self::{
    anchor::{AnchorRecord, Extra, OWN_INDEX, SeismicRecord, derived},
    embedment::{Embedment, InState, Splitting},
    handle::Anchor,
    own::{Approved, Carried, Given, Own, OwnDepth, OwnInstallation, Product, VariantRecord},
    sheet::Sheet,
};
