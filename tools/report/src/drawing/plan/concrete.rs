//! The concrete in the plan: its edges, the plate on it, and the zone that the plate compresses.

use anchors::{Design, Fastening, Point, Side};
use maud::{Markup, html};

use super::layout::Layout;
use crate::drawing::{
    axis::Ends,
    geometry::{plate, point},
    svg::{Spot, polygon, rect},
};

/// A slanted side bends where the scale changes, so it is drawn in this many pieces.
const PIECES: u8 = 48;

pub fn member_and_plate(layout: &Layout, fastening: &Fastening) -> Markup {
    let Ends { low: left, high: right } = layout.x.concrete;
    let Ends { low: bottom, high: top } = layout.y.concrete;
    let line_along = |side| match side {
        Side::Right => format!("M{right} {top}V{bottom}"),
        Side::Left => format!("M{left} {top}V{bottom}"),
        Side::Top => format!("M{left} {top}H{right}"),
        Side::Bottom => format!("M{left} {bottom}H{right}"),
    };
    html! {
        (rect("concrete", Spot { x: left, y: top }, Spot { x: right, y: bottom }))
        @if let Some(plate) = plate(fastening) { (rect("plate", layout.place(plate.min), layout.place(plate.max))) }
        @for &side in Side::ALL {
            @if fastening.edge_distance(side).is_some() { path.edge d=(line_along(side)) {} }
        }
    }
}

pub fn compressed_zone(layout: &Layout, design: &Design) -> Markup {
    let corners: Vec<_> = design.compressed_zone().collect();
    let mut outline = Vec::new();
    for (index, &from) in corners.iter().enumerate() {
        let to = corners[(index + 1) % corners.len()];
        let is_straight = layout.is_to_scale() || from.x == to.x || from.y == to.y;
        let pieces = if is_straight { 1 } else { PIECES };
        for piece in 0..pieces {
            outline.push(layout.place(start_of_piece(from, to, piece)));
        }
    }
    html! { @if !outline.is_empty() { polygon.compressed points=(polygon(&outline)) {} } }
}

fn start_of_piece(from: Point, to: Point, piece: u8) -> Point {
    let between = |start: f32, end: f32| start + (end - start) * f32::from(piece) / f32::from(PIECES);
    point(between(from.x.0, to.x.0), between(from.y.0, to.y.0))
}
