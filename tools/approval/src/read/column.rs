//! The cells of one size at one depth.

use anchors::CrackState;

use super::{
    cell::Cell,
    key::Key,
    symbol::Symbol,
    table::{Entry, Row, Table},
};
use crate::error::{Error, Fault, Place, Result};

#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub table: &'a Table,
    /// Among the table's columns of values.
    pub index: usize,
}

impl<'a> Column<'a> {
    pub fn new(table: &'a Table, index: usize) -> Self {
        Self { table, index }
    }

    pub fn size(self) -> &'a str {
        &self.table.labels[self.index]
    }

    /// The cell of `row` that holds for this column: its own, or one that stands in for a blank.
    pub fn in_row(self, row: &'a Row) -> Cell<'a> {
        let index = if row.entries[self.index].is_blank() { self.stand_in(row) } else { self.index };
        Cell { entry: &row.entries[index], row, size: self.size() }
    }

    /// The column whose cell holds where this one's is blank.
    fn stand_in(self, row: &Row) -> usize {
        let symbol = row.key.symbol;
        if symbol.is_words() {
            // Words may stand in any cell.
            row.entries.iter().position(|entry| !entry.is_blank()).unwrap_or(0)
        } else if row.entries[1..].iter().all(Entry::is_blank) {
            // A row that is filled in its first cell alone holds for every size.
            0
        } else if symbol.is_of_size() {
            // What belongs to the steel may be left out at a size's further depths.
            self.table.first_of_size(self.index)
        } else {
            self.index
        }
    }

    /// Whatever stands in the row, if the file has it.
    pub fn find(self, key: impl Into<Key>) -> Option<Cell<'a>> {
        self.table.row(key.into()).map(|row| self.in_row(row))
    }

    /// A cell that must have a value.
    pub fn need(self, key: impl Into<Key>) -> Result<Cell<'a>> {
        let key = key.into();
        match self.find(key) {
            Some(cell) if cell.has_value() => Ok(cell),
            Some(cell) => Err(cell.error(Fault::MissingValue, "the value is missing")),
            None => Err(self.absent_row(key)),
        }
    }

    /// `None` for a dash, and for a row that is absent or empty. A gap in a row may be a slip, so it is refused.
    pub fn optional(self, key: impl Into<Key>) -> Result<Option<Cell<'a>>> {
        let Some(cell) = self.find(key) else { return Ok(None) };
        if cell.row.is_blank() || cell.is_dash() {
            Ok(None)
        } else if cell.is_blank() {
            Err(cell.error(Fault::MissingValue, "the value is missing; write - if the approval has none"))
        } else {
            Ok(Some(cell))
        }
    }

    /// The row of `symbol` for `state`, or else the one for both states.
    ///
    /// If the file has only the other state's row, it is the one for `state`, which is then found to be absent.
    pub fn key_in(self, symbol: Symbol, state: CrackState) -> Key {
        let for_state = Key::in_state(symbol, state);
        let is_by_state = CrackState::ALL.iter().any(|&each| self.table.has_row(Key::in_state(symbol, each)));
        let is_shared = !self.table.has_row(for_state) && self.table.has_row(symbol);
        if is_by_state && !is_shared { for_state } else { symbol.into() }
    }

    pub fn absent_row(self, key: Key) -> Error {
        let place = Place::AbsentRow { row: key.to_string(), size: self.size().to_owned() };
        place.error(Fault::MissingValue, "the value is missing, for the file has no such row")
    }
}
