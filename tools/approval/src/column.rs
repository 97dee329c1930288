//! The cells of one size at one depth.

use std::{fmt::Display, ops::RangeInclusive};

use anchors::CrackState;

use crate::{
    error::{Error, Result, quoted},
    symbol::{Key, Symbol, plain},
    table::{Entry, Row, Table},
};

#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub table: &'a Table,
    at: usize,
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub entry: &'a Entry,
    pub row: &'a Row,
    size: &'a str,
}

impl<'a> Column<'a> {
    pub fn new(table: &'a Table, at: usize) -> Self {
        Self { table, at }
    }

    pub fn size(self) -> &'a str {
        &self.table.labels[self.at]
    }

    /// A row that is filled in its first cell alone holds for every size. What belongs to the steel
    /// may be left out at a size's further depths.
    pub fn in_row(self, row: &'a Row) -> Cell<'a> {
        let at = match row.entries[self.at].text.is_empty() {
            true if row.key.symbol.is_words() => {
                row.entries.iter().position(|entry| !entry.text.is_empty()).unwrap_or(0)
            }
            true if row.entries[1..].iter().all(|entry| entry.text.is_empty()) => 0,
            true if row.key.symbol.is_of_size() => self.table.first_of_size(self.at),
            _ => self.at,
        };
        Cell { entry: &row.entries[at], row, size: self.size() }
    }

    /// Whatever stands in the row, if the file has it.
    pub fn find(self, key: impl Into<Key>) -> Option<Cell<'a>> {
        self.table.row(key.into()).map(|row| self.in_row(row))
    }

    pub fn need(self, key: impl Into<Key>) -> Result<Cell<'a>> {
        let key = key.into();
        match self.find(key) {
            Some(cell) if cell.is_blank() || cell.is_dash() => Err(cell.error("the value is missing")),
            Some(cell) => Ok(cell),
            None => Err(self.missing(key)),
        }
    }

    /// `None` for a dash, and for a row that is absent or empty. A gap in a row may be a slip.
    pub fn optional(self, key: impl Into<Key>) -> Result<Option<Cell<'a>>> {
        match self.find(key).filter(|cell| cell.row.entries.iter().any(|entry| !entry.text.is_empty())) {
            Some(cell) if cell.is_blank() => Err(cell.error("the value is missing; write - if the approval has none")),
            cell => Ok(cell.filter(|cell| !cell.is_dash())),
        }
    }

    /// The row of `symbol` for `state`, or else the one for both states.
    pub fn key_in(self, symbol: Symbol, state: CrackState) -> Key {
        let is_by_state = self.table.rows.iter().any(|row| row.key.symbol == symbol && row.key.state.is_some());
        let is_shared = self.table.row(symbol.when(state)).is_none() && self.table.row(symbol.into()).is_some();
        if is_by_state && !is_shared { symbol.when(state) } else { symbol.into() }
    }

    pub fn missing(self, row: impl Display) -> Error {
        Error::new(format_args!("row {row}, size {}: the value is missing, for the file has no such row", self.size()))
    }
}

impl<'a> Cell<'a> {
    pub fn text(self) -> &'a str {
        &self.entry.text
    }

    pub fn is_blank(self) -> bool {
        self.text().is_empty()
    }

    /// The annexes' ways to say that there is no value.
    pub fn is_dash(self) -> bool {
        ["-", "--", "n/a", "na", "npa", "npd", "noperformanceassessed"].contains(&&*plain(self.text()))
    }

    pub fn error(self, cause: impl Display) -> Error {
        Error::new(cause).at(format_args!("line {}, row {}, size {}", self.row.line, self.row.key, self.size))
    }

    /// An error that goes on from the cell's text.
    pub fn refuse(self, cause: impl Display) -> Error {
        self.error(format_args!("{} {cause}", quoted(self.text())))
    }

    pub fn number(self, plausible: RangeInclusive<f32>) -> Result<f32> {
        self.number_for(plausible, "")
    }

    /// As [`Self::number`], where other rows set the range: `basis` says which.
    pub fn number_for(self, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        self.check(self.entry.number.map_err(|cause| self.refuse(cause))?, plausible, basis)
    }

    /// `value`, which the cell has led to, if it is plausible.
    pub fn check(self, value: f32, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        if plausible.contains(&value) {
            return Ok(value);
        }
        let short = |limit: f32| (100.0 * limit).round() / 100.0;
        let (least, most, unit) = (short(*plausible.start()), short(*plausible.end()), self.row.key.symbol.unit());
        let range = format!("from {least} to {most}");
        let range = [&range, unit, basis].into_iter().filter(|words| !words.is_empty());
        let slip = if unit == "kN" && plausible.contains(&(value / 1000.0)) { "; is it in newtons?" } else { "" };
        Err(self.refuse(format_args!("is implausible: it must be {}{slip}", range.collect::<Vec<_>>().join(" "))))
    }
}
