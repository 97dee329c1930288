//! The interaction diagram of tension and shear, with the load point.

use anchors::{Design, Interaction};
use maud::{Markup, html};

use super::{labels::Labels, polygon, tenths};
use crate::format::html::symbols;

const LEFT: f32 = 48.0;
const BOTTOM: f32 = 280.0;
const SIDE: f32 = 270.0;
/// Both axes run to this ratio. A load beyond it is drawn on the frame.
const RANGE: f32 = 1.25;

fn at(beta_n: f32, beta_v: f32) -> [f32; 2] {
    [LEFT + SIDE * beta_v / RANGE, BOTTOM - SIDE * beta_n / RANGE].map(tenths)
}

/// The outline of what `rule` allows.
fn allowed(rule: Interaction) -> String {
    let boundary = (0..=45).filter_map(|step| {
        let (beta_n, beta_v) = (2.0 * step as f32).to_radians().sin_cos();
        let used = rule.utilisation(beta_n, beta_v.max(0.0))?;
        Some(at(beta_n / used, beta_v / used))
    });
    polygon([at(0.0, 0.0)].into_iter().chain(boundary))
}

/// Where steel and concrete are checked apart, each has a curve and a point.
pub fn figure(design: &Design) -> Markup {
    let pairs: Vec<_> = design.combined().collect();
    let is_apart = pairs.len() > 1;
    let rules = if pairs.is_empty() { vec![design.interaction()] } else { pairs.iter().map(|pair| pair.2).collect() };
    let names: &[_] = if is_apart { &["steel", "concrete"] } else { &["load"] };
    let mut labels = Labels::within([LEFT, BOTTOM - SIDE], [LEFT + SIDE + 30.0, BOTTOM]);
    pairs.iter().for_each(|&(beta_n, beta_v, _)| labels.point(held(beta_n, beta_v), 6.0));
    html! {
        svg viewBox="0 0 330 320" role="img" aria-label="Interaction diagram of tension and shear" {
            @for tick in (0..=6).map(|tick| tick as f32 / 5.0) {
                @let [x, y] = at(tick, tick);
                path.grid d={ "M" (x) " " (BOTTOM) "v-" (SIDE) "M" (LEFT) " " (y) "h" (SIDE) } {}
                text x=(x) y=(BOTTOM + 16.0) text-anchor="middle" { (format!("{tick:.1}")) }
                text x=(LEFT - 6.0) y=(y + 4.0) text-anchor="end" { (format!("{tick:.1}")) }
            }
            @for (nth, &rule) in rules.iter().enumerate() { polygon.allowed.steel[is_apart && nth == 0] points=(allowed(rule)) {} }
            rect.thin x=(LEFT) y=(BOTTOM - SIDE) width=(SIDE) height=(SIDE) {}
            text x=(LEFT + SIDE / 2.0) y=(BOTTOM + 35.0) text-anchor="middle" { "shear / resistance" }
            text transform={ "translate(" (LEFT - 34.0) " " (BOTTOM - SIDE / 2.0) ") rotate(-90)" } text-anchor="middle" {
                "tension / resistance"
            }
            @for (name, &pair) in names.iter().zip(&pairs) { (load_point(name, pair, &mut labels)) }
        }
        figcaption {
            (symbols(&design.interaction().to_string()))
            @if is_apart { ". The dashed curve is the steel's." }
        }
    }
}

/// Where a load is drawn: on the frame, if it lies beyond.
fn held(beta_n: f32, beta_v: f32) -> [f32; 2] {
    let beyond = (beta_n.max(beta_v) / RANGE).max(1.0);
    if beta_v.is_finite() { at(beta_n / beyond, beta_v / beyond) } else { at(0.0, RANGE) }
}

fn load_point(name: &str, (beta_n, beta_v, rule): (f32, f32, Interaction), labels: &mut Labels) -> Markup {
    let place @ [x, y] = held(beta_n, beta_v);
    let is_off = beta_n.max(beta_v) > RANGE;
    let words = if is_off { format!("{name}, off the scale") } else { format!("{name} ({beta_v:.2}, {beta_n:.2})") };
    html! {
        g class=(if rule.utilisation(beta_n, beta_v).is_some_and(|used| used <= 1.0) { "passes" } else { "fails" }) {
            path.thin d={ "M" (LEFT) " " (BOTTOM) "L" (x) " " (y) } stroke-dasharray="4 3" {}
            circle cx=(x) cy=(y) r="5" {}
            (labels.put(place, &[words]))
        }
    }
}
