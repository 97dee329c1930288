//! A fastening's inputs in words: each one given, and what stands in for those that are not.

use anchors::{
    CrackState, Fastening, Method, Side, Standard,
    figures::{DENSE_SPACING, DENSE_THIN_BAR, DENSE_THIN_SPACING},
};

use crate::format::{document::Table, join, yes_no};

/// A standard's full name.
pub fn standard(standard: Standard) -> &'static str {
    match standard {
        Standard::Etag => "ETAG 001 Annex C, with TR 029 for bond",
        Standard::En1992_4 => "EN 1992-4:2018",
        other => other.name(),
    }
}

/// When reinforcement counts as dense.
pub fn dense_reinforcement() -> String {
    format!("Bars lie closer than {DENSE_SPACING} mm ({DENSE_THIN_SPACING} mm for bars up to {DENSE_THIN_BAR} mm)")
}

/// Adds the inputs to `table`. `rules` are the standards and methods in use: one pair, unless anchors differ.
pub fn table(mut table: Table, f: &Fastening, rules: &[(Standard, Method)]) -> Table {
    let has_en = rules.iter().any(|&(standard, _)| standard == Standard::En1992_4);
    if !rules.is_empty() {
        table.pair("Standard", each(rules, |&(rules, _)| standard(rules)));
        table.pair("Method", each(rules, |&(_, method)| method_words(method)));
    }
    concrete(&mut table, f, has_en);
    layout(&mut table, f);
    loads(&mut table, f, has_en);
    table
}

fn each<T>(rules: &[T], words: impl Fn(&T) -> &'static str) -> String {
    let mut all: Vec<_> = rules.iter().map(words).collect();
    all.dedup();
    if let [only] = all[..] { only.to_owned() } else { format!("by anchor: {}", all.join("; or ")) }
}

fn method_words(method: Method) -> &'static str {
    if method == Method::Full { "full (projected areas)" } else { "simplified (the sheet's factors)" }
}

fn or_else(value: Option<String>, otherwise: &str) -> String {
    value.unwrap_or_else(|| otherwise.to_owned())
}

fn concrete(table: &mut Table, f: &Fastening, has_en: bool) {
    table.pair("Concrete", format!("{}, {}, h = {}", f.concrete.class, f.concrete.state, f.thickness));
    if has_en || f.gamma_c.is_some() {
        table.pair(
            "Partial factor",
            or_else(f.gamma_c.map(|factor| format!("γ_c = {factor}")), "not given: the standard's recommended γ_c"),
        );
    }
    table.pair("Dense reinforcement", yes_no(f.dense_reinforcement));
    if f.concrete.state == CrackState::Cracked || f.seismic.is_some() || f.splitting_reinforcement {
        table.pair("Splitting reinforcement", yes_no(f.splitting_reinforcement));
    }
    if has_en || f.edge_reinforcement {
        table.pair("Edge reinforcement", yes_no(f.edge_reinforcement));
    }
}

fn layout(table: &mut Table, f: &Fastening) {
    let spacings = [("x", f.spacing_x), ("y", f.spacing_y)];
    let spacings = spacings.into_iter().filter_map(|(axis, s)| Some(format!(", s_{axis} = {}", s?)));
    let group = match f.positions.as_slice() {
        [] if f.anchor_count() == 1 => "1".to_owned(),
        [] => format!("{} along x by {} along y", f.columns, f.rows),
        places => {
            let points = join(places.iter().map(|place| format!("({}, {})", place.x.0, place.y.0)), ", ");
            format!("{} at {points} mm from the plate's centre", places.len())
        }
    };
    table.pair("Anchors", group + &join(spacings, ""));
    let edges: Vec<_> =
        Side::ALL.iter().filter_map(|&side| Some(format!("{side} {}", f.edge_distance(side)?))).collect();
    table.pair("Edges", if edges.is_empty() { "none".to_owned() } else { edges.join(", ") });
    if let Some(h_ef) = f.h_ef {
        table.pair("Embedment", format!("h_ef = {h_ef}"));
    }
    if let Some(range) = f.temperature_range {
        table.pair("Temperature range", range);
    }
    if let Some(plate) = f.plate {
        table.pair("Plate", format!("{} along x by {} along y, taken as rigid", plate.x, plate.y));
    }
    for (name, length) in [("Plate thickness", f.plate_thickness), ("Stand-off", f.stand_off), ("Grout", f.grout)] {
        if let Some(length) = length {
            table.pair(name, length);
        }
    }
    table.pair("Filled clearance", yes_no(f.filled_clearance));
}

/// Each load that is given, such as `V_Sd = 4 kN at 30°`.
pub(crate) fn loads_given(f: &Fastening) -> impl Iterator<Item = String> {
    f.tension.map(|load| format!("N_Sd = {load}")).into_iter().chain(shears(f)).chain(moments(f))
}

fn shears(f: &Fastening) -> impl Iterator<Item = String> {
    let angle = f.angle.map_or(String::new(), |angle| format!(" at {angle}"));
    let parts = [("V_x", f.shear_x), ("V_y", f.shear_y)].into_iter();
    let parts = parts.filter_map(|(name, load)| Some(format!("{name} = {}", load?)));
    f.shear.map(|load| format!("V_Sd = {load}{angle}")).into_iter().chain(parts)
}

fn moments(f: &Fastening) -> impl Iterator<Item = String> {
    [("M_x", f.mx), ("M_y", f.my), ("M_z", f.mz)]
        .into_iter()
        .filter_map(|(name, load)| Some(format!("{name} = {}", load?)))
}

fn loads(table: &mut Table, f: &Fastening, has_en: bool) {
    let place = if f.plate.is_some() { "at the plate's centre" } else { "centric" };
    table.pair("Tension", or_else(f.tension.map(|load| format!("N_Sd = {load}, {place}")), "none"));
    if has_en || f.sustained.is_some() {
        table.pair("Sustained share", or_else(f.sustained.map(|share| format!("α_sus = {share}")), "all of it"));
    }
    let shear = join(shears(f), ", ");
    let unused_angle = f.angle.filter(|_| f.shear.is_none()).map_or(String::new(), |angle| format!(" at {angle}"));
    table.pair("Shear", or_else(Some(shear).filter(|shear| !shear.is_empty()), "none") + &unused_angle);
    let moments = join(moments(f), ", ");
    if !moments.is_empty() {
        table.pair("Moments", moments);
        table.pair("Signs", "M_x > 0 lifts the +y side, M_y > 0 lifts the -x side, M_z > 0 turns anticlockwise");
    }
    if f.lever_arm.is_some() || (f.stand_off.is_none() && f.grout.is_none()) {
        table.pair("Lever arm", or_else(f.lever_arm.map(|arm| format!("l = {arm}, fixture free to turn")), "none"));
    }
    table.pair("Seismic category", f.seismic.map_or("none: static loads", |category| category.name()));
    if let Some(limit) = f.max_displacement {
        table.pair("Displacement limit", limit);
    }
}
