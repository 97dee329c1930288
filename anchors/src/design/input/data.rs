//! The anchor's data for a fastening, and its limits.

use super::{
    fastening::Fastening,
    layout::Layout,
    plate::{Point, closest},
};
use crate::{
    Anchor, CrackState, Error, Kn, Mm, Quantity, Setting, TemperatureRange,
    base::math::min,
    record::{InState, PairedLimit},
};

/// What a fastening picks from an anchor's data.
#[derive(Clone, Copy)]
pub struct Data {
    pub setting: Setting,
    pub state: CrackState,
    pub values: &'static InState,
    /// The range in use, for a bonded anchor.
    pub range: Option<TemperatureRange>,
}

impl Data {
    #[inline]
    pub fn pick(fastening: &Fastening, anchor: Anchor, h_ef: Option<Mm>) -> Result<Self, Error> {
        let state = match fastening.seismic {
            Some(_) if !anchor.allows_seismic() => return Err(Error::Seismic(anchor)),
            Some(_) => CrackState::Cracked,
            None => fastening.concrete.state,
        };
        if state == CrackState::Cracked && !anchor.allows_cracked() {
            return Err(Error::Cracked(anchor));
        }
        let setting = anchor.at_optional(h_ef)?;
        let values = setting.depth.in_state(state).ok_or(Error::Cracked(anchor))?;
        let range = match (fastening.temperature_range, values.pull_out.len()) {
            _ if !anchor.is_bonded() => None,
            (None, 1) => Some(TemperatureRange::I),
            (Some(range), count) if (range as usize) < count => Some(range),
            (given, _) => return Err(Error::TemperatureRange { anchor, given }),
        };
        Ok(Self { setting, state, values, range })
    }

    /// N0_Rd,p, unless pull-out is not decisive.
    #[inline]
    pub fn pull_out(&self) -> Option<Kn> {
        self.values.pull_out.get(self.range_index()).copied().map(Kn)
    }

    /// The place of the temperature range among the anchor's values.
    #[inline]
    pub fn range_index(&self) -> usize {
        self.range.map_or(0, |range| range as usize)
    }

    /// The least thickness, edge distance and spacing, and the limits of the fixture.
    #[inline]
    pub fn check_limits(&self, fastening: &Fastening, layout: &Layout, positions: &[Point]) -> Result<(), Error> {
        let PairedLimit { minimum: s_min, requires: edge_at_s_min } = self.values.limits.s_min;
        let PairedLimit { minimum: c_min, requires: spacing_at_c_min } = self.values.limits.c_min;
        Quantity::Thickness.at_least(fastening.thickness.0, self.setting.depth.min_thickness(self.setting.h_ef))?;
        let edge = Mm(Quantity::EdgeDistance.at_least(layout.edges.nearest(), c_min.mm())?);
        let spacing = Mm(if positions.is_empty() {
            let in_x = Quantity::SpacingX.at_least(layout.along_x.spacing, s_min.mm())?;
            let in_y = Quantity::SpacingY.at_least(layout.along_y.spacing, s_min.mm())?;
            min(in_x, in_y)
        } else {
            Quantity::Spacing.at_least(closest(positions), s_min.mm())?
        });
        // The sheets allow no interpolation between their two pairs of limits.
        let needed_edge = Mm(edge_at_s_min.mm());
        if edge < needed_edge && spacing.0 < spacing_at_c_min.mm() {
            let needed_spacing = Mm(spacing_at_c_min.mm());
            return Err(Error::EdgeAndSpacing { edge, spacing, needed_edge, needed_spacing });
        }
        if let Some(grip) = fastening.grip() {
            self.setting.check_fixture(grip)?;
        }
        Ok(())
    }
}

impl Fastening {
    /// All that the anchors clamp: the fixture, the gap and the grout. `None` without the fixture's thickness.
    #[inline]
    pub fn grip(&self) -> Option<Mm> {
        let under = self.stand_off.map_or(0.0, |gap| gap.0) + self.grout.map_or(0.0, |grout| grout.0);
        // To 0.01 mm, so that parts which add up to a limit meet it.
        Some(Mm(libm::roundf(100.0 * (self.plate_thickness?.0 + under)) / 100.0))
    }
}
