//! The chains of dimensions, below the plan and to its left.

use anchors::{Fastening, Point};
use maud::{Markup, html};

use super::layout::Layout;
use crate::drawing::{
    axis::{Dimension, Ends, Scaled},
    geometry::plate,
    labels::LETTER_WIDTH,
    svg::tenths,
};

/// From the drawing to the first chain, and to the second.
const OFFSETS: [f32; 2] = [20.0, 40.0];

pub fn chains(layout: &Layout, fastening: &Fastening) -> Markup {
    html! {
        @for (chain, offset) in along(&layout.x, fastening, |point| point.x.0).iter().zip(OFFSETS) {
            @for dimension in chain { (horizontal(dimension, layout.bottom() + offset)) }
        }
        @for (chain, offset) in along(&layout.y, fastening, |point| point.y.0).iter().zip(OFFSETS) {
            @for dimension in chain { (vertical(dimension, layout.left() - offset)) }
        }
    }
}

/// A chain through the anchors and the edges, and then one for the plate's size. An empty one is left out.
fn along(axis: &Scaled, fastening: &Fastening, coordinate: fn(Point) -> f32) -> Vec<Vec<Dimension>> {
    let member = fastening.member();
    let mut anchors_and_edges = fastening.anchors().as_slice().to_vec();
    anchors_and_edges.extend([member.min, member.max]);
    let mut chains = vec![axis.chain(anchors_and_edges.into_iter().map(coordinate))];
    if let Some(plate) = plate(fastening) {
        chains.push(axis.chain([plate.min, plate.max].map(coordinate)));
    }
    chains.retain(|chain| !chain.is_empty());
    chains
}

fn horizontal(dimension: &Dimension, y: f32) -> Markup {
    let Ends { low: left, high: right } = dimension.drawn;
    let transform = format!("translate({} {})", tenths(left.midpoint(right)), y - 3.0);
    html! {
        path.thin d=(format!("M{left} {}v16v-4H{right}v4v-16", y - 12.0)) {}
        (figure(dimension.mm, right - left, &transform))
    }
}

fn vertical(dimension: &Dimension, x: f32) -> Markup {
    let Ends { low: bottom, high: top } = dimension.drawn;
    let transform = format!("translate({} {}) rotate(-90)", x - 3.0, tenths(bottom.midpoint(top)));
    html! {
        path.thin d=(format!("M{} {bottom}h-16h4V{top}h-4h16", x + 12.0)) {}
        (figure(dimension.mm, bottom - top, &transform))
    }
}

/// A dimension's figure, smaller if it is wider than its `room`.
fn figure(mm: f32, room: f32, transform: &str) -> Markup {
    let share_that_fits = (room - 2.0) / (LETTER_WIDTH * mm.to_string().len() as f32);
    let size = (share_that_fits < 1.0).then(|| format!("{}%", (100.0 * share_that_fits.max(0.6)).round()));
    html! { text transform=(transform) text-anchor="middle" font-size=[size] { (mm) } }
}
