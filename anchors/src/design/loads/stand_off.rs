//! A plate over an open gap: its anchors push and pull, so the forces are linear in the loads.

use super::{
    scaled::ScaledLoads,
    section::{Patch, Section},
};
use crate::{Error, Hinge, MAX_ANCHORS, Point, base::math::max, design::input::vector::Vector};

/// Anchors within this share of the layout's size from a line are on it.
const IN_LINE: f32 = 1e-5;
/// A moment about that line below this share of the others is rounding.
const ROUNDING: f32 = 1e-6;

pub fn solve(points: &[Point], loads: &ScaledLoads, forces: &mut [f32; MAX_ANCHORS]) -> Result<(), Error> {
    // Measured from the first anchor, a row far off the plate's centre keeps its digits.
    let first = points.first().map_or(Vector::ZERO, |point| point.vector());
    let mut places = [Vector::ZERO; MAX_ANCHORS];
    let mut size = 0.0;
    for (place, point) in places.iter_mut().zip(points) {
        *place = point.vector() - first;
        size = max(size, point.vector().abs().sum());
    }
    let places = places.get(..points.len()).unwrap_or(&places);
    let section = Section::of(places, &Patch::NONE);
    let moments = loads.moments - first * loads.force - section.centre * loads.force;
    let off_line = IN_LINE * size;
    let rounding = ROUNDING * (size * loads.force.abs() + moments.length());

    let mut gradient = Vector::ZERO;
    for tilt in &section.tilts {
        let moment = tilt.direction.dot(moments);
        if tilt.stiffness > off_line * off_line {
            gradient = gradient + tilt.direction * (moment / tilt.stiffness);
        } else if moment.abs() > rounding {
            return Err(match points {
                [_] => loads.unbalanced(moments.length(), Hinge::Anchor),
                _ => loads.unbalanced(moment / tilt.direction.length(), Hinge::Row),
            });
        }
    }
    for (force, &place) in forces.iter_mut().zip(places) {
        *force = loads.force / section.stiffness + gradient.dot(place - section.centre);
    }
    Ok(())
}
