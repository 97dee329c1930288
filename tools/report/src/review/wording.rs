//! An audit's findings as text and JSON.

use std::fmt;

use anchors::tables::Row;
use serde_json::{Value, json};

use super::{Finding, PdfReview, State, Stray, TableReview};
use crate::{
    format::{
        document::{Document, Table},
        join, printable,
    },
    printed::Entry,
};

impl fmt::Display for Stray {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "page {}: `{}`", self.page, printable(&self.text))
    }
}

impl TableReview {
    /// Each reason why it is not confirmed, under its id and source.
    pub fn faults(&self) -> Vec<String> {
        let (id, place) = (self.printing.table().id(), Entry::Printing(self.printing).place());
        if self.state() == State::NotFound {
            return vec![format!("{id} ({place}): not found")];
        }
        let mut faults = Vec::new();
        for (row, finding) in &self.rows {
            let name = format!("{id} ({}) {}", row.source(), if row.is_heading() { "heading" } else { row.name() });
            match finding {
                Finding::Confirmed(_) => {}
                Finding::NotFound => {
                    faults.push(format!("{name}: not found; the rest is on page {}", join(self.pages(), ", ")))
                }
                Finding::Different(page, differences) => faults.extend(differences.iter().map(|difference| {
                    let what = difference.column.map_or("the row".to_owned(), |column| format!("[{column}]"));
                    let (table, pdf) = (&difference.table, printable(&difference.pdf));
                    format!("{name}, page {page}: {what} is `{table}` in the table and `{pdf}` in the PDF")
                })),
            }
        }
        faults.extend(self.extra.iter().map(|line| format!("{id} ({place}) lacks what the PDF has on {line}")));
        faults.extend(self.mistakable_for.map(|other| {
            let (pages, other) = (join(self.pages(), ", "), other.table().id());
            format!("{id} ({place}) is out of its turn on page {pages}, and may have changed figures with {other}")
        }));
        faults
    }

    fn json(&self) -> Value {
        let row = |(row, finding): &(Row, Finding)| {
            json!({
                "source": row.source().to_string(),
                "name": row.name(),
                "state": finding.state().to_string(),
                "page": finding.page(),
                "differences": finding.differences(),
            })
        };
        json!({
            "id": self.printing.table().id(),
            "source": Entry::Printing(self.printing).place(),
            "state": self.state().to_string(),
            "pages": self.pages(),
            "in_order": self.is_in_order,
            "title_found": self.has_title,
            "columns_checked": self.state() != State::NotFound && !self.has_unchecked_columns,
            "rows": self.rows.iter().map(row).collect::<Vec<_>>(),
            "extra": self.extra,
        })
    }
}

impl PdfReview {
    /// The rows of figures that belong to no table.
    pub fn other_faults(&self) -> impl Iterator<Item = String> {
        self.unexplained.iter().map(|line| format!("no table has what the PDF has on {line}"))
    }

    fn faults(&self) -> Vec<String> {
        self.tables.iter().flat_map(TableReview::faults).chain(self.other_faults()).collect()
    }

    /// Adds each table's state, and then each fault.
    pub fn add_to(&self, document: &mut Document) {
        let file = printable(&self.file);
        document.heading(format!("{file}: {}, pages 1 to {}, SHA-256 {}", self.text, self.pages, self.sha256));
        let mut list = Table::with_header(&["Table", "Source", "Page", "Rows confirmed", "State"], 2..=3);
        for table in &self.tables {
            let (id, place) = (table.printing.table().id(), Entry::Printing(table.printing).place());
            list.push([id, &place, &join(table.pages(), ", "), &table.tally(), &table.state().to_string()]);
        }
        document.table(list);
        document.paragraph(self.summary());
        let unchecked = self.tables.iter().filter(|table| table.has_unchecked_columns);
        let unchecked = join(unchecked.map(|table| table.printing.table().id()), ", ");
        if !unchecked.is_empty() {
            document.paragraph(format!("Check by eye which columns merged and blank cells cover in: {unchecked}."));
        }
        if !self.blank_pages.is_empty() {
            document.paragraph(format!("Pages with no text: {}.", join(&self.blank_pages, ", ")));
        }
        document.section(&format!("Faults in {file}"), self.faults());
    }

    /// With the state of every row.
    pub fn json(&self) -> Value {
        json!({
            "file": self.file,
            "sha256": self.sha256,
            "pages": self.pages,
            "blank_pages": self.blank_pages,
            "text": self.text,
            "ok": self.passes(),
            "failures": self.faults(),
            "tables": self.tables.iter().map(TableReview::json).collect::<Vec<_>>(),
            "unexplained": self.unexplained,
            "unaudited": self.unaudited,
        })
    }
}
