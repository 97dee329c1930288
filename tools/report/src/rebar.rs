//! The calculation of a post-installed bar.

use anchors::{
    Curing, Mm,
    figures::FIRE_LAP_DIAMETERS,
    rebar::{self, Demand, Fire, Joint, Lengths, Note},
};
use serde_json::{Value, json};

use super::parts::{self, origin, sourced};
use crate::conditions;
use crate::format::{
    catalogue_disclaimer,
    document::{Document, Table},
    html, join,
    json::{self, figure},
    verdict, yes_no,
};

/// The whole calculation, with the mortar's times if `curing` has them.
pub fn document(lengths: &Lengths, curing: Option<&Curing>) -> Document {
    let mut document = calculation(lengths, curing);
    document.heading("Limits of this calculation");
    document.paragraph(catalogue_disclaimer());
    document
}

/// The same as a page.
pub fn page(lengths: &Lengths, curing: Option<&Curing>) -> String {
    let title = format!("Post-installed bar: {}", name(lengths));
    html::page(&title, "report", &maud::html! { h1 { (title) } (html::blocks(&calculation(lengths, curing))) })
}

fn name(lengths: &Lengths) -> String {
    format!("Ø{} {}", lengths.bar.diameter().0, lengths.connection.joint)
}

/// A least length to 0.1 mm, rounded up so that it passes if typed.
fn at_least(Mm(length): Mm) -> Mm {
    let nearest = (10.0 * length).round();
    Mm(if nearest / 10.0 < length { nearest + 1.0 } else { nearest } / 10.0)
}

/// The length to provide and the verdict. A failure is never shown beside the word for a pass.
fn headline(lengths: &Lengths) -> String {
    let (c, room) = (&lengths.connection, &lengths.clearance);
    let lacks = |what: &str, given: Option<Mm>, passes: Option<bool>, least: Mm| {
        Some(format!(
            " A {what} of {} FAILS: the least is {}.",
            given.filter(|_| passes == Some(false))?,
            at_least(least)
        ))
    };
    let length = c.length.zip(lengths.length_passes()).map(|(length, is_enough)| {
        let word = if lengths.passes() == Some(is_enough) { verdict(is_enough) } else { "would be enough" };
        format!(" A length of {length} {word}.")
    });
    let checks = [
        lacks("cover", room.cover, room.cover_passes(), room.least_cover),
        lacks("spacing", room.spacing, room.spacing_passes(), room.least_spacing),
        length,
    ];
    let required = Mm(lengths.required.0.ceil());
    format!("{}: provide at least {required}.{}", name(lengths), join(checks.into_iter().flatten(), ""))
}

fn calculation(lengths: &Lengths, curing: Option<&Curing>) -> Document {
    let (c, mut document) = (&lengths.connection, Document::default());
    document.paragraph(headline(lengths));
    document.section("Warnings", lengths.warnings().map(Note::text));
    document.heading("Inputs");
    document.table(inputs(lengths));
    document.heading("Cold design (EN 1992-1-1, 8.4 and 8.7)");
    document.table(cold(lengths));
    if let Some((class, outcome)) = c.fire.zip(lengths.fire) {
        document.heading(format!("Fire, {class}"));
        document.table(fire(lengths, &outcome));
    }
    document.heading("Cover and spacing");
    document.table(clearance(lengths));
    document.paragraph(
        "These limits are those of ETA-11/0390 and Hilti's handbook of 2020, both for other mortars. The cover for \
        durability (EN 1992-1-1, 4.4.1) is not checked.",
    );
    let mut drilling = Table::default();
    sourced(&mut drilling, "Drill bit d_0", lengths.drill_bit);
    sourced(&mut drilling, "Smaller bit, for this length", lengths.smaller_drill_bit);
    sourced(&mut drilling, "Deepest hole l_max", lengths.bar.max_length());
    document.heading("Installation");
    document.table(drilling);
    if let Some(band) = curing {
        document.table(parts::curing(std::slice::from_ref(band)));
    }
    conditions::section(&mut document, lengths.conditions(), &[]);
    document.section("Notes", lengths.notes().filter(|note| !note.is_warning()).map(Note::text));
    document
}

fn inputs(lengths: &Lengths) -> Table {
    let (c, sheet, mut table) = (&lengths.connection, rebar::sheet(), Table::default());
    table.pair(
        "Bar",
        format!("d = {}, in {}", lengths.bar.diameter(), if c.compression { "compression" } else { "tension" }),
    );
    table.pair("Mortar", sheet.mortar.unwrap_or_default());
    table.pair("Approval", parts::approval(sheet));
    table.pair("Concrete", format!("{}, {} bond", c.concrete, c.bond));
    table.pair("Drilling", c.drilling);
    table.pair("Drilling aid", yes_no(c.drilling_aid));
    let force = if let Demand::Force(force) = c.demand { Some(force.to_string()) } else { None };
    let optional = [
        ("Force", force),
        ("Cover c_d", c.cover.map(|cover| cover.to_string())),
        ("Least clear cover", c.clear_cover.map(|cover| cover.to_string())),
        ("Gap of the lap", c.lap_gap.map(|gap| gap.to_string())),
        ("Lapped bars", c.lapped_percent.map(|percent| format!("{percent} %"))),
        ("Force in fire", c.fire_force.map(|force| force.to_string())),
        ("Clear cover in fire", c.fire_cover.map(|cover| cover.to_string())),
    ];
    optional
        .into_iter()
        .filter_map(|(name, value)| Some((name, value?)))
        .for_each(|(name, value)| table.pair(name, value));
    table
}

fn cold(lengths: &Lengths) -> Table {
    let (c, mut table) = (&lengths.connection, Table { numeric: vec![1], ..Table::default() });
    let poor = if c.bond == rebar::Bond::Poor {
        format!("0.7 × {}, ", lengths.printed_bond.value().0)
    } else {
        String::new()
    };
    let stress = match c.demand {
        Demand::Yield => "f_yk / 1.15",
        Demand::Force(_) => "force / A_s",
        _ => "given",
    };
    table.push(["σ_sd", &format!("{:.1}", lengths.stress), stress]);
    table.push(["f_bd", &format!("{:.2}", lengths.bond_strength), &(poor + &origin(lengths.printed_bond))]);
    table.push(["l_b,rqd", &format!("{:.1}", lengths.basic), "(d / 4) σ_sd / f_bd"]);
    table.push(["α_2", &format!("{:.3}", lengths.alpha_2), "1 - 0.15 (c_d - d) / d, from 0.7 to 1; 1 in compression"]);
    let (minimum, length) = (format!("{:.1}", lengths.minimum), format!("{:.1}", lengths.cold));
    if c.joint == Joint::Lap {
        table.push(["α_6", &format!("{:.3}", lengths.alpha_6), "√(ρ / 25), from 1 to 1.5"]);
        table.push(["l_0,min", &minimum, "max(0.3 α_6 l_b,rqd, 15 d, 200)"]);
        table.push(["For the gap", &format!("{:.1}", lengths.for_gap), "gap - 4 d ≥ 0"]);
        table.push(["l_0", &length, "α_2 α_6 l_b,rqd ≥ l_0,min, plus that for the gap"]);
    } else {
        table.push([
            "l_b,min",
            &minimum,
            &format!("max({} l_b,rqd, 10 d, 100)", if c.compression { 0.6 } else { 0.3 }),
        ]);
        table.push(["l_bd", &length, "α_2 l_b,rqd ≥ l_b,min"]);
    }
    table
}

fn clearance(lengths: &Lengths) -> Table {
    let (room, mut table) = (&lengths.clearance, Table { numeric: vec![1], ..Table::default() });
    let given = |length: Option<Mm>, passes: Option<bool>| {
        let word = |passes| if passes { "is enough" } else { "is too little" };
        length.zip(passes).map_or(String::new(), |(length, passes)| format!("; {length} {}", word(passes)))
    };
    let rule = format!("{} + {} l_v ≥ 2 d", room.base.0, room.drift_percent / 100.0);
    let depth = if lengths.connection.length.is_some() { "the length given" } else { "the length required" };
    table.push(["l_v", &format!("{:.1}", room.hole_depth), depth]);
    table.push([
        "Least cover",
        &format!("{:.1}", at_least(room.least_cover)),
        &(rule + &given(room.cover, room.cover_passes())),
    ]);
    let rule = format!("max(5 d, 50) between centres{}", given(room.spacing, room.spacing_passes()));
    table.push(["Least spacing", &format!("{:.1}", room.least_spacing), &rule]);
    table
}

fn fire(lengths: &Lengths, fire: &Fire) -> Table {
    let mut table = Table { numeric: vec![1], ..Table::default() };
    let (how, at) = match fire.bond_stress {
        Some(tau) => {
            table.push(["τ_T".to_owned(), tau.value().to_string(), origin(tau)]);
            let at = format!(
                "l π d τ_T for a lap of l_0 or more, up to the steel's force in fire; l is the lap less that for the gap, at most {FIRE_LAP_DIAMETERS} d"
            );
            ("F_s,T / (π d τ_T), plus that for the gap", at)
        }
        None => (
            "the first row of the table that carries the force",
            fire.printed_force.map_or("below the table".to_owned(), origin),
        ),
    };
    if let Some(length) = fire.length {
        table.push(["Length for the force", &format!("{length:.1}"), how]);
    }
    let length = lengths.connection.length.unwrap_or(lengths.required);
    table.push([format!("Resistance at {length:.1}"), format!("{:.2}", fire.resistance), at]);
    table
}

/// The results, their working and the inputs.
pub fn json(lengths: &Lengths, curing: Option<&Curing>) -> Value {
    let (room, note) = (&lengths.clearance, |note: Note| json!({ "id": note, "text": note.text() }));
    let fire = |fire: Fire| {
        let (force, stress) = (fire.printed_force.map(figure), fire.bond_stress.map(figure));
        json!({ "length": fire.length, "resistance": fire.resistance, "printed_force": force, "bond_stress": stress })
    };
    json!({
        "diameter": lengths.bar.diameter(),
        "required": lengths.required,
        "ok": lengths.passes(),
        "warnings": lengths.warnings().map(note).collect::<Value>(),
        "length_ok": lengths.length_passes(),
        "hole_depth": room.hole_depth,
        "least_cover": room.least_cover,
        "cover": room.cover,
        "cover_ok": room.cover_passes(),
        "least_spacing": room.least_spacing,
        "spacing": room.spacing,
        "spacing_ok": room.spacing_passes(),
        "for_gap": lengths.for_gap,
        "stress": lengths.stress,
        "bond_strength": lengths.bond_strength,
        "printed_bond": figure(lengths.printed_bond),
        "basic": lengths.basic,
        "alpha_2": lengths.alpha_2,
        "alpha_6": lengths.alpha_6,
        "minimum": lengths.minimum,
        "cold": lengths.cold,
        "maximum": lengths.bar.max_length().value(),
        "fire": lengths.fire.map(fire),
        "drill_bit": figure(lengths.drill_bit),
        "smaller_drill_bit": lengths.smaller_drill_bit.map(figure),
        "curing": curing.map(parts::curing_json),
        "conditions": conditions::json(lengths.conditions(), &[]),
        "inputs": lengths.connection,
        "sheet": json::sheet(rebar::sheet()),
        "notes": lengths.notes().map(note).collect::<Value>(),
    })
}
