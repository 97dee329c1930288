//! The interaction diagram of tension and shear, with the load point.

use anchors::{Design, Interaction};
use maud::{Markup, html};

use super::{
    labels::Labels,
    svg::{Spot, polygon, tenths},
};
use crate::{
    format::html::symbols,
    outcome::{Pair, PairKind, pairs},
};

/// The diagram's square frame.
const LEFT: f32 = 48.0;
const BOTTOM: f32 = 280.0;
const SIDE: f32 = 270.0;
const TOP: f32 = BOTTOM - SIDE;
/// Both axes run to this ratio. A load beyond it is drawn on the frame.
const RANGE: f32 = 1.25;
const TICKS: [f32; 7] = [0.0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2];

/// Where steel and concrete are checked apart, each has a curve and a point.
pub fn figure(design: &Design) -> Markup {
    let pairs = pairs(design);
    let mut labels = Labels::within(Spot { x: LEFT, y: TOP }, Spot { x: LEFT + SIDE + 30.0, y: BOTTOM });
    for &pair in &pairs {
        labels.add_point(place_within_frame(pair), 6.0);
    }
    html! {
        svg viewBox="0 0 330 320" role="img" aria-label="Interaction diagram of tension and shear" {
            @for tick in TICKS { (grid_lines(tick)) }
            @if pairs.is_empty() { polygon.allowed points=(allowed(design.interaction())) {} }
            @for pair in &pairs { polygon.allowed.steel[pair.kind == PairKind::Steel] points=(allowed(pair.rule)) {} }
            (frame())
            @for &pair in &pairs { (load_point(pair, &mut labels)) }
        }
        figcaption {
            (symbols(&design.interaction().to_string()))
            @if pairs.len() > 1 { ". The dashed curve is the steel's." }
        }
    }
}

fn place(beta_n: f32, beta_v: f32) -> Spot {
    Spot { x: tenths(LEFT + SIDE * beta_v / RANGE), y: tenths(BOTTOM - SIDE * beta_n / RANGE) }
}

/// Where a load is drawn: on the frame, if it lies beyond.
fn place_within_frame(Pair { beta_n, beta_v, .. }: Pair) -> Spot {
    if !beta_v.is_finite() {
        return place(0.0, RANGE);
    }
    let excess = (beta_n.max(beta_v) / RANGE).max(1.0);
    place(beta_n / excess, beta_v / excess)
}

/// The two lines at the ratio `tick`, with their figures.
fn grid_lines(tick: f32) -> Markup {
    let Spot { x, y } = place(tick, tick);
    html! {
        path.grid d=(format!("M{x} {BOTTOM}v-{SIDE}M{LEFT} {y}h{SIDE}")) {}
        text x=(x) y=(BOTTOM + 16.0) text-anchor="middle" { (format!("{tick:.1}")) }
        text x=(LEFT - 6.0) y=(y + 4.0) text-anchor="end" { (format!("{tick:.1}")) }
    }
}

/// The frame and the names of its axes.
fn frame() -> Markup {
    let upright = format!("translate({} {}) rotate(-90)", LEFT - 34.0, BOTTOM - SIDE / 2.0);
    html! {
        rect.thin x=(LEFT) y=(TOP) width=(SIDE) height=(SIDE) {}
        text x=(LEFT + SIDE / 2.0) y=(BOTTOM + 35.0) text-anchor="middle" { "shear / resistance" }
        text transform=(upright) text-anchor="middle" { "tension / resistance" }
    }
}

/// The outline of what `rule` allows. Its corners lie on rays from the origin.
fn allowed(rule: Interaction) -> String {
    let mut corners = vec![place(0.0, 0.0)];
    for degrees in (0..=90_u8).step_by(2) {
        let (beta_n, beta_v) = f32::from(degrees).to_radians().sin_cos();
        // The cosine of 90° comes out just below zero.
        if let Some(used) = rule.utilisation(beta_n, beta_v.max(0.0)) {
            corners.push(place(beta_n / used, beta_v / used));
        }
    }
    polygon(&corners)
}

fn load_point(pair: Pair, labels: &mut Labels) -> Markup {
    let name = match pair.kind {
        PairKind::All => "load",
        PairKind::Steel => "steel",
        PairKind::Concrete => "concrete",
    };
    let label = if pair.beta_n.max(pair.beta_v) > RANGE {
        format!("{name}, off the scale")
    } else {
        format!("{name} ({:.2}, {:.2})", pair.beta_v, pair.beta_n)
    };
    let passes = pair.utilisation().is_some_and(|used| used <= 1.0);
    let point = place_within_frame(pair);
    html! {
        g class=(if passes { "passes" } else { "fails" }) {
            path.thin d=(format!("M{LEFT} {BOTTOM}L{} {}", point.x, point.y)) stroke-dasharray="4 3" {}
            circle cx=(point.x) cy=(point.y) r="5" {}
            (labels.put(point, &[label]))
        }
    }
}
