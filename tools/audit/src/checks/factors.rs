//! Printed factors against their closed forms.

use anchors::{
    factors::{self, F_4_PAIR, F_4_SINGLE, Factor},
    tables::{Cell, Role},
};

use crate::{
    Outcome,
    facts::{View, cells, role, rounds_to, settings},
};

fn compare(outcome: &mut Outcome, cell: Cell, printed: f32, exact: Option<f32>) {
    let exact = exact.unwrap_or(f32::NAN);
    outcome.expect(rounds_to(exact, printed), &[cell], || format!("the formula gives {exact:.3}"));
}

fn factor(cell: Cell) -> Option<Factor> {
    Some(match (cell.row().symbol(), cell.row().label()) {
        ("f_B", _) => factors::F_B,
        ("f_B,p", _) => factors::F_B_P,
        ("f_1", _) => factors::F_1,
        ("f_2", _) => factors::F_2,
        ("f_3", _) => factors::F_3,
        ("f_h,sp", formula) if formula.contains("min") => factors::F_H_SP_MIN,
        ("f_h,sp", _) => factors::F_H_SP,
        ("f_re,N", _) => factors::F_RE,
        ("f_beta", _) => factors::F_BETA,
        ("f_h", formula) if formula.contains("2/3") => factors::F_H_TZ,
        ("f_h", _) => factors::F_H,
        ("f_hef", _) => factors::F_HEF,
        ("f_c", _) => factors::F_C,
        _ => return None,
    })
}

pub fn shared(outcome: &mut Outcome, view: View) {
    let nodes = cells()
        .filter(|&cell| role(cell) == Role::Factor && cell.column().size.is_none() && cell.column().name != "c/h_ef");
    for (cell, printed) in nodes.filter_map(|cell| Some((cell, view.figure(cell)?))) {
        let (row, axis) = (cell.row(), cell.column().axis);
        let exact = match (row.symbol(), row.case()) {
            ("f_B", "pull-out") => Some(1.0),
            ("f_4", c) => {
                c.parse().ok().and_then(|c| axis.map_or(F_4_SINGLE.formula(c), |s| F_4_PAIR.formula(c, s)).ok())
            }
            _ => factor(cell).zip(axis).and_then(|(factor, x)| factor.formula(x).ok()),
        };
        compare(outcome, cell, printed, exact);
    }
}

pub fn by_size(outcome: &mut Outcome, view: View) {
    for (cell, printed) in view.figures(&["f_hef", "f_re,N"]) {
        let Some(setting) = settings(cell).next() else { continue };
        let element = setting.anchor().sources().find(|source| source.row().symbol() == "d").and_then(Cell::number);
        let divisor =
            if cell.row().symbol() == "f_hef" { element.unwrap_or(f32::from(setting.anchor().size())) } else { 1.0 };
        compare(
            outcome,
            cell,
            printed,
            factor(cell).and_then(|factor| factor.formula(setting.h_ef().0 / divisor).ok()),
        );
    }
}
