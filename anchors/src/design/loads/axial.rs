//! The forces normal to a plate.

use super::{plane::Plane, zone::Zone};
use crate::design::input::plate::{MAX_ANCHORS, Point, Rectangle};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Axial {
    /// Each anchor's tension in kN, negative if it pushes.
    pub forces: [f32; MAX_ANCHORS],
    /// The force on the concrete in kN.
    pub compression: f32,
    /// Where that acts, or the centre if there is none.
    pub compression_at: Point,
    /// The greatest stress on the concrete in N/mm².
    pub stress: f32,
    pub(super) plane: Plane,
}

impl Axial {
    /// No forces.
    pub const NONE: Self = Self {
        forces: [0.0; MAX_ANCHORS],
        compression: 0.0,
        compression_at: Point::CENTRE,
        stress: 0.0,
        plane: Plane::level(0.0),
    };

    /// The corners of the compressed part of `contact`, in order round it: none, or three to five.
    pub fn compressed_zone(&self, contact: Rectangle) -> impl Iterator<Item = Point> + use<> {
        let plane = self.plane;
        Zone::of(&plane).into_iter().flat_map(Zone::corners).map(move |place| plane.point(&contact, place))
    }
}
