//! A bar's calculation, for programs.

use anchors::{
    Curing,
    rebar::{self, Fire, Lengths, Note},
};
use serde_json::{Value, json};

use crate::{
    conditions,
    format::json::{self, figure},
    parts,
};

/// The results, their working and the inputs.
pub fn json(lengths: &Lengths, curing: Option<&Curing>) -> Value {
    let clearance = &lengths.clearance;
    json!({
        "diameter": lengths.bar.diameter(),
        "required": lengths.required,
        "ok": lengths.passes(),
        "warnings": lengths.warnings().map(note_json).collect::<Value>(),
        "length_ok": lengths.length_passes(),
        "hole_depth": clearance.hole_depth,
        "least_cover": clearance.least_cover,
        "cover": clearance.cover,
        "cover_ok": clearance.cover_passes(),
        "least_spacing": clearance.least_spacing,
        "spacing": clearance.spacing,
        "spacing_ok": clearance.spacing_passes(),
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
        "fire": lengths.fire.map(fire_json),
        "drill_bit": figure(lengths.drill_bit),
        "smaller_drill_bit": lengths.smaller_drill_bit.map(figure),
        "curing": curing.map(parts::curing_json),
        "conditions": conditions::json(lengths.conditions(), &[]),
        "inputs": lengths.connection,
        "sheet": json::sheet(rebar::sheet()),
        "notes": lengths.notes().map(note_json).collect::<Value>(),
    })
}

fn note_json(note: Note) -> Value {
    json!({ "id": note, "text": note.text() })
}

fn fire_json(fire: Fire) -> Value {
    json!({
        "length": fire.length,
        "resistance": fire.resistance,
        "printed_force": fire.printed_force.map(figure),
        "bond_stress": fire.bond_stress.map(figure),
    })
}
