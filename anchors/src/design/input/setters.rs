//! The methods that build a fastening.

use super::{
    fastening::{Fastening, IsNamed},
    options::{Method, Side},
    plate::{Plate, Point},
};
use crate::{Degrees, Kn, KnM, Mm, Seismic, Standard, TemperatureRange};

impl Fastening {
    /// Sets the edge on `side`, at `distance` from the outer anchors.
    #[inline]
    pub const fn edge(self, side: Side, distance: Mm) -> Self {
        match side {
            Side::Right => Self { edge_right: Some(distance), ..self },
            Side::Top => Self { edge_top: Some(distance), ..self },
            Side::Left => Self { edge_left: Some(distance), ..self },
            Side::Bottom => Self { edge_bottom: Some(distance), ..self },
        }
    }

    /// Sets `count` anchors along x, `spacing` apart.
    #[inline]
    pub const fn columns(self, count: u8, spacing: Mm) -> Self {
        Self { columns: count, spacing_x: Some(spacing), ..self }
    }

    /// Sets `count` anchors along y, `spacing` apart.
    #[inline]
    pub const fn rows(self, count: u8, spacing: Mm) -> Self {
        Self { rows: count, spacing_y: Some(spacing), ..self }
    }

    /// Sets the effective embedment depth.
    #[inline]
    pub const fn h_ef(self, depth: Mm) -> Self {
        Self { h_ef: Some(depth), ..self }
    }

    /// Sets the design tension.
    #[inline]
    pub const fn tension(self, load: Kn) -> Self {
        Self { tension: Some(load), ..self }
    }

    /// Sets the design shear.
    #[inline]
    pub const fn shear(self, load: Kn) -> Self {
        Self { shear: Some(load), ..self }
    }

    /// Sets the shear's direction: 0° points at the right edge and 90° at the top edge.
    #[inline]
    pub const fn angle(self, angle: Degrees) -> Self {
        Self { angle: Some(angle), ..self }
    }

    /// Sets the lever arm of the shear. For a gap under the fixture, see [`Self::stand_off`].
    #[inline]
    pub const fn lever_arm(self, length: Mm) -> Self {
        Self { lever_arm: Some(length), ..self }
    }

    /// Says whether the reinforcement is dense.
    #[inline]
    pub const fn dense_reinforcement(self, is_dense: bool) -> Self {
        Self { dense_reinforcement: is_dense, ..self }
    }

    /// Sets the temperature range of a bonded anchor.
    #[inline]
    pub const fn temperature_range(self, range: TemperatureRange) -> Self {
        Self { temperature_range: Some(range), ..self }
    }

    /// Names the method. A design that cannot use it is refused.
    #[inline]
    pub const fn method(self, method: Method) -> Self {
        Self { method, method_is_named: IsNamed(true), ..self }
    }

    /// Makes the design a seismic one.
    #[inline]
    pub const fn seismic(self, category: Seismic) -> Self {
        Self { seismic: Some(category), ..self }
    }

    /// Says whether the clearance holes are filled.
    #[inline]
    pub const fn filled_clearance(self, is_filled: bool) -> Self {
        Self { filled_clearance: is_filled, ..self }
    }

    /// Says whether reinforcement takes the splitting forces.
    #[inline]
    pub const fn splitting_reinforcement(self, is_there: bool) -> Self {
        Self { splitting_reinforcement: is_there, ..self }
    }

    /// Sets the open gap under the fixture.
    #[inline]
    pub const fn stand_off(self, gap: Mm) -> Self {
        Self { stand_off: Some(gap), ..self }
    }

    /// Sets the thickness of the grout under the fixture.
    #[inline]
    pub const fn grout(self, thickness: Mm) -> Self {
        Self { grout: Some(thickness), ..self }
    }

    /// Sets the fixture's thickness.
    #[inline]
    pub const fn plate_thickness(self, thickness: Mm) -> Self {
        Self { plate_thickness: Some(thickness), ..self }
    }

    /// Sets the limit on seismic displacement.
    #[inline]
    pub const fn max_displacement(self, limit: Mm) -> Self {
        Self { max_displacement: Some(limit), ..self }
    }

    /// Sets a base plate of `x` by `y`, and chooses the full method.
    ///
    /// ```
    /// use anchors::{catalogue::HST_M12, *};
    ///
    /// let design = Fastening::new(Concrete::cracked(ConcreteClass::C25_30), Mm(400.0))
    ///     .plate(Mm(240.0), Mm(190.0))
    ///     .columns(2, Mm(190.0))
    ///     .rows(2, Mm(130.0))
    ///     .mx(KnM(2.0))
    ///     .design(HST_M12)?;
    /// assert!(design.passes());
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub const fn plate(self, x: Mm, y: Mm) -> Self {
        Self { plate: Some(Plate { x, y }), method: Method::Full, ..self }
    }

    /// Adds an anchor at `x` and `y` from the plate's centre.
    #[inline]
    pub const fn at(self, x: Mm, y: Mm) -> Self {
        Self { positions: self.positions.with(Point { x, y }), ..self }
    }

    /// Sets the shear toward +x.
    #[inline]
    pub const fn shear_x(self, load: Kn) -> Self {
        Self { shear_x: Some(load), ..self }
    }

    /// Sets the shear toward +y.
    #[inline]
    pub const fn shear_y(self, load: Kn) -> Self {
        Self { shear_y: Some(load), ..self }
    }

    /// Sets the moment that lifts the +y side.
    #[inline]
    pub const fn mx(self, moment: KnM) -> Self {
        Self { mx: Some(moment), ..self }
    }

    /// Sets the moment that lifts the -x side.
    #[inline]
    pub const fn my(self, moment: KnM) -> Self {
        Self { my: Some(moment), ..self }
    }

    /// Sets the anticlockwise torsion.
    #[inline]
    pub const fn mz(self, moment: KnM) -> Self {
        Self { mz: Some(moment), ..self }
    }

    /// Sets the standard. EN 1992-4 has no simplified method, so it chooses the full one.
    ///
    /// ```
    /// use anchors::{catalogue::HST_M12, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.standard(Standard::En1992_4).design(HST_M12)?;
    /// // 7.7 √20 × 70^1.5 / 1.5
    /// assert_eq!(format!("{:.1}", design.resistance(Mode::Cone).unwrap()), "13.4 kN");
    /// # Ok::<(), anchors::Error>(())
    /// ```
    #[inline]
    pub const fn standard(self, standard: Standard) -> Self {
        let method = if matches!(standard, Standard::Etag) { self.method } else { Method::Full };
        Self { standard: Some(standard), method, ..self }
    }

    /// Sets the partial factor of concrete.
    #[inline]
    pub const fn gamma_c(self, factor: f32) -> Self {
        Self { gamma_c: Some(factor), ..self }
    }

    /// Sets the sustained share of the tension.
    #[inline]
    pub const fn sustained(self, share: f32) -> Self {
        Self { sustained: Some(share), ..self }
    }

    /// Says whether the edges are reinforced.
    #[inline]
    pub const fn edge_reinforcement(self, is_there: bool) -> Self {
        Self { edge_reinforcement: is_there, ..self }
    }
}
