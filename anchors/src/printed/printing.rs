//! Where tables stand in the manual.

use core::ops::RangeInclusive;

use super::parts::{Omission, Printing, Row, Table};
use crate::Sheet;

impl Printing {
    /// The table.
    pub const fn table(self) -> &'static Table {
        self.table
    }

    /// The sheet that prints it here.
    pub const fn sheet(self) -> &'static Sheet {
        Sheet::at(self.record.sheet)
    }

    /// Its lines in the sheet's text.
    pub const fn lines(self) -> RangeInclusive<u16> {
        self.record.lines.range()
    }

    /// Its title here.
    pub const fn title(self) -> &'static str {
        self.record.title
    }

    /// Its footnotes and conditions, reworded. Often empty.
    pub const fn notes(self) -> &'static str {
        self.record.notes
    }

    /// The rows, with the lines and labels that they have here.
    pub fn rows(self) -> impl Iterator<Item = Row> + Clone {
        self.table.rows.iter().enumerate().map(move |(nth, placed)| {
            let first = self.table.row_of(placed);
            match self.record.rows.get(nth) {
                Some(here) => Row { sheet: self.record.sheet, lines: here.lines, label: here.label, ..first },
                None => first,
            }
        })
    }
}

impl Omission {
    /// The sheet.
    pub const fn sheet(&self) -> &'static Sheet {
        Sheet::at(self.sheet)
    }

    /// The lines in the sheet's text.
    pub const fn lines(&self) -> RangeInclusive<u16> {
        self.lines.range()
    }

    /// What stands there.
    pub const fn title(&self) -> &'static str {
        self.title
    }

    /// Why it is left out.
    pub const fn reason(&self) -> &'static str {
        self.reason
    }
}
