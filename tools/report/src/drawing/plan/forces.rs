//! The anchors in the plan, with their forces and the concrete's resultant.

use anchors::{AnchorForce, Design, Fastening, Kn, Point, Side};
use maud::{Markup, html};

use super::layout::{Layout, RIGHT};
use crate::{
    drawing::{
        labels::Labels,
        svg::{Spot, tenths},
    },
    outcome::pressed_bearing,
};

const ANCHOR_RADIUS: f32 = 8.0;
/// The arrow of the greatest shear, from the anchor's rim.
const LONGEST_ARROW: f32 = 20.0;
/// No arrow is shorter than this share of it.
const LEAST_ARROW_SHARE: f32 = 0.4;

/// Whether the shear has no direction of its own, and counts toward each edge.
pub fn has_undirected_shear(fastening: &Fastening) -> bool {
    fastening.shear.is_some_and(|shear| shear.0 > 0.0) && fastening.angle.is_none()
}

pub fn anchors_and_forces(layout: &Layout, design: &Design) -> Markup {
    let forces: Vec<_> = design.anchor_forces().collect();
    let centre_of = |force: &AnchorForce| layout.place(Point { x: force.x, y: force.y });
    let greatest_shear = forces.iter().map(|force| force.shear.0).fold(0.0, f32::max);

    // Everything claims its room before the first label is put.
    let top_left = Spot { x: layout.left() - 4.0, y: 0.0 };
    let bottom_right = Spot { x: RIGHT + 8.0, y: layout.bottom() + 4.0 };
    let mut labels = Labels::within(top_left, bottom_right);
    let mut arrows = Vec::new();
    for force in &forces {
        labels.add_point(centre_of(force), ANCHOR_RADIUS + 1.0);
        for radians in shear_directions(design.fastening(), force) {
            let length = tenths(LONGEST_ARROW * (force.shear.0 / greatest_shear).max(LEAST_ARROW_SHARE));
            let arrow = Arrow { anchor: centre_of(force), radians, length };
            arrow.claim_room(&mut labels);
            arrows.push(arrow);
        }
    }
    let bearing = pressed_bearing(design);
    if let Some(bearing) = bearing {
        labels.add_point(layout.place(bearing.at), 5.0);
    }

    html! {
        g.load { @for arrow in &arrows { (arrow.markup()) } }
        @if design.utilisation().is_some() {
            @for force in &forces { (labels.put(centre_of(force), &label_lines(force))) }
        }
        @if let Some(bearing) = bearing { (resultant(layout.place(bearing.at), bearing.compression, &mut labels)) }
        @for (index, force) in forces.iter().enumerate() {
            @let centre = centre_of(force);
            g.pulled[force.tension.0 > 0.0] {
                circle.anchor cx=(centre.x) cy=(centre.y) r=(ANCHOR_RADIUS) {}
                text.nth x=(centre.x) y=(centre.y + 4.2) { (index + 1) }
            }
        }
    }
}

/// An anchor's shear.
struct Arrow {
    anchor: Spot,
    /// Anticlockwise from the right.
    radians: f32,
    length: f32,
}

impl Arrow {
    /// Keeps labels off its middle and its tip.
    fn claim_room(&self, labels: &mut Labels) {
        let (sin, cos) = self.radians.sin_cos();
        for reach in [ANCHOR_RADIUS + self.length / 2.0, ANCHOR_RADIUS + self.length - 3.0] {
            labels.avoid(Spot { x: self.anchor.x + reach * cos, y: self.anchor.y - reach * sin }, 4.0);
        }
    }

    fn markup(&self) -> Markup {
        let Spot { x, y } = self.anchor;
        let transform = format!("translate({x} {y}) rotate({})", tenths(-self.radians.to_degrees()));
        html! { path.arrow d=(format!("M{ANCHOR_RADIUS} 0h{}m-6 -4l6 4l-6 4", self.length)) transform=(transform) {} }
    }
}

/// Where an anchor's shear points, in radians.
fn shear_directions(fastening: &Fastening, force: &AnchorForce) -> Vec<f32> {
    if force.shear.0 == 0.0 {
        Vec::new()
    } else if has_undirected_shear(fastening) {
        let edges = Side::ALL.iter().filter(|&&side| fastening.edge_distance(side).is_some());
        edges.map(|&side| degrees_toward(side).to_radians()).collect()
    } else {
        vec![force.shear_y.0.atan2(force.shear_x.0)]
    }
}

fn degrees_toward(side: Side) -> f32 {
    match side {
        Side::Right => 0.0,
        Side::Top => 90.0,
        Side::Left => 180.0,
        Side::Bottom => 270.0,
    }
}

/// A cross where the concrete's compression acts.
fn resultant(centre: Spot, compression: Kn, labels: &mut Labels) -> Markup {
    html! {
        g.pressure {
            (labels.put(centre, &[label_line("C", compression)]))
            path.arrow d=(format!("M{} {}m-4 -4l8 8m0 -8l-8 8", centre.x, centre.y)) {}
        }
    }
}

fn label_lines(force: &AnchorForce) -> Vec<String> {
    let mut lines = Vec::new();
    if force.tension.0 != 0.0 {
        lines.push(label_line("N", force.tension));
    }
    if force.shear.0 != 0.0 {
        lines.push(label_line("V", force.shear));
    }
    if lines.is_empty() {
        lines.push("N 0".to_owned());
    }
    lines
}

fn label_line(symbol: &str, Kn(force): Kn) -> String {
    let decimals = if force.abs() < 100.0 { 2 } else { 0 };
    format!("{symbol} {force:.decimals$}")
}
