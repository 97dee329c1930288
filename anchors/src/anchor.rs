//! One anchor of the catalogue.

use core::{fmt, hash};

use crate::{
    CrackState, Erratum, Figure, Kn, Sheet, TemperatureRange,
    generated::{ANCHORS, SOURCES, STEEL, VARIANTS, entry},
    record::{AnchorRecord, PullOutRule, VariantRecord},
    tables::{self, Cell},
};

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
pub struct Anchor(pub(crate) &'static AnchorRecord);

keywords! {
    /// An anchor's steel or coating.
    #[non_exhaustive]
    pub enum Corrosion, "a corrosion class" {
        /// Uncoated reinforcing steel.
        Bare = "bare",
        /// Zinc-plated steel.
        Zinc = "zinc",
        /// Hot-dip galvanised steel.
        HotDip = "hot-dip",
        /// Stainless steel A2.
        A2 = "A2",
        /// Stainless steel A4.
        A4 = "A4",
        /// High corrosion resistant steel.
        Hcr = "HCR",
    }
}

impl Anchor {
    /// The catalogue, variant by variant, sizes rising.
    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        ANCHORS.iter().copied()
    }

    /// The variant and the size: `HIT-V 8.8 M16`.
    #[inline]
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// The variant: `HIT-V 8.8`.
    pub const fn variant(self) -> &'static str {
        self.variant_record().name
    }

    /// The family of variants: `HIT-V`.
    pub const fn family(self) -> &'static str {
        self.variant_record().family
    }

    /// Its steel or coating.
    pub const fn corrosion(self) -> Corrosion {
        self.variant_record().corrosion
    }

    /// The number in its size: 12 for M12 and for Ø12.
    #[inline]
    pub const fn size(self) -> u8 {
        self.0.size
    }

    /// The sheet that its design data comes from.
    pub const fn sheet(self) -> &'static Sheet {
        Sheet::at(self.0.sheet)
    }

    /// Whether it is set in mortar.
    #[inline]
    pub const fn is_bonded(self) -> bool {
        matches!(self.0.rules.pull_out, PullOutRule::Bond | PullOutRule::BondedExpansion)
    }

    /// Whether it has data for cracked concrete.
    pub const fn allows_cracked(self) -> bool {
        matches!(self.0.embedments, [.., deepest] if deepest.in_state(CrackState::Cracked).is_some())
    }

    /// Whether it has data for the seismic categories C1 and C2.
    pub const fn allows_seismic(self) -> bool {
        self.0.seismic.is_some()
    }

    /// The temperature ranges that it has data for: none unless it is bonded.
    pub fn temperature_ranges(self) -> &'static [TemperatureRange] {
        let data = self.0.embedments.first().and_then(|depth| depth.in_state(CrackState::Uncracked));
        let count = data.filter(|_| self.is_bonded()).map_or(0, |data| data.pull_out.len());
        TemperatureRange::ALL.get(..count).unwrap_or_default()
    }

    /// N_Rd,s, the design resistance of its steel in tension.
    #[inline]
    pub const fn steel_tension(self) -> Figure<Kn> {
        entry(&STEEL, self.index())[0]
    }

    /// V_Rd,s, the design resistance of its steel in shear.
    #[inline]
    pub const fn steel_shear(self) -> Figure<Kn> {
        entry(&STEEL, self.index())[1]
    }

    /// Every printed cell that its designs rest on. This links all tables.
    pub fn sources(self) -> impl Iterator<Item = Cell> {
        let wanted = *entry(&SOURCES, self.index());
        let rows = tables::all().filter(move |table| table.sheet() == self.sheet()).flat_map(|table| table.rows());
        rows.flat_map(move |row| {
            let own = wanted.iter().filter(move |&&(line, _)| line == row.source().line);
            own.filter_map(move |&(_, column)| row.cells().nth(usize::from(column)))
        })
    }

    /// The errata that can affect its designs.
    pub fn errata(self) -> impl Iterator<Item = &'static Erratum> {
        Erratum::all().filter(move |erratum| CrackState::ALL.iter().any(|&state| erratum.concerns(self, state)))
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0.index as usize
    }

    const fn variant_record(self) -> &'static VariantRecord {
        entry(&VARIANTS, self.0.variant as usize)
    }
}

impl PartialEq for Anchor {
    fn eq(&self, other: &Self) -> bool {
        self.index() == other.index()
    }
}

impl Eq for Anchor {}

impl hash::Hash for Anchor {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.index().hash(state);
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
