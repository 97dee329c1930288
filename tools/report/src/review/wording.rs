//! An audit's findings as text and JSON.

use std::fmt;

use anchors::tables::Row;
use serde_json::{Value, json};

use super::findings::{Difference, Finding, PdfReview, State, Stray, TableReview};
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
        let table = format!("{} ({})", self.id(), self.place());
        if self.state() == State::NotFound {
            return vec![format!("{table}: not found")];
        }
        let mut faults = Vec::new();
        for (row, finding) in &self.rows {
            faults.extend(self.faults_of_row(*row, finding));
        }
        for line in &self.extra {
            faults.push(format!("{table} lacks what the PDF has on {line}"));
        }
        if let Some(other) = self.mistakable_for {
            faults.push(format!(
                "{table} is out of its turn on page {}, and may have changed figures with {}",
                self.page_list(),
                other.table().id()
            ));
        }
        faults
    }

    fn faults_of_row(&self, row: Row, finding: &Finding) -> Vec<String> {
        let name = if row.is_heading() { "heading" } else { row.name() };
        let row = format!("{} ({}) {name}", self.id(), row.source());
        match finding {
            Finding::Confirmed(_) => Vec::new(),
            Finding::NotFound => vec![format!("{row}: not found; the rest is on page {}", self.page_list())],
            Finding::Different(page, differences) => {
                differences.iter().map(|difference| format!("{row}, page {page}: {}", describe(difference))).collect()
            }
        }
    }

    fn id(&self) -> &'static str {
        self.printing.table().id()
    }

    /// Its text and lines, as `hsa:581-603`.
    fn place(&self) -> String {
        Entry::Printing(self.printing).place()
    }

    fn page_list(&self) -> String {
        join(self.pages(), ", ")
    }

    fn json(&self) -> Value {
        let rows: Vec<_> = self.rows.iter().map(|(row, finding)| row_json(*row, finding)).collect();
        json!({
            "id": self.id(),
            "source": self.place(),
            "state": self.state().to_string(),
            "pages": self.pages(),
            "in_order": self.is_in_order,
            "title_found": self.has_title,
            "columns_checked": self.state() != State::NotFound && !self.has_unchecked_columns,
            "rows": rows,
            "extra": self.extra,
        })
    }
}

fn describe(difference: &Difference) -> String {
    let what = match difference.column {
        Some(column) => format!("[{column}]"),
        None => "the row".to_owned(),
    };
    format!("{what} is `{}` in the table and `{}` in the PDF", difference.table, printable(&difference.pdf))
}

fn row_json(row: Row, finding: &Finding) -> Value {
    json!({
        "source": row.source().to_string(),
        "name": row.name(),
        "state": finding.state().to_string(),
        "page": finding.page(),
        "differences": finding.differences(),
    })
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
            list.push([table.id(), &table.place(), &table.page_list(), &table.tally(), &table.state().to_string()]);
        }
        document.table(list);
        document.paragraph(self.summary());

        let unchecked = join(self.tables.iter().filter(|table| table.has_unchecked_columns).map(TableReview::id), ", ");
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
