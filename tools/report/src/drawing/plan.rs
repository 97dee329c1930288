//! The dimensioned plan: edges, the plate and its compressed zone, and each anchor with its force.

use anchors::{AnchorForce, Design, Fastening, Point, Side};
use maud::{Markup, html};

use super::{
    axis::{Axis, Scaled},
    labels::{LETTER, Labels},
    plate, point, polygon, rect, tenths,
};
use crate::{
    format::{html::symbols, join},
    inputs,
};

/// The middle of the drawing area, and its size.
const MIDDLE: [f32; 2] = [246.0, 146.0];
const ROOM: [f32; 2] = [376.0, 284.0];
const RADIUS: f32 = 8.0;
/// The arrow of the greatest shear, from the anchor's rim.
const ARROW: f32 = 20.0;

struct Plan {
    x: Scaled,
    y: Scaled,
}

impl Plan {
    fn of(f: &Fastening) -> Self {
        let (anchors, member) = (f.anchors(), f.member());
        let axis = |along: fn(Point) -> f32, room| {
            let places: Vec<_> = anchors.as_slice().iter().copied().map(along).collect();
            let rims = plate(f).map(|plate| [plate.min, plate.max].map(along));
            Axis::new(&places, rims, [member.min, member.max].map(along), room)
        };
        let (x, y) = (axis(|point| point.x.0, ROOM[0]), axis(|point| point.y.0, ROOM[1]));
        let mut scales = (0..400).map(|step| 1.6 * 0.97_f32.powi(step));
        let scale = scales.find(|&scale| x.fits(scale) && y.fits(scale)).unwrap_or(0.0);
        Self { x: x.at_scale(scale, MIDDLE[0], 1.0), y: y.at_scale(scale, MIDDLE[1], -1.0) }
    }

    fn place(&self, at: Point) -> [f32; 2] {
        [self.x.place(at.x.0), self.y.place(at.y.0)]
    }

    fn concrete(&self, f: &Fastening) -> Markup {
        let ([left, right], [bottom, top]) = (self.x.concrete, self.y.concrete);
        let edge = |side| match side {
            Side::Right => format!("M{right} {top}V{bottom}"),
            Side::Left => format!("M{left} {top}V{bottom}"),
            Side::Top => format!("M{left} {top}H{right}"),
            Side::Bottom => format!("M{left} {bottom}H{right}"),
        };
        html! {
            (rect("concrete", [left, top], [right, bottom]))
            @if let Some(plate) = plate(f) { (rect("plate", self.place(plate.min), self.place(plate.max))) }
            @for &side in Side::ALL.iter().filter(|&&side| f.edge_distance(side).is_some()) { path.edge d=(edge(side)) {} }
        }
    }

    /// The left and the bottom of what is drawn.
    fn corner(&self) -> [f32; 2] {
        [self.x.first().min(self.x.concrete[0]), self.y.first().max(self.y.concrete[0])]
    }

    /// Below and to the left: a chain through the anchors and the edges, and beyond it the plate's size.
    fn dimensions(&self, f: &Fastening) -> Markup {
        let ([left, bottom], anchors, member) = (self.corner(), f.anchors(), f.member());
        let chains = |axis: &Scaled, along: fn(Point) -> f32| {
            let inner = axis.chain(anchors.as_slice().iter().copied().chain([member.min, member.max]).map(along));
            let outer = axis.chain(plate(f).into_iter().flat_map(|plate| [plate.min, plate.max]).map(along));
            let chains = [inner, outer].into_iter().filter(|chain| !chain.is_empty()).zip([20.0, 40.0]);
            chains.flat_map(|(chain, away)| chain.into_iter().map(move |link| (link, away)))
        };
        html! {
            @for ((from, to, length), away) in chains(&self.x, |point| point.x.0) {
                path.thin d={ "M" (from) " " (bottom + away - 12.0) "v16v-4H" (to) "v4v-16" } {}
                (length_text(format!("translate({} {})", tenths(from.midpoint(to)), bottom + away - 3.0), to - from, length))
            }
            @for ((from, to, length), away) in chains(&self.y, |point| point.y.0) {
                path.thin d={ "M" (left - away + 12.0) " " (from) "h-16h4V" (to) "h-4h16" } {}
                (length_text(format!("translate({} {}) rotate(-90)", left - away - 3.0, tenths(from.midpoint(to))), from - to, length))
            }
        }
    }

    /// Its sides are drawn in pieces, for they bend where the scale changes.
    fn compressed_zone(&self, design: &Design) -> Markup {
        const PIECES: u8 = 48;
        let corners: Vec<_> = design.compressed_zone().collect();
        let outline = corners.iter().zip(corners.iter().cycle().skip(1)).flat_map(|(from, to)| {
            let is_straight = (self.x.is_true && self.y.is_true) || from.x == to.x || from.y == to.y;
            let between = |a: f32, b: f32, piece: u8| a + (b - a) * f32::from(piece) / f32::from(PIECES);
            (0..if is_straight { 1 } else { PIECES })
                .map(move |piece| point(between(from.x.0, to.x.0, piece), between(from.y.0, to.y.0, piece)))
        });
        html! { @if !corners.is_empty() { polygon.compressed points=(polygon(outline.map(|at| self.place(at)))) {} } }
    }

    fn forces(&self, design: &Design) -> Markup {
        let forces: Vec<_> =
            design.anchor_forces().map(|force| (self.place(point(force.x.0, force.y.0)), force)).collect();
        let [left, bottom] = self.corner();
        let mut labels = Labels::within([left - 4.0, 0.0], [MIDDLE[0] + ROOM[0] / 2.0 + 8.0, bottom + 4.0]);
        let greatest = forces.iter().fold(0.0, |most, (_, force)| force.shear.0.max(most));
        let mut arrows = Vec::new();
        for &(at @ [x, y], ref force) in &forces {
            labels.point(at, RADIUS + 1.0);
            for angle in directions(design.fastening(), force) {
                let (length, (sin, cos)) = (tenths(ARROW * (force.shear.0 / greatest).max(0.4)), angle.sin_cos());
                for reach in [RADIUS + length / 2.0, RADIUS + length - 3.0] {
                    labels.avoid([x + reach * cos, y - reach * sin], 4.0);
                }
                let turn = format!("translate({x} {y}) rotate({})", tenths(-angle.to_degrees()));
                arrows
                    .push(html! { path.arrow d={ "M" (RADIUS) " 0h" (length) "m-6 -4l6 4l-6 4" } transform=(turn) {} });
            }
        }
        let bearing = design.bearing().filter(|bearing| bearing.compression.0 > 0.0);
        let bearing = bearing.map(|bearing| (self.place(bearing.at), bearing.compression));
        bearing.iter().for_each(|&(at, _)| labels.point(at, 5.0));
        html! {
            g.load { @for arrow in arrows { (arrow) } }
            @if design.utilisation().is_some() { @for (at, force) in &forces { (labels.put(*at, &lines(force))) } }
            @if let Some((at @ [x, y], force)) = bearing {
                g.pressure {
                    (labels.put(at, &[format!("C {}", kn(force.0))]))
                    path.arrow d={ "M" (x) " " (y) "m-4 -4l8 8m0 -8l-8 8" } {}
                }
            }
            @for (nth, ([x, y], force)) in forces.iter().enumerate() {
                g.pulled[force.tension.0 > 0.0] {
                    circle.anchor cx=(x) cy=(y) r=(RADIUS) {}
                    text.nth x=(x) y=(y + 4.2) { (nth + 1) }
                }
            }
        }
    }
}

/// A dimension's figure, smaller if it is wider than its `room`.
fn length_text(transform: String, room: f32, length: f32) -> Markup {
    let share = (room - 2.0) / (LETTER * length.to_string().len() as f32);
    let size = (share < 1.0).then(|| format!("{}%", (100.0 * share.max(0.6)).round()));
    html! { text transform=(transform) text-anchor="middle" font-size=[size] { (length) } }
}

/// Whether the shear has no direction of its own, and counts toward each edge.
fn is_undirected(f: &Fastening) -> bool {
    f.shear.is_some_and(|shear| shear.0 > 0.0) && f.angle.is_none()
}

/// Where an anchor's shear points, in radians.
fn directions(f: &Fastening, force: &AnchorForce) -> Vec<f32> {
    if force.shear.0 == 0.0 {
        Vec::new()
    } else if is_undirected(f) {
        let sides = Side::ALL.iter().zip([0.0, 90.0, 180.0, 270.0]);
        sides.filter(|(side, _)| f.edge_distance(**side).is_some()).map(|(_, angle)| f32::to_radians(angle)).collect()
    } else {
        vec![force.shear_y.0.atan2(force.shear_x.0)]
    }
}

fn kn(force: f32) -> String {
    format!("{force:.*}", if force.abs() < 100.0 { 2 } else { 0 })
}

fn lines(force: &AnchorForce) -> Vec<String> {
    let shear = (force.shear.0 != 0.0).then(|| format!("V {}", kn(force.shear.0)));
    let tension = (force.tension.0 != 0.0).then(|| format!("N {}", kn(force.tension.0)));
    let lines: Vec<_> = tension.into_iter().chain(shear).collect();
    if lines.is_empty() { vec!["N 0".to_owned()] } else { lines }
}

fn caption(design: &Design, is_true: bool) -> String {
    let f = design.fastening();
    let has_edge = Side::ALL.iter().any(|&side| f.edge_distance(side).is_some());
    let sentences = [
        (true, if is_true { "Plan in mm and kN." } else { "Plan in mm and kN, not to scale." }),
        (design.anchor_forces().any(|force| force.tension.0 > 0.0), "Dark anchors are in tension."),
        (design.compressed_zone().next().is_some(), "The dashed zone is compressed, and × marks its resultant C."),
        (is_undirected(f) && has_edge, "The shear counts toward each edge."),
        (is_undirected(f) && !has_edge, "The shear may point any way."),
    ];
    join(sentences.into_iter().filter_map(|(holds, sentence)| holds.then_some(sentence)), " ")
}

/// The drawing and its caption.
pub fn figure(design: &Design) -> Markup {
    let plan = Plan::of(design.fastening());
    html! {
        p.load { @for (nth, load) in inputs::loads_given(design.fastening()).enumerate() { @if nth > 0 { ", " } span { (symbols(&load)) } } }
        svg viewBox="0 0 440 336" role="img" aria-label="Plan of the anchors, their forces and the edges" {
            (plan.concrete(design.fastening()))
            (plan.compressed_zone(design))
            (plan.dimensions(design.fastening()))
            (plan.forces(design))
            path.thin d="M6 310v20h20" {}
            text x="29" y="333" { "x" }
            text x="3" y="305" { "y" }
        }
        figcaption { (symbols(&caption(design, plan.x.is_true && plan.y.is_true))) }
    }
}
