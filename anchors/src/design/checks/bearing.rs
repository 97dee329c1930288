//! The limit on the stress under a plate.

use super::plan::Plan;
use crate::{
    Fastening, Mpa, Rectangle,
    design::{
        loads::forces::Forces,
        standards::{case::Case, en_1992_1_1, en_1993},
    },
};

pub struct BearingLimit {
    f_cd: Mpa,
    /// k, with the loss over grout.
    pub factor: f32,
}

impl BearingLimit {
    /// Where nothing presses on the concrete, k is at its greatest.
    pub fn of(fastening: &Fastening, case: &Case, plan: &Plan, forces: &Forces) -> Self {
        let mut factor = en_1992_1_1::GREATEST_BEARING_FACTOR;
        if let Some(contact) = forces.contact(fastening).filter(|_| forces.axial.compression > 0.0) {
            let loaded = Rectangle::around(forces.axial.compressed_zone(contact));
            factor = en_1992_1_1::bearing_factor(loaded, forces.placement.member(), fastening.thickness);
        }
        if fastening.grout_bed().is_some() {
            factor *= en_1993::GROUT_FACTOR;
        }
        Self { f_cd: en_1992_1_1::design_strength(case.class, plan.gamma_c(case)), factor }
    }

    pub fn stress(&self) -> Mpa {
        Mpa(self.factor * self.f_cd.0)
    }
}
