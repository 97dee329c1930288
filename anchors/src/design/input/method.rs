//! Which method a fastening is designed by.
//!
//! Unless the user has named one, it is the simplified method wherever the sheets' factors can do the job,
//! and otherwise the full one.

use super::{fastening::Fastening, options::Method};
use crate::{Anchor, Error, Standard};

impl Fastening {
    /// The method that the command offers a user who names none: the full one for any plate, for EN 1992-4
    /// and for an anchor that has no sheet's factors, and otherwise the simplified one.
    pub const fn usual_method(&self, anchor: Anchor) -> Method {
        let is_full = self.plate.is_some() || anchor.is_own() || matches!(self.standard, Some(Standard::En1992_4));
        if is_full { Method::Full } else { Method::Simplified }
    }

    /// The method of a design with `anchor`, once [`Self::check_method`] has passed.
    #[inline(always)] // For the budget `flash own`.
    pub(crate) fn method_for(&self, anchor: Anchor) -> Method {
        if self.exceeds_the_factors() || anchor.is_own() { Method::Full } else { self.method }
    }

    /// Refuses the simplified method where the user has named it, and it cannot be used with `anchor`.
    #[inline]
    pub(crate) fn check_method(&self, anchor: Anchor) -> Result<(), Error> {
        self.check_method_for_any_anchor()?;
        if self.insists_on_simplified() && anchor.is_own() { Err(Error::NeedsFullMethod) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn check_method_for_any_anchor(&self) -> Result<(), Error> {
        if self.insists_on_simplified() && self.exceeds_the_factors() { Err(Error::NeedsFullMethod) } else { Ok(()) }
    }

    /// Whether nothing but the anchor could call for the full method, or for a standard.
    #[inline]
    pub(crate) fn leaves_method_to_anchor(&self) -> bool {
        self.method == Method::Simplified && self.standard.is_none()
    }

    #[inline]
    fn insists_on_simplified(&self) -> bool {
        self.method == Method::Simplified && self.method_is_named.0
    }

    /// EN 1992-4 has no simplified method, and that takes a plate only on a grid under a centric tension.
    #[inline]
    fn exceeds_the_factors(&self) -> bool {
        self.standard == Some(Standard::En1992_4) || (self.plate.is_some() && !self.is_centric())
    }

    fn is_centric(&self) -> bool {
        let moments = self.moments();
        let has_moment = moments.x != 0.0 || moments.y != 0.0 || moments.z != 0.0;
        let is_pressed = self.tension.is_some_and(|tension| tension.0 < 0.0);
        !has_moment && !is_pressed && self.positions.is_empty()
    }
}
