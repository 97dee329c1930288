//! The ids and combinations that a schedule has had so far. They are held as hashes, so that long names cost nothing.

use std::hash::{BuildHasher, Hash};

use foldhash::{HashMap, HashSet, quality::FixedState};

/// The most ids and combinations that are held. They fit in about 55 MB while the table grows.
pub const MAX_HELD: usize = 1_800_000;

pub fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// What a schedule's row could repeat.
#[derive(Clone, Copy)]
pub struct Mention<'a> {
    /// Its fastening's, which it may take from the row above.
    pub id: &'a str,
    /// A hash of what tells that fastening from others.
    pub fingerprint: u64,
    pub combination: &'a str,
    /// It states an id, and nothing that marks it as a further combination.
    pub needs_new_id: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Repeat {
    None,
    /// The same fastening has had this combination, or this id with no combination.
    Combination,
    /// Another fastening has had this id.
    Id,
}

/// The first fastening of an id.
struct Known {
    fingerprint: u32,
    /// A bit for each of the file's first combinations that it has had.
    combinations: u32,
}

#[derive(Default)]
pub struct Repeats {
    ids: HashMap<u64, Known>,
    /// The file's first combinations, each with its bit. Most files have no others.
    bits: HashMap<u64, u32>,
    /// Hashes of an id and any other combination.
    others: HashSet<u64>,
}

impl Repeats {
    pub fn is_full(&self) -> bool {
        self.ids.len() + self.others.len() >= MAX_HELD
    }

    /// Takes the next row of a schedule.
    pub fn meet(&mut self, row: &Mention<'_>) -> Repeat {
        if row.id.is_empty() || self.is_full() {
            return Repeat::None;
        }
        let id = hash(row.id);
        let fingerprint = row.fingerprint as u32;
        let bit = self.bit(row.combination);
        let ids_before = self.ids.len();
        let known = self.ids.entry(id).or_insert(Known { fingerprint, combinations: 0 });
        if known.fingerprint != fingerprint {
            return Repeat::Id;
        }
        if row.combination.is_empty() {
            let was_known = self.ids.len() == ids_before;
            return if was_known && row.needs_new_id { Repeat::Combination } else { Repeat::None };
        }
        let is_repeated = match bit {
            Some(bit) => {
                let is_set = known.combinations & bit != 0;
                known.combinations |= bit;
                is_set
            }
            None => !self.others.insert(hash((id, row.combination))),
        };
        if is_repeated { Repeat::Combination } else { Repeat::None }
    }

    fn bit(&mut self, combination: &str) -> Option<u32> {
        let name = hash(combination);
        match 1_u32.checked_shl(self.bits.len() as u32) {
            Some(next) => Some(*self.bits.entry(name).or_insert(next)),
            None => self.bits.get(&name).copied(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_combination_repeats_whenever_its_id_has_had_it() {
        let mut repeats = Repeats::default();
        let mut met = std::collections::HashSet::new();
        // There are more combinations than bits.
        for nth in 0..3000 {
            let id = format!("F{}", hash(nth) % 20);
            let combination = format!("ULS{}", hash((nth, "combination")) % 100);
            let mention = Mention { id: &id, fingerprint: 0, combination: &combination, needs_new_id: false };
            let is_repeated = repeats.meet(&mention) == Repeat::Combination;
            assert_eq!(is_repeated, !met.insert((id.clone(), combination.clone())), "{id} {combination}");
        }
        assert!((1000..2000).contains(&met.len()));
    }
}
