//! The lists of all tables.

use super::{
    generated::{BY_ID, OMISSIONS, PRINTINGS, TABLES},
    parts::{Omission, Printing, Table},
};

/// Every table once, however often it is printed.
pub fn all() -> impl ExactSizeIterator<Item = &'static Table> + Clone {
    TABLES.iter().copied()
}

/// The table with this id, which is its path in `data-csv` without `.csv`. It asks [`BY_ID`].
///
/// Flash: [208 KB](crate#flash "tables"), for it links every table.
pub fn by_id(id: &str) -> Option<&'static Table> {
    BY_ID.get(id).copied()
}

/// Every printing of every table, in the manual's order.
pub fn printings() -> impl Iterator<Item = Printing> + Clone {
    PRINTINGS.iter().copied()
}

/// Every omission, in the manual's order.
pub fn omissions() -> impl Iterator<Item = &'static Omission> + Clone {
    OMISSIONS.iter()
}
