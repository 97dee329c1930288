//! An anchor at one embedment depth.

use core::fmt;

use super::entries::FIRST_SETTING;
use crate::{
    Anchor, Error, Mm, Quantity,
    base::slices::{entry, get},
    record::Embedment,
};

/// An anchor at one effective embedment depth: the key to its loads, limits and installation data.
///
/// ```
/// use anchors::{Mm, catalogue::HSA_M12};
///
/// let depths: Vec<_> = HSA_M12.settings().map(|setting| setting.h_ef()).collect();
/// assert_eq!(depths, [Mm(50.0), Mm(65.0), Mm(100.0)]);
/// assert_eq!(HSA_M12.at(Mm(65.0))?.installation().min_thickness.value(), Mm(140.0));
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Setting {
    pub(crate) anchor: Anchor,
    pub(crate) depth: &'static Embedment,
    pub(crate) h_ef: f32,
}

impl Anchor {
    /// Each depth that the sheet prints, shallowest first. An anchor of variable depth has one: its
    /// typical depth.
    pub fn settings(self) -> impl ExactSizeIterator<Item = Setting> + Clone {
        self.record().embedments.iter().map(move |depth| Setting::printed(self, depth))
    }

    /// The `nth` of [`Self::settings`], counted from 0.
    #[inline]
    pub const fn setting(self, nth: usize) -> Option<Setting> {
        match get(self.record().embedments, nth) {
            Some(depth) => Some(Setting::printed(self, depth)),
            None => None,
        }
    }

    /// The anchor at the effective depth `h_ef`.
    ///
    /// ```
    /// use anchors::{Mm, catalogue::HIT_V_8_8_M12};
    ///
    /// assert_eq!(HIT_V_8_8_M12.at(Mm(95.0))?.depth_range(), (Mm(70.0), Mm(240.0)));
    /// assert!(HIT_V_8_8_M12.at(Mm(241.0)).is_err());
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `h_ef` is not one of its depths, or is outside its range.
    #[inline]
    pub const fn at(self, h_ef: Mm) -> Result<Setting, Error> {
        let quantity = Quantity::Embedment;
        let value = attempt!(quantity.check(h_ef.0));
        let mut rest = self.record().embedments;
        while let [depth, deeper @ ..] = rest {
            let least = depth.range.least.mm();
            let most = depth.range.most.mm();
            if least <= value && value <= most {
                return Ok(Setting { anchor: self, depth, h_ef: value });
            } else if depth.is_variable() && value < least {
                return Err(Error::TooSmall { quantity, value, limit: least });
            } else if depth.is_variable() {
                return Err(Error::TooLarge { quantity, value, limit: most });
            }
            rest = deeper;
        }
        Err(Error::Embedment { anchor: self, given: Some(h_ef) })
    }

    /// As [`Self::at`], where an anchor with a single depth needs none.
    #[inline]
    pub(crate) const fn at_optional(self, h_ef: Option<Mm>) -> Result<Setting, Error> {
        match (h_ef, self.record().embedments) {
            (Some(h_ef), _) => self.at(h_ef),
            (None, [only]) if !only.is_variable() => Ok(Setting::printed(self, only)),
            (None, _) => Err(Error::Embedment { anchor: self, given: None }),
        }
    }
}

impl Setting {
    #[inline]
    const fn printed(anchor: Anchor, depth: &'static Embedment) -> Self {
        Self { anchor, depth, h_ef: depth.h_ef.mm() }
    }

    /// The anchor.
    pub const fn anchor(self) -> Anchor {
        self.anchor
    }

    /// The effective embedment depth.
    pub const fn h_ef(self) -> Mm {
        Mm(self.h_ef)
    }

    /// The least and the greatest depth of a variable setting. Both are [`Self::h_ef`] for a fixed one.
    pub const fn depth_range(self) -> (Mm, Mm) {
        (Mm(self.depth.range.least.mm()), Mm(self.depth.range.most.mm()))
    }

    /// Its place among the settings of all anchors.
    #[inline]
    pub(crate) const fn index(self) -> usize {
        *entry(&FIRST_SETTING, self.anchor.index()) as usize + self.position()
    }

    /// Its place among [`Anchor::settings`].
    #[inline]
    pub(crate) const fn position(self) -> usize {
        let mut position = 0;
        let mut rest = self.anchor.record().embedments;
        while let [depth, deeper @ ..] = rest
            && depth.range.most.mm() < self.h_ef
        {
            position += 1;
            rest = deeper;
        }
        position
    }
}

impl PartialEq for Setting {
    fn eq(&self, other: &Self) -> bool {
        self.anchor == other.anchor && self.h_ef == other.h_ef
    }
}

impl fmt::Debug for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}", self.anchor, self.h_ef())
    }
}
