//! What only a user's own anchor has.

use crate::{Anchor, Approved, Setting, TemperatureRange, base::slices::get, record::OwnDepth};

impl Anchor {
    /// The temperatures of `range` in the words of a user's approval file, if it has any.
    pub const fn approved_temperatures(self, range: TemperatureRange) -> Option<&'static str> {
        if let Some(own) = self.record().own()
            && let Some(words) = get(own.product.temperatures, range as usize)
            && !words.is_empty()
        {
            return Some(words);
        }
        None
    }
}

impl Setting {
    /// The factors that a user's approval gives at this depth. `None` for the catalogue's anchors.
    #[inline]
    pub const fn approved(self) -> Option<&'static Approved> {
        match self.own() {
            Some(depth) => Some(&depth.approved),
            None => None,
        }
    }

    #[inline]
    pub(crate) const fn own(self) -> Option<&'static OwnDepth> {
        match self.anchor.record().own() {
            Some(own) => get(own.depths, self.position()),
            None => None,
        }
    }
}
