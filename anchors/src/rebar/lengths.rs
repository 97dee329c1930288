//! The outcome of a connection's design.

use super::{Bar, Clearance, Connection, Fire};
use crate::{Figure, Mm, Mpa};

/// The lengths of a [`Connection`] with one bar, and their working. Nothing is rounded.
///
/// ```
/// use anchors::{ConcreteClass, Mm, Mpa, rebar::{Bar, Bond, Connection}};
///
/// let connection = Connection::anchorage(ConcreteClass::C25_30, Bond::Good).stress(Mpa(270.0));
/// let lengths = connection.length(Mm(350.0)).design(Bar::new(Mm(16.0))?)?;
/// // 16 / 4 × 270 / 2.7
/// assert_eq!((lengths.required.0.round(), lengths.passes()), (400.0, Some(false)));
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Lengths {
    /// The connection, as given.
    pub connection: Connection,
    /// The bar.
    pub bar: Bar,
    /// σ_sd.
    pub stress: Mpa,
    /// The sheet's f_bd, for good bond.
    pub printed_bond: Figure<Mpa>,
    /// f_bd in the connection's bond conditions.
    pub bond_strength: Mpa,
    /// l_b,rqd = (d / 4) σ_sd / f_bd.
    pub basic: Mm,
    /// The factor for cover, from 0.7 to 1.
    pub alpha_2: f32,
    /// The factor for the share of lapped bars, from 1 to 1.5. It is 1 for an anchorage.
    pub alpha_6: f32,
    /// l_b,min or l_0,min.
    pub minimum: Mm,
    /// l_bd or l_0: α_2 α_6 l_b,rqd, and at least `minimum`, plus `for_gap`.
    pub cold: Mm,
    /// The outcome in fire, if the connection has a fire class.
    pub fire: Option<Fire>,
    /// The length to provide: the longer of cold and fire. A lap's hole is deeper by the end cover
    /// of the cast-in bar.
    pub required: Mm,
    /// The drill bit.
    pub drill_bit: Figure<Mm>,
    /// A smaller bit that will also do, for an anchorage short enough.
    pub smaller_drill_bit: Option<Figure<Mm>>,
    /// What a lap grows by, cold and in fire: as much as the gap between its bars exceeds 4 d.
    pub for_gap: Mm,
    /// The least cover and spacing.
    pub clearance: Clearance,
}

impl Lengths {
    /// Whether the length, the cover and the spacing are enough. Too little cover or spacing fails
    /// even without a `length`; otherwise that gives `None`. Read [`Self::warnings`] with it.
    pub fn passes(&self) -> Option<bool> {
        let is_cramped = self.clearance.cover_passes() == Some(false) || self.clearance.spacing_passes() == Some(false);
        if is_cramped { Some(false) } else { self.length_passes() }
    }

    /// Whether the connection's `length` is enough. `None` if it has none.
    pub fn length_passes(&self) -> Option<bool> {
        self.connection.length.map(|length| length >= self.required)
    }
}
