//! The keys under which variants are found by name.

use super::anchor::Anchor;
use crate::{error::Result, model::Manual};

/// The characters of a key. Six bits each, so ten fit a `u64`; the library packs typed names alike.
const ALPHABET: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.";
const MAX_LENGTH: usize = 10;

pub struct Name {
    pub key: u64,
    /// The variant's anchors: the index of the first, and their number.
    pub first: usize,
    pub count: usize,
    /// Its sizes are diameters of bars, and not threads.
    pub is_bar: bool,
}

pub fn all(manual: &Manual, anchors: &[Anchor]) -> Result<Vec<Name>> {
    let mut names: Vec<Name> = Vec::new();
    for (index, variant) in manual.variants.iter().enumerate() {
        let first = anchors.iter().take_while(|anchor| anchor.variant != index).count();
        let count = anchors.iter().filter(|anchor| anchor.variant == index).count();
        let is_bar = anchors[first].size.is_bar;
        if anchors[first..first + count].iter().any(|anchor| anchor.size.is_bar != is_bar) {
            return Err(variant.place.error("a variant's sizes must be all threads or all bars"));
        }
        for name in variant.aliases.iter().chain([&variant.name]) {
            let too_long = || format!("`{name}` must have at most {MAX_LENGTH} letters, digits and points");
            let key = pack(name).ok_or_else(|| variant.place.error(too_long()))?;
            if names.iter().any(|other| other.key == key) {
                return Err(variant.place.error(format!("duplicate key: `{name}` reads like an earlier name")));
            }
            names.push(Name { key, first, count, is_bar });
        }
    }
    Ok(names)
}

fn pack(name: &str) -> Option<u64> {
    let name = name.to_uppercase().replace([' ', '-'], "");
    let codes = name.chars().map(|c| ALPHABET.find(c));
    codes
        .into_iter()
        .try_fold(0, |key: u64, code| Some(key << 6 | (code? as u64 + 1)))
        .filter(|_| name.len() <= MAX_LENGTH)
}
