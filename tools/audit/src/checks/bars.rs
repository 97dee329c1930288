//! The tables of post-installed bars.

use std::f32::consts::PI;

use anchors::{
    ConcreteClass, Mm,
    rebar::{Bar, Bond, Connection, Joint},
    tables::{self, Cell},
};

use crate::{
    Outcome,
    facts::{View, above},
};

pub fn bond_stress(outcome: &mut Outcome, view: View) {
    for (cell, stress) in view.figures(&["f_bd,po"]) {
        let row =
            tables::REBAR_PULL_OUT.rows().find(|row| row.state() == cell.state() && row.case() == cell.row().case());
        let Some(bond) = row.and_then(|row| row.cell(cell.column().name)) else { continue };
        let (Some(kn), Some(h_ef), Some(d)) = (bond.number(), above(bond, "h_ef,typ"), bond.column().size) else {
            continue;
        };
        let expected = 1000.0 * kn / (PI * f32::from(d) * h_ef);
        outcome.expect((stress - expected).abs() <= 0.1, &[cell, bond], || format!("that is {expected:.1} N/mm2"));
    }
}

pub fn minimum_lengths(outcome: &mut Outcome, view: View) {
    for row in tables::POST_INSTALLED_MINIMUM_LENGTHS.rows().filter(|row| !row.is_heading()) {
        for (joint, column) in [(Joint::Anchorage, "l_b,min [mm]"), (Joint::Lap, "l_0,min [mm]")] {
            let (Some(cell), Some(d)) = (row.cell(column), row.cell("d_s [mm]").and_then(|cell| view.figure(cell)))
            else {
                continue;
            };
            let connection = Connection::new(joint, ConcreteClass::C20_25, Bond::Good).lapped_percent(25.0);
            let calculated =
                Bar::new(Mm(d)).and_then(|bar| connection.design(bar)).map_or(f32::NAN, |lengths| lengths.minimum.0);
            outcome.expect(view.figure(cell) == Some(calculated.round()), &[cell], || {
                format!("calculated {calculated:.1}")
            });
        }
    }
}

pub fn fire(outcome: &mut Outcome, view: View) {
    for table in [&tables::POST_INSTALLED_FIRE_ANCHORAGE, &tables::POST_INSTALLED_FIRE_LAP] {
        let rows: Vec<_> = table.rows().filter(|row| !row.is_heading()).collect();
        for (nth, row) in rows.iter().enumerate() {
            let bar = |row: &tables::Row| row.cell("bar [mm]").map(Cell::printed);
            let shorter = rows[..nth].last().filter(|other| bar(other) == bar(row));
            let mut sooner = None;
            for cell in row.cells().filter(|cell| cell.column().name.starts_with('R')) {
                let Some(value) = view.figure(cell) else {
                    outcome.expect(false, &[cell], || "it is blank".to_owned());
                    continue;
                };
                let floor = shorter.and_then(|row| row.cell(cell.column().name)?.number());
                let holds = floor.is_none_or(|floor| value >= floor)
                    && sooner.replace(value).is_none_or(|ceiling| value <= ceiling);
                outcome.expect(holds, &[cell], || {
                    "it is below the value above it, or above the one to its left".to_owned()
                });
            }
        }
    }
}
