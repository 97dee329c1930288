//! A table of loads, held by id so that it can be joined to the schedule.

use std::sync::Arc;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::axes::Axes;
use crate::{
    caution::Caution,
    combination::{CaseKind, Loads},
    findings::Findings,
    header::Account,
    record::Place,
};

/// What many rows of a table have in common.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Case {
    pub name: String,
    /// The first cell of that name, without a step.
    pub short_name: String,
    pub kind: CaseKind,
    pub findings: Findings,
    /// Why its rows are refused, as the results say it.
    pub refusal: Option<String>,
    /// Its cells may have slipped, so that not even its name or its id is sure. It is never skipped.
    pub is_damaged: bool,
    /// It has no id and no name of its own, and so repeats no other.
    pub is_anonymous: bool,
}

#[derive(Clone, Copy)]
pub struct LoadRow {
    /// The actions on the plate.
    pub loads: Loads,
    pub(super) line: u32,
    /// Its places in the table's `ids` and `cases`.
    pub(super) joint: u32,
    pub(super) case: u32,
}

pub struct LoadTable {
    pub axes: Axes,
    pub id_column: Arc<str>,
    pub account: Account,
    /// What is to be said of all its rows.
    pub cautions: Vec<Caution>,
    pub ids: IndexSet<Box<str>, RandomState>,
    pub cases: IndexSet<Case, RandomState>,
    /// By id, and then in the table's order.
    pub(super) rows: Vec<LoadRow>,
    pub(super) is_sheet: bool,
}

impl LoadTable {
    /// The rows of the id that is `joint`th among the table's.
    pub fn rows(&self, joint: usize) -> &[LoadRow] {
        let start = self.rows.partition_point(|row| (row.joint as usize) < joint);
        let end = self.rows.partition_point(|row| row.joint as usize <= joint);
        &self.rows[start..end]
    }

    pub fn case(&self, row: &LoadRow) -> &Case {
        &self.cases[row.case as usize]
    }

    pub fn place(&self, row: &LoadRow) -> Place {
        Place { line: row.line.into(), is_in_sheet: self.is_sheet }
    }
}
