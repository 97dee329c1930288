//! The length that a connection needs in fire, and the force that it carries.

use core::f32::consts::PI;

use super::{Bar, Connection, FireClass, Joint, fire_tables::at_lower_row, record::FireRow};
use crate::{Error, Figure, Kn, Mm, Mpa, Quantity, base::math::min, figures::FIRE_LAP_DIAMETERS};

/// A connection in fire.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Fire {
    /// The least length that carries the force in fire, if one is given.
    pub length: Option<Mm>,
    /// The force carried at the length to check, or else at the required length. It is zero for
    /// a length below the table's first row or, in a lap, below the cold lap length.
    pub resistance: Kn,
    /// For an anchorage, the table's cell at that length.
    pub printed_force: Option<Figure<Kn>>,
    /// For a lap, τ_T at its cover.
    pub bond_stress: Option<Figure<Mpa>>,
}

/// What the sheet gives for a connection in its fire class.
#[derive(Clone, Copy)]
pub enum Exposure {
    Anchorage(Anchorage),
    Lap(Lap),
}

impl Exposure {
    pub fn new(connection: &Connection, bar: Bar, class: FireClass, for_gap: Mm) -> Result<Self, Error> {
        match connection.joint {
            Joint::Anchorage => Ok(Self::Anchorage(Anchorage { rows: bar.fire_rows()?, class })),
            Joint::Lap => {
                let cover = connection.fire_cover.or(connection.clear_cover).or(connection.cover);
                let cover = cover.ok_or(Error::Missing(Quantity::FireCover))?;
                Ok(Self::Lap(Lap { bar, bond_stress: class.bond_stress(cover)?, for_gap }))
            }
        }
    }

    /// The least length that carries `force`.
    pub fn length_for(self, force: Kn) -> Result<Mm, Error> {
        match self {
            Self::Anchorage(anchorage) => anchorage.length_for(force),
            Self::Lap(lap) => lap.length_for(force),
        }
    }

    /// The outcome at the `provided` length, with `for_force` from [`Self::length_for`] and the `cold` length.
    pub fn outcome(self, provided: Mm, for_force: Option<Mm>, cold: Mm) -> Fire {
        match self {
            Self::Anchorage(Anchorage { rows, class }) => {
                let printed_force = at_lower_row(rows, Quantity::Length, provided, class).ok();
                let resistance = printed_force.map_or(Kn(0.0), Figure::value);
                Fire { length: for_force, resistance, printed_force, bond_stress: None }
            }
            Self::Lap(lap) => {
                let resistance = if provided < cold { Kn(0.0) } else { lap.resistance(provided) };
                Fire { length: for_force, resistance, printed_force: None, bond_stress: Some(lap.bond_stress) }
            }
        }
    }
}

/// One bar's column of the table of forces.
#[derive(Clone, Copy)]
pub struct Anchorage {
    rows: &'static [FireRow<Kn>],
    class: FireClass,
}

impl Anchorage {
    fn length_for(self, force: Kn) -> Result<Mm, Error> {
        let mut carried = Kn(0.0);
        for row in self.rows {
            carried = row.of_class(self.class).value();
            if carried >= force && carried > Kn(0.0) {
                return Ok(Mm(row.from));
            }
        }
        Err(too_large(force, carried))
    }
}

#[derive(Clone, Copy)]
pub struct Lap {
    bar: Bar,
    /// τ_T.
    bond_stress: Figure<Mpa>,
    /// The length that a wide gap takes from the lap.
    for_gap: Mm,
}

impl Lap {
    fn length_for(self, force: Kn) -> Result<Mm, Error> {
        let most = self.resistance(self.bar.max_length().value());
        if force > most || most == Kn(0.0) {
            return Err(too_large(force, most));
        }
        Ok(Mm(force.0.abs() / self.kn_per_mm() + self.for_gap.0))
    }

    /// F = l π d τ_T, and no more than the steel carries in the table of anchorages.
    fn resistance(self, length: Mm) -> Kn {
        let bonded_length = min(length.0 - self.for_gap.0, FIRE_LAP_DIAMETERS * self.bar.diameter().0);
        Kn(min(bonded_length * self.kn_per_mm(), self.bar.record().fire_limit))
    }

    /// π d τ_T.
    fn kn_per_mm(self) -> f32 {
        PI * self.bar.diameter().0 * self.bond_stress.value().0 / 1000.0
    }
}

fn too_large(force: Kn, most: Kn) -> Error {
    Error::TooLarge { quantity: Quantity::FireForce, value: force.0, limit: most.0 }
}
