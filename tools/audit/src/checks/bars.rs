//! The tables of post-installed bars.

use std::f32::consts::PI;

use anchors::{
    ConcreteClass, Mm,
    rebar::{Bar, Bond, Connection, Joint},
    tables::{self, Cell, Row},
};

use super::{
    cells::{body_rows, figure_above},
    view::View,
};
use crate::outcome::Outcome;

pub fn bond_stress(outcome: &mut Outcome, view: View) {
    for stress in view.figures(&["f_bd,po"]) {
        let Some(pull_out) = rebar_pull_out(stress.cell) else { continue };
        let Some(expected) = mean_bond_stress(pull_out) else { continue };
        let holds = (stress.value - expected).abs() <= 0.1;
        outcome.compare(&[stress.cell, pull_out], holds, || format!("that is {expected:.1} N/mm2"));
    }
}

/// The rebar sheet's pull-out resistance for the same bar, crack state and temperature range.
fn rebar_pull_out(stress: Cell) -> Option<Cell> {
    let is_same_case = |row: &Row| row.state() == stress.state() && row.case() == stress.row().case();
    tables::REBAR_PULL_OUT.rows().find(is_same_case)?.cell(stress.column().name)
}

/// N0_Rd,p / (π d h_ef), in N/mm².
fn mean_bond_stress(pull_out: Cell) -> Option<f32> {
    let newtons = 1000.0 * pull_out.number()?;
    let diameter = f32::from(pull_out.column().size?);
    let h_ef = figure_above(pull_out, "h_ef,typ")?;
    Some(newtons / (PI * diameter * h_ef))
}

pub fn minimum_lengths(outcome: &mut Outcome, view: View) {
    for row in body_rows(&tables::POST_INSTALLED_MINIMUM_LENGTHS) {
        let Some(diameter) = row.cell("d_s [mm]").and_then(|cell| view.number(cell)) else { continue };
        for (joint, column) in [(Joint::Anchorage, "l_b,min [mm]"), (Joint::Lap, "l_0,min [mm]")] {
            let Some(cell) = row.cell(column) else { continue };
            // A bar that the library refuses equals no printed length.
            let calculated = minimum_length(joint, Mm(diameter)).map_or(f32::NAN, |length| length.0);
            let holds = view.number(cell) == Some(calculated.round());
            outcome.compare(&[cell], holds, || format!("calculated {calculated:.1}"));
        }
    }
}

/// Under the conditions that the table is printed for.
fn minimum_length(joint: Joint, diameter: Mm) -> Option<Mm> {
    let connection = Connection::new(joint, ConcreteClass::C20_25, Bond::Good).lapped_percent(25.0);
    let bar = Bar::new(diameter).ok()?;
    Some(connection.design(bar).ok()?.minimum)
}

/// Length or cover grows down a column of these tables, and the fire lasts longer along a row.
pub fn fire(outcome: &mut Outcome, view: View) {
    let bar = |row: Row| row.cell("bar [mm]").map(Cell::printed);
    for table in [&tables::POST_INSTALLED_FIRE_ANCHORAGE, &tables::POST_INSTALLED_FIRE_LAP] {
        let mut previous = None;
        for row in body_rows(table) {
            let above_for_same_bar = previous.filter(|&previous| bar(previous) == bar(row));
            fire_row(outcome, view, row, above_for_same_bar);
            previous = Some(row);
        }
    }
}

fn fire_row(outcome: &mut Outcome, view: View, row: Row, row_above: Option<Row>) {
    let is_fire_class = |cell: &Cell| cell.column().name.starts_with('R');
    let mut value_to_left = None;
    for cell in row.cells().filter(is_fire_class) {
        let Some(value) = view.number(cell) else {
            outcome.compare(&[cell], false, || "it is blank".to_owned());
            continue;
        };
        let value_above = row_above.and_then(|above| above.cell(cell.column().name)).and_then(Cell::number);
        let rises_downwards = value_above.is_none_or(|above| value >= above);
        let falls_to_the_right = value_to_left.is_none_or(|left| value <= left);
        outcome.compare(&[cell], rises_downwards && falls_to_the_right, || {
            "it is below the value above it, or above the one to its left".to_owned()
        });
        // A value that is too low sets no limit for the next.
        if rises_downwards {
            value_to_left = Some(value);
        }
    }
}
