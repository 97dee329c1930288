//! The arrays that are made of the generated entries as the crate compiles. Each kind of lookup has an
//! array of its own, so that only its callers link it.

use super::{data::DepthEntry, generated::ENTRIES};
use crate::record::AnchorRecord;

/// An array of `$field` of every entry, by the anchor's index.
macro_rules! by_anchor {
    ($field:ident) => {{
        use crate::anchor::{entries::ANCHOR_COUNT, generated::ENTRIES};
        array_of!(ANCHOR_COUNT, |at| ENTRIES[at].$field)
    }};
}

/// An array of `$field` of every [`DepthEntry`], by the setting's index.
macro_rules! by_setting {
    ($field:ident) => {{
        use crate::anchor::entries::{DEPTHS, SETTING_COUNT};
        array_of!(SETTING_COUNT, |at| DEPTHS[at].$field)
    }};
}
pub(crate) use {by_anchor, by_setting};

pub const ANCHOR_COUNT: usize = ENTRIES.len();

/// Copies of the constants' records, side by side, so that a name needs no array of pointers.
pub static RECORDS: [AnchorRecord; ANCHOR_COUNT] = array_of!(ANCHOR_COUNT, |at| *ENTRIES[at].anchor.record());

/// The index of each anchor's first setting, and last the number of settings.
pub static FIRST_SETTING: [u16; ANCHOR_COUNT + 1] = {
    let mut first = [0; _];
    let mut at = 0;
    while at < ANCHOR_COUNT {
        assert!(ENTRIES[at].anchor.index() == at);
        first[at + 1] = first[at] + ENTRIES[at].depths.len() as u16;
        at += 1;
    }
    first
};

pub const SETTING_COUNT: usize = FIRST_SETTING[ANCHOR_COUNT] as usize;

/// The depths of all anchors, one after another.
pub const DEPTHS: &[&DepthEntry; SETTING_COUNT] = &{
    let mut depths = [&ENTRIES[0].depths[0]; _];
    let mut anchor = 0;
    while anchor < ANCHOR_COUNT {
        let mut position = 0;
        while position < ENTRIES[anchor].depths.len() {
            depths[FIRST_SETTING[anchor] as usize + position] = &ENTRIES[anchor].depths[position];
            position += 1;
        }
        anchor += 1;
    }
    depths
};
