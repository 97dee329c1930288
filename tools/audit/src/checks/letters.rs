//! The letter code of an anchor's length.
//!
//! A cell such as `25/15/-` gives the thickest fixture at each of the depths in a cell such as `37 / 47 / 67`. A letter
//! is one length, so the sheets agree on it. Its step from the next letter is free.

use anchors::tables::Cell;
use anchors_report::format::join;

use super::{
    cells::{body_cells, settings},
    view::View,
};
use crate::outcome::Outcome;

/// In mm. A dash is printed for less.
const THINNEST_FIXTURE: i32 = 5;

pub fn check(outcome: &mut Outcome, view: View) {
    let cells: Vec<_> =
        body_cells().filter(|cell| cell.row().symbol() == "t_fix" && !cell.printed().is_empty()).collect();
    for (index, &cell) in cells.iter().enumerate() {
        let expected = fixtures_from_depths(cell);
        outcome.compare(&[cell], without_spaces(cell) == expected, || format!("the depths give {expected}"));

        for &earlier in &cells[..index] {
            if earlier.column() == cell.column() && letter(earlier, view) == letter(cell, view) {
                let holds = first_length(earlier) == first_length(cell);
                outcome.compare(&[cell, earlier], holds, || "one letter has two lengths".to_owned());
            }
        }
    }
}

/// What the cell should say, given its first figure: a deeper setting takes the difference in h_nom from the fixture.
fn fixtures_from_depths(cell: Cell) -> String {
    let Some(depths) = cell.row().table().cell("h_nom,all", cell.column().name) else { return String::new() };
    let fixture_at = |depth: Option<i32>| {
        let extra_depth = depth? - first_length(depths)?;
        Some(first_length(cell)? - extra_depth)
    };
    let printed_at = |depth: Option<i32>| match fixture_at(depth) {
        Some(fixture) if fixture >= THINNEST_FIXTURE => fixture.to_string(),
        _ => "-".to_owned(),
    };
    join(lengths(depths).into_iter().map(printed_at), "/")
}

/// The letter of the cell's row, or as read the one that the library gives the cell.
fn letter(cell: Cell, view: View) -> Option<char> {
    let printed = cell.row().case().chars().next();
    match view {
        View::Printed => printed,
        View::Read => letter_in_library(cell).or(printed),
    }
}

fn letter_in_library(cell: Cell) -> Option<char> {
    let setting = settings(cell).next()?;
    let length = setting.length_letters().find(|length| length.fixture.source() == cell.source())?;
    Some(length.letter)
}

/// The millimetres between the cell's slashes. `None` stands for a dash.
fn lengths(cell: Cell) -> Vec<Option<i32>> {
    without_spaces(cell).split('/').map(|length| length.parse().ok()).collect()
}

/// The length for the shallowest setting.
fn first_length(cell: Cell) -> Option<i32> {
    *lengths(cell).first()?
}

fn without_spaces(cell: Cell) -> String {
    cell.printed().replace(' ', "")
}
