//! What an anchor is, and what it has data for.

use super::{
    data::SeismicData,
    entries::{ANCHOR_COUNT, RECORDS, by_anchor},
    generated::{SEISMIC, VARIANTS, VariantId},
};
use crate::{
    Anchor, Corrosion, CrackState, Figure, Kn, Sheet, TemperatureRange,
    base::slices::entry,
    record::{ByLoad, VariantRecord},
    source::{generated::SheetId, origin::Origin},
};

static STEEL: [ByLoad<Figure<Kn>>; ANCHOR_COUNT] = by_anchor!(steel);
static SHEET_IDS: [SheetId; ANCHOR_COUNT] = by_anchor!(sheet);
static VARIANT_IDS: [VariantId; ANCHOR_COUNT] = by_anchor!(variant);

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
        RECORDS.iter().map(Self::from_record)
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
        self.record().size
    }

    /// The sheet that its design data comes from.
    ///
    /// Flash: [1.2 KB](crate#flash "sheet").
    pub const fn sheet(self) -> &'static Sheet {
        match self.record().own() {
            Some(own) => &own.product.sheet,
            None => Sheet::at(*entry(&SHEET_IDS, self.index())),
        }
    }

    /// Whether it is set in mortar.
    #[inline]
    pub const fn is_bonded(self) -> bool {
        self.record().rules().pull_out.is_bonded()
    }

    /// Whether it has data for cracked concrete.
    pub const fn allows_cracked(self) -> bool {
        matches!(self.record().embedments, [.., deepest] if deepest.in_state(CrackState::Cracked).is_some())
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
        if let [depth, ..] = self.record().embedments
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
        Figure { value: Kn(self.record().steel_tension), origin: self.steel_origins().tension }
    }

    /// V_Rd,s, the design resistance of its steel in shear.
    #[inline]
    pub const fn steel_shear(self) -> Figure<Kn> {
        Figure { value: Kn(self.record().steel_shear), origin: self.steel_origins().shear }
    }

    #[inline]
    const fn steel_origins(self) -> ByLoad<Origin> {
        if let Some(own) = self.record().own() {
            let file = &own.product.sheet;
            return ByLoad {
                tension: Origin::Own { file, line: own.steel_lines.tension },
                shear: Origin::Own { file, line: own.steel_lines.shear },
            };
        }
        let steel = entry(&STEEL, self.index());
        ByLoad { tension: steel.tension.origin, shear: steel.shear.origin }
    }

    /// `None` for a user's own anchor.
    #[inline]
    pub(crate) const fn sheet_id(self) -> Option<SheetId> {
        if self.is_own() { None } else { Some(*entry(&SHEET_IDS, self.index())) }
    }

    /// `None` for a user's own anchor.
    #[inline]
    pub(super) const fn variant_id(self) -> Option<VariantId> {
        if self.is_own() { None } else { Some(*entry(&VARIANT_IDS, self.index())) }
    }

    pub(crate) const fn seismic_data(self) -> Option<&'static SeismicData> {
        let mut rest = SEISMIC;
        while let [data, others @ ..] = rest {
            if data.anchor as usize == self.index() {
                return Some(data);
            }
            rest = others;
        }
        None
    }

    const fn variant_record(self) -> &'static VariantRecord {
        match self.record().own() {
            Some(own) => &own.product.variant,
            None => entry(&VARIANTS, *entry(&VARIANT_IDS, self.index()) as usize),
        }
    }
}
