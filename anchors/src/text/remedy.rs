//! What a [`Remedy`] says.

use crate::{Change, Fastening, Remedy, Side, WriteText, base::writing::Out};

impl WriteText for Remedy {
    fn write_text(&self, out: Out<'_>) {
        let design = self.design();
        let fastening = design.fastening();
        match self.change() {
            Change::Depth => say!(out, "an embedment depth of {}", design.setting().h_ef()),
            Change::Size => {
                say!(out, "{}", design.anchor());
                if let Some(h_ef) = fastening.h_ef {
                    say!(out, " at a depth of {}", h_ef);
                }
                if let Some(arm) = fastening.lever_arm {
                    say!(out, ", with a lever arm of {}", arm);
                }
            }
            Change::SpacingX => spacing(out, fastening, Axes { x: true, y: false }),
            Change::SpacingY => spacing(out, fastening, Axes { x: false, y: true }),
            Change::Spacing => spacing(out, fastening, Axes { x: true, y: true }),
            Change::Edge(side) => edges(out, fastening, &[side]),
            Change::Edges => edges(out, fastening, Side::ALL),
            Change::Concrete => say!(out, "concrete {}", fastening.concrete.class),
        }
    }
}

display_as_written!(Remedy);

/// The axes along which a change gives more room.
#[derive(Clone, Copy)]
struct Axes {
    x: bool,
    y: bool,
}

fn spacing(out: Out<'_>, fastening: &Fastening, axes: Axes) {
    if fastening.positions.is_empty() {
        grid_spacings(out, fastening, axes);
    } else {
        out("anchors further apart, at");
        for place in fastening.positions.as_slice() {
            say!(out, " ({}, {})", place.x.0, place.y.0);
        }
    }
    if let Some(plate) = fastening.plate {
        say!(out, ", on a plate of {} x {}", plate.x.0, plate.y);
    }
    widening(out, fastening, axes);
}

fn grid_spacings(out: Out<'_>, fastening: &Fastening, axes: Axes) {
    let mut opening = "a spacing of";
    if axes.x
        && let Some(spacing) = fastening.spacing_x
    {
        say!(out, "{} {} in x", opening, spacing);
        opening = " and";
    }
    if axes.y
        && let Some(spacing) = fastening.spacing_y
    {
        say!(out, "{} {} in y", opening, spacing);
    }
}

fn edges(out: Out<'_>, fastening: &Fastening, sides: &[Side]) {
    let mut opening = "an edge distance of";
    for &side in sides {
        if let Some(distance) = fastening.edge_distance(side) {
            say!(out, "{} {} at the {}", opening, distance, side);
            opening = " and";
        }
    }
    let x = sides.contains(&Side::Right) || sides.contains(&Side::Left);
    let y = sides.contains(&Side::Top) || sides.contains(&Side::Bottom);
    widening(out, fastening, Axes { x, y });
}

/// Between two opposite edges, more room along one of `axes` means a wider member.
fn widening(out: Out<'_>, fastening: &Fastening, axes: Axes) {
    let along_x = axes.x && fastening.edge_right.is_some() && fastening.edge_left.is_some();
    let along_y = axes.y && fastening.edge_top.is_some() && fastening.edge_bottom.is_some();
    if along_x || along_y {
        out(", in a member wider by as much");
    }
}
