//! A set of units.

use crate::unit::Unit;

const _: () = assert!(Unit::COUNT <= u64::BITS as usize, "a set has one bit for each unit");

/// A set of units.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Units(u64);

const fn bit(unit: Unit) -> u64 {
    1 << unit.index()
}

impl Units {
    /// Adds `unit`.
    #[inline]
    pub const fn insert(&mut self, unit: Unit) {
        self.0 |= bit(unit);
    }

    /// These and the `others`.
    pub const fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    /// Each: forces first, then lengths, moments and angles.
    pub fn iter(self) -> impl Iterator<Item = Unit> {
        Unit::all().filter(move |&unit| self.0 & bit(unit) != 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_tells_all_units_apart() {
        for unit in Unit::all() {
            let mut set = Units::default();
            set.insert(unit);
            assert_eq!(set.iter().collect::<Vec<_>>(), [unit]);
        }
    }
}
