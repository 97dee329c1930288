//! An anchor's data, to read.

use anchors::{Anchor, DesignValues, Erratum, LengthLetter, Seismic, Setting};

use super::{Datasheet, basic_loads, design_values_by_state};
use crate::{
    approval, conditions,
    design::displacements,
    format::{
        document::{Document, Table},
        join, or_empty,
    },
    parts::{self, origin, sourced},
};

impl Datasheet {
    /// The data for [`text::render`](crate::format::text::render).
    pub fn document(&self) -> Document {
        self.document_naming("A design")
    }

    /// The same for a program that has its own name for what calculates the loads that a sheet does not print.
    pub fn document_naming(&self, calculator: &str) -> Document {
        let anchor = self.anchor;
        let mut document = Document::default();
        document.table(overview(anchor));
        document.heading("Steel");
        document.table(steel(anchor));
        for (setting, letters) in &self.settings {
            document.heading(format!("At h_ef = {}", setting.h_ef()));
            if anchor.is_own() {
                approval::factors(&mut document, *setting);
            } else {
                add_basic_loads(&mut document, *setting, calculator);
            }
            add_details(&mut document, *setting, letters);
        }
        if !self.curing.is_empty() {
            document.heading("Mortar");
            document.table(parts::curing(self.curing));
        }
        conditions::section(&mut document, self.conditions(), &self.depths());
        document.section("Errata that can affect a design", anchor.errata().map(parts::erratum));
        if self.with_sources && !anchor.is_own() {
            document.heading("Sources");
            document.table(sources(anchor));
        }
        document
    }
}

fn overview(anchor: Anchor) -> Table {
    let mut table = parts::identity(anchor);
    table.pair("Concrete", if anchor.allows_cracked() { "cracked or non-cracked" } else { "non-cracked only" });
    table.pair("Embedment", format!("h_ef = {} mm", join(anchor.settings().map(parts::depths), ", ")));
    for &range in anchor.temperature_ranges() {
        table.pair("Temperature range", parts::temperatures(anchor, range));
    }
    for &category in Seismic::ALL {
        if let Some(moved) = anchor.displacements(category) {
            table.pair(&format!("Seismic {category}"), displacements(&moved));
        }
    }
    table
}

fn steel(anchor: Anchor) -> Table {
    let mut table = Table::default();
    sourced(&mut table, "N_Rd,s", anchor.steel_tension());
    sourced(&mut table, "V_Rd,s", anchor.steel_shear());
    table
}

fn add_basic_loads(document: &mut Document, setting: Setting, calculator: &str) {
    let mut table = Table::with_header(&["Concrete", "Level", "Tension", "Shear", "Sources"], 2..=3);
    for loads in basic_loads(setting) {
        table.push([
            format!("{} {}", loads.concrete, loads.state),
            loads.level.to_string(),
            format!("{:.1}", loads.tension.value()),
            format!("{:.1}", loads.shear.value()),
            format!("{}; {}", origin(loads.tension), origin(loads.shear)),
        ]);
    }
    document.subheading("Basic loads of a single anchor, far from edges");
    if table.rows.is_empty() {
        document.paragraph(format!("The sheet prints none for this steel and depth. {calculator} calculates them."));
    } else {
        document.table(table);
    }
}

/// Adds a depth's design values, installation and length letters.
fn add_details(document: &mut Document, setting: Setting, letters: &[LengthLetter]) {
    for (state, values) in design_values_by_state(setting) {
        document.subheading(format!("Design values, {state}, for C20/25 and h_ef = {}", values.h_ef));
        document.table(design_values(setting.anchor(), values));
    }
    document.subheading("Installation");
    document.table(parts::installation(&setting.installation()));
    if !letters.is_empty() {
        document.subheading("Length letter and thickest fixture [mm]");
        document.paragraph(join(letters.iter().map(letter_and_fixture), ", "));
    }
}

fn letter_and_fixture(length: &LengthLetter) -> String {
    let erratum = or_empty(length.fixture.erratum().map(|erratum| format!(" (erratum {})", erratum.id())));
    format!("{}={}{erratum}", length.letter, length.fixture.value().0)
}

fn design_values(anchor: Anchor, values: &DesignValues) -> Table {
    let mut table = Table::default();
    if values.pull_out.is_empty() {
        table.push(["N0_Rd,p", "not decisive", ""]);
    }
    for (index, &pull_out) in values.pull_out.iter().enumerate() {
        match anchor.temperature_ranges().get(index) {
            Some(range) => sourced(&mut table, &format!("N0_Rd,p, range {range}"), pull_out),
            None => sourced(&mut table, "N0_Rd,p", pull_out),
        }
    }
    sourced(&mut table, "N0_Rd,c", values.cone);
    sourced(&mut table, "V0_Rd,c", values.edge);
    sourced(&mut table, "s_min", values.s_min);
    if values.c_for_s_min != values.c_min {
        sourced(&mut table, "  for c ≥", values.c_for_s_min);
    }
    sourced(&mut table, "c_min", values.c_min);
    if values.s_for_c_min != values.s_min {
        sourced(&mut table, "  for s ≥", values.s_for_c_min);
    }
    table
}

fn sources(anchor: Anchor) -> Table {
    let mut table = Table::with_header(&["Source", "Table", "Row", "Column", "Printed", "Erratum"], []);
    for cell in anchor.sources() {
        table.push([
            cell.source().to_string().as_str(),
            cell.row().table().id(),
            cell.row().name(),
            cell.column().name,
            cell.printed(),
            cell.erratum().map_or("", Erratum::id),
        ]);
    }
    table
}
