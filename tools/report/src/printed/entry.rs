//! The index of the manual: each table where it is printed, what is left out, and the errata on them.

use std::ops::RangeInclusive;

use anchors::{
    Erratum, Sheet,
    tables::{self, Omission, Printing, Row, Table},
};

/// Something that the index lists.
#[derive(Debug, Clone, Copy)]
pub enum Entry {
    /// A table, where it is printed.
    Printing(Printing),
    /// Lines that are not transcribed.
    Omission(&'static Omission),
}

impl Entry {
    /// Its sheet.
    pub fn sheet(self) -> &'static Sheet {
        match self {
            Self::Printing(printing) => printing.sheet(),
            Self::Omission(omission) => omission.sheet(),
        }
    }

    /// Its lines in the sheet's text.
    pub fn lines(self) -> RangeInclusive<u16> {
        match self {
            Self::Printing(printing) => printing.lines(),
            Self::Omission(omission) => omission.lines(),
        }
    }

    /// Its title.
    pub fn title(self) -> &'static str {
        match self {
            Self::Printing(printing) => printing.title(),
            Self::Omission(omission) => omission.title(),
        }
    }

    /// Such as `hsa:464-470`.
    pub fn place(self) -> String {
        format!("{}:{}-{}", self.sheet().text, self.lines().start(), self.lines().end())
    }
}

/// In the manual's order.
pub fn entries() -> Vec<Entry> {
    let mut entries: Vec<_> = tables::printings().map(Entry::Printing).collect();
    entries.extend(tables::omissions().map(Entry::Omission));
    entries.sort_by_key(|entry| {
        let sheet_index = Sheet::all().position(|sheet| sheet == entry.sheet());
        (sheet_index, *entry.lines().start())
    });
    entries
}

/// The errata on any of `lines`, whether in a cell or in a label.
pub fn errata_on(sheet: &'static Sheet, lines: RangeInclusive<u16>) -> impl Iterator<Item = &'static Erratum> {
    Erratum::all()
        .filter(move |erratum| erratum.sheet() == sheet && erratum.lines().iter().any(|line| lines.contains(line)))
}

/// The errata on each printing of `table`.
pub(super) fn errata_of(table: &'static Table) -> impl Iterator<Item = &'static Erratum> {
    table.printings().flat_map(|printing| errata_on(printing.sheet(), printing.lines()))
}

/// Whether `row` is only a heading, which runs across the table.
pub(super) fn is_caption(row: Row) -> bool {
    row.is_heading() && row.cells().all(|cell| cell.printed().is_empty())
}
