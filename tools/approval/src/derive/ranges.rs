//! The temperature ranges of a bonded anchor's file.

use anchors::TemperatureRange;

use crate::read::{key::Key, table::Table};

/// The ranges up to the warmest that any row names.
pub fn all(table: &Table) -> &'static [TemperatureRange] {
    let named = table.rows.iter().filter_map(|row| row.key.range);
    let warmest = named.map(|range| range as usize).max().unwrap_or(0);
    &TemperatureRange::ALL[..=warmest]
}

/// The row of `key` for `range`. One that names no range is for the first.
pub fn key_for(table: &Table, key: Key, range: TemperatureRange) -> Key {
    let named = key.in_range(range);
    if range == TemperatureRange::I && !table.has_row(named) { key } else { named }
}
