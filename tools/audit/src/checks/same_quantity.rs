//! The depths, thicknesses and distances that any table gives, against the sheet's setting details.

use anchors::{
    CrackState, Setting,
    tables::{Cell, Role},
};

use super::{
    cells::{agree, figure_above, role, settings},
    view::View,
};
use crate::outcome::Outcome;

pub fn check(outcome: &mut Outcome, view: View) {
    for printed in view.figures(&["h_ef", "h_ef,typ", "h_nom", "h", "c", "s"]) {
        let cell = printed.cell;
        let Some(setting) = settings(cell).next() else { continue };
        let details = SettingDetails { setting, state: cell.state().unwrap_or(CrackState::Uncracked), view };
        let Some(expected) = details.expected_in(cell) else { continue };

        // Basic loads may be given for a member thicker than the least.
        let may_be_larger = cell.row().symbol() == "h" && role(cell) == Role::Basic;
        let holds = if may_be_larger { printed.value >= expected.value } else { printed.value == expected.value };
        let mut cells = vec![cell];
        if let Some(source) = expected.source {
            cells.push(source);
        }
        outcome.compare(&cells, holds, || format!("the setting details give {}", expected.value));
    }
}

/// What a sheet prints for one anchor, at one depth and in one crack state.
struct SettingDetails {
    setting: Setting,
    state: CrackState,
    view: View,
}

/// A length in mm.
struct Expected {
    value: f32,
    /// The cell of the setting details that gives it, where one does.
    source: Option<Cell>,
}

impl SettingDetails {
    /// The length that `cell` should hold. The sheets work out their results at the least distances and thickness.
    fn expected_in(&self, cell: Cell) -> Option<Expected> {
        match cell.row().symbol() {
            "h_ef" => self.depth_under(cell.row().table().title()),
            "h_ef,typ" => Some(Expected { value: self.setting.h_ef().0, source: None }),
            "h_nom" => {
                let h_nom = self.setting.installation().nominal_depth?;
                Some(Expected { value: h_nom.value().0, source: None })
            }
            "c" => self.figure("c_min"),
            "s" => self.figure("s_min"),
            "h" => self.figure("h_min").or_else(|| self.thickness_by_formula(cell)),
            _ => None,
        }
    }

    /// The depth that a table's title names, or else the setting's own.
    fn depth_under(&self, title: &str) -> Option<Expected> {
        if title.contains("minimum embedment depth") {
            return self.figure("h_ef,min");
        }
        let value = match depth_in_diameters(title) {
            Some(diameters) => diameters * f32::from(self.setting.anchor().size()),
            None => self.setting.h_ef().0,
        };
        Some(Expected { value, source: None })
    }

    /// h_min at the depth that is printed above `cell`, where the setting details give a formula for it.
    fn thickness_by_formula(&self, cell: Cell) -> Option<Expected> {
        let source = self.source("h_min")?;
        let h_ef = figure_above(cell, "h_ef")?;
        let formula = source.printed();
        let numbers: Vec<f32> = formula.split(' ').filter_map(|word| word.parse().ok()).collect();
        let value = match numbers[..] {
            // h_ef + 30 mm ≥ 100 mm
            [cover, least] => (h_ef + cover).max(least),
            // h_ef + 30 mm
            [cover] if formula.ends_with("mm") => h_ef + cover,
            // h_ef + 2 d_0
            [multiple] => h_ef + multiple * self.setting.installation().drill_bit?.value().0,
            // Any other formula fails the comparison.
            _ => f32::NAN,
        };
        Some(Expected { value, source: Some(source) })
    }

    fn figure(&self, symbol: &str) -> Option<Expected> {
        let source = self.source(symbol)?;
        Some(Expected { value: self.view.number(source)?, source: Some(source) })
    }

    fn source(&self, symbol: &str) -> Option<Cell> {
        self.setting.anchor().sources().find(|source| {
            source.row().symbol() == symbol
                && agree(source.state(), Some(self.state))
                && agree(source.column().h_ef, Some(self.setting.h_ef()))
        })
    }
}

/// The 12 of a title such as `Design resistance, embedment depth = 12 d`.
fn depth_in_diameters(title: &str) -> Option<f32> {
    let (_, rest) = title.split_once("depth = ")?;
    let (number, _) = rest.split_once(" d")?;
    number.parse().ok()
}
