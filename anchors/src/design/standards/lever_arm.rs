//! Shear on a lever arm, which bends the steel: ETAG 001 Annex C, 4.2.2.3 and 5.2.3.2, and
//! EN 1992-4, 6.2.2.3 and 7.2.2.3.

use super::{case::Case, chain::Chain};
use crate::{Error, Fastening, Kn, Mm, Quantity, base::math::max, record::Bending};

#[derive(Clone, Copy)]
pub struct Lever {
    bending: &'static Bending,
    pub arm: Mm,
}

/// The anchor that bends first.
pub struct Bent {
    /// All anchors' shear over its own.
    pub count: f32,
    /// The size of its axial force.
    pub axial_force: Kn,
    /// N_Rd,s, or N_b,Rd if it pushes.
    pub axial_resistance: Kn,
    pub is_pushing: bool,
}

impl Lever {
    /// Any gap gives a lever arm, and so does grout thicker than half the diameter.
    #[inline(always)] // For the budget `flash calculator`.
    pub fn of(fastening: &Fastening, case: &Case) -> Result<Option<Self>, Error> {
        let radius = 0.5 * case.diameter();
        let gap = fastening.gap().or(fastening.grout_bed().filter(|grout| grout.0 > radius));
        let arm = match (fastening.lever_arm, gap) {
            (None, None) => return Ok(None),
            _ if fastening.seismic.is_some() => return Err(Error::SeismicLeverArm),
            (Some(arm), _) => arm,
            (None, Some(Mm(gap))) => {
                let Mm(fixture) = fastening.plate_thickness.ok_or(Error::Missing(Quantity::PlateThickness))?;
                Mm(gap + 0.5 * fixture + radius)
            }
        };
        let bending = case.anchor().record().bending().ok_or(Error::LeverArm(case.anchor()))?;
        Ok(Some(Self { bending, arm }))
    }

    /// The shear that one anchor carries in bending, where its axial force uses `axial_ratio` of its
    /// axial resistance. The fixture is free to turn, so α_M is 1. Nm over mm is kN.
    pub fn resistance(&self, axial_ratio: f32) -> Kn {
        Kn(self.bending.moment * max(1.0 - axial_ratio, 0.0) / (self.arm.0 * self.bending.gamma))
    }

    /// V_Rd,M: the shear on all anchors at which `anchor` gives way.
    pub fn resistance_of_all(&self, anchor: &Bent) -> Kn {
        Kn(anchor.count * self.resistance(anchor.axial_force.0 / anchor.axial_resistance.0).0)
    }

    /// Holds the steel's shear resistance to V_Rd,M.
    pub fn cap<P: Chain>(&self, steel_shear: P, anchor: &Bent) -> P {
        let text = if anchor.is_pushing {
            "V_Rd,M = {n} × {M0_Rk,s} × (1 - {N_Sd} / {N_b,Rd}) / ({l} × {γ_Ms}) ≥ 0"
        } else {
            "V_Rd,M = {n} × {M0_Rk,s} × (1 - {N_Sd} / {N_Rd,s}) / ({l} × {γ_Ms}) ≥ 0"
        };
        let Bent { count, axial_force: Kn(force), axial_resistance: Kn(resistance), .. } = *anchor;
        let inputs = [count, self.bending.moment, force, resistance, self.arm.0, self.bending.gamma];
        steel_shear.at_most(text, &inputs, self.resistance_of_all(anchor).0)
    }
}
