//! One anchor, of the catalogue or a user's own.

pub mod choices;
pub mod conditions;
pub mod entries;
pub mod generated;
pub mod lookups;
pub mod menu;
mod name;
mod own;
pub mod setting;
mod sources;

use self::{
    entries::{ANCHOR_COUNT, RECORDS, by_anchor},
    generated::{SEISMIC, VARIANTS},
};
use crate::{
    Anchor, Corrosion, CrackState, Figure, Kn, Sheet, TemperatureRange,
    base::slices::entry,
    record::{OWN, Own, PullOutRule, SeismicRecord, VariantRecord},
    source::origin::Origin,
};

static STEEL: [[Figure<Kn>; 2]; ANCHOR_COUNT] = by_anchor!(steel);
static SHEET_INDEXES: [u8; ANCHOR_COUNT] = by_anchor!(sheet);
static VARIANT_INDEXES: [u8; ANCHOR_COUNT] = by_anchor!(variant);
static VARIANT_RECORDS: [VariantRecord; VARIANTS.len()] = *VARIANTS.first_chunk().unwrap();

impl Anchor {
    /// The catalogue, variant by variant, sizes rising.
    ///
    /// ```
    /// use anchors::Anchor;
    ///
    /// let seismic: Vec<_> = Anchor::all().filter(|anchor| anchor.allows_seismic() && anchor.size() == 16).collect();
    /// assert_eq!(format!("{seismic:?}"), "[HST M16, HST-R M16]");
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [13 KB](crate#flash "all"), for the design data of every anchor.
    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        RECORDS.iter().map(Self)
    }

    /// The variant: `HIT-V 8.8`.
    ///
    /// ```
    /// let rod = anchors::catalogue::HIT_V_8_8_M16;
    /// assert_eq!((rod.family(), rod.variant(), rod.size()), ("HIT-V", "HIT-V 8.8", 16));
    /// ```
    ///
    /// Flash: [0.9 KB](crate#flash "variant"), with the family and the corrosion class.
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
    ///
    /// Flash: [1.3 KB](crate#flash "sheet").
    pub const fn sheet(self) -> &'static Sheet {
        match self.0.own() {
            Some(own) => &own.product.sheet,
            None => Sheet::at(self.sheet_index()),
        }
    }

    /// Whether it is set in mortar.
    #[inline]
    pub const fn is_bonded(self) -> bool {
        !matches!(self.0.rules().pull_out, PullOutRule::Strength | PullOutRule::Constant)
    }

    /// Whether it has data for cracked concrete.
    pub const fn allows_cracked(self) -> bool {
        matches!(self.0.embedments, [.., deepest] if deepest.in_state(CrackState::Cracked).is_some())
    }

    /// Whether it has data for the seismic categories C1 and C2.
    pub const fn allows_seismic(self) -> bool {
        self.seismic_data().is_some()
    }

    /// The temperature ranges that it has data for: none unless it is bonded.
    ///
    /// ```
    /// use anchors::{TemperatureRange::*, catalogue::*};
    ///
    /// assert_eq!(HIT_V_8_8_M16.temperature_ranges(), [I, II, III]);
    /// assert_eq!(HST_M12.temperature_ranges(), []);
    /// ```
    pub const fn temperature_ranges(self) -> &'static [TemperatureRange] {
        if let [depth, ..] = self.0.embedments
            && let Some(data) = depth.in_state(CrackState::Uncracked)
            && let Some((ranges, _)) = TemperatureRange::ALL.split_at_checked(data.pull_out.len())
            && self.is_bonded()
        {
            return ranges;
        }
        &[]
    }

    /// N_Rd,s, the design resistance of its steel in tension.
    ///
    /// ```
    /// let steel = anchors::catalogue::HST_R_M12.steel_tension();
    /// assert_eq!(format!("{}, from {}", steel.value(), steel.source()), "26.7 kN, from hst-2013:274");
    /// ```
    ///
    /// Flash: [3.3 KB](crate#flash "steel"), with [`Self::steel_shear`].
    #[inline]
    pub const fn steel_tension(self) -> Figure<Kn> {
        Figure(Kn(self.0.steel_tension), self.steel_origins()[0])
    }

    /// V_Rd,s, the design resistance of its steel in shear.
    #[inline]
    pub const fn steel_shear(self) -> Figure<Kn> {
        Figure(Kn(self.0.steel_shear), self.steel_origins()[1])
    }

    #[inline(always)]
    const fn steel_origins(self) -> [Origin; 2] {
        match self.0.own() {
            Some(&Own { steel_lines: [tension, shear], .. }) => [Origin(OWN, tension, None), Origin(OWN, shear, None)],
            None => [entry(&STEEL, self.index())[0].1, entry(&STEEL, self.index())[1].1],
        }
    }

    /// [`OWN`] for a user's own anchor.
    #[inline]
    pub(crate) const fn sheet_index(self) -> u8 {
        if self.is_own() { OWN } else { *entry(&SHEET_INDEXES, self.index()) }
    }

    /// A user's own anchor has none, so ask for that first.
    const fn variant_index(self) -> u8 {
        *entry(&VARIANT_INDEXES, self.index())
    }

    /// C1, then C2.
    pub(crate) const fn seismic_data(self) -> Option<&'static [SeismicRecord; 2]> {
        let mut rest = SEISMIC;
        while let [(anchor, data), others @ ..] = rest {
            if *anchor as usize == self.index() {
                return Some(data);
            }
            rest = others;
        }
        None
    }

    const fn variant_record(self) -> &'static VariantRecord {
        match self.0.own() {
            Some(own) => &own.product.variant,
            None => entry(&VARIANT_RECORDS, self.variant_index() as usize),
        }
    }
}
