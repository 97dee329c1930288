//! The least cover and spacing of a drilled bar.
//!
//! The sheet prints neither, and the mortar's approval was not seen. The rules are those of
//! ETA-11/0390 and Hilti's handbook of 2020, both for other mortars.

use super::{Bar, Connection, Drilling, Joint};
use crate::{
    Error, Mm, Quantity,
    base::math::{max, min},
};

/// The room that a bar needs, and the room that its [`Connection`] gives it.
///
/// ```
/// use anchors::{ConcreteClass, Mm, rebar::*};
///
/// let connection = Connection::anchorage(ConcreteClass::C20_25, Bond::Good).length(Mm(800.0)).cover(Mm(50.0));
/// let (freehand, guided) = (connection.design(Bar::new(Mm(16.0))?)?, connection.drilling_aid(true).design(Bar::new(Mm(16.0))?)?);
/// assert_eq!((freehand.clearance.least_cover, freehand.passes()), (Mm(78.0), Some(false)));
/// assert_eq!((guided.clearance.least_cover, guided.passes()), (Mm(46.0), Some(true)));
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Clearance {
    /// l_v: the length to check, or else the required length in whole millimetres.
    pub hole_depth: Mm,
    /// The cover that a hole of no depth would need.
    pub base: Mm,
    /// How far the drill may stray, in percent of `hole_depth`.
    pub drift_percent: f32,
    /// `base` and the drift, and at least 2 d.
    pub least_cover: Mm,
    /// The least clear cover that the inputs allow. `None` if they give no cover.
    pub cover: Option<Mm>,
    /// From centre to centre: 5 d, and at least 50 mm.
    pub least_spacing: Mm,
    /// 2 c_d + d, where the clear cover shows that the spacing set c_d. Otherwise a c_d that is
    /// enough as a cover is enough as half the clear spacing too.
    pub spacing: Option<Mm>,
}

impl Clearance {
    pub(super) fn new(connection: &Connection, bar: Bar, hole_depth: Mm) -> Self {
        let Mm(d) = bar.diameter();
        let base = base_cover(connection.drilling, d);
        let drift_percent = drift_percent(connection);
        // One division, so that a cover typed as the least is not a bit short of it.
        let with_drift = (100.0 * base + drift_percent * hole_depth.0) / 100.0;
        Self {
            hole_depth,
            base: Mm(base),
            drift_percent,
            least_cover: Mm(max(with_drift, 2.0 * d)),
            cover: connection.least_given_cover(),
            least_spacing: Mm(max(5.0 * d, 50.0)),
            spacing: connection.known_spacing(d),
        }
    }

    /// Whether the cover is enough. `None` if none is given.
    pub fn cover_passes(&self) -> Option<bool> {
        self.cover.map(|cover| cover >= self.least_cover)
    }

    /// Whether the spacing is enough. `None` if the inputs do not show it.
    pub fn spacing_passes(&self) -> Option<bool> {
        self.spacing.map(|spacing| spacing >= self.least_spacing)
    }
}

/// The cover in mm that a hole of no depth would need, for a bar of `d` mm.
fn base_cover(drilling: Drilling, d: f32) -> f32 {
    let for_thin_bars = match drilling {
        Drilling::Hammer => 30.0,
        Drilling::CompressedAir => 50.0,
    };
    if d < 25.0 { for_thin_bars } else { for_thin_bars + 10.0 }
}

fn drift_percent(connection: &Connection) -> f32 {
    if connection.drilling_aid {
        return 2.0;
    }
    match connection.drilling {
        Drilling::Hammer => 6.0,
        Drilling::CompressedAir => 8.0,
    }
}

impl Connection {
    /// The clear cover in fire, if it is given and applies. It does only to a lap with a fire class.
    pub(super) fn applied_fire_cover(&self) -> Option<Mm> {
        if self.joint == Joint::Lap && self.fire.is_some() { self.fire_cover } else { None }
    }

    /// The least clear cover that the inputs allow.
    fn least_given_cover(&self) -> Option<Mm> {
        match (self.clear_cover.or(self.cover), self.applied_fire_cover()) {
            (Some(Mm(cold)), Some(Mm(in_fire))) => Some(Mm(min(cold, in_fire))),
            (cold, in_fire) => cold.or(in_fire),
        }
    }

    /// The spacing of bars of `d` mm, if the clear cover is above c_d. Then the spacing must have set c_d.
    fn known_spacing(&self, d: f32) -> Option<Mm> {
        let Mm(c_d) = self.cover?;
        let Mm(clear_cover) = self.clear_cover?;
        if clear_cover > c_d { Some(Mm(2.0 * c_d + d)) } else { None }
    }

    /// Refuses covers that contradict each other: c_d ≤ the least clear cover ≤ that in fire.
    pub(super) fn check_covers(&self) -> Result<(), Error> {
        let c_d = Quantity::Cover.check_length(self.cover)?;
        let clear_cover = Quantity::ClearCover.check_length(self.clear_cover)?;
        Quantity::FireCover.check_length(self.fire_cover)?;
        if let Some((clear_cover, c_d)) = clear_cover.zip(c_d) {
            Quantity::ClearCover.at_least(clear_cover, c_d)?;
        }
        if let Some(Mm(in_fire)) = self.applied_fire_cover() {
            if let Some(c_d) = c_d {
                Quantity::Cover.at_most(c_d, in_fire)?;
            }
            if let Some(clear_cover) = clear_cover {
                Quantity::ClearCover.at_most(clear_cover, in_fire)?;
            }
        }
        Ok(())
    }
}
