//! Pairs the Max and the Min of each envelope, however far apart their rows stand.

use foldhash::HashMap;

use crate::{
    combination::{Extreme, Extremes, Half, Loads},
    repeats::hash,
    results::Rank,
};

/// The most envelopes that may wait for their other half. They fit in about 12 MB.
const MAX_OPEN: usize = 100_000;

/// The rows of an envelope so far.
pub struct Envelope {
    first: Extreme,
    pub extremes: Extremes,
    /// That of its worst row.
    pub rank: Rank,
}

#[derive(Default)]
pub struct Envelopes {
    open: HashMap<u64, Envelope>,
    latest_name: String,
    has_overflowed: bool,
}

impl Envelopes {
    /// Takes a row of the fastening with this `key`, and returns its envelope if that is now whole.
    pub fn meet(&mut self, key: u64, half: &Half, loads: &Loads, rank: Rank) -> Option<Envelope> {
        // The name may stand beside the first half alone.
        if !half.envelope.is_empty() {
            self.latest_name = half.envelope.to_lowercase();
        }
        let key = hash((key, &self.latest_name));
        let envelope = match self.open.remove(&key) {
            None => Envelope { first: half.extreme, extremes: Extremes::of(*loads), rank },
            Some(earlier) => Envelope {
                first: earlier.first,
                extremes: earlier.extremes.with(loads),
                rank: if rank > earlier.rank { rank } else { earlier.rank },
            },
        };
        if envelope.first != half.extreme {
            return Some(envelope);
        }
        if self.open.len() < MAX_OPEN {
            self.open.insert(key, envelope);
        } else {
            self.has_overflowed = true;
        }
        None
    }

    pub fn notice(&self) -> Option<String> {
        self.has_overflowed.then(|| {
            format!(
                "Warning: more than {MAX_OPEN} envelopes waited for their other half, and the corners of the rest were \
                 not tried. Put each Max beside its Min."
            )
        })
    }
}
