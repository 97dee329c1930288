//! Whether a design that passes would fail under a stricter assumption. Two warnings ask.

use super::design::Design;
use crate::{
    Degrees, Fastening, Kn, KnM,
    design::{
        checks::{plan::Plan, verdict::Verdict, work_out},
        loads::{forces::Forces, shear::Opposition},
        standards::case::Case,
    },
};

impl Design {
    /// With each anchor's pry-out checked as soon as components of the shears oppose: EN 1992-4, 7.2.2.4.
    pub(super) fn fails_by_opposing_components(&self, case: &Case, plan: &Plan, forces: &Forces) -> bool {
        if !self.passes() || forces.shear.opposition != Opposition::Components {
            return false;
        }
        let stricter = Case { cells_from: Opposition::Components, ..*case };
        let mut verdict = Verdict::new(&self.fastening);
        work_out::plate(&self.fastening, &stricter, plan, forces, &mut verdict);
        !verdict.passes()
    }

    /// With the shear and the torsion reversed, the moments, or both.
    #[inline(never)] // For the budget `stack warnings`: it takes the stack of three more designs.
    pub(super) fn fails_reversed(&self) -> bool {
        if !self.passes() {
            return false;
        }
        let given = self.fastening;
        let fails = |other: &Fastening| !other.design(self.anchor()).is_ok_and(|design| design.passes());
        let reversals = [sheared_back(given), bent_back(given), sheared_back(bent_back(given))];
        reversals.iter().any(|other| *other != given && fails(other))
    }
}

fn sheared_back(fastening: Fastening) -> Fastening {
    let turned = |Degrees(angle)| Degrees(if angle < 0.0 { angle + 180.0 } else { angle - 180.0 });
    Fastening {
        angle: fastening.angle.map(turned),
        shear_x: fastening.shear_x.map(|Kn(kn)| Kn(-kn)),
        shear_y: fastening.shear_y.map(|Kn(kn)| Kn(-kn)),
        mz: reversed(fastening.mz),
        ..fastening
    }
}

fn bent_back(fastening: Fastening) -> Fastening {
    Fastening { mx: reversed(fastening.mx), my: reversed(fastening.my), ..fastening }
}

fn reversed(moment: Option<KnM>) -> Option<KnM> {
    moment.map(|KnM(moment)| KnM(-moment))
}
