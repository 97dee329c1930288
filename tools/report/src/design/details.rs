//! The body of a calculation, from its inputs to its limits.

use anchors::Design;

use super::{result, working};
use crate::{
    conditions,
    format::{
        NOT_CHECKED,
        document::{Document, Table},
    },
    inputs, notes, parts,
};

pub fn document(design: &Design) -> Document {
    let mut document = Document::default();
    document.heading("Inputs");
    document.table(inputs(design));
    document.heading("Tension");
    for (mode, resistance) in design.modes().filter(|(mode, _)| mode.is_tension()) {
        document.append(working::document(design, mode, resistance));
    }
    document.heading("Shear");
    for (mode, resistance) in design.modes().filter(|(mode, _)| !mode.is_tension()) {
        document.append(working::document(design, mode, resistance));
    }
    document.heading("Result");
    document.table(result::table(design));
    document.section("Notes", notes::informative(design).map(|note| note.text));
    conditions::section(&mut document, design.conditions(), &[design.setting()]);
    document.section("Errata that applied", design.errata().map(parts::erratum));
    document.heading("Installation");
    document.table(installation(design));
    let curing_times = design.anchor().curing_times();
    if !curing_times.is_empty() {
        document.table(parts::curing(curing_times));
    }
    document.heading("Limits of this calculation");
    document.paragraph(NOT_CHECKED);
    document
}

/// The depth and the range are stated as used, whether given or the anchor's only ones.
fn inputs(design: &Design) -> Table {
    let anchor = design.anchor();
    let mut stated = design.fastening().h_ef(design.setting().h_ef());
    if anchor.is_bonded() {
        // Its range follows below, with the temperatures.
        stated.temperature_range = None;
    }
    let mut table = inputs::table(parts::identity(anchor), &stated, &[(design.standard(), stated.method)]);
    if stated.lever_arm.is_none()
        && let Some(arm) = design.lever_arm()
    {
        let working = "the gap, half the plate and half the diameter; fixture free to turn";
        table.pair("Lever arm", format!("l = {arm}: {working}"));
    }
    if let Some(range) = design.temperature_range() {
        table.pair("Temperature range", parts::temperatures(anchor, range));
    }
    table
}

fn installation(design: &Design) -> Table {
    let mut table = parts::installation(&design.setting().installation());
    if let Some(grip) = design.fastening().grip()
        && let Ok(shortest) = design.setting().length_letter(grip)
    {
        parts::sourced(&mut table, &format!("Shortest anchor: letter {}, t_fix", shortest.letter), shortest.fixture);
    }
    table
}
