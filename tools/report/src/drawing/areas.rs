//! The projected areas, one small plan to scale for each mode.

use anchors::{Design, Mode, Point, Rectangle};
use maud::{Markup, html};

use super::{bounds, plate, rect, tenths};
use crate::format::capitalised;

const SIZE: [f32; 2] = [160.0, 130.0];
const MARGIN: f32 = 8.0;

/// Nothing, where no mode has an area.
pub fn figures(design: &Design) -> Markup {
    let areas = design.modes().map(|(mode, _)| (mode, design.projected_area(mode).collect::<Vec<_>>()));
    let areas: Vec<_> = areas.filter(|(_, parts)| !parts.is_empty()).collect();
    html! {
        @if !areas.is_empty() {
            h2 { "Projected areas" }
            div.areas { @for (mode, parts) in &areas { (figure(design, *mode, parts).unwrap_or_default()) } }
            p.source { "To scale, with each area's overall size. At an edge it is the failure body in plan." }
        }
    }
}

fn corners(parts: &[Rectangle]) -> impl Iterator<Item = Point> {
    parts.iter().flat_map(|part| [part.min, part.max])
}

fn figure(design: &Design, mode: Mode, parts: &[Rectangle]) -> Option<Markup> {
    let f = design.fastening();
    let (anchors, member, area) = (f.anchors(), f.member(), bounds(corners(parts))?);
    let view = bounds(corners(parts).chain(anchors.as_slice().iter().copied()).chain(corners(plate(f).as_slice())))?;
    let size = |of: Rectangle| [of.max.x.0 - of.min.x.0, of.max.y.0 - of.min.y.0];
    let scale = ((SIZE[0] - 2.0 * MARGIN) / size(view)[0]).min((SIZE[1] - 2.0 * MARGIN) / size(view)[1]);
    // An edge beyond the frame is held just outside it, where its line does not show.
    let place = |at: Point| {
        let from_middle = [at.x.0 - view.min.x.0.midpoint(view.max.x.0), view.min.y.0.midpoint(view.max.y.0) - at.y.0];
        [0, 1].map(|axis| tenths((SIZE[axis] / 2.0 + scale * from_middle[axis]).clamp(-4.0, SIZE[axis] + 4.0)))
    };
    let shape = |class, of: &Rectangle| rect(class, place(of.min), place(of.max));
    let [width, height] = size(area).map(f32::round);
    Some(html! {
        figure {
            svg viewBox={ "0 0 " (SIZE[0]) " " (SIZE[1]) } role="img" aria-label={ "Projected area: " (mode) } {
                (shape("concrete member", &member))
                // Filling over the outlines leaves that of the union.
                @for class in ["area-outline", "area"] { @for part in parts { (shape(class, part)) } }
                @if let Some(plate) = plate(f) { (shape("thin", &plate)) }
                @for [x, y] in anchors.as_slice().iter().map(|&at| place(at)) { circle cx=(x) cy=(y) r="2.2" {} }
            }
            figcaption { b { (capitalised(&mode.to_string())) } br; (width) " × " (height) " mm" }
        }
    })
}
