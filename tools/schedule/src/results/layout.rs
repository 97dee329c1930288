//! What is known of the results before their first row.

use std::collections::HashSet;

use anchors::Anchor;
use anchors_dialect::Mark;

use super::row::Row;
use crate::{
    choices::Format, combination::LOADS, header::Account, reader::Reader, remedy::Wording, settings::Settings,
    table::Dialect,
};

/// The result columns of release 0.1.0. A carried column must not pass for one of them in any letter case.
const FIRST_COLUMNS: [&str; 10] =
    ["id", "anchor", "n_rd", "v_rd", "n_mode", "v_mode", "utilisation", "ok", "error", "design_notes"];

/// Each object of JSON results has it, since the array round them has no fields.
pub const NOT_CHECKED_FIELD: &str = "not_checked";

pub struct Layout<'a> {
    /// The lines above the header.
    pub titles: Vec<String>,
    pub preface: &'a [String],
    pub accounts: &'a [Account],
    pub has_combinations: bool,
    pub is_joined: bool,
    /// The result columns, in order.
    columns: Vec<&'static str>,
    carried: Vec<CarriedColumn>,
    pub dialect: Dialect,
    pub mark: Mark,
    pub own: &'a [Anchor],
    pub wording: Wording,
}

struct CarriedColumn {
    /// Its place among the reader's carried columns.
    nth: usize,
    /// Its name in the results.
    name: String,
    is_shown: bool,
}

pub struct CarriedCell<'a> {
    pub name: &'a str,
    pub text: &'a str,
    /// A workbook holds it as one.
    pub is_number: bool,
    is_shown: bool,
}

impl<'a> Layout<'a> {
    pub fn new(
        reader: &Reader<'_>,
        settings: &'a Settings,
        format: Format,
        is_joined: bool,
        preface: &'a [String],
        accounts: &'a [Account],
    ) -> Self {
        let has_combinations = reader.has_combinations || is_joined;
        let mut columns: Vec<_> = FIRST_COLUMNS.into_iter().chain(["warnings", "input_notes"]).collect();
        if has_combinations {
            columns.push("combination");
        }
        if is_joined {
            columns.push("loads_line");
            columns.extend(LOADS.map(|load| load.name()));
        }
        let kept = if settings.keeps_dialect { reader.table.dialect } else { None };
        let mark = match kept {
            Some(dialect) if dialect.delimiter == b';' => reader.values.mark().unwrap_or(Mark::Comma),
            Some(_) => reader.values.mark().unwrap_or(Mark::Point),
            None => Mark::Point,
        };
        Self {
            titles: reader.table.titles.clone(),
            preface,
            accounts,
            has_combinations,
            is_joined,
            carried: carried_columns(reader, &columns, format, is_joined),
            columns,
            dialect: kept.unwrap_or(Dialect::PLAIN),
            mark,
            own: &settings.own,
            wording: settings.wording,
        }
    }

    /// The names of all columns.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().copied().chain(self.carried.iter().map(|column| column.name.as_str()))
    }

    pub fn carried<'r>(&'r self, row: &'r Row<'_>) -> impl Iterator<Item = CarriedCell<'r>> {
        self.carried.iter().map(|column| {
            let mut cell = CarriedCell { name: &column.name, text: "", is_number: false, is_shown: column.is_shown };
            if let Some(origin) = row.origin
                && let Some(at) = origin.carried[column.nth]
            {
                cell.text = origin.record.cell(at);
                cell.is_number = origin.record.kind(at).is_number();
            }
            cell
        })
    }

    /// The carried cells that tell a person something which the results do not.
    pub fn shown<'r>(&'r self, row: &'r Row<'_>) -> impl Iterator<Item = CarriedCell<'r>> {
        self.carried(row).filter(|cell| cell.is_shown && !cell.text.is_empty() && cell.text != row.combination)
    }
}

/// One that has the name of a result, or of another, gets its column number added.
fn carried_columns(reader: &Reader<'_>, results: &[&str], format: Format, is_joined: bool) -> Vec<CarriedColumn> {
    let mut taken: HashSet<_> = FIRST_COLUMNS.into_iter().chain(["line", "errata"]).map(str::to_owned).collect();
    let is_result = |name: &str| results.contains(&name) || (format == Format::Json && name == NOT_CHECKED_FIELD);
    let mut columns = Vec::new();
    for (nth, column) in reader.carried.columns.iter().enumerate() {
        let mut name = column.label.name.to_string();
        if name == "combination" && reader.has_combinations && !is_joined {
            continue;
        }
        while is_result(&name) || !taken.insert(name.to_lowercase()) {
            name = format!("{name}_{}", column.label.at + 1);
        }
        columns.push(CarriedColumn { nth, name, is_shown: column.is_shown });
    }
    columns
}
