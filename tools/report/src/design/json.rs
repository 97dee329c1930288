//! A calculation as JSON.

use anchors::{AnchorForce, Design, Kn, Mode, Step};
use serde_json::{Value, json};

use super::{displacements, report::Report, suggestion::Suggestion, summary::Summary, working};
use crate::{
    conditions,
    format::{NOT_CHECKED, json},
    notes,
    outcome::{Pair, pairs, pressed_bearing},
    parts,
};

impl Report<'_> {
    /// The calculation as data, for [`json::render`].
    pub fn json(&self) -> Value {
        let design = self.design;
        let mut fields = json!({ "anchor": design.anchor() });
        fields = json::merged(fields, json!(Summary::of(design)));
        fields = json::merged(fields, self.verdict_fields());
        if design.fastening().plate.is_some() {
            fields = json::merged(fields, plate_fields(design));
        }
        json::merged(fields, detail_fields(design))
    }

    fn verdict_fields(&self) -> Value {
        json!({
            "warnings": notes::warnings(self.design).collect::<Vec<_>>(),
            "governing_mode": self.design.governing_mode().map(Mode::name),
            "suggestions": self.suggestions().map(suggestion_json).collect::<Value>(),
            "standard": self.design.standard(),
        })
    }
}

fn plate_fields(design: &Design) -> Value {
    let bearing = design.bearing();
    json!({
        "anchor_forces": design.anchor_forces().map(force_json).collect::<Value>(),
        "compression": bearing.map_or(0.0, |bearing| bearing.compression.0),
        "concrete_stress": bearing.map_or(0.0, |bearing| bearing.stress.0),
        "concrete_stress_limit": bearing.map(|bearing| bearing.limit),
        "concrete_stress_factor": bearing.map(|bearing| bearing.factor),
        "compression_at": pressed_bearing(design).map(|bearing| bearing.at),
        "compressed_zone": design.compressed_zone().collect::<Vec<_>>(),
    })
}

fn detail_fields(design: &Design) -> Value {
    let (beta_n, beta_v) = design.ratios().unzip();
    let (n_rec, v_rec) = design.recommended().unzip();
    json!({
        "n_rd_per_anchor": per_anchor(design, design.n_rd(), design.n_mode()),
        "v_rd_per_anchor": per_anchor(design, design.v_rd(), design.v_mode()),
        "n_rec": n_rec,
        "v_rec": v_rec,
        "beta_n": beta_n,
        "beta_v": beta_v,
        "interaction": design.interaction().to_string(),
        "combined": pairs(design).into_iter().map(pair_json).collect::<Value>(),
        "h_ef": design.setting().h_ef(),
        "crack_state": design.crack_state(),
        "temperature_range": design.temperature_range(),
        "lever_arm": design.lever_arm(),
        "displacements": displacements::of(design).as_ref().map(displacements::json),
        "inputs": design.fastening(),
        "sheet": json::sheet(design.anchor().sheet()),
        "modes": design.modes().map(|(mode, resistance)| mode_json(design, mode, resistance)).collect::<Value>(),
        "notes": design.notes().map(notes::Remark::from).collect::<Vec<_>>(),
        "conditions": conditions::json(design.conditions(), &[design.setting()]),
        "errata": design.errata().map(json::erratum).collect::<Value>(),
        "installation": parts::installation_json(&design.setting().installation()),
        "not_checked": NOT_CHECKED,
    })
}

/// One anchor's share of a resistance. On a plate, only some of the anchors may carry the mode.
fn per_anchor(design: &Design, resistance: Kn, mode: Mode) -> Option<Kn> {
    match design.fastening().plate {
        Some(_) => design.per_anchor(mode),
        None => Some(Kn(resistance.0 / f32::from(design.fastening().anchor_count()))),
    }
}

fn force_json(force: AnchorForce) -> Value {
    json!({
        "x": force.x,
        "y": force.y,
        "tension": force.tension,
        "shear": force.shear,
        "shear_x": force.shear_x,
        "shear_y": force.shear_y,
    })
}

fn pair_json(pair: Pair) -> Value {
    json!({
        "beta_n": pair.beta_n,
        "beta_v": pair.beta_v,
        "rule": pair.rule.to_string(),
        "utilisation": pair.utilisation(),
    })
}

fn suggestion_json(suggestion: Suggestion<'_>) -> Value {
    let design = suggestion.remedy.design();
    json!({
        "change": suggestion.remedy.change().id(),
        "text": suggestion.change(),
        "needs_longer_anchor": suggestion.outgrown_order.is_some(),
        "anchor": design.anchor(),
        "h_ef": design.setting().h_ef(),
        "utilisation": design.utilisation(),
        "warnings": notes::warnings(design).collect::<Vec<_>>(),
        "inputs": design.fastening(),
    })
}

fn mode_json(design: &Design, mode: Mode, resistance: Kn) -> Value {
    let mut steps = Vec::new();
    if let Some(calculation) = design.calculation(mode) {
        steps.extend(calculation.steps().iter().map(|step| step_json(design, step)));
    }
    json!({
        "mode": mode.name(),
        "load": if mode.is_tension() { "tension" } else { "shear" },
        "side": if let Mode::Edge(side) = mode { Some(side) } else { None },
        "resistance": resistance,
        "per_anchor": design.per_anchor(mode),
        "action": design.load(mode),
        "anchors": design.group(mode).collect::<Vec<_>>(),
        "utilisation": design.ratio(mode),
        "clause": design.clause(mode),
        "steps": steps,
    })
}

fn step_json(design: &Design, step: &Step) -> Value {
    json!({
        "kind": step.kind(),
        "symbol": step.symbol(),
        "value": step.value(),
        "formula": step.formula().map(|formula| formula.to_string()),
        "working": step.working().map(|working| working.to_string()),
        "source": working::source(design, step),
        "clause": step.clause(),
    })
}
