//! The pointer by which programs hold an anchor.

use core::{fmt, hash, ptr};

use anchors_core::names::same_name;

use super::anchor::{AnchorRecord, OWN_INDEX};
use crate::{Standard, WriteText, base::writing::Out};

/// A variant in one size, such as HST-R M12. It is a pointer to static data.
///
/// ```
/// use anchors::{Anchor, Corrosion, Kn};
///
/// let anchor: Anchor = "hst-r m 12".parse()?;
/// assert_eq!(anchor.name(), "HST-R M12");
/// assert_eq!(anchor.corrosion(), Corrosion::A4);
/// assert_eq!(anchor.steel_shear().value(), Kn(24.0));
/// # Ok::<(), anchors::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Anchor(&'static AnchorRecord);

impl Anchor {
    /// The variant and the size: `HIT-V 8.8 M16`.
    #[inline]
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// Whether `name` is its name, but for letter case, spaces, hyphens, a diameter sign and a decimal comma.
    ///
    /// This finds a user's own anchors. [`Anchor::from_name`] knows further names for the catalogue's.
    ///
    /// ```
    /// assert!(anchors::catalogue::HIT_V_5_8_M12.is_called("hitv 5,8 m 12"));
    /// assert!(!anchors::catalogue::HIT_V_5_8_M12.is_called("HIT-V 58 M12"));
    /// ```
    ///
    /// Flash: [34 KB](crate#flash "own-name") for the `from_name` of six own anchors. Their data takes under 3 KB. The
    /// rest is the full method, which their records carry and a design with one of them needs anyway.
    pub const fn is_called(self, name: &str) -> bool {
        same_name(self.name(), name)
    }

    /// Whether it comes from a user's approval file, and not from the catalogue.
    #[inline]
    pub const fn is_own(self) -> bool {
        self.0.index == OWN_INDEX
    }

    /// The standard that its data is for, which is the default of its designs.
    #[inline]
    pub const fn standard(self) -> Standard {
        match self.0.own() {
            Some(own) => own.product.standard,
            None => Standard::Etag,
        }
    }

    #[doc(hidden)]
    #[inline]
    pub const fn from_record(record: &'static AnchorRecord) -> Self {
        Self(record)
    }

    #[doc(hidden)]
    #[inline]
    pub const fn record(self) -> &'static AnchorRecord {
        self.0
    }

    /// Its place in the catalogue. A user's own anchor has none, so ask for that first.
    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0.index as usize
    }
}

/// A user's own anchor equals only its copies: two files may give one name different figures.
impl PartialEq for Anchor {
    fn eq(&self, other: &Self) -> bool {
        self.index() == other.index() && (!self.is_own() || ptr::eq(self.0, other.0))
    }
}

impl Eq for Anchor {}

impl hash::Hash for Anchor {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.index().hash(state);
        if self.is_own() {
            self.name().hash(state);
        }
    }
}

impl WriteText for Anchor {
    fn write_text(&self, out: Out<'_>) {
        out(self.name());
    }
}

impl fmt::Display for Anchor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Anchor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Anchor {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.name().format(f);
    }
}
