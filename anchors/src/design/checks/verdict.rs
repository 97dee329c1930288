//! What a design keeps of its checks.

use super::{
    check::{Share, ratio},
    interaction::Interaction,
    resistances::{Resistances, Shares},
};
use crate::{
    Fastening, Kn, Mode,
    design::{groups::members::Members, loads::axial::Axial},
};

/// Forces are in kN. It does not point at the fastening, so that a firmware need not store the inputs
/// that it never sets.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub resistances: Resistances,
    /// `None` under the simplified method, where each mode stands against a whole load.
    pub detail: Option<Detail>,
    /// The tension on the whole fastening.
    pub tension: f32,
    /// The shear on the whole fastening.
    pub shear: f32,
    count: u16,
    pub has_loads: bool,
    /// The steel's shear resistance before a lever arm lowers it.
    pub unbent_shear: f32,
    /// The stress under a plate over its limit.
    pub bearing_ratio: f32,
    pub rule: Interaction,
    pub n_rd: f32,
    pub v_rd: f32,
    pub utilisation: Option<f32>,
}

/// Where the loads go, in the full methods.
#[derive(Clone, Copy)]
pub struct Detail {
    pub axial: Axial,
    pub shares: Shares,
}

/// The mode that governs in tension or in shear.
#[derive(Clone, Copy)]
pub struct Governing {
    pub mode: Mode,
    pub resistance: f32,
    pub ratio: f32,
}

impl Verdict {
    /// With no checks yet.
    #[inline]
    pub fn new(fastening: &Fastening) -> Self {
        let actions = fastening.actions();
        Self {
            resistances: Resistances::NONE,
            detail: None,
            tension: actions.tension,
            shear: actions.shear,
            count: fastening.anchor_count(),
            has_loads: fastening.has_loads(),
            unbent_shear: 0.0,
            bearing_ratio: 0.0,
            rule: Interaction::Standard,
            n_rd: 0.0,
            v_rd: 0.0,
            utilisation: None,
        }
    }

    /// Tension can leave no resistance to bending, and then even no shear does not pass.
    #[inline]
    pub fn passes(&self) -> bool {
        self.utilisation.is_some_and(|utilisation| utilisation <= 1.0) && self.v_rd > 0.0
    }

    /// Whether the steel or the concrete under a plate fails by itself.
    #[inline]
    pub fn fails_at_any_depth(&self) -> bool {
        self.ratio(Mode::SteelTension) > 1.0
            || self.ratio(Mode::Buckling) > 1.0
            || self.ratio(Mode::SteelShear) > 1.0
            || self.bearing_ratio > 1.0
    }

    #[inline]
    pub fn share(&self, mode: Mode) -> Share {
        match &self.detail {
            Some(detail) => detail.shares.get(mode),
            None => {
                let load = if mode.is_tension() { self.tension } else { self.shear };
                Share::new(load, f32::from(self.count), Members::all(usize::from(self.count)))
            }
        }
    }

    /// Zero for a mode that cannot occur.
    #[inline]
    pub fn ratio(&self, mode: Mode) -> f32 {
        self.resistances.get(mode).map_or(0.0, |kn| ratio(self.share(mode).load, kn))
    }

    /// One anchor's N_b,Rd, if any pushes.
    pub fn buckling_resistance(&self) -> Option<Kn> {
        Some(Kn(self.resistances.get(Mode::Buckling)? / self.share(Mode::Buckling).count))
    }

    /// Among the modes in tension or in shear, the first that is used most, or else the weakest.
    /// Bond counts as pull-out.
    pub fn governing(&self, in_tension: bool) -> Governing {
        let mut worst = Governing { mode: Mode::SteelTension, resistance: f32::INFINITY, ratio: 0.0 };
        for (mode, resistance) in self.resistances.iter() {
            let share = self.share(mode);
            if mode.is_tension() != in_tension || share.is_idle {
                continue;
            }
            let ratio = ratio(share.load, resistance);
            if ratio > worst.ratio || (ratio == worst.ratio && resistance < worst.resistance) {
                worst = Governing { mode, resistance, ratio };
            }
        }
        worst
    }
}
