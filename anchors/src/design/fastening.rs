//! What the user describes.

use super::{Method, Seismic, Side, TemperatureRange};
use crate::{Concrete, Degrees, Kn, Mm};

/// A rectangular group of anchors in a concrete member, with its edges and loads.
///
/// Build one with the methods or set its fields, then call [`design`](Self::design) or
/// [`select`](Self::select), which check every input. Loads are design values for the whole group,
/// and act at its centre.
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
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]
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
    /// N_Sd.
    pub tension: Option<Kn>,
    /// V_Sd.
    pub shear: Option<Kn>,
    /// The shear's direction, anticlockwise from +x. Without one, each edge is checked as if the
    /// shear pointed straight at it.
    pub angle: Option<Degrees>,
    /// The lever arm of the shear, where the fixture stands off. The fixture counts as free to turn.
    pub lever_arm: Option<Mm>,
    /// Reinforcement lies closer than 150 mm, or closer than 100 mm for bars up to 10 mm.
    pub dense_reinforcement: bool,
    /// Required where a bonded anchor has more than one.
    pub temperature_range: Option<TemperatureRange>,
    /// [`Method::Simplified`] unless set.
    pub method: Method,
    /// The category of a seismic design.
    pub seismic: Option<Seismic>,
    /// The clearance between anchor and fixture is filled, which doubles seismic shear resistances.
    pub filled_clearance: bool,
}

impl Fastening {
    /// A single anchor, far from edges and without loads.
    #[inline(always)]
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
        }
    }

    /// Sets the edge on `side`, at `distance` from the outer anchors.
    #[inline(always)]
    pub const fn edge(self, side: Side, distance: Mm) -> Self {
        match side {
            Side::Right => Self { edge_right: Some(distance), ..self },
            Side::Top => Self { edge_top: Some(distance), ..self },
            Side::Left => Self { edge_left: Some(distance), ..self },
            Side::Bottom => Self { edge_bottom: Some(distance), ..self },
        }
    }

    /// Sets `count` anchors along x, `spacing` apart.
    #[inline(always)]
    pub const fn columns(self, count: u8, spacing: Mm) -> Self {
        Self { columns: count, spacing_x: Some(spacing), ..self }
    }

    /// Sets `count` anchors along y, `spacing` apart.
    #[inline(always)]
    pub const fn rows(self, count: u8, spacing: Mm) -> Self {
        Self { rows: count, spacing_y: Some(spacing), ..self }
    }

    /// Sets the effective embedment depth.
    #[inline(always)]
    pub const fn h_ef(self, depth: Mm) -> Self {
        Self { h_ef: Some(depth), ..self }
    }

    /// Sets the design tension.
    #[inline(always)]
    pub const fn tension(self, load: Kn) -> Self {
        Self { tension: Some(load), ..self }
    }

    /// Sets the design shear.
    #[inline(always)]
    pub const fn shear(self, load: Kn) -> Self {
        Self { shear: Some(load), ..self }
    }

    /// Sets the shear's direction: 0° points at the right edge and 90° at the top edge.
    #[inline(always)]
    pub const fn angle(self, angle: Degrees) -> Self {
        Self { angle: Some(angle), ..self }
    }

    /// Sets the lever arm of the shear.
    #[inline(always)]
    pub const fn lever_arm(self, length: Mm) -> Self {
        Self { lever_arm: Some(length), ..self }
    }

    /// Says whether the reinforcement is dense.
    #[inline(always)]
    pub const fn dense_reinforcement(self, is_dense: bool) -> Self {
        Self { dense_reinforcement: is_dense, ..self }
    }

    /// Sets the temperature range of a bonded anchor.
    #[inline(always)]
    pub const fn temperature_range(self, range: TemperatureRange) -> Self {
        Self { temperature_range: Some(range), ..self }
    }

    /// Sets the method.
    #[inline(always)]
    pub const fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Makes the design a seismic one.
    #[inline(always)]
    pub const fn seismic(self, category: Seismic) -> Self {
        Self { seismic: Some(category), ..self }
    }

    /// Says whether the clearance holes are filled.
    #[inline(always)]
    pub const fn filled_clearance(self, is_filled: bool) -> Self {
        Self { filled_clearance: is_filled, ..self }
    }

    /// The distance to the edge on `side`.
    #[inline(always)]
    pub const fn edge_distance(&self, side: Side) -> Option<Mm> {
        match side {
            Side::Right => self.edge_right,
            Side::Top => self.edge_top,
            Side::Left => self.edge_left,
            Side::Bottom => self.edge_bottom,
        }
    }

    /// Columns times rows.
    #[inline(always)]
    pub const fn anchor_count(&self) -> u16 {
        self.columns as u16 * self.rows as u16
    }

    #[inline(always)]
    pub(super) const fn edge_count(&self) -> u8 {
        self.edge_right.is_some() as u8
            + self.edge_top.is_some() as u8
            + self.edge_left.is_some() as u8
            + self.edge_bottom.is_some() as u8
    }

    /// Tension and shear, if either is given.
    #[inline]
    pub(crate) fn loads(&self) -> Option<(f32, f32)> {
        // `abs` turns -0 into 0; other negative loads are refused.
        let or_zero = |load: Option<Kn>| load.map_or(0.0, |load| load.0.abs());
        (self.tension.is_some() || self.shear.is_some()).then(|| (or_zero(self.tension), or_zero(self.shear)))
    }
}
