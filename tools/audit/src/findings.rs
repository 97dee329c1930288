//! What a check has compared and found.

use anchors::{Erratum, tables::Cell};

pub struct Outcome {
    pub name: &'static str,
    pub rule: &'static str,
    pub compared: usize,
    /// Disagreements that are known.
    pub explained: Vec<(&'static Erratum, String)>,
    pub failures: Vec<String>,
}

impl Outcome {
    pub fn new(name: &'static str, rule: &'static str) -> Self {
        Self { name, rule, compared: 0, explained: Vec::new(), failures: Vec::new() }
    }

    /// One comparison that no erratum can excuse.
    pub fn require(&mut self, holds: bool, failure: impl FnOnce() -> String) {
        self.compared += 1;
        self.failures.extend((!holds).then(failure));
    }

    /// One comparison of `cells`. It may fail only if one of them has an erratum that names this check.
    pub fn expect(&mut self, holds: bool, cells: &[Cell], expected: impl FnOnce() -> String) {
        self.compared += 1;
        if holds {
            return;
        }
        let finding =
            format!("{}: {}", anchors_report::format::join(cells.iter().copied().map(describe), " and "), expected());
        let mut errata = cells.iter().filter_map(|cell| cell.erratum());
        match errata.find(|erratum| erratum.check().split(' ').any(|name| name == self.name)) {
            Some(erratum) => self.explained.push((erratum, finding)),
            None => self.failures.push(finding),
        }
    }
}

fn describe(cell: Cell) -> String {
    let (row, column) = (cell.row(), cell.column().name);
    format!("{} ({}) {} [{column}] = {}", row.table().id(), cell.source(), row.name(), cell.printed())
}
