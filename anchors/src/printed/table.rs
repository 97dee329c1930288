//! A table's methods.

use anchors_core::tables::Role;

use super::{
    column::Column,
    parts::{Cell, Printing, Row, Table},
    record::PlacedRow,
};
use crate::{Sheet, base::slices::is_same};

impl Table {
    /// Its path in `data-csv` without `.csv`, such as `hst-2013/cone`.
    pub const fn id(&self) -> &'static str {
        self.id
    }

    /// What it is for.
    pub const fn role(&self) -> Role {
        self.role
    }

    /// The title of its first printing.
    pub const fn title(&self) -> &'static str {
        self.printing.title
    }

    /// The sheet of its first printing.
    pub const fn sheet(&self) -> &'static Sheet {
        Sheet::at(self.printing.sheet)
    }

    /// Its columns, from the left.
    pub const fn columns(&self) -> &'static [Column] {
        self.columns
    }

    /// Each place where it is printed. Only factor tables have several.
    pub fn printings(&'static self) -> impl Iterator<Item = Printing> + Clone {
        [&self.printing].into_iter().chain(self.reprints).map(move |record| Printing { table: self, record })
    }

    /// The rows of its first printing, headings included.
    pub fn rows(&'static self) -> impl Iterator<Item = Row> + Clone {
        self.first_printing().rows()
    }

    /// The row with this [name](Row::name).
    pub const fn row(&'static self, name: &str) -> Option<Row> {
        let mut rest = self.rows;
        while let [placed, below @ ..] = rest {
            let row = self.row_of(placed);
            if !row.is_heading() && is_same(row.name(), name) {
                return Some(row);
            }
            rest = below;
        }
        None
    }

    /// The cell in the row and the column with these names.
    pub const fn cell(&'static self, row: &str, column: &str) -> Option<Cell> {
        match self.row(row) {
            Some(row) => row.cell(column),
            None => None,
        }
    }

    pub(super) const fn first_printing(&'static self) -> Printing {
        Printing { table: self, record: &self.printing }
    }

    /// For generated code, where the compiler checks `nth`.
    pub(super) const fn reprint(&'static self, nth: usize) -> Printing {
        Printing { table: self, record: &self.reprints[nth] }
    }

    /// One of its rows, as the first printing has it.
    pub(super) const fn row_of(&'static self, placed: &PlacedRow) -> Row {
        let PlacedRow { lines, record } = *placed;
        Row { table: self, record, sheet: self.printing.sheet, lines, label: record.label }
    }
}
