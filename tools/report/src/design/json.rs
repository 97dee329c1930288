//! A calculation as JSON.

use anchors::{Design, Kn, Mode, Remedy, Step};
use serde_json::{Value, json};

use super::{Report, working};
use crate::{
    design_json::{Summary, displacements},
    format::{NOT_CHECKED, json},
    notes, parts,
};

impl Report<'_> {
    /// The calculation as data, for [`json::render`].
    pub fn json(&self) -> Value {
        let (design, anchor, f) = (self.design, self.design.anchor(), self.design.fastening());
        let ((beta_n, beta_v), (n_rec, v_rec)) = (design.ratios().unzip(), design.recommended().unzip());
        // On a plate a resistance is not that of all anchors.
        let per_anchor = |resistance: Kn, mode| match f.plate {
            Some(_) => design.per_anchor(mode),
            None => Some(Kn(resistance.0 / f32::from(f.anchor_count()))),
        };
        let pair = |(beta_n, beta_v, rule): (f32, f32, anchors::Interaction)| json!({ "beta_n": beta_n, "beta_v": beta_v, "rule": rule.to_string(), "utilisation": rule.utilisation(beta_n, beta_v) });
        let verdict = json!({
            "warnings": notes::warnings(design).collect::<Vec<_>>(),
            "governing_mode": design.governing_mode().map(Mode::name),
            "suggestions": self.remedies().iter().map(|remedy| suggestion(self, remedy)).collect::<Value>(),
            "standard": design.standard(),
        });
        let details = json!({
            "n_rd_per_anchor": per_anchor(design.n_rd(), design.n_mode()),
            "v_rd_per_anchor": per_anchor(design.v_rd(), design.v_mode()),
            "n_rec": n_rec,
            "v_rec": v_rec,
            "beta_n": beta_n,
            "beta_v": beta_v,
            "interaction": design.interaction().to_string(),
            "combined": design.combined().map(pair).collect::<Value>(),
            "h_ef": design.setting().h_ef(),
            "crack_state": design.crack_state(),
            "temperature_range": design.temperature_range(),
            "lever_arm": design.lever_arm(),
            "displacements": f.seismic.and_then(|category| anchor.displacements(category)).as_ref().map(displacements),
            "inputs": f,
            "sheet": json::sheet(anchor.sheet()),
            "modes": design.modes().map(|(each, resistance)| mode(design, each, resistance)).collect::<Value>(),
            "notes": design.notes().map(notes::Remark::from).collect::<Vec<_>>(),
            "conditions": crate::conditions::json(design.conditions(), &[design.setting()]),
            "errata": design.errata().map(json::erratum).collect::<Value>(),
            "installation": parts::installation_json(&design.setting().installation()),
            "not_checked": NOT_CHECKED,
        });
        [json!(Summary::of(design)), verdict, plate(design), details]
            .into_iter()
            .fold(json!({ "anchor": anchor }), json::merged)
    }
}

/// No fields without a plate.
fn plate(design: &Design) -> Value {
    if design.fastening().plate.is_none() {
        return json!({});
    }
    let forces = design.anchor_forces().map(|force| {
        json!({
            "x": force.x, "y": force.y, "tension": force.tension,
            "shear": force.shear, "shear_x": force.shear_x, "shear_y": force.shear_y,
        })
    });
    let bearing = design.bearing();
    json!({
        "anchor_forces": forces.collect::<Value>(),
        "compression": bearing.map_or(0.0, |bearing| bearing.compression.0),
        "concrete_stress": bearing.map_or(0.0, |bearing| bearing.stress.0),
        "concrete_stress_limit": bearing.map(|bearing| bearing.limit),
        "concrete_stress_factor": bearing.map(|bearing| bearing.factor),
        "compression_at": bearing.filter(|bearing| bearing.compression.0 > 0.0).map(|bearing| bearing.at),
        "compressed_zone": design.compressed_zone().collect::<Vec<_>>(),
    })
}

fn suggestion(report: &Report<'_>, remedy: &Remedy) -> Value {
    let design = remedy.design();
    json!({
        "change": remedy.change().id(),
        "text": report.change(remedy),
        "needs_longer_anchor": report.outgrown_by(remedy).is_some(),
        "anchor": design.anchor(),
        "h_ef": design.setting().h_ef(),
        "utilisation": design.utilisation(),
        "warnings": notes::warnings(design).collect::<Vec<_>>(),
        "inputs": design.fastening(),
    })
}

fn mode(design: &Design, mode: Mode, resistance: Kn) -> Value {
    let step = |step: &Step| {
        json!({
            "kind": step.kind(),
            "symbol": step.symbol(),
            "value": step.value(),
            "formula": step.formula().map(|formula| formula.to_string()),
            "working": step.working().map(|working| working.to_string()),
            "source": working::source(design, step),
            "clause": step.clause(),
        })
    };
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
        "steps": design.calculation(mode).iter().flat_map(|calculation| calculation.steps()).map(step).collect::<Value>(),
    })
}
