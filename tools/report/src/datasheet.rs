//! One anchor's data.

use anchors::{
    Anchor, BasicLoads, ConditionOfUse, CrackState, Curing, DesignValues, Erratum, LengthLetter, LoadLevel, Seismic,
    Setting,
};
use serde_json::{Value, json};

use super::{
    approval, conditions, design_json, parts,
    parts::{origin, sourced},
};
use crate::format::{
    document::{Document, Table},
    join,
    json::{self, figure},
};

/// One anchor's data, or the part of them that was asked for.
pub struct Datasheet {
    /// The anchor.
    pub anchor: Anchor,
    /// The depths to show, each with its length letters.
    pub settings: Vec<(Setting, Vec<LengthLetter>)>,
    /// The bands of curing times to show.
    pub curing: &'static [Curing],
    /// Whether to list every printed cell that its designs rest on.
    pub with_sources: bool,
    /// Its one setting was asked for, and does not stand for a range of depths.
    pub is_one_depth: bool,
}

const BASIC_LOADS: &str = "Basic loads of a single anchor, far from edges";

fn loads(setting: Setting) -> impl Iterator<Item = &'static BasicLoads> {
    CrackState::ALL
        .iter()
        .flat_map(move |&state| LoadLevel::ALL.iter().filter_map(move |&level| setting.loads(level, state)))
}

fn states(setting: Setting) -> impl Iterator<Item = (CrackState, &'static DesignValues)> {
    CrackState::ALL.iter().filter_map(move |&state| Some((state, setting.design_values(state)?)))
}

impl Datasheet {
    /// The data for [`text::render`](crate::format::text::render).
    pub fn document(&self) -> Document {
        let (anchor, mut document) = (self.anchor, Document::default());
        let mut identity = parts::identity(anchor);
        identity.pair("Concrete", if anchor.allows_cracked() { "cracked or non-cracked" } else { "non-cracked only" });
        identity.pair("Embedment", format!("h_ef = {} mm", join(anchor.settings().map(parts::depths), ", ")));
        for &range in anchor.temperature_ranges() {
            identity.pair("Temperature range", parts::temperatures(anchor, range));
        }
        for (category, moved) in
            Seismic::ALL.iter().filter_map(|&category| Some((category, anchor.displacements(category)?)))
        {
            identity.pair(&format!("Seismic {category}"), super::design::displacements(&moved));
        }
        document.table(identity);
        let mut steel = Table::default();
        sourced(&mut steel, "N_Rd,s", anchor.steel_tension());
        sourced(&mut steel, "V_Rd,s", anchor.steel_shear());
        document.heading("Steel");
        document.table(steel);
        for (setting, letters) in &self.settings {
            self.setting(&mut document, *setting, letters);
        }
        if !self.curing.is_empty() {
            document.heading("Mortar");
            document.table(parts::curing(self.curing));
        }
        conditions::section(&mut document, self.conditions(), &self.depths());
        document.section("Errata that can affect a design", anchor.errata().map(parts::erratum));
        if self.with_sources && !anchor.is_own() {
            let mut table = Table::with_header(&["Source", "Table", "Row", "Column", "Printed", "Erratum"], []);
            for cell in anchor.sources() {
                let (row, erratum) = (cell.row(), cell.erratum().map_or("", Erratum::id));
                table.push([
                    &cell.source().to_string(),
                    row.table().id(),
                    row.name(),
                    cell.column().name,
                    cell.printed(),
                    erratum,
                ]);
            }
            document.heading("Sources");
            document.table(table);
        }
        document
    }

    fn depths(&self) -> Vec<Setting> {
        self.settings.iter().map(|(setting, _)| *setting).collect()
    }

    fn conditions(&self) -> Vec<ConditionOfUse> {
        match self.settings.as_slice() {
            [(setting, _)] if self.is_one_depth => setting.conditions().collect(),
            _ => self.anchor.conditions().collect(),
        }
    }

    fn setting(&self, document: &mut Document, setting: Setting, letters: &[LengthLetter]) {
        document.heading(format!("At h_ef = {}", setting.h_ef()));
        let mut table = Table::with_header(&["Concrete", "Level", "Tension", "Shear", "Sources"], 2..=3);
        for loads in loads(setting) {
            let (tension, shear) = (format!("{:.1}", loads.tension.value()), format!("{:.1}", loads.shear.value()));
            let sources = format!("{}; {}", origin(loads.tension), origin(loads.shear));
            table.push([
                format!("{} {}", loads.concrete, loads.state),
                loads.level.to_string(),
                tension,
                shear,
                sources,
            ]);
        }
        if self.anchor.is_own() {
            approval::factors(document, setting);
        } else if table.rows.is_empty() {
            document.subheading(BASIC_LOADS);
            document.paragraph("The sheet prints none for this steel and depth. `anchors design` calculates them.");
        } else {
            document.subheading(BASIC_LOADS);
            document.table(table);
        }
        for (state, values) in states(setting) {
            document.subheading(format!("Design values, {state}, for C20/25 and h_ef = {}", values.h_ef));
            document.table(self.design_values(values));
        }
        document.subheading("Installation");
        document.table(parts::installation(&setting.installation()));
        if !letters.is_empty() {
            let letter = |each: &LengthLetter| {
                let erratum =
                    each.fixture.erratum().map_or(String::new(), |erratum| format!(" (erratum {})", erratum.id()));
                format!("{}={}{erratum}", each.letter, each.fixture.value().0)
            };
            document.subheading("Length letter and thickest fixture [mm]");
            document.paragraph(join(letters.iter().map(letter), ", "));
        }
    }

    fn design_values(&self, values: &DesignValues) -> Table {
        let mut table = Table::default();
        if values.pull_out.is_empty() {
            table.push(["N0_Rd,p", "not decisive", ""]);
        }
        for (nth, &pull_out) in values.pull_out.iter().enumerate() {
            let range =
                self.anchor.temperature_ranges().get(nth).map_or(String::new(), |range| format!(", range {range}"));
            sourced(&mut table, &format!("N0_Rd,p{range}"), pull_out);
        }
        sourced(&mut table, "N0_Rd,c", values.cone);
        sourced(&mut table, "V0_Rd,c", values.edge);
        sourced(&mut table, "s_min", values.s_min);
        sourced(&mut table, "  for c ≥", Some(values.c_for_s_min).filter(|&c| c != values.c_min));
        sourced(&mut table, "c_min", values.c_min);
        sourced(&mut table, "  for s ≥", Some(values.s_for_c_min).filter(|&s| s != values.s_min));
        table
    }

    /// The data as JSON.
    pub fn json(&self) -> Value {
        let anchor = self.anchor;
        let seismic =
            |&category: &Seismic| Some((category.name(), design_json::displacements(&anchor.displacements(category)?)));
        let mut value = json!({
            "sheet": json::sheet(anchor.sheet()),
            "temperature_ranges": anchor.temperature_ranges(),
            "steel_tension": figure(anchor.steel_tension()),
            "steel_shear": figure(anchor.steel_shear()),
            "settings": self.settings.iter().map(|(setting, letters)| setting_json(*setting, letters)).collect::<Value>(),
            "curing": self.curing.iter().map(parts::curing_json).collect::<Value>(),
            "displacements": Seismic::ALL.iter().filter_map(seismic).collect::<Value>(),
            "conditions": conditions::json(self.conditions(), &self.depths()),
            "errata": anchor.errata().map(json::erratum).collect::<Value>(),
        });
        if self.with_sources {
            let cell = |cell| {
                json::merged(
                    super::printed::cell_json(cell),
                    json!({ "table": cell.row().table().id(), "row": cell.row().name() }),
                )
            };
            value["sources"] = anchor.sources().map(cell).collect();
        }
        value
    }
}

fn setting_json(setting: Setting, letters: &[LengthLetter]) -> Value {
    let basic = |loads: &BasicLoads| {
        let (tension, shear) = (figure(loads.tension), figure(loads.shear));
        json!({ "level": loads.level, "state": loads.state, "concrete": loads.concrete, "tension": tension, "shear": shear })
    };
    let values = |(state, values): (CrackState, &DesignValues)| {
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
    };
    json!({
        "h_ef": setting.h_ef(),
        "loads": loads(setting).map(basic).collect::<Value>(),
        "design_values": states(setting).map(values).collect::<Value>(),
        "approved": approval::factors_json(setting),
        "installation": parts::installation_json(&setting.installation()),
        "letters": letters.iter().map(|each| json!({ "letter": each.letter, "fixture": figure(each.fixture) })).collect::<Value>(),
    })
}
