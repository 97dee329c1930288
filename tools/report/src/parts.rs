//! Passages that several reports share.

use std::fmt::Display;

use anchors::{Anchor, Corrosion, Curing, Erratum, Figure, Installation, Setting, Sheet, TemperatureRange, tables};
use serde_json::{Value, json};

use crate::format::{document::Table, join, json::figure, or_empty};

/// `70` or `60 to 160`.
pub fn depths(setting: Setting) -> String {
    let (least, most) = setting.depth_range();
    if least == most { least.0.to_string() } else { format!("{} to {}", least.0, most.0) }
}

/// A sheet's approval and its date.
pub fn approval(sheet: &Sheet) -> String {
    match (sheet.approval, sheet.issued) {
        (Some(approval), Some(date)) => format!("{approval} of {date}"),
        (Some(approval), None) => approval.to_owned(),
        (None, _) => "none: Hilti's own data".to_owned(),
    }
}

/// The rows that say what an anchor is.
pub fn identity(anchor: Anchor) -> Table {
    let sheet = anchor.sheet();
    let mut table = Table::default();
    match anchor.corrosion() {
        Corrosion::Unstated => table.pair("Anchor", anchor),
        steel => table.pair("Anchor", format!("{anchor}, {steel}")),
    }
    if let Some(mortar) = sheet.mortar {
        table.pair("Mortar", mortar);
    }
    table.pair(if anchor.is_own() { "Product" } else { "Sheet" }, sheet.title);
    table.pair("Approval", approval(sheet));
    table
}

/// A range with the temperatures that the anchor's sheet gives it.
pub fn temperatures(anchor: Anchor, range: TemperatureRange) -> String {
    match temperature_limits(anchor, range) {
        Some(limits) => format!("{range}; {limits}"),
        None => range.to_string(),
    }
}

/// The temperatures that the anchor's sheet gives a range, if it gives any.
pub fn temperature_limits(anchor: Anchor, range: TemperatureRange) -> Option<String> {
    if let Some(words) = anchor.approved_temperatures(range) {
        return Some(words.to_owned());
    }
    let table = tables::by_id(&format!("{}/service-temperature", anchor.sheet().id))?;
    let row = table.rows().find(|row| row.case() == range.name())?;
    Some(join(row.cells().map(|cell| format!("{} {}", cell.column().name, cell.printed())), "; "))
}

/// An erratum's id, place, fault and reading.
pub fn erratum(erratum: &Erratum) -> String {
    let risk = if erratum.is_unsafe() { ", unsafe as printed" } else { "" };
    let place = format!("{}:{}", erratum.sheet().text, join(erratum.lines(), " "));
    format!("{} ({place}{risk}). {} {}", erratum.id(), erratum.fault(), erratum.reading())
}

/// Its line, and its erratum if it has one.
pub fn origin<T: Copy>(figure: Figure<T>) -> String {
    let erratum = or_empty(figure.erratum().map(|erratum| format!(", erratum {}", erratum.id())));
    format!("{}{erratum}", figure.source())
}

/// Adds a name, a value and its origin, if the sheet prints one.
pub fn sourced<T: Copy + Display>(table: &mut Table, name: &str, figure: impl Into<Option<Figure<T>>>) {
    if let Some(figure) = figure.into() {
        table.push([name.to_owned(), up_to_two_decimals(figure.value()), origin(figure)]);
    }
}

/// A number with its unit: `9.75 kN`, `9.7 kN` or `9 kN`.
fn up_to_two_decimals(quantity: impl Display) -> String {
    let without_last_zero = format!("{quantity:.2}").replacen("0 ", " ", 1);
    without_last_zero.replacen(".0 ", " ", 1)
}

/// The installation details that are given, with their sources.
pub fn installation(details: &Installation) -> Table {
    let mut table = Table::default();
    sourced(&mut table, "Least thickness h_min", details.min_thickness);
    sourced(&mut table, "Drill bit d_0", details.drill_bit);
    sourced(&mut table, "Smaller drill bit", details.smaller_drill_bit);
    sourced(&mut table, "Hole depth, at least", details.hole_depth);
    sourced(&mut table, "Nominal depth h_nom", details.nominal_depth);
    sourced(&mut table, "Clearance hole d_f, at most", details.clearance_hole);
    sourced(&mut table, "Torque T_inst", details.torque);
    sourced(&mut table, "Torque T_max, at most", details.max_torque);
    sourced(&mut table, "Width across flats", details.width_across);
    if let Some(hammer) = details.rotary_hammer {
        table.push(["Rotary hammer", hammer, ""]);
    }
    table
}

/// The same as JSON, with null for those that are not.
pub fn installation_json(details: &Installation) -> Value {
    json!({
        "min_thickness": figure(details.min_thickness),
        "drill_bit": details.drill_bit.map(figure),
        "smaller_drill_bit": details.smaller_drill_bit.map(figure),
        "hole_depth": details.hole_depth.map(figure),
        "nominal_depth": details.nominal_depth.map(figure),
        "clearance_hole": details.clearance_hole.map(figure),
        "torque": details.torque.map(figure),
        "max_torque": details.max_torque.map(figure),
        "width_across": details.width_across.map(figure),
        "rotary_hammer": details.rotary_hammer,
    })
}

/// Working and curing times, a row for each band of temperatures.
pub fn curing(bands: &[Curing]) -> Table {
    let mut table = Table::with_header(&["Base material", "Working time", "Curing time", "Source"], 1..=2);
    for band in bands {
        let working = band.working_time.map_or("not printed".to_owned(), |time| time.value().to_string());
        table.push([
            format!("{} to {}", band.from, band.to),
            working,
            band.curing_time.value().to_string(),
            origin(band.curing_time),
        ]);
    }
    table
}

/// One such band as JSON.
pub fn curing_json(band: &Curing) -> Value {
    json!({
        "from": band.from,
        "to": band.to,
        "working_time": band.working_time.map(figure),
        "curing_time": figure(band.curing_time),
    })
}
