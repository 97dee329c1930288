//! The dimensioned plan: edges, the plate and its compressed zone, and each anchor with its force.

mod concrete;
mod dimensions;
mod forces;
mod layout;

use anchors::{Design, Side};
use maud::{Markup, html};

use self::layout::Layout;
use crate::{format::html::symbols, inputs};

/// The drawing and its caption.
pub fn figure(design: &Design) -> Markup {
    let fastening = design.fastening();
    let layout = Layout::of(fastening);
    html! {
        p.load {
            @for (index, load) in inputs::loads_given(fastening).enumerate() {
                @if index > 0 { ", " }
                span { (symbols(&load)) }
            }
        }
        svg viewBox="0 0 440 336" role="img" aria-label="Plan of the anchors, their forces and the edges" {
            (concrete::member_and_plate(&layout, fastening))
            (concrete::compressed_zone(&layout, design))
            (dimensions::chains(&layout, fastening))
            (forces::anchors_and_forces(&layout, design))
            // The directions of x and y.
            path.thin d="M6 310v20h20" {}
            text x="29" y="333" { "x" }
            text x="3" y="305" { "y" }
        }
        figcaption { (symbols(&caption(&layout, design))) }
    }
}

fn caption(layout: &Layout, design: &Design) -> String {
    let fastening = design.fastening();
    let scale = if layout.is_to_scale() { "Plan in mm and kN." } else { "Plan in mm and kN, not to scale." };
    let mut sentences = vec![scale];
    if design.anchor_forces().any(|force| force.tension.0 > 0.0) {
        sentences.push("Dark anchors are in tension.");
    }
    if design.compressed_zone().next().is_some() {
        sentences.push("The dashed zone is compressed, and × marks its resultant C.");
    }
    if forces::has_undirected_shear(fastening) {
        let has_edge = Side::ALL.iter().any(|&side| fastening.edge_distance(side).is_some());
        sentences.push(if has_edge { "The shear counts toward each edge." } else { "The shear may point any way." });
    }
    sentences.join(" ")
}
