//! The data sheets.

use super::generated::{SHEETS, SheetId};
use crate::{Sheet, base::slices::entry};

impl Sheet {
    /// Every sheet, in the manual's order.
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        SHEETS.iter()
    }

    pub(crate) const fn at(id: SheetId) -> &'static Self {
        entry(&SHEETS, id as usize)
    }
}
