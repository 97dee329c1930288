//! What a check has compared and found.

use anchors::{Erratum, tables::Cell};
use anchors_report::format::join;

/// The result of one check.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    /// The check's name, by which [`Erratum::check`] refers to it.
    pub name: &'static str,
    /// What must hold, in one line.
    pub rule: &'static str,
    /// How many comparisons it made.
    pub compared: usize,
    /// The disagreements that are known. They do not fail the check.
    pub explained: Vec<Explained>,
    /// Each other disagreement: where it is, and what was expected.
    pub failures: Vec<String>,
}

/// A disagreement that an erratum accounts for.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Explained {
    /// The erratum.
    pub erratum: &'static Erratum,
    /// The cells that disagree, and what was expected.
    pub finding: String,
}

impl Outcome {
    pub(crate) fn new(name: &'static str, rule: &'static str) -> Self {
        Self { name, rule, compared: 0, explained: Vec::new(), failures: Vec::new() }
    }

    /// Whether it has no failures.
    pub fn passes(&self) -> bool {
        self.failures.is_empty()
    }

    /// Whether the check came upon this erratum's fault.
    pub(crate) fn finds(&self, erratum: &Erratum) -> bool {
        self.explained.iter().any(|explained| explained.erratum == erratum)
    }

    /// Counts a comparison that no erratum can excuse.
    pub(crate) fn require(&mut self, holds: bool, failure: impl FnOnce() -> String) {
        self.compared += 1;
        if !holds {
            self.failures.push(failure());
        }
    }

    /// Counts a comparison that no erratum can excuse, and that has worded its own failure.
    pub(crate) fn require_none(&mut self, failure: Option<String>) {
        self.compared += 1;
        if let Some(failure) = failure {
            self.failures.push(failure);
        }
    }

    /// Counts a comparison of `cells`. If it does not hold, one of them needs an erratum that names this check.
    pub(crate) fn compare(&mut self, cells: &[Cell], holds: bool, disagreement: impl FnOnce() -> String) {
        self.compared += 1;
        if holds {
            return;
        }
        let described = join(cells.iter().copied().map(describe), " and ");
        let finding = format!("{described}: {}", disagreement());
        let names_this_check = |erratum: &&Erratum| erratum.check().split(' ').any(|name| name == self.name);
        match cells.iter().filter_map(|cell| cell.erratum()).find(names_this_check) {
            Some(erratum) => self.explained.push(Explained { erratum, finding }),
            None => self.failures.push(finding),
        }
    }
}

/// As `hst-2013/cone (hst-2013:291) N0_Rd,c HST [M8] = 9.0`.
fn describe(cell: Cell) -> String {
    let row = cell.row();
    format!("{} ({}) {} [{}] = {}", row.table().id(), cell.source(), row.name(), cell.column().name, cell.printed())
}
