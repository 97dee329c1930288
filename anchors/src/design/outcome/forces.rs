//! Where a design's loads go: to each anchor, and into the concrete.

use super::design::Design;
use crate::{
    Kn, Mm, Mode, Mpa, Point, Rectangle, Side,
    design::{
        checks::bearing::BearingLimit,
        groups::{area::Cell, members::Members},
        input::{edges::Edges, layout::SAME_PLACE, placement::Placement},
    },
};

/// One anchor's place and forces.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct AnchorForce {
    /// From the centre, to the right.
    pub x: Mm,
    /// From the centre, upward.
    pub y: Mm,
    /// Negative if it pushes, which it can only over a stand-off.
    pub tension: Kn,
    /// The size of its shear.
    pub shear: Kn,
    /// The part toward +x. A shear that was given no direction is shown along x.
    pub shear_x: Kn,
    /// The part toward +y.
    pub shear_y: Kn,
}

/// How a plate presses on the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Bearing {
    /// The resultant, zero if the plate lifts off.
    pub compression: Kn,
    /// Where it acts.
    pub at: Point,
    /// The greatest stress.
    pub stress: Mpa,
    /// k f_cd, above which the design fails: EN 1992-1-1, 6.7.
    pub limit: Mpa,
    /// k, from 1 to 3 by the concrete round the compressed zone. Over grout it is 2/3 of that.
    pub factor: f32,
}

impl Design {
    /// Each anchor's forces, in the order of [`Fastening::anchors`](crate::Fastening::anchors).
    ///
    /// ```
    /// use anchors::{catalogue::HST_M12, *};
    ///
    /// let plate = Fastening::new(Concrete::cracked(ConcreteClass::C25_30), Mm(400.0)).plate(Mm(240.0), Mm(190.0));
    /// let design = plate.columns(2, Mm(150.0)).mz(KnM(0.3)).design(HST_M12)?;
    /// assert!(design.anchor_forces().all(|anchor| (anchor.shear.0 - 2.0).abs() < 0.001));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn anchor_forces(&self) -> impl Iterator<Item = AnchorForce> + use<> {
        let forces = self.forces();
        (0..usize::from(self.fastening.anchor_count())).map_while(move |nth| {
            let forces = forces.as_ref()?;
            let Point { x, y } = *forces.placement.points().get(nth)?;
            let shear = forces.shear_on(nth);
            // Adding zero turns -0 into 0.
            Some(AnchorForce {
                x,
                y,
                tension: Kn(forces.tension_on(nth)),
                shear: Kn(shear.length()),
                shear_x: Kn(shear.x + 0.0),
                shear_y: Kn(shear.y + 0.0),
            })
        })
    }

    /// How the plate presses on the concrete. `None` without a plate.
    #[inline]
    pub fn bearing(&self) -> Option<Bearing> {
        self.fastening.plate?;
        let forces = self.forces()?;
        let case = self.case();
        let limit = BearingLimit::of(&self.fastening, &case, &self.plan(&case)?, &forces);
        Some(Bearing {
            compression: Kn(forces.axial.compression),
            at: forces.axial.compression_at,
            stress: Mpa(forces.axial.stress),
            limit: limit.stress(),
            factor: limit.factor,
        })
    }

    /// The corners of the part of the plate that presses on the concrete, in order round it.
    #[inline]
    pub fn compressed_zone(&self) -> impl Iterator<Item = Point> + use<> {
        let pressing = self.forces().filter(|forces| forces.axial.compression > 0.0);
        let zone = pressing.and_then(|forces| Some(forces.axial.compressed_zone(forces.contact(&self.fastening)?)));
        zone.into_iter().flatten()
    }

    /// The anchors of the group that governs `mode`, by their places in
    /// [`Fastening::anchors`](crate::Fastening::anchors). Steel and pull-out count all anchors, and the
    /// simplified method takes the whole grid, or at an edge its front row.
    ///
    /// ```
    /// use anchors::{catalogue::HST_M12, *};
    ///
    /// // The two cones do not overlap, and the right one is cut by the edge.
    /// let pair = Fastening::new(Concrete::cracked(ConcreteClass::C25_30), Mm(200.0)).columns(2, Mm(400.0));
    /// let design = pair.edge(Side::Right, Mm(60.0)).method(Method::Full).design(HST_M12)?;
    /// assert!(design.group(Mode::Cone).eq([1]));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn group(&self, mode: Mode) -> impl Iterator<Item = usize> + Clone + use<> {
        let members = self.verdict.share(mode).members;
        match mode {
            _ if self.resistance(mode).is_none() => Members::NONE,
            Mode::Edge(side) if self.verdict.detail.is_none() => {
                let placement = Placement::of(&self.fastening);
                let nearest = self.case().layout.edges.on(side);
                members.such_that(|nth| placement.edges_from_anchor(nth).on(side) < nearest + SAME_PLACE)
            }
            _ => members,
        }
    }

    /// Rectangles whose union is the projected area of the [group](Self::group) that governs `mode`. For
    /// an edge it is the failure body in plan. Steel and pull-out have none. Where an anchor's area is cut
    /// askew by its neighbours in pry-out, this is the rectangle round it.
    #[inline]
    pub fn projected_area(&self, mode: Mode) -> impl Iterator<Item = Rectangle> + use<> {
        let placement = Placement::of(&self.fastening);
        let reach = 0.5 * self.calculation(mode).map_or(0.0, |working| working.reach);
        let is_cell = self.verdict.share(mode).is_cell;
        let margins = if let Mode::Edge(side) = mode { body_at_edge(side, reach) } else { Edges::all(reach) };
        self.group(mode).filter(move |_| reach > 0.0).map(move |nth| {
            if is_cell {
                return Cell::of(&placement, nth, reach).outline();
            }
            Rectangle::at(Point::at(placement.place(nth))).grown(margins).within(placement.member())
        })
    }
}

/// From an anchor to the edge on `side`, and `reach` along it each way.
fn body_at_edge(side: Side, reach: f32) -> Edges {
    let along = Edges::all(reach);
    match side {
        Side::Right => Edges { right: f32::INFINITY, left: 0.0, ..along },
        Side::Top => Edges { top: f32::INFINITY, bottom: 0.0, ..along },
        Side::Left => Edges { left: f32::INFINITY, right: 0.0, ..along },
        Side::Bottom => Edges { bottom: f32::INFINITY, top: 0.0, ..along },
    }
}
