//! The ids and combinations that a schedule has had so far. They are held as hashes, so that long names cost nothing.

use std::{
    collections::hash_map::Entry,
    hash::{BuildHasher, Hash},
};

use foldhash::{HashMap, HashSet, quality::FixedState};

/// The most ids and combinations that are held. They fit in about 55 MB.
pub const MAX_HELD: usize = 1_800_000;

pub fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// How a schedule's row names its fastening.
#[derive(Clone, Copy)]
pub enum Naming {
    /// It is a new one, and has no id.
    Without,
    /// It is that of the row above.
    Continued,
    /// Hashes of its id, and of what tells it from other fastenings.
    Id { id: u64, fingerprint: u64 },
}

/// What a schedule's row could repeat.
#[derive(Clone, Copy)]
pub struct Mention {
    pub naming: Naming,
    /// A hash of the fastening and the combination, if both have names.
    pub combination: Option<u64>,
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

#[derive(Default)]
pub struct Repeats {
    fingerprints: HashMap<u64, u64>,
    combinations: HashSet<u64>,
}

impl Repeats {
    pub fn is_full(&self) -> bool {
        self.fingerprints.len() + self.combinations.len() >= MAX_HELD
    }

    /// Takes the next row of a schedule.
    pub fn meet(&mut self, row: &Mention) -> Repeat {
        if self.is_full() {
            return Repeat::None;
        }
        let is_known = match row.naming {
            Naming::Without => false,
            Naming::Continued => true,
            Naming::Id { id, fingerprint } => match self.fingerprints.entry(id) {
                Entry::Occupied(earlier) if *earlier.get() != fingerprint => return Repeat::Id,
                Entry::Occupied(_) => true,
                Entry::Vacant(entry) => {
                    entry.insert(fingerprint);
                    false
                }
            },
        };
        let is_repeated = match row.combination {
            Some(combination) => !self.combinations.insert(combination),
            None => is_known && row.needs_new_id,
        };
        if is_repeated { Repeat::Combination } else { Repeat::None }
    }
}
