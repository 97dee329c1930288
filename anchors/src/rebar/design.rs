//! From a connection and a bar to their lengths.

use super::{Bar, Clearance, Connection, Demand, Drilling, Joint, Lengths, cold, fire::Exposure};
use crate::{Error, Figure, Kn, Mm, Mpa, Quantity, base::math::max};

/// The share of lapped bars where none is given, in percent.
const ALL_LAPPED: f32 = 100.0;

impl Connection {
    /// Works out the length that `bar` needs.
    ///
    /// # Errors
    ///
    /// If an input makes no sense, the covers contradict each other, the stress is above f_yd, a
    /// length is above l_max, or the fire tables do not cover the case or cannot reach the force.
    pub fn design(&self, bar: Bar) -> Result<Lengths, Error> {
        self.check_inputs()?;
        let d = bar.diameter();
        let stress = self.demand.stress(bar)?;
        let printed_bond = bar.bond_strength(self.concrete)?;
        let bond_strength = cold::bond_strength(printed_bond.value(), self.bond);
        let basic = cold::basic_length(d, stress, bond_strength);
        let alpha_2 = match self.cover {
            Some(c_d) if !self.compression => cold::alpha_2(c_d, d),
            _ => 1.0,
        };
        let alpha_6 = match self.joint {
            Joint::Anchorage => 1.0,
            Joint::Lap => cold::alpha_6(self.lapped_percent.unwrap_or(ALL_LAPPED)),
        };
        let minimum = match self.joint {
            Joint::Anchorage if self.compression => cold::minimum_in_compression(basic, d),
            Joint::Anchorage => cold::minimum_in_tension(basic, d),
            Joint::Lap => cold::minimum_lap(alpha_6, basic, d),
        };
        let for_gap = match self.lap_gap {
            Some(gap) if self.joint == Joint::Lap => cold::length_for_gap(gap, d),
            _ => Mm(0.0),
        };
        let cold = Mm(cold::design_length(alpha_2, alpha_6, basic, minimum).0 + for_gap.0);
        bar.check_length(cold)?;

        let mut required = cold;
        let mut fire = None;
        if let Some(class) = self.fire {
            let exposure = Exposure::new(self, bar, class, for_gap)?;
            let for_force = self.fire_force.map(|force| exposure.length_for(force)).transpose()?;
            if let Some(for_force) = for_force {
                required = Mm(max(cold.0, for_force.0));
            }
            fire = Some(exposure.outcome(self.length.unwrap_or(required), for_force, cold));
        }
        let provided = self.length.unwrap_or(required);
        bar.check_length(provided)?;

        let hole_depth = self.length.unwrap_or(Mm(libm::ceilf(required.0)));
        Ok(Lengths {
            connection: *self,
            bar,
            stress,
            printed_bond,
            bond_strength,
            basic,
            alpha_2,
            alpha_6,
            minimum,
            cold,
            fire,
            required,
            drill_bit: bar.drill_bit(self.drilling)?,
            smaller_drill_bit: self.smaller_drill_bit(bar, Mm(max(provided.0, required.0))),
            for_gap,
            clearance: Clearance::new(self, bar, hole_depth),
        })
    }

    /// Refuses inputs that make no sense for any bar.
    fn check_inputs(&self) -> Result<(), Error> {
        self.check_covers()?;
        Quantity::LapGap.check_length(self.lap_gap)?;
        Quantity::Length.check_length(self.length)?;
        Quantity::FireForce.check_optional(self.fire_force.map(|force| force.0))?;
        Quantity::LappedShare.check_optional(self.lapped_percent)?;
        Ok(())
    }

    /// A lap's hole is deeper than the lap by an unknown cover, so it is never offered the smaller bit.
    fn smaller_drill_bit(&self, bar: Bar, length: Mm) -> Option<Figure<Mm>> {
        let (bit, deepest) = bar.smaller_drill_bit()?;
        let will_do = self.joint == Joint::Anchorage && self.drilling == Drilling::Hammer && length <= deepest;
        will_do.then_some(bit)
    }
}

impl Demand {
    /// σ_sd. A zero loses its sign.
    fn stress(self, bar: Bar) -> Result<Mpa, Error> {
        // Engineers write f_yd = 434.8 as 435, so the limit is the next whole number.
        let most_stress = libm::ceilf(bar.design_strength().0);
        match self {
            Self::Yield => Ok(bar.design_strength()),
            Self::Stress(Mpa(stress)) => {
                let stress = Quantity::Stress.check(stress)?.abs();
                Quantity::Stress.at_most(stress, most_stress)?;
                Ok(Mpa(stress))
            }
            Self::Force(Kn(force)) => {
                let force = Quantity::Force.check(force)?.abs();
                // Likewise they write the force to 0.1 kN.
                let most_force = most_stress * bar.area() / 1000.0;
                let as_written = libm::roundf(10.0 * most_force) / 10.0;
                Quantity::Force.at_most(force, max(most_force, as_written))?;
                Ok(Mpa(1000.0 * force / bar.area()))
            }
        }
    }
}
