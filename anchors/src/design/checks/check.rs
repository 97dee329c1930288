//! A resistance, and the load that it stands against.

use crate::{
    base::math::max,
    design::{
        groups::{load::Load, members::Members},
        standards::chain::Chain,
    },
};

/// Two checks that differ by less than this share are equal, and the first one stands.
const ROUNDING: f32 = 1e-5;

/// A load over its resistance: 0 without load, and otherwise infinite without resistance.
#[inline]
pub fn ratio(load: f32, resistance: f32) -> f32 {
    if load == 0.0 { 0.0 } else { load / resistance }
}

/// What a resistance stands against.
#[derive(Clone, Copy)]
pub struct Share {
    /// In kN.
    pub load: f32,
    /// The resistance over that of each anchor that carries it.
    pub count: f32,
    pub members: Members,
    /// The shear points straight away from this edge, so no size of it loads the edge.
    pub is_idle: bool,
    /// The anchor's area is cut halfway to the others.
    pub is_cell: bool,
}

impl Share {
    pub const fn new(load: f32, count: f32, members: Members) -> Self {
        Self { load, count, members, is_idle: false, is_cell: false }
    }

    /// For a mode in which the worst anchor decides. `force` gives the size of each one's force.
    pub fn of_worst(members: Members, force: impl Fn(usize) -> f32) -> Self {
        let load: f32 = members.map(&force).sum();
        let worst = members.map(&force).fold(0.0, max);
        Self::new(load, if worst > 0.0 { load / worst } else { f32::from(members.size()) }, members)
    }

    /// From one anchor's resistance to the load on all at which the worst reaches it.
    pub fn times_count<P: Chain>(self, one: P) -> P {
        if self.count == f32::from(self.members.size()) {
            return one.times("n", &[], self.count);
        }
        one.times("n_eff = {ΣF} / {F_max}", &[self.load, self.load / self.count], self.count)
    }
}

#[derive(Clone, Copy)]
pub struct Check<P> {
    pub resistance: P,
    pub share: Share,
    /// Stands in for the load where no check of the mode has one.
    nominal_load: f32,
}

impl<P: Chain> Check<P> {
    /// Of a mode in which the worst anchor decides, from `one` anchor's resistance.
    pub fn of_worst(one: P, share: Share) -> Self {
        Self { resistance: share.times_count(one), share, nominal_load: 1.0 }
    }

    /// Of a group in which `count` anchors bear. On a grid under a centric load, the resistance is
    /// restated as the whole load at which this group gives way.
    pub fn of_group(resistance: P, load: Load, members: Members, count: f32, is_centric: bool) -> Self {
        // Where no load reaches the mode, the group that has least for each anchor is shown.
        let one_each = f32::from(members.size());
        match load {
            Load::Force(kn) => Self { resistance, share: Share::new(kn, count, members), nominal_load: one_each },
            Load::Part { share, whole } if is_centric && share > 0.0 && share < 1.0 => Self {
                resistance: resistance.times("F/F_g = 1 / {this group's share of the load}", &[share], 1.0 / share),
                share: Share::new(whole, count / share, members),
                nominal_load: 1.0,
            },
            Load::Part { share, whole } => Self {
                resistance,
                share: Share { is_idle: share == 0.0, ..Share::new(share * whole, count, members) },
                nominal_load: if share == 0.0 { one_each } else { share },
            },
        }
    }

    pub fn ratio(&self) -> f32 {
        ratio(self.share.load, self.resistance.kn())
    }

    /// Whether it is used more than `other`, or would be if there were a load.
    pub fn is_worse_than(&self, other: &Self) -> bool {
        let has_load = self.share.load > 0.0 || other.share.load > 0.0;
        let used = |check: &Self| if has_load { check.ratio() } else { check.nominal_load / check.resistance.kn() };
        used(self) > used(other) * (1.0 + ROUNDING)
    }

    /// The resistance that `load` would use as much as this one is used.
    pub fn restated_for(&self, load: f32) -> f32 {
        let own_load = self.share.load;
        if own_load == load || own_load == 0.0 {
            self.resistance.kn()
        } else {
            self.resistance.kn() * (load / own_load)
        }
    }
}
