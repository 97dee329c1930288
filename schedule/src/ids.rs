//! The ids and combinations met so far, in eight bytes each.

use std::{
    hash::{BuildHasher, Hash},
    hint::black_box,
};

use foldhash::quality::FixedState;
use hashbrown::{HashTable, hash_table::Entry};

/// Small tables grow one at a time, which keeps the peak of memory low.
const SHARDS: usize = 64;
/// As many as fit in 19 MB.
pub const MAX_IDS: usize = 1_800_000;
/// As many of one id's combinations as are searched apart from the rest.
const MAX_RECENT: usize = 800;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Seen {
    New,
    Same,
    /// With another fingerprint.
    Other,
}

/// How a schedule's row names its fastening.
#[derive(Clone, Copy, Default)]
pub enum Naming {
    /// It is a new one, and has no id.
    #[default]
    Without,
    /// It is that of the row above.
    Continued,
    Id {
        hash: u64,
        fingerprint: u16,
    },
}

/// What a schedule's row could repeat.
#[derive(Clone, Copy, Default)]
pub struct Mention {
    pub id: Naming,
    /// A hash of the fastening and the combination, if both have names.
    pub combination: Option<u64>,
    /// It states an id, and nothing that marks it as a further combination.
    pub needs_new_id: bool,
}

#[inline]
pub fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// An entry is the upper 48 bits of a hash and 16 of a fingerprint.
#[derive(Clone, Default)]
struct Shard {
    entries: HashTable<u64>,
    /// The hashes of combinations that no search has needed yet. A table this large misses the cache at each entry.
    unfiled: Vec<u64>,
}

/// A hash's lowest bits choose its shard.
pub struct Ids {
    shards: Vec<Shard>,
    count: usize,
    /// Whether the latest id was new, so that `recent` has all its combinations.
    is_fresh: bool,
    recent: HashTable<u64>,
}

/// From an entry's upper bits to the hash that places it.
fn spread(key: u64) -> u64 {
    key | key << 16
}

impl Shard {
    #[inline]
    fn has(&self, hash: u64) -> bool {
        self.entries.find(spread(hash >> 16), |entry| entry >> 16 == hash >> 16).is_some()
    }

    #[inline]
    fn insert(&mut self, hash: u64, fingerprint: u16) -> Seen {
        let key = hash >> 16;
        match self.entries.entry(spread(key), |entry| entry >> 16 == key, |entry| spread(entry >> 16)) {
            Entry::Occupied(entry) if *entry.get() as u16 == fingerprint => Seen::Same,
            Entry::Occupied(_) => Seen::Other,
            Entry::Vacant(entry) => {
                entry.insert(key << 16 | u64::from(fingerprint));
                Seen::New
            }
        }
    }
}

impl Ids {
    pub fn new() -> Self {
        Self { shards: vec![Shard::default(); SHARDS], count: 0, is_fresh: false, recent: HashTable::new() }
    }

    pub fn is_full(&self) -> bool {
        self.count >= MAX_IDS
    }

    /// Brings into the cache what [`Self::meet`] will search. In a short loop, many rows wait for memory together.
    #[inline]
    pub fn prefetch(&self, row: &Mention) {
        let has = |hash: u64| self.shards[hash as usize % SHARDS].has(hash);
        if let Naming::Id { hash, .. } = row.id {
            black_box(has(hash) && row.combination.is_some_and(has));
        }
    }

    /// Takes the next row of a schedule. It returns whether its id has been met, and whether it is a repeat.
    #[inline]
    pub fn meet(&mut self, row: &Mention) -> (Seen, bool) {
        let seen = match row.id {
            Naming::Without => Seen::New,
            Naming::Continued => Seen::Same,
            Naming::Id { hash, fingerprint } => self.insert(hash, fingerprint),
        };
        let is_repeat = seen == Seen::Other
            || (seen == Seen::Same && row.needs_new_id)
            || row.combination.is_some_and(|combination| self.repeats(combination));
        (seen, is_repeat)
    }

    /// Adds an id. The combinations that follow are its own.
    #[inline]
    pub fn insert(&mut self, hash: u64, fingerprint: u16) -> Seen {
        if self.is_full() {
            return Seen::New;
        }
        let seen = self.shards[hash as usize % SHARDS].insert(hash, fingerprint);
        self.is_fresh = seen == Seen::New;
        self.count += usize::from(self.is_fresh);
        self.recent.clear();
        seen
    }

    /// Adds a combination of the latest id, by a hash of both. It returns whether that has been met before.
    #[inline]
    fn repeats(&mut self, hash: u64) -> bool {
        if self.is_full() {
            return false;
        }
        let shard = &mut self.shards[hash as usize % SHARDS];
        if self.is_fresh && self.recent.len() < MAX_RECENT {
            let Entry::Vacant(entry) = self.recent.entry(hash, |&other| other == hash, |&other| other) else {
                return true;
            };
            entry.insert(hash);
            shard.unfiled.push(hash);
        } else {
            for earlier in std::mem::take(&mut shard.unfiled) {
                shard.insert(earlier, 0);
            }
            if shard.insert(hash, 0) != Seen::New {
                return true;
            }
        }
        self.count += 1;
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_combination_repeats_whenever_its_id_has_had_it() {
        // Few ids come back often, many seldom, and long runs overflow what is held apart.
        for (id_count, longest_run) in [(5, 4), (3000, 4), (12, 3 * MAX_RECENT)] {
            let (mut ids, mut met) = (Ids::new(), std::collections::HashSet::new());
            let mut repeats = 0;
            for nth in 0..24_000 / longest_run {
                let id = hash(nth) % id_count;
                ids.insert(hash(id), 0);
                for row in 0..=hash((nth, "rows")) as usize % longest_run {
                    let pair = (id, format!("ULS{}", hash((nth, row)) as usize % (3 * longest_run)));
                    let is_repeated = !met.insert(pair.clone());
                    assert_eq!(ids.repeats(hash(&pair)), is_repeated, "{pair:?}");
                    repeats += usize::from(is_repeated);
                }
            }
            assert!(repeats > 100 && met.len() > 50);
        }
    }
}
