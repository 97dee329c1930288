//! The data, as `build.rs` writes it from `data-csv`. The imports are the generator's vocabulary.

#![allow(clippy::approx_constant, reason = "a printed 3.14 is not pi")]

use crate::{
    Anchor, Celsius, ConcreteClass, Corrosion,
    CrackState::{Cracked, Uncracked},
    Kn, Minutes, Mm, Mpa, Nm, Sheet,
    errata::{Condition, Erratum, Scope},
    factors::interpolation::Nodes,
    figure::{Figure, Origin},
    lookups::{BasicLoads, Curing, DesignValues, Installation, LetterRecord, LoadLevel},
    rebar::record::{BarRecord, FireRow},
    record::*,
    tables::{
        Column, Omission, Role, Table,
        Value::{AtLeast, Blank, NotDecisive, NotOffered, Number as N, Range, Text},
        record::{Keys, PrintingRecord, RowRecord, heading},
    },
};

include!(concat!(env!("OUT_DIR"), "/index.rs"));
include!(concat!(env!("OUT_DIR"), "/errata.rs"));
include!(concat!(env!("OUT_DIR"), "/names.rs"));

pub mod factors {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/factors.rs"));
}

/// The item at an index that the generator wrote. Such an index is always valid; the fallback only
/// shows the compiler that nothing can panic.
#[inline(always)]
pub const fn entry<T, const COUNT: usize>(items: &'static [T; COUNT], index: usize) -> &'static T {
    &items[if index < COUNT { index } else { 0 }]
}

/// `items.get(index)`, which is not yet `const`.
#[inline(always)]
pub const fn get<T>(items: &[T], index: usize) -> Option<&T> {
    if index < items.len() { Some(&items[index]) } else { None }
}
