//! The row of anchors nearest to an edge, and the shear that reaches it.

use super::{
    load::Sharing,
    members::{Members, PerAnchor},
};
use crate::{
    Side,
    base::math::{max, min},
    design::{
        input::{layout::SAME_PLACE, vector::Vector},
        loads::forces::Forces,
    },
};

/// An anchor's failure body reaches along the edge by this many edge distances, each way.
pub const BODY_REACH: f32 = 1.5;
/// From this edge distance on, all anchors share the shear along the edge: CEN/TS 1992-4-2, 6.3.5.1.
const SHARING_DISTANCE: f32 = 150.0;

/// How far an anchor may be set back and still belong to a row that is `distance` from the edge, in mm.
pub fn row_tolerance(distance: f32) -> f32 {
    max(10.0, 0.1 * distance)
}

/// An anchor as seen from one edge.
#[derive(Clone, Copy)]
pub struct Seen {
    /// To the edge, in mm.
    pub distance: f32,
    /// Along the edge, in mm.
    pub place: f32,
    /// The part of its shear that points at the edge. What points away is dropped: CEN/TS 1992-4-1, 5.2.3.2.
    pub toward: f32,
    /// The part along the edge, with its sign.
    pub along: f32,
}

/// All anchors as seen from one edge.
pub struct View {
    pub anchors: PerAnchor<Seen>,
    /// What the forces are measured in.
    pub sharing: Sharing,
    /// Each anchor's part of the resultant along the edge.
    resultant_along: f32,
}

impl View {
    pub fn of(forces: &Forces, side: Side) -> Self {
        let outward = match side {
            Side::Right => Vector::new(1.0, 0.0),
            Side::Top => Vector::new(0.0, 1.0),
            Side::Left => Vector::new(-1.0, 0.0),
            Side::Bottom => Vector::new(0.0, -1.0),
        };
        let parallel = outward.turned();
        let count = forces.placement.count();
        let is_even = forces.shear.is_even();
        // A shear without a direction points at this edge.
        let each = if is_even { forces.shear.direction.unwrap_or(outward) } else { forces.shear.each };
        let mut view = Self {
            anchors: PerAnchor::filled(Seen { distance: 0.0, place: 0.0, toward: 0.0, along: 0.0 }),
            sharing: if is_even { Sharing::Even { count, whole: forces.shear.total } } else { Sharing::Uneven },
            resultant_along: each.dot(parallel),
        };
        for nth in 0..count {
            let shear = if is_even { each } else { forces.shear_on(nth) };
            view.anchors[nth] = Seen {
                distance: forces.placement.edges_from_anchor(nth).on(side),
                place: forces.placement.place(nth).dot(parallel),
                toward: max(0.0, shear.dot(outward)),
                along: shear.dot(parallel),
            };
        }
        view
    }
}

/// A front row, with all that it carries.
pub struct Front {
    /// c_1, at which all of the row counts.
    pub distance: f32,
    pub row: Members,
    /// The anchors that hand their shear to it.
    pub behind: Members,
    /// What each anchor of the row carries toward the edge.
    pub toward: PerAnchor<f32>,
    /// What each anchor of the row takes over along the edge, beside its own.
    pub taken_along: f32,
    pub overhang: Overhang,
}

/// The moment of the shear that comes from beyond a row's ends, and the end anchor that it stays with.
pub struct Overhang {
    pub moment: f32,
    pub anchor: Option<usize>,
}

impl Front {
    /// Takes the nearest row, and the anchors behind it, out of `waiting`.
    pub fn take(view: &View, waiting: &mut Members) -> Option<Self> {
        let anchors = &view.anchors;
        let distance = anchors[waiting.least_by(|nth| anchors[nth].distance)?].distance;
        let apart = |one: usize, other: usize| (anchors[one].place - anchors[other].place).abs();
        let set_back = |nth: usize| anchors[nth].distance - distance;

        let near = waiting.such_that(|nth| set_back(nth) <= row_tolerance(distance) + SAME_PLACE);
        let row = near.such_that(|nth| !near.has(|other| set_back(nth) - set_back(other) > apart(nth, other)));
        let behind = waiting.without(row).such_that(|nth| {
            let reach = BODY_REACH * (anchors[nth].distance + distance) + SAME_PLACE;
            row.has(|front| apart(nth, front) <= reach)
        });
        *waiting = waiting.without(row).without(behind);

        // CEN/TS 1992-4-1, Figure 14, within the limits of CEN/TS 1992-4-2, 6.3.5.1.
        let s_1 = behind.map(set_back).fold(f32::INFINITY, min);
        let is_shared = s_1 + SAME_PLACE >= distance || distance + SAME_PLACE >= SHARING_DISTANCE;
        let taken_along =
            if is_shared { 0.0 } else { view.resultant_along * f32::from(behind.size()) / f32::from(row.size()) };

        let overhang = Overhang { moment: 0.0, anchor: None };
        let mut front = Self { distance, row, behind, toward: PerAnchor::filled(0.0), taken_along, overhang };
        front.gather_shear_toward_edge(anchors);
        Some(front)
    }

    /// Each anchor behind hands its shear to its two neighbours in the row, by the lever rule.
    fn gather_shear_toward_edge(&mut self, anchors: &PerAnchor<Seen>) {
        let place = |nth: usize| anchors[nth].place;
        for nth in self.row {
            self.toward[nth] = anchors[nth].toward;
        }
        for nth in self.behind {
            let Seen { place: own_place, toward, .. } = anchors[nth];
            let before = self.row.such_that(|front| place(front) <= own_place);
            let last_before = before.least_by(|front| -place(front));
            let first_after = self.row.without(before).least_by(place);
            if let (Some(before), Some(after)) = (last_before, first_after) {
                let share_after = (own_place - place(before)) / (place(after) - place(before));
                self.toward[before] += toward * (1.0 - share_after);
                self.toward[after] += toward * share_after;
            } else if let Some(end) = last_before.or(first_after) {
                self.toward[end] += toward;
                self.overhang.moment += toward * (own_place - place(end));
            }
        }
        self.overhang.anchor = self.row.least_by(|front| -self.overhang.moment * place(front));
    }
}
