//! The manual's tables as text, CSV and JSON.

use std::ops::RangeInclusive;

use anchors::{
    Erratum, Sheet,
    tables::{self, Cell, Merge, Omission, Printing, Row, Table, Value},
};
use serde_json::json;

use super::{parts, printed_view::View};
use crate::format::{
    document::{self, Document},
    join, json, yes_no,
};

/// Something that the index lists.
#[derive(Clone, Copy)]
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
    let mut entries: Vec<_> =
        tables::printings().map(Entry::Printing).chain(tables::omissions().map(Entry::Omission)).collect();
    entries.sort_by_key(|entry| (Sheet::all().position(|sheet| sheet == entry.sheet()), *entry.lines().start()));
    entries
}

/// The errata on any of `lines`, whether in a cell or in a label.
pub fn errata_on(sheet: &'static Sheet, lines: RangeInclusive<u16>) -> impl Iterator<Item = &'static Erratum> {
    Erratum::all()
        .filter(move |erratum| erratum.sheet() == sheet && erratum.lines().iter().any(|line| lines.contains(line)))
}

fn errata(table: &'static Table) -> impl Iterator<Item = &'static Erratum> {
    table.printings().flat_map(|printing| errata_on(printing.sheet(), printing.lines()))
}

/// The table with its printings and errata, to read.
pub fn document(view: &View) -> Document {
    let (table, mut document) = (view.table(), Document::default());
    let mut grid = document::Table { numeric: (2..2 + table.columns().len()).collect(), ..Default::default() };
    if table.rows().next().is_some_and(|row| !row.is_heading()) {
        grid.push(["", ""].into_iter().chain(table.columns().iter().map(|column| column.name)));
    }
    for row in view.rows() {
        let mark = view.printing().map_or("", |_| if view.marks(row) { "> " } else { "  " });
        let line = format!("{mark}{}", row.source().line);
        let shown = |cell: Cell| {
            let printed = if cell.merge() == Some(Merge::Left) { "<" } else { cell.printed() };
            format!("{printed}{}", if cell.erratum().is_some() { "!" } else { "" })
        };
        if row.cells().all(|cell| cell.printed().is_empty()) && row.is_heading() {
            grid.push([format!("{line}  {}", row.label())]);
        } else {
            grid.push([line, row.label().to_owned()].into_iter().chain(row.cells().map(shown)));
        }
    }
    document.heading(format!("{}: {}", table.id(), view.printing().map_or(table.title(), Printing::title)));
    document.table(grid);
    document.paragraph("Each row starts with its line. < continues the cell to its left, and ! marks an erratum.");
    view.legend(">").into_iter().for_each(|legend| document.paragraph(legend));
    let printing = |printing: Printing| {
        format!("{} ({}). {}", Entry::Printing(printing).place(), printing.sheet().title, printing.notes())
    };
    document.section("Printed at", table.printings().map(printing));
    document.section("Errata", errata(table).map(parts::erratum));
    document
}

/// The table for CSV. A source adds the column `marked`.
pub fn grid(view: &View) -> document::Table {
    let (table, marked) = (view.table(), view.printing().map(|_| "marked"));
    let names = table.columns().iter().map(|column| column.name);
    let header: Vec<_> = ["line", "label", "row"].into_iter().chain(names).chain(["errata"]).chain(marked).collect();
    let mut grid = document::Table::with_header(&header, []);
    for row in view.rows() {
        let (line, errata) =
            (row.source().line.to_string(), join(errata_on(row.source().sheet, row.lines()).map(Erratum::id), " "));
        grid.push(
            [&line, row.label(), row.name()]
                .into_iter()
                .chain(row.cells().map(|cell| -> &str { cell.printed() }))
                .chain([&*errata])
                .chain(marked.map(|_| yes_no(view.marks(row)))),
        );
    }
    grid
}

/// The table for programs.
pub fn json(view: &View) -> serde_json::Value {
    let table = view.table();
    let printing = |printing: Printing| {
        let (first, last) = printing.lines().into_inner();
        json!({ "text": printing.sheet().text, "first": first, "last": last, "title": printing.title(), "notes": printing.notes() })
    };
    let row = |row: Row| {
        json!({
            "line": row.source().line,
            "label": row.label(),
            "heading": row.is_heading(),
            "name": row.name(),
            "cells": row.cells().map(cell_json).collect::<Vec<_>>(),
            "marked": view.marks(row),
        })
    };
    json!({
        "id": table.id(),
        "title": table.title(),
        "role": table.role(),
        "printings": table.printings().map(printing).collect::<Vec<_>>(),
        "columns": table.columns().iter().map(|column| column.name).collect::<Vec<_>>(),
        "rows": view.rows().into_iter().map(row).collect::<Vec<_>>(),
        "errata": errata(table).map(json::erratum).collect::<Vec<_>>(),
    })
}

/// `kind` and `value` are the reading, where an erratum gives one.
pub fn cell_json(cell: Cell) -> serde_json::Value {
    let (kind, value) = match cell.value() {
        Value::Number(number) => ("number", json!(number)),
        Value::AtLeast(bound) => ("at-least", json!(bound)),
        Value::Range(low, high) => ("range", json!([low, high])),
        Value::NotOffered => ("not-offered", json!(null)),
        Value::NotDecisive => ("not-decisive", json!(null)),
        Value::Blank => ("blank", json!(null)),
        _ => ("text", json!(null)),
    };
    json!({
        "source": cell.source().to_string(),
        "column": cell.column().name,
        "printed": cell.printed(),
        "unit": cell.unit(),
        "kind": kind,
        "value": value,
        "erratum": cell.erratum().map(Erratum::id),
    })
}
