//! A printed table, for programs.

use anchors::{
    Erratum,
    tables::{self, Cell, Printing, Row},
};
use serde_json::{Value, json};

use super::{entry::errata_of, view::View};
use crate::format::json;

/// The table for programs.
pub fn json(view: &View) -> Value {
    let table = view.table();
    json!({
        "id": table.id(),
        "title": table.title(),
        "role": table.role(),
        "printings": table.printings().map(printing_json).collect::<Value>(),
        "columns": table.columns().iter().map(|column| column.name).collect::<Value>(),
        "rows": view.rows().into_iter().map(|row| row_json(view, row)).collect::<Value>(),
        "errata": errata_of(table).map(json::erratum).collect::<Value>(),
    })
}

fn printing_json(printing: Printing) -> Value {
    json!({
        "text": printing.sheet().text,
        "first": printing.lines().start(),
        "last": printing.lines().end(),
        "title": printing.title(),
        "notes": printing.notes(),
    })
}

fn row_json(view: &View, row: Row) -> Value {
    json!({
        "line": row.source().line,
        "label": row.label(),
        "heading": row.is_heading(),
        "name": row.name(),
        "cells": row.cells().map(cell_json).collect::<Value>(),
        "marked": view.marks(row),
    })
}

/// `kind` and `value` are the reading, where an erratum gives one.
pub fn cell_json(cell: Cell) -> Value {
    let (kind, value) = match cell.value() {
        tables::Value::Number(number) => ("number", json!(number)),
        tables::Value::AtLeast(bound) => ("at-least", json!(bound)),
        tables::Value::Range(low, high) => ("range", json!([low, high])),
        tables::Value::NotOffered => ("not-offered", Value::Null),
        tables::Value::NotDecisive => ("not-decisive", Value::Null),
        tables::Value::Blank => ("blank", Value::Null),
        _ => ("text", Value::Null),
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
