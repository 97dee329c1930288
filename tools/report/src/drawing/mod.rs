//! A design's drawings, as inline SVG that the pages' style sheet colours.

mod areas;
mod axis;
mod diagram;
mod labels;
mod plan;

use anchors::{Fastening, Mm, Point, Rectangle};
use maud::{Markup, html};

pub use self::{areas::figures as projected_areas, diagram::figure as interaction, plan::figure as plan};
use crate::format::join;

/// The least rectangle that holds `points`.
fn bounds(points: impl IntoIterator<Item = Point>) -> Option<Rectangle> {
    points.into_iter().map(|point| Rectangle { min: point, max: point }).reduce(|a, b| Rectangle {
        min: point(a.min.x.0.min(b.min.x.0), a.min.y.0.min(b.min.y.0)),
        max: point(a.max.x.0.max(b.max.x.0), a.max.y.0.max(b.max.y.0)),
    })
}

const fn point(x: f32, y: f32) -> Point {
    Point { x: Mm(x), y: Mm(y) }
}

fn plate(f: &Fastening) -> Option<Rectangle> {
    let (x, y) = f.plate.map(|plate| (plate.x.0 / 2.0, plate.y.0 / 2.0))?;
    Some(Rectangle { min: point(-x, -y), max: point(x, y) })
}

/// To a tenth, which is as fine as a dimension or a place in a drawing needs to be.
fn tenths(value: f32) -> f32 {
    (value * 10.0).round() / 10.0 + 0.0
}

/// The `points` attribute of a polygon.
fn polygon(corners: impl IntoIterator<Item = [f32; 2]>) -> String {
    join(corners.into_iter().map(|[x, y]| format!("{},{}", tenths(x), tenths(y))), " ")
}

/// A rectangle between two opposite corners.
fn rect(class: &str, [x0, y0]: [f32; 2], [x1, y1]: [f32; 2]) -> Markup {
    let (width, height) = (tenths((x1 - x0).abs()), tenths((y1 - y0).abs()));
    html! { rect class=(class) x=(tenths(x0.min(x1))) y=(tenths(y0.min(y1))) width=(width) height=(height) {} }
}
