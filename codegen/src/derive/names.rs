//! The spellings under which variants are found by name, and a perfect hash of them.

use anchors_core::{
    name_key::{PerfectHash, key},
    names::same_name,
};

use super::anchor::Anchor;
use crate::{
    error::{Fault, Result},
    model::{Manual, Variant},
};

/// The multipliers that are tried before the slots are doubled.
const TRIES: u32 = 20_000;

pub struct Names {
    pub spellings: Vec<Spelling>,
    /// Of the spellings that have a key.
    pub hash: PerfectHash,
}

/// All that stands before the number of a size, such as `HAS-E 5.8 M`.
pub struct Spelling {
    pub text: String,
    /// The index of its variant.
    pub variant: usize,
    /// One without a key is compared letter by letter.
    pub key: Option<u64>,
}

pub fn all(manual: &Manual, anchors: &[Anchor]) -> Result<Names> {
    let mut spellings: Vec<Spelling> = Vec::new();
    for (index, variant) in manual.variants.iter().enumerate() {
        let signs = signs_of_size(variant, anchors.iter().filter(|anchor| anchor.variant == index))?;
        for name in std::iter::once(&variant.name).chain(&variant.aliases) {
            check_spelling(name).map_err(|detail| variant.place.error(Fault::BadValue, detail))?;
            for sign in signs {
                let text = format!("{name}{sign}");
                if spellings.iter().any(|earlier| same_name(&earlier.text, &text)) {
                    return Err(variant
                        .place
                        .error(Fault::DuplicateKey, format!("`{name}` reads like an earlier name")));
                }
                spellings.push(Spelling { key: key(text.as_bytes()), text, variant: index });
            }
        }
    }
    for sheet in &manual.sheets {
        if let Some(mortar) = &sheet.mortar {
            check_spelling(mortar).map_err(|detail| sheet.place.bad_value("mortar", detail))?;
        }
    }
    let keys: Vec<_> = spellings.iter().filter_map(|spelling| spelling.key).collect();
    Ok(Names { spellings, hash: perfect_hash(&keys) })
}

/// What may stand between a variant and the number of its size. `Ø` does not count in a name.
fn signs_of_size<'a>(variant: &Variant, anchors: impl Iterator<Item = &'a Anchor>) -> Result<&'static [&'static str]> {
    let are_bars: Vec<_> = anchors.map(|anchor| anchor.size.is_bar).collect();
    if !are_bars.contains(&true) {
        Ok(&[" M"])
    } else if !are_bars.contains(&false) {
        Ok(&["", " D"])
    } else {
        Err(variant.place.error(Fault::BadValue, "a variant's sizes must be all threads or all bars"))
    }
}

fn check_spelling(name: &str) -> std::result::Result<(), String> {
    let is_allowed = |sign: char| sign.is_ascii_alphanumeric() || " -_.+/Ø".contains(sign);
    let is_empty = same_name(name, "");
    if is_empty || !name.chars().all(is_allowed) {
        return Err(format!("`{name}` may hold only letters, digits, spaces and - . + /"));
    }
    Ok(())
}

/// The keys differ, so with enough slots some multiplier parts them.
fn perfect_hash(keys: &[u64]) -> PerfectHash {
    let least_slots = 2 * keys.len().max(1);
    let mut hash = PerfectHash { multiplier: 1, bits: least_slots.next_power_of_two().ilog2() };
    loop {
        for _ in 0..TRIES {
            hash.multiplier = next_random(hash.multiplier);
            if parts_all(hash, keys) {
                return hash;
            }
        }
        hash.bits += 1;
    }
}

/// Knuth's MMIX generator.
fn next_random(previous: u64) -> u64 {
    previous.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407)
}

fn parts_all(hash: PerfectHash, keys: &[u64]) -> bool {
    let mut is_taken = vec![false; hash.slot_count()];
    for &key in keys {
        let slot = hash.slot(key);
        if is_taken[slot] {
            return false;
        }
        is_taken[slot] = true;
    }
    true
}
