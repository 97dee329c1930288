//! Places and shapes in a drawing.

use maud::{Markup, html};

use crate::format::{join, unsigned_zero};

/// A place in a drawing, from its top left corner. y runs downward.
#[derive(Clone, Copy, PartialEq)]
pub struct Spot {
    pub x: f32,
    pub y: f32,
}

/// To a tenth, which is as fine as a dimension or a place in a drawing needs to be.
pub fn tenths(value: f32) -> f32 {
    unsigned_zero((value * 10.0).round() / 10.0)
}

/// The `points` attribute of a polygon.
pub fn polygon(corners: &[Spot]) -> String {
    join(corners.iter().map(|corner| format!("{},{}", tenths(corner.x), tenths(corner.y))), " ")
}

pub fn rect(class: &str, corner: Spot, opposite: Spot) -> Markup {
    let left = tenths(corner.x.min(opposite.x));
    let top = tenths(corner.y.min(opposite.y));
    let width = tenths((opposite.x - corner.x).abs());
    let height = tenths((opposite.y - corner.y).abs());
    html! { rect class=(class) x=(left) y=(top) width=(width) height=(height) {} }
}
