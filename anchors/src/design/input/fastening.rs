//! What the user describes.

use super::{
    options::{Method, Side},
    plate::{Plate, Positions},
};
use crate::{Concrete, Degrees, Kn, KnM, Mm, Seismic, Standard, TemperatureRange};

/// A group of anchors in a concrete member, with its edges and loads.
///
/// Build one with the methods or set its fields, then call [`design`](Self::design) or
/// [`select`](Self::select), which check every input. Loads are design values for the whole group,
/// and act at its centre, or at that of its [plate](Self::plate).
///
/// ```
/// use anchors::{catalogue::HIT_V_8_8_M16, *};
///
/// let design = Fastening::new(Concrete::uncracked(ConcreteClass::C25_30), Mm(300.0))
///     .columns(2, Mm(200.0))
///     .rows(2, Mm(150.0))
///     .edge(Side::Right, Mm(120.0))
///     .edge(Side::Top, Mm(180.0))
///     .h_ef(Mm(160.0))
///     .temperature_range(TemperatureRange::I)
///     .method(Method::Full)
///     .tension(Kn(40.0))
///     .design(HIT_V_8_8_M16)?;
/// assert_eq!(design.n_mode(), Mode::Cone);
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[must_use]
pub struct Fastening {
    /// The base material.
    pub concrete: Concrete,
    /// The member's thickness, h.
    pub thickness: Mm,
    /// The effective embedment depth. Required where the anchor has more than one.
    pub h_ef: Option<Mm>,
    /// From the right column to the edge beyond it.
    pub edge_right: Option<Mm>,
    /// From the top row to the edge beyond it.
    pub edge_top: Option<Mm>,
    /// From the left column to the edge beyond it.
    pub edge_left: Option<Mm>,
    /// From the bottom row to the edge beyond it.
    pub edge_bottom: Option<Mm>,
    /// The number of anchors along x.
    pub columns: u8,
    /// The number of anchors along y.
    pub rows: u8,
    /// Between columns.
    pub spacing_x: Option<Mm>,
    /// Between rows.
    pub spacing_y: Option<Mm>,
    /// N_Sd. On a plate it may be negative, for compression.
    pub tension: Option<Kn>,
    /// V_Sd.
    pub shear: Option<Kn>,
    /// The shear's direction, anticlockwise from +x. Without one, each edge is checked as if the
    /// shear pointed straight at it.
    pub angle: Option<Degrees>,
    /// The lever arm of the shear: from half a diameter below the concrete's surface to the middle
    /// of the fixture, which counts as free to turn. It is not the gap: `stand_off` and `grout` work it out.
    pub lever_arm: Option<Mm>,
    /// Reinforcement lies closer than 150 mm, or closer than 100 mm for bars up to 10 mm.
    pub dense_reinforcement: bool,
    /// Required where a bonded anchor has more than one.
    pub temperature_range: Option<TemperatureRange>,
    /// [`Method::Simplified`] unless set. Where the sheets' factors cannot do the job, a design takes the full
    /// method instead: for a user's own anchor, for EN 1992-4, and for a plate with a moment, compression or
    /// `positions`. To have it refuse those, name the simplified method by [`Self::method()`].
    pub method: Method,
    /// The category of a seismic design.
    pub seismic: Option<Seismic>,
    /// The clearance between anchor and fixture is filled, so that all anchors bear together. More
    /// than two in a row then count at an edge, and seismic shear resistances double.
    pub filled_clearance: bool,
    /// Reinforcement takes the splitting forces and holds cracks to 0.3 mm. Cracked concrete is
    /// then not checked for splitting.
    pub splitting_reinforcement: bool,
    /// The open gap between the concrete and the fixture. Grout weaker than 30 N/mm² counts as one.
    pub stand_off: Option<Mm>,
    /// The thickness of a full bed of grout, of 30 N/mm² or more. The plate bears on it; thicker
    /// than half the anchor's diameter, it gives the shear a lever arm.
    pub grout: Option<Mm>,
    /// The fixture's thickness. A stand-off and thick grout need it.
    pub plate_thickness: Option<Mm>,
    /// The most that an anchor may move at the damage limitation state, in seismic category C2.
    pub max_displacement: Option<Mm>,
    /// A rigid base plate, centred on a rectangular group. Moments, compression and `positions` need one.
    pub plate: Option<Plate>,
    /// Anchors anywhere under the plate, in place of columns and rows.
    pub positions: Positions,
    /// The shear toward +x. With `shear_y`, it stands in place of `shear` and `angle`.
    pub shear_x: Option<Kn>,
    /// The shear toward +y.
    pub shear_y: Option<Kn>,
    /// The moment about x. A positive one lifts the +y side.
    pub mx: Option<KnM>,
    /// The moment about y. A positive one lifts the -x side.
    pub my: Option<KnM>,
    /// The torsion. A positive one turns anticlockwise.
    pub mz: Option<KnM>,
    /// The rules to design to. Without it, those that the anchor is approved for.
    pub standard: Option<Standard>,
    /// The partial factor of concrete under EN 1992-4. Without it, 1.5.
    pub gamma_c: Option<f32>,
    /// The sustained share of the tension, from 0 to 1, for bond under EN 1992-4. Without it, 1.
    pub sustained: Option<f32>,
    /// Each edge has a bar of 12 mm, and stirrups no more than 100 mm or twice the edge distance
    /// apart, and h_ef is at least 2.5 times that bar's cover. It counts in cracked concrete under EN 1992-4.
    pub edge_reinforcement: bool,
    pub(crate) method_is_named: IsNamed,
}

/// Whether the user has named the method, or left it at its default. It changes no result, only whether
/// there is one. So it is not saved, and does not set two fastenings apart.
#[derive(Debug, Clone, Copy, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct IsNamed(pub bool);

impl PartialEq for IsNamed {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Fastening {
    /// A single anchor, far from edges and without loads.
    #[inline]
    pub const fn new(concrete: Concrete, thickness: Mm) -> Self {
        Self {
            concrete,
            thickness,
            h_ef: None,
            edge_right: None,
            edge_top: None,
            edge_left: None,
            edge_bottom: None,
            columns: 1,
            rows: 1,
            spacing_x: None,
            spacing_y: None,
            tension: None,
            shear: None,
            angle: None,
            lever_arm: None,
            dense_reinforcement: false,
            temperature_range: None,
            method: Method::Simplified,
            seismic: None,
            filled_clearance: false,
            splitting_reinforcement: false,
            stand_off: None,
            grout: None,
            plate_thickness: None,
            max_displacement: None,
            plate: None,
            positions: Positions::NONE,
            shear_x: None,
            shear_y: None,
            mx: None,
            my: None,
            mz: None,
            standard: None,
            gamma_c: None,
            sustained: None,
            edge_reinforcement: false,
            method_is_named: IsNamed(false),
        }
    }

    /// The distance to the edge on `side`.
    #[inline]
    pub const fn edge_distance(&self, side: Side) -> Option<Mm> {
        match side {
            Side::Right => self.edge_right,
            Side::Top => self.edge_top,
            Side::Left => self.edge_left,
            Side::Bottom => self.edge_bottom,
        }
    }

    /// The number of `positions`, or else columns times rows.
    #[inline]
    pub const fn anchor_count(&self) -> u16 {
        match self.positions.len() {
            0 => self.columns as u16 * self.rows as u16,
            count @ ..=0xFFFF => count as u16,
            _ => u16::MAX,
        }
    }

    #[inline]
    pub(crate) const fn edge_count(&self) -> u8 {
        self.edge_right.is_some() as u8
            + self.edge_top.is_some() as u8
            + self.edge_left.is_some() as u8
            + self.edge_bottom.is_some() as u8
    }
}
