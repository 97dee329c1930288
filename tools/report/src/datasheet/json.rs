//! An anchor's data, for programs.

use anchors::{Anchor, BasicLoads, CrackState, DesignValues, LengthLetter, Seismic, Setting, tables::Cell};
use serde_json::{Map, Value, json};

use super::{Datasheet, basic_loads, design_values_by_state};
use crate::{
    approval, conditions,
    design::displacements,
    format::json::{self, figure},
    parts, printed,
};

impl Datasheet {
    /// The data as JSON.
    pub fn json(&self) -> Value {
        let anchor = self.anchor;
        let settings = self.settings.iter().map(|(setting, letters)| setting_json(*setting, letters));
        let mut value = json!({
            "sheet": json::sheet(anchor.sheet()),
            "temperature_ranges": anchor.temperature_ranges(),
            "steel_tension": figure(anchor.steel_tension()),
            "steel_shear": figure(anchor.steel_shear()),
            "settings": settings.collect::<Value>(),
            "curing": self.curing.iter().map(parts::curing_json).collect::<Value>(),
            "displacements": displacements_by_category(anchor),
            "conditions": conditions::json(self.conditions(), &self.depths()),
            "errata": anchor.errata().map(json::erratum).collect::<Value>(),
        });
        if self.with_sources {
            value["sources"] = anchor.sources().map(source_json).collect();
        }
        value
    }
}

fn displacements_by_category(anchor: Anchor) -> Map<String, Value> {
    let mut categories = Map::new();
    for &category in Seismic::ALL {
        if let Some(moved) = anchor.displacements(category) {
            categories.insert(category.name().to_owned(), displacements::json(&moved));
        }
    }
    categories
}

fn source_json(cell: Cell) -> Value {
    json::merged(printed::cell_json(cell), json!({ "table": cell.row().table().id(), "row": cell.row().name() }))
}

fn setting_json(setting: Setting, letters: &[LengthLetter]) -> Value {
    let design_values = design_values_by_state(setting).map(|(state, values)| design_values_json(state, values));
    json!({
        "h_ef": setting.h_ef(),
        "loads": basic_loads(setting).into_iter().map(loads_json).collect::<Value>(),
        "design_values": design_values.collect::<Value>(),
        "approved": approval::factors_json(setting),
        "installation": parts::installation_json(&setting.installation()),
        "letters": letters.iter().map(letter_json).collect::<Value>(),
    })
}

fn loads_json(loads: &BasicLoads) -> Value {
    json!({
        "level": loads.level,
        "state": loads.state,
        "concrete": loads.concrete,
        "tension": figure(loads.tension),
        "shear": figure(loads.shear),
    })
}

fn design_values_json(state: CrackState, values: &DesignValues) -> Value {
    json!({
        "state": state,
        "h_ef": values.h_ef,
        "pull_out": values.pull_out.iter().copied().map(figure).collect::<Value>(),
        "cone": figure(values.cone),
        "edge": figure(values.edge),
        "s_min": figure(values.s_min),
        "c_for_s_min": figure(values.c_for_s_min),
        "c_min": figure(values.c_min),
        "s_for_c_min": figure(values.s_for_c_min),
    })
}

fn letter_json(length: &LengthLetter) -> Value {
    json!({ "letter": length.letter, "fixture": figure(length.fixture) })
}
