//! A selection, for programs.

use anchors::{Design, Mode};
use anchors_input::Refusal;
use serde_json::{Value, json};

use super::selection::Selection;
use crate::{
    design::summary::Summary,
    format::{NOT_CHECKED, json},
    notes,
};

/// The fields of a [`row`].
pub const COLUMNS: [&str; 14] = [
    "anchor",
    "h_ef",
    "corrosion",
    "n_rd",
    "v_rd",
    "n_mode",
    "v_mode",
    "utilisation",
    "ok",
    "governing_mode",
    "design_notes",
    "warnings",
    "standard",
    "method",
];

impl Selection {
    /// The selection as data, for [`json::render`]. `explain` words each refusal.
    pub fn json_with(&self, explain: impl Fn(&Refusal) -> String) -> Value {
        let mut refusals = Vec::new();
        for refused in &self.refused {
            refusals.push(json!({ "anchor": refused.anchor, "error": explain(&refused.refusal) }));
        }
        json!({
            "anchors": self.passing().iter().map(entry).collect::<Value>(),
            "nearest": self.nearest().map(entry),
            "refused": refusals,
            "inputs": self.fastening,
            "not_checked": NOT_CHECKED,
        })
    }
}

/// A [`row`] whose warnings have their texts too.
fn entry(design: &Design) -> Value {
    let mut entry = row(design);
    entry["warnings"] = json!(notes::warnings(design).collect::<Vec<_>>());
    entry
}

/// A design as flat data, with ids for its notes and warnings.
pub fn row(design: &Design) -> Value {
    let anchor = design.anchor();
    let identity = json!({ "anchor": anchor, "h_ef": design.setting().h_ef(), "corrosion": anchor.corrosion() });
    let basis = json!({
        "governing_mode": design.governing_mode().map(Mode::name),
        "design_notes": design.notes().collect::<Vec<_>>(),
        "warnings": notes::warnings(design).map(|warning| warning.id).collect::<Vec<_>>(),
        "standard": design.standard(),
        "method": design.fastening().method,
    });
    json::merged(json::merged(identity, json!(Summary::of(design))), basis)
}
