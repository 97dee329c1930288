//! Printed factors against their closed forms.

use anchors::{
    Anchor, Setting,
    factors::{self, F_4_PAIR, F_4_SINGLE, Factor},
    tables::{Cell, Role, Row},
};

use super::{
    cells::{body_cells, role, settings},
    tolerance::rounds_to,
    view::{Figure, View},
};
use crate::outcome::Outcome;

/// The factor tables that hold for every size.
pub fn shared(outcome: &mut Outcome, view: View) {
    for cell in body_cells().filter(|&cell| is_node(cell)) {
        if let Some(printed) = view.figure(cell) {
            compare(outcome, printed, closed_form_at_node(cell));
        }
    }
}

/// The factors that a sheet has worked out for each size and depth.
pub fn by_size(outcome: &mut Outcome, view: View) {
    for printed in view.figures(&["f_hef", "f_re,N"]) {
        if let Some(setting) = settings(printed.cell).next() {
            compare(outcome, printed, closed_form_for_setting(printed.cell.row(), setting));
        }
    }
}

/// A figure for which there is no closed form fails.
fn compare(outcome: &mut Outcome, printed: Figure, closed_form: Option<f32>) {
    let exact = closed_form.unwrap_or(f32::NAN);
    outcome.compare(&[printed.cell], rounds_to(exact, printed.value), || format!("the formula gives {exact:.3}"));
}

/// Whether the cell is a value of a shared factor table. The column `c/h_ef` of f_4 is its second axis.
fn is_node(cell: Cell) -> bool {
    let column = cell.column();
    role(cell) == Role::Factor && column.size.is_none() && column.name != "c/h_ef"
}

fn closed_form_at_node(cell: Cell) -> Option<f32> {
    let row = cell.row();
    let axis = cell.column().axis;
    match row.symbol() {
        "f_B" if row.case() == "pull-out" => Some(1.0),
        "f_4" => {
            let edge_ratio = row.case().parse().ok()?;
            match axis {
                Some(spacing_ratio) => F_4_PAIR.formula(edge_ratio, spacing_ratio).ok(),
                None => F_4_SINGLE.formula(edge_ratio).ok(),
            }
        }
        _ => factor(row)?.formula(axis?).ok(),
    }
}

/// f_hef depends on h_ef / d, and f_re,N on h_ef.
fn closed_form_for_setting(row: Row, setting: Setting) -> Option<f32> {
    let h_ef = setting.h_ef().0;
    let argument = if row.symbol() == "f_hef" { h_ef / diameter(setting.anchor()) } else { h_ef };
    factor(row)?.formula(argument).ok()
}

/// The diameter that the sheet prints, as it does for a sleeve, or else the nominal size.
fn diameter(anchor: Anchor) -> f32 {
    let printed = anchor.sources().find(|source| source.row().symbol() == "d");
    printed.and_then(Cell::number).unwrap_or(f32::from(anchor.size()))
}

/// Where two factors have one symbol, the formula in the row's label tells them apart.
fn factor(row: Row) -> Option<Factor> {
    let factor = match row.symbol() {
        "f_B" => factors::F_B,
        "f_B,p" => factors::F_B_P,
        "f_1" => factors::F_1,
        "f_2" => factors::F_2,
        "f_3" => factors::F_3,
        "f_h,sp" if row.label().contains("min") => factors::F_H_SP_MIN,
        "f_h,sp" => factors::F_H_SP,
        "f_re,N" => factors::F_RE,
        "f_beta" => factors::F_BETA,
        "f_h" if row.label().contains("2/3") => factors::F_H_TZ,
        "f_h" => factors::F_H,
        "f_hef" => factors::F_HEF,
        "f_c" => factors::F_C,
        _ => return None,
    };
    Some(factor)
}
