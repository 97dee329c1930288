//! The combined check, anchor by anchor, and the utilisation that it gives.

use super::{
    check::ratio,
    interaction::{Interaction, Ratios},
    verdict::Verdict,
};
use crate::{
    Mode,
    base::math::max,
    design::{
        groups::members::{Members, PerAnchor},
        loads::forces::Forces,
        standards::lever_arm::Lever,
    },
};

/// Enough for every digit of an `f32`.
const BISECTIONS: u32 = 28;

/// The loads over the resistances, in the form in which they can be scaled.
pub struct Combined {
    /// The greatest among the modes other than steel.
    concrete: Ratios,
    steel: PerAnchor<Steel>,
    anchors: Members,
}

/// How much of its steel one anchor uses.
#[derive(Clone, Copy)]
struct Steel {
    /// Of N_Rd,s, or of N_b,Rd if it pushes.
    axial: f32,
    /// Of V_Rd,s.
    shear: f32,
    /// Of its resistance on the lever arm without any axial force.
    bending: f32,
}

/// Ratios that are checked together, and their rule.
#[derive(Clone, Copy)]
pub struct Pair {
    pub ratios: Ratios,
    pub rule: Interaction,
}

impl Steel {
    /// With the loads over `divisor`. An axial force weakens the steel in bending.
    fn ratios(&self, divisor: f32) -> Ratios {
        let axial = self.axial / divisor;
        let bending = ratio(self.bending / divisor, max(1.0 - axial, 0.0));
        Ratios { tension: axial, shear: max(self.shear / divisor, bending) }
    }
}

impl Combined {
    pub fn new(verdict: &Verdict, forces: &Forces, lever: Option<Lever>) -> Self {
        let mut concrete = Ratios::NONE;
        for (mode, kn) in verdict.resistances.iter().filter(|(mode, _)| !mode.is_steel()) {
            concrete.raise(mode, ratio(verdict.share(mode).load, kn));
        }
        // Each anchor takes its part of the worst one's ratio, so that the worst keeps every digit.
        let anchors = Members::all(forces.placement.count());
        let greatest_axial = anchors.map(|nth| forces.tension_on(nth).abs()).fold(0.0, max);
        let greatest_push = anchors.map(|nth| -forces.tension_on(nth)).fold(0.0, max);
        let greatest_shear = anchors.map(|nth| forces.shear_on(nth).length()).fold(0.0, max);
        let tension_ratio = verdict.ratio(Mode::SteelTension);
        let shear_ratio = ratio(verdict.share(Mode::SteelShear).load, verdict.unbent_shear);

        let mut steel = PerAnchor::filled(Steel { axial: 0.0, shear: 0.0, bending: 0.0 });
        for nth in anchors {
            let tension = forces.tension_on(nth);
            let shear = forces.shear_on(nth).length();
            let axial = if tension < 0.0 {
                verdict.ratio(Mode::Buckling) * (-tension / greatest_push)
            } else {
                tension_ratio * ratio(tension, greatest_axial)
            };
            let bending = lever.map_or(0.0, |lever| ratio(shear, lever.resistance(0.0).0));
            steel[nth] = Steel { axial, shear: shear_ratio * ratio(shear, greatest_shear), bending };
        }
        Self { concrete, steel, anchors }
    }

    /// The `nth` anchor's steel, with its shear counting only on the lever arm.
    pub fn bending_of(&self, nth: usize) -> Ratios {
        Steel { shear: 0.0, ..self.steel[nth] }.ratios(1.0)
    }

    /// What `rule` checks, with the loads over `divisor`.
    pub fn pairs(&self, rule: Interaction, divisor: f32) -> [Option<Pair>; 2] {
        let steel = |nth: usize| self.steel[nth].ratios(divisor);
        let concrete = Ratios { tension: self.concrete.tension / divisor, shear: self.concrete.shear / divisor };
        if rule != Interaction::Separate {
            return [Some(Pair { ratios: self.anchors.map(steel).fold(concrete, Ratios::max), rule }), None];
        }
        let worst = self.anchors.least_by(|nth| -Interaction::Squares.apply(steel(nth)));
        [
            worst.map(|nth| Pair { ratios: steel(nth), rule: Interaction::Squares }),
            Some(Pair { ratios: concrete, rule: Interaction::Standard }),
        ]
    }

    /// The greatest utilisation of any pair, with the loads over `divisor`.
    pub fn used(&self, rule: Interaction, divisor: f32) -> f32 {
        self.pairs(rule, divisor).iter().flatten().map(|pair| pair.rule.apply(pair.ratios)).fold(0.0, max)
    }

    /// On a lever arm the resistance moves with the axial force. Bisection then finds the divisor at
    /// which the loads just pass.
    pub fn utilisation(&self, rule: Interaction) -> f32 {
        if !self.anchors.has(|nth| self.steel[nth].axial > 0.0 && self.steel[nth].bending > 0.0) {
            return self.used(rule, 1.0);
        }
        let greatest = |part: fn(&Steel) -> f32| self.anchors.map(|nth| part(&self.steel[nth])).fold(0.0, max);
        let steel = 2.0 * greatest(|steel| steel.axial) + greatest(|steel| steel.shear + steel.bending);
        let mut failing = 0.0;
        // With this divisor any two ratios add up to 1 at most.
        let mut passing = self.concrete.tension + self.concrete.shear + steel;
        for _ in 0..BISECTIONS {
            let divisor = 0.5 * (failing + passing);
            if self.used(rule, divisor) <= 1.0 {
                passing = divisor;
            } else {
                failing = divisor;
            }
        }
        passing
    }
}
