//! A plate on concrete: anchors only pull and concrete only pushes, so the plane of strain is found
//! by Newton's method on the energy, which is convex.

use super::{
    axial::Axial,
    plane::Plane,
    scaled::ScaledLoads,
    section::{Patch, Section},
    zone::Zone,
};
use crate::{Error, Hinge, MAX_ANCHORS, Point, Rectangle, base::math::max, design::input::vector::Vector};

/// E_s / E_c: 210,000 over 30,000 N/mm².
const MODULAR_RATIO: f32 = 7.0;
/// What may be out of balance, as a share of the forces or moments that are summed.
const TOLERANCE: f32 = 2e-6;
/// The most planes that are tried.
const TRIALS: u32 = 200;
/// A step tilts the plate by at most this many times its strain. One row of anchors with no contact
/// has no stiffness to limit it.
const STRIDE: f32 = 4.0;

pub fn solve(
    points: &[Point],
    contact: &Rectangle,
    stress_area: f32,
    loads: &ScaledLoads,
    axial: &mut Axial,
) -> Result<(), Error> {
    let failure = match moment_about_rim(points, contact, loads) {
        Some(moment) if moment > 0.0 => return Err(loads.unbalanced(moment, Hinge::Rim)),
        // The concrete can take nothing, so the anchors may or may not be enough.
        Some(0.0) => loads.unbalanced(0.0, Hinge::Rim),
        _ => Error::NotConverged,
    };
    // One anchor is as stiff as this area of concrete, and the contact area as `bedding` anchors.
    let anchor_area = MODULAR_RATIO * stress_area;
    let bedding = contact.size().x * contact.size().y / anchor_area;

    // Each trial is `share` of a `step` from `base`, the last plane that lowered the energy.
    let mut base = Plane::level(0.0);
    let mut base_strains = [0.0; MAX_ANCHORS];
    let mut base_energy = f32::INFINITY;
    let mut step = first_guess(points, contact, bedding, loads);
    let mut share = 1.0;
    let mut pulled_places = [Vector::ZERO; MAX_ANCHORS];
    for _ in 0..TRIALS {
        let plane = base.plus(&step, share);
        let frame = plane.frame(contact);
        let mut pulled_count = 0;
        let mut tension = Action::NONE;
        for ((point, strain), force) in points.iter().zip(&base_strains).zip(&mut axial.forces) {
            let place = frame.place(point);
            // While the origin stays, strains are stepped too: read off the plane, one near the
            // neutral axis has few digits.
            *force = if plane.origin == base.origin { strain + share * step.at(place) } else { plane.at(place) };
            if *force >= 0.0
                && let Some(slot) = pulled_places.get_mut(pulled_count)
            {
                *slot = place;
                pulled_count += 1;
                tension = tension.plus(Action { force: *force, moments: place * *force }, 1.0);
            }
        }
        let patch = Zone::of(&plane).map_or(Patch::NONE, |zone| zone.patch(bedding));
        let compression = Action::on(&patch, &plane);
        let applied = Action { force: loads.force, moments: frame.moments(loads.force, loads.moments) };
        let unbalanced = applied.plus(tension, -1.0).plus(compression, 1.0);
        let rounding = Action::NONE.plus(tension.plus(compression, 1.0), TOLERANCE);

        // This is twice the energy.
        let energy = -applied.plus(unbalanced, 1.0).work(&plane);
        if energy > base_energy + rounding.work(&Plane { lift: plane.lift.abs(), ..plane }) {
            // It is rare, but Newton's method can cycle without it.
            share *= 0.5;
            continue;
        }
        let section = Section::of(pulled_places.get(..pulled_count).unwrap_or_default(), &patch);
        let Some(next_step) = newton_step(&plane, &section, unbalanced, rounding) else {
            axial.forces.iter_mut().for_each(|force| *force = max(*force, 0.0));
            if compression.force > 0.0 {
                axial.compression = compression.force * loads.unit;
                axial.compression_at = plane.point(contact, compression.moments * (1.0 / compression.force));
                axial.stress = -1000.0 * plane.lift / anchor_area * loads.unit;
                axial.plane = plane;
            }
            return Ok(());
        };
        base = plane;
        base_strains = axial.forces;
        base_energy = energy;
        step = next_step;
        share = 1.0;
    }
    Err(failure)
}

/// A force, and its moments about the square's origin.
#[derive(Clone, Copy)]
struct Action {
    force: f32,
    moments: Vector,
}

impl Action {
    const NONE: Self = Self { force: 0.0, moments: Vector::ZERO };

    /// The compression that `plane` puts on `patch`.
    #[inline]
    fn on(patch: &Patch, plane: &Plane) -> Self {
        let force = -patch.stiffness * plane.at(patch.centre);
        Self { force, moments: patch.centre * force - patch.bending(plane.slopes) }
    }

    #[inline]
    fn plus(self, other: Self, times: f32) -> Self {
        Self { force: self.force + times * other.force, moments: self.moments + other.moments * times }
    }

    #[inline]
    fn work(self, plane: &Plane) -> f32 {
        self.force * plane.lift + self.moments.dot(plane.slopes)
    }
}

/// The change of `plane` that would take up what is `unbalanced`, or none if that is within
/// `rounding`. NaN never is.
fn newton_step(plane: &Plane, section: &Section, unbalanced: Action, rounding: Action) -> Option<Plane> {
    let moments = unbalanced.moments - section.centre * unbalanced.force;
    let moment_rounding = rounding.moments + section.centre.abs() * rounding.force;
    let stride = STRIDE * (plane.lift.abs() + plane.slopes.sum() + unbalanced.force.abs());
    let mut slopes = Vector::ZERO;
    let mut is_balanced = unbalanced.force.abs() <= rounding.force;
    for tilt in &section.tilts {
        let moment = tilt.direction.dot(moments);
        // Rounding must not turn the plate in a direction that has no stiffness.
        if moment.abs() <= tilt.direction.abs().dot(moment_rounding) {
            continue;
        }
        let turn =
            if moment.abs() < stride * tilt.stiffness { moment / tilt.stiffness } else { stride.copysign(moment) };
        slopes = slopes + tilt.direction * turn;
        is_balanced = false;
    }
    let lift = unbalanced.force / section.stiffness - slopes.dot(section.centre);
    if is_balanced { None } else { Some(Plane { lift, slopes, ..*plane }) }
}

/// If every anchor stands on one side of the contact area, the moment that lifts the plate about
/// that side. No other movement strains neither an anchor nor the concrete.
fn moment_about_rim(points: &[Point], contact: &Rectangle, loads: &ScaledLoads) -> Option<f32> {
    let anchors = Rectangle::around(points.iter().copied());
    let mut worst = None;
    for (inward, rim, innermost) in [(1.0, contact.min, anchors.max), (-1.0, contact.max, anchors.min)] {
        let room = (innermost.vector() - rim.vector()) * inward;
        let moments = (loads.moments - rim.vector() * loads.force) * inward;
        for (room, moment) in [(room.x, moments.x), (room.y, moments.y)] {
            if room <= 0.0 {
                worst = Some(max(moment, worst.unwrap_or(f32::NEG_INFINITY)));
            }
        }
    }
    worst
}

/// An even pull if the tension is at the anchors' centroid, and otherwise the strain of concrete
/// that the plate is glued to.
fn first_guess(points: &[Point], contact: &Rectangle, bedding: f32, loads: &ScaledLoads) -> Plane {
    let frame = Plane::level(0.0).frame(contact);
    let even_pull = loads.force / points.len() as f32;
    let applied = frame.moments(loads.force, loads.moments);
    let unbalanced = points.iter().fold(applied, |rest, point| rest - frame.place(point) * even_pull);
    if unbalanced.abs().sum() < TOLERANCE * loads.force {
        return Plane::level(even_pull);
    }
    let slopes = (applied - Vector::new(0.5, 0.5) * loads.force) * (12.0 / bedding);
    Plane { slopes, ..Plane::level(loads.force / bedding - 0.5 * slopes.sum()) }
}
