//! From a spelling and a size to an anchor, by the generator's perfect hash.
//!
//! This is no `phf::Map`, for its `get` is not `const`, and it would know only the spellings that it was given.

use anchors_core::{
    name_key::{key, quick_key},
    names::{Brackets, strip_prefix},
};

use super::generated::{ANCHORS_BY_SIZE, HASH, KEYED_SPELLINGS, OTHER_SPELLINGS, SIZES};
use crate::{
    Anchor,
    anchor::{entries::RECORDS, generated::VariantId},
    base::slices::{entry, get},
};

/// The place in `KEYED_SPELLINGS` for each slot of the hash. An empty slot leads to a key that then differs.
static SLOTS: [u16; HASH.slot_count()] = {
    let mut slots = [0; _];
    let mut place = 0;
    while place < KEYED_SPELLINGS.len() {
        slots[HASH.slot(KEYED_SPELLINGS[place].key)] = place as u16;
        place += 1;
    }
    slots
};

const LARGEST_SIZE: usize = SIZES[SIZES.len() - 1] as usize;

/// The column of each size in `ANCHORS_BY_SIZE`. That of a size which no anchor has lies beyond the last.
static COLUMNS: [u8; LARGEST_SIZE + 1] = {
    let mut columns = [u8::MAX; _];
    let mut column = 0;
    while column < SIZES.len() {
        columns[SIZES[column] as usize] = column as u8;
        column += 1;
    }
    columns
};

/// As [`find`], for the usual spellings alone.
#[inline]
pub const fn find_quickly(spelling: &[u8], size: u32) -> Option<Anchor> {
    by_key(quick_key(spelling), size)
}

/// `spelling` is a variant and the sign of its sizes, such as `HST-R M`.
pub const fn find(spelling: &[u8], size: u32) -> Option<Anchor> {
    if let Some(key) = key(spelling) {
        return by_key(key, size);
    }
    let mut rest = OTHER_SPELLINGS;
    while let [known, others @ ..] = rest {
        if let Some(after) = strip_prefix(spelling, known.text, Brackets::SkipRoundGrade)
            && Brackets::SkipRoundGrade.first_letter(after).is_none()
        {
            return by_size(known.variant, size);
        }
        rest = others;
    }
    None
}

#[inline]
const fn by_key(key: u64, size: u32) -> Option<Anchor> {
    let place = SLOTS[HASH.slot(key)];
    match get(&KEYED_SPELLINGS, place as usize) {
        Some(known) if known.key == key => by_size(known.variant, size),
        _ => None,
    }
}

#[inline]
const fn by_size(variant: VariantId, size: u32) -> Option<Anchor> {
    let anchors = entry(&ANCHORS_BY_SIZE, variant as usize);
    if let Some(&column) = get(&COLUMNS, size as usize)
        && let Some(&Some(id)) = get(anchors, column as usize)
    {
        return Some(Anchor::from_record(entry(&RECORDS, id as usize)));
    }
    None
}
