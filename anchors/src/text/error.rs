//! What an [`Error`] says.

use super::quantity::{Words, words};
use crate::{
    Error, Hinge, KnM, Quantity, Setting,
    base::writing::{Out, WriteText, list},
    rebar::Bar,
    record::Span,
};

impl WriteText for Error {
    fn write_text(&self, out: Out<'_>) {
        match *self {
            Self::Invalid { quantity, value } => write_invalid(out, quantity, value),
            Self::TooSmall { quantity, value, limit } => {
                let Words { name, unit, lower_limit, .. } = words(quantity);
                say!(out, "{} {}{} is below {} {}{}", name, value, unit, lower_limit, limit, unit)
            }
            Self::TooLarge { quantity, value, limit } => {
                let Words { name, unit, upper_limit, .. } = words(quantity);
                say!(out, "{} {}{} is above {} {}{}", name, value, unit, upper_limit, limit, unit)
            }
            Self::Missing(quantity) => say!(out, "the {} is needed and not given", words(quantity).name),
            Self::EdgeAndSpacing { edge, spacing, needed_edge, needed_spacing } => say!(
                out,
                "edge distance {} with spacing {} is not allowed: the sheet needs c ≥ {} or s ≥ {}",
                edge,
                spacing,
                needed_edge,
                needed_spacing
            ),
            Self::Embedment { anchor, given } => {
                match given {
                    Some(depth) => say!(out, "{} has no embedment depth of {}: h_ef is ", anchor, depth),
                    None => say!(out, "{} needs an embedment depth: h_ef is ", anchor),
                }
                list(out, anchor.settings().map(Depths))
            }
            Self::TemperatureRange { anchor, given } => {
                match given {
                    Some(range) => say!(out, "{} has no temperature range {}, only ", anchor, range),
                    None => say!(out, "{} needs a temperature range: ", anchor),
                }
                list(out, anchor.temperature_ranges().iter())
            }
            Self::Concrete(class) => say!(out, "concrete {} is below C20/25, the weakest class for anchors", class),
            Self::Cracked(anchor) if anchor.allows_cracked() => {
                say!(out, "{} has no data for cracked concrete at this depth", anchor)
            }
            Self::Cracked(anchor) => say!(out, "{} is for non-cracked concrete only", anchor),
            Self::Group { columns, rows } => {
                say!(
                    out,
                    "a group of {} x {} is not covered: it must have 1, 2, 3, 4 or 6 anchors, or up to 9 on a plate",
                    columns,
                    rows
                )
            }
            Self::Seismic(anchor) => say!(out, "{} has no seismic data", anchor),
            Self::LeverArm(anchor) => say!(out, "{} cannot take a lever arm: its sheet gives no M0_Rk,s", anchor),
            Self::SeismicLeverArm => out("the seismic data do not cover shear on a lever arm"),
            Self::NoMortar(anchor) if anchor.is_bonded() => say!(out, "the data of {} have no curing times", anchor),
            Self::NoMortar(anchor) => say!(out, "{} is not set in mortar, so it has no curing time", anchor),
            Self::NoLetters(anchor) => say!(out, "the sheet of {} has no length letters", anchor),
            Self::NoEquilibrium { moment, hinge } => write_no_equilibrium(out, moment, hinge),
            Self::NotConverged => {
                out("the plate's forces did not converge, so there is no result: move the anchors away from its rim")
            }
            Self::NoLoads => out("selection needs a tension, a shear or both"),
            Self::Bar(diameter) => {
                say!(out, "there is no post-installed bar of {}: the diameter is ", diameter);
                list(out, Bar::all().map(|bar| bar.diameter()))
            }
            Self::AirDrilling(diameter) => {
                say!(out, "a bar of {} needs hammer drilling: it has no compressed air bit", diameter)
            }
            Self::Conflict(one, other) => {
                say!(out, "the {} and the {} are both given: give one of them", words(one).name, words(other).name)
            }
            Self::NeedsPlate(quantity) => {
                say!(out, "the {} needs a base plate, and none is given", words(quantity).name)
            }
            Self::AnchorCount(count) => say!(out, "a plate with {} anchors is not covered: it must have 1 to 9", count),
            Self::OutsidePlate { x, y, reach_x, reach_y } => say!(
                out,
                "the anchor at x = {}, y = {} is outside the plate, which reaches ±{} in x and ±{} in y",
                x,
                y,
                reach_x,
                reach_y
            ),
            Self::Torsion(moment) => {
                say!(out, "a single anchor takes no torsion, and the loads put {} about it: use two or more", moment)
            }
            Self::NeedsFullMethod => out(
                "the simplified method is for centric loads on a grid of the catalogue's anchors, to ETAG: this needs the full method",
            ),
            Self::SeismicStandard => out("EN 1992-4 is offered for static loads only, not for a seismic design"),
            Self::FireAnchorage(diameter) => {
                say!(out, "the fire table for anchorages has no bar of {}, only ", diameter);
                list(out, Bar::all().filter(|bar| bar.has_fire_table()).map(|bar| bar.diameter()))
            }
        }
    }
}

display_as_written!(Error);

impl core::error::Error for Error {}

fn write_invalid(out: Out<'_>, quantity: Quantity, value: f32) {
    let Words { name, unit, .. } = words(quantity);
    let Span { least, most } = quantity.range();
    say!(out, "{} {}{} is not a number from {} to {}{}", name, value, unit, least, most, unit);
    match quantity {
        Quantity::Tension if value < 0.0 => out(": compression needs a plate"),
        Quantity::Shear if value < 0.0 => out(": give its size and an angle, or the shear in x and in y"),
        _ => {}
    }
}

fn write_no_equilibrium(out: Out<'_>, moment: KnM, hinge: Hinge) {
    say!(out, "no equilibrium: the loads lift the plate with a moment of {} about ", moment);
    out(match hinge {
        Hinge::Anchor => "its only anchor, and over a stand-off that must be 0",
        Hinge::Row => "its only row of anchors, and over a stand-off that must be 0",
        Hinge::Rim => "the rim, where every anchor stands, and they must press it down",
    });
}

/// A setting's depth, or its range of depths.
struct Depths(Setting);

impl WriteText for Depths {
    fn write_text(&self, out: Out<'_>) {
        let (least, most) = self.0.depth_range();
        if least == most { say!(out, "{}", least) } else { say!(out, "from {} to {}", least, most) }
    }
}
