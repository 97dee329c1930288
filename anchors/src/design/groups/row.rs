//! The groups that break off an edge.

pub use super::front::row_tolerance;
use super::{
    front::{BODY_REACH, Front, View},
    load::Load,
    members::Members,
};
use crate::{
    Degrees, Mm, Point, Rectangle, Side,
    base::math::{max, min},
    design::{
        input::{
            edges::Flanks,
            layout::{Line, SAME_PLACE},
            vector::Vector,
        },
        loads::{forces::Forces, shear::Opposition},
    },
};

/// With hole clearance, no more than this many anchors of a row bear together: ETAG 001 Annex C, 1.1.
pub const BEARING_TOGETHER: u8 = 2;

/// Anchors along an edge that break it off together. Lengths are in mm.
pub struct Row {
    pub members: Members,
    /// c_1.
    pub distance: f32,
    /// From its ends to the two edges that meet this one.
    pub flanks: Flanks,
    /// The anchors that count, as if all were as close as the closest two.
    pub line: Line,
    /// From its first anchor to its last.
    pub length: f32,
    pub load: Load,
    /// β, from the direction toward the edge to the load. `None` if the load has no direction.
    pub angle: Option<Degrees>,
    /// e_V.
    pub eccentricity: f32,
    /// The fastening has just two anchors, and they are sheared against each other.
    pub is_opposed_pair: bool,
}

/// Visits each group of a front row at the edge on `side`, and each anchor alone. Hole clearance
/// matters where the edge is nearer than `clearance_reach`.
pub fn at_edge(forces: &Forces, side: Side, clearance_reach: Mm, visit: &mut dyn FnMut(&Row)) {
    let edge = Edge { forces, side, view: View::of(forces, side) };
    let anchors = &edge.view.anchors;
    let mut waiting = Members::all(forces.placement.count());
    while let Some(front) = Front::take(&edge.view, &mut waiting) {
        let is_loose = is_long_and_near(&front, clearance_reach);
        let widest_gap = 2.0 * BODY_REACH * front.distance + SAME_PLACE;
        let touch = |one: usize, other: usize| (anchors[one].place - anchors[other].place).abs() <= widest_gap;
        let mut rest_of_row = front.row;
        while let Some(overlapping) = rest_of_row.take_group(touch) {
            for members in overlapping.together_and_alone() {
                visit(&edge.part_of_front(&front, members, is_loose));
            }
        }
        for nth in front.row.with(front.behind).such_that(|nth| anchors[nth].distance > front.distance + SAME_PLACE) {
            let own = EdgeShear { toward: anchors[nth].toward, along: anchors[nth].along.abs(), moment: 0.0 };
            visit(&edge.row(Members::only(nth), anchors[nth].distance, &own));
        }
    }
}

/// Whether hole clearance would lower the resistance of any row at the edge on `side`.
pub fn has_long_row(forces: &Forces, side: Side, clearance_reach: Mm) -> bool {
    let view = View::of(forces, side);
    let mut waiting = Members::all(forces.placement.count());
    core::iter::from_fn(|| Front::take(&view, &mut waiting)).any(|front| is_long_and_near(&front, clearance_reach))
}

fn is_long_and_near(front: &Front, Mm(clearance_reach): Mm) -> bool {
    front.row.size() > BEARING_TOGETHER && front.distance < clearance_reach
}

/// The shear on some anchors of a row.
struct EdgeShear {
    toward: f32,
    along: f32,
    /// Of the part toward the edge, about those anchors' centroid.
    moment: f32,
}

impl EdgeShear {
    fn size(&self) -> f32 {
        Vector::new(self.toward, self.along).length()
    }
}

struct Edge<'a> {
    forces: &'a Forces,
    side: Side,
    view: View,
}

impl Edge<'_> {
    fn part_of_front(&self, front: &Front, members: Members, is_loose: bool) -> Row {
        let shear = self.shear_on(front, members);
        let mut row = self.row(members, front.distance, &shear);
        if is_loose {
            // Any two anchors may be the only ones that bear, and then carry the whole row's load.
            row.line.count = members.size().min(BEARING_TOGETHER);
            let gain = f32::from(front.row.size()) / f32::from(BEARING_TOGETHER);
            let bearing_share = f32::from(row.line.count) / f32::from(members.size());
            let limit = max(self.shear_on(front, front.row).size(), shear.size());
            row.load = self.view.sharing.load(min(shear.size() * gain * bearing_share, limit));
        }
        row
    }

    fn shear_on(&self, front: &Front, members: Members) -> EdgeShear {
        let anchors = &self.view.anchors;
        let count = f32::from(members.size());
        let centroid = members.map(|nth| anchors[nth].place).sum::<f32>() / count;
        let has_overhang = members.has(|nth| Some(nth) == front.overhang.anchor);
        let mut toward = 0.0;
        let mut own_along = 0.0;
        let mut moment = if has_overhang { front.overhang.moment } else { 0.0 };
        for nth in members {
            toward += front.toward[nth];
            own_along += anchors[nth].along;
            moment += front.toward[nth] * (anchors[nth].place - centroid);
        }
        // What is taken over may add to the torsion's part, but must not cancel it.
        let along = max(own_along.abs(), (own_along + count * front.taken_along).abs());
        EdgeShear { toward, along, moment }
    }

    fn row(&self, members: Members, distance: f32, shear: &EdgeShear) -> Row {
        let placement = &self.forces.placement;
        let outline = Rectangle::around(members.map(|nth| Point::at(placement.place(nth))));
        let place = |nth: usize| self.view.anchors[nth].place;
        let mut closest = f32::INFINITY;
        let mut length = 0.0;
        let mut rest = members;
        while let Some(nth) = rest.next() {
            for gap in rest.map(|other| (place(other) - place(nth)).abs()) {
                closest = min(closest, gap);
                length = max(length, gap);
            }
        }
        let size = shear.size();
        let angle = match self.forces.shear.direction {
            None if self.forces.shear.is_even() => None,
            // A shear that points straight away counts as one along the edge, of no size.
            Some(_) if size == 0.0 && self.forces.shear.is_even() => Some(Degrees(90.0)),
            _ if size == 0.0 => None,
            _ => Some(Degrees(libm::atan2f(shear.along, shear.toward).to_degrees())),
        };
        Row {
            members,
            distance,
            flanks: placement.edges_from(outline).flanks(self.side),
            line: Line { count: members.size(), spacing: closest },
            length,
            load: self.view.sharing.load(size),
            angle,
            eccentricity: if size > 0.0 { shear.moment.abs() / size } else { 0.0 },
            is_opposed_pair: placement.count() == 2 && self.forces.shear.opposition == Opposition::Directions,
        }
    }
}
