//! The projected areas, one small plan to scale for each mode.

use anchors::{Design, Mode, Point, Rectangle};
use maud::{Markup, html};

use super::{
    geometry::{bounds, height, plate, width},
    svg::{Spot, rect, tenths},
};
use crate::format::capitalised;

const WIDTH: f32 = 160.0;
const HEIGHT: f32 = 130.0;
const MARGIN: f32 = 8.0;
/// An edge beyond the frame is held this far outside it, where its line does not show.
const OVERHANG: f32 = 4.0;

/// Nothing, where no mode has an area.
pub fn figures(design: &Design) -> Markup {
    let figures: Vec<_> = design.modes().filter_map(|(mode, _)| figure(design, mode)).collect();
    html! {
        @if !figures.is_empty() {
            h2 { "Projected areas" }
            div.areas { @for figure in figures { (figure) } }
            p.source { "To scale, with each area's overall size. At an edge it is the failure body in plan." }
        }
    }
}

/// `None` if the mode has no area.
fn figure(design: &Design, mode: Mode) -> Option<Markup> {
    let fastening = design.fastening();
    let anchors = fastening.anchors();
    let parts: Vec<_> = design.projected_area(mode).collect();
    let mut shown: Vec<_> = parts.iter().flat_map(|part| [part.min, part.max]).collect();
    let area = bounds(&shown)?;
    shown.extend(anchors.as_slice());
    if let Some(plate) = plate(fastening) {
        shown.extend([plate.min, plate.max]);
    }
    let frame = Frame::around(bounds(&shown)?);
    Some(html! {
        figure {
            svg viewBox={ "0 0 " (WIDTH) " " (HEIGHT) } role="img" aria-label={ "Projected area: " (mode) } {
                (frame.rect("concrete member", fastening.member()))
                // The fills cover the inner outlines, and leave that of the whole area.
                @for &part in &parts { (frame.rect("area-outline", part)) }
                @for &part in &parts { (frame.rect("area", part)) }
                @if let Some(plate) = plate(fastening) { (frame.rect("thin", plate)) }
                @for &anchor in anchors.as_slice() {
                    @let centre = frame.place(anchor);
                    circle cx=(centre.x) cy=(centre.y) r="2.2" {}
                }
            }
            figcaption {
                b { (capitalised(&mode.to_string())) }
                br;
                (width(area).round()) " × " (height(area).round()) " mm"
            }
        }
    })
}

/// A part of the concrete, centred in the drawing and as large as fits.
struct Frame {
    shown: Rectangle,
    scale: f32,
}

impl Frame {
    fn around(shown: Rectangle) -> Self {
        let scale_x = (WIDTH - 2.0 * MARGIN) / width(shown);
        let scale_y = (HEIGHT - 2.0 * MARGIN) / height(shown);
        Self { shown, scale: scale_x.min(scale_y) }
    }

    fn place(&self, point: Point) -> Spot {
        let Rectangle { min, max } = self.shown;
        let x = WIDTH / 2.0 + self.scale * (point.x.0 - min.x.0.midpoint(max.x.0));
        let y = HEIGHT / 2.0 + self.scale * (min.y.0.midpoint(max.y.0) - point.y.0);
        Spot { x: tenths(x.clamp(-OVERHANG, WIDTH + OVERHANG)), y: tenths(y.clamp(-OVERHANG, HEIGHT + OVERHANG)) }
    }

    fn rect(&self, class: &str, rectangle: Rectangle) -> Markup {
        rect(class, self.place(rectangle.min), self.place(rectangle.max))
    }
}
