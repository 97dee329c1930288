//! A schedule's results, written row by row.

mod csv;
mod grid;
mod html;
mod json;
mod row;
mod text;
mod xlsx;

use std::{
    collections::HashSet,
    io::{self, Write},
};

use anchors::Anchor;
use anchors_dialect::Mark;

pub use self::row::{Origin, Row, Verdict};
use crate::{Convention, Options, Summary, loads::LOADS, reader::Reader, table::Dialect};

/// What the results are written as.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Format {
    /// Each fastening's governing combination, then its others
    Text,
    /// An object for each fastening and combination
    Json,
    /// A row for each fastening and combination
    Csv,
    /// A printable report with each fastening's calculation
    Html,
    /// The rows of csv as a workbook
    Xlsx,
}

/// The result columns of release 0.1.0. A carried column must not pass for one of them in any letter case.
const COLUMNS: [&str; 10] =
    ["id", "anchor", "n_rd", "v_rd", "n_mode", "v_mode", "utilisation", "ok", "error", "design_notes"];

pub trait Writer {
    fn row(&mut self, row: &Row<'_>) -> anyhow::Result<()>;
    fn finish(&mut self, summary: &Summary) -> anyhow::Result<()>;

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What is known before the first row.
pub struct Layout<'a> {
    /// The lines above the header.
    titles: Vec<String>,
    preface: &'a [String],
    has_combinations: bool,
    is_joined: bool,
    /// The result columns, in order.
    columns: Vec<&'static str>,
    /// The carried columns' names in the results. One that is a result already has none.
    carried: Vec<Option<String>>,
    dialect: Dialect,
    mark: Mark,
    own: &'a [Anchor],
}

impl<'a> Layout<'a> {
    pub fn new(
        reader: &Reader<'_>,
        options: &'a Options,
        format: Format,
        convention: Option<Convention>,
        preface: &'a [String],
    ) -> Self {
        let is_joined = convention.is_some();
        let has_combinations = reader.has_combinations || is_joined;
        let mut columns: Vec<_> = COLUMNS.into_iter().chain(["warnings", "input_notes"]).collect();
        columns.extend(has_combinations.then_some("combination"));
        if is_joined {
            columns.extend(["loads_line"].into_iter().chain(LOADS.map(|load| load.name())));
        }
        let mut taken: HashSet<_> = COLUMNS.into_iter().chain(["line", "errata"]).map(str::to_owned).collect();
        let is_json_field = |name: &str| format == Format::Json && name == json::NOT_CHECKED_FIELD;
        let unique = |(at, name): &(usize, std::sync::Arc<str>)| {
            let mut name = name.to_string();
            if name == "combination" && reader.has_combinations && !is_joined {
                return None;
            }
            while columns.contains(&name.as_str()) || is_json_field(&name) || !taken.insert(name.to_lowercase()) {
                name = format!("{name}_{}", at + 1);
            }
            Some(name)
        };
        let carried = reader.carried.iter().map(unique).collect();
        let dialect = reader.table.dialect.filter(|_| options.keeps_dialect);
        let usual = |dialect: Dialect| if dialect.delimiter == b';' { Mark::Comma } else { Mark::Point };
        let mark = dialect.map_or(Mark::Point, |dialect| reader.values.mark().unwrap_or(usual(dialect)));
        let (titles, dialect) = (reader.table.titles.clone(), dialect.unwrap_or(Dialect::PLAIN));
        Self { titles, preface, has_combinations, is_joined, columns, carried, dialect, mark, own: &options.own }
    }

    /// The carried cells of `row`: each one's column, its text, and whether a workbook holds it as a number.
    fn carried<'r>(&'r self, row: &'r Row<'_>) -> impl Iterator<Item = (&'r str, &'r str, bool)> {
        let cells = self.carried.iter().zip(row.carried(self.carried.len()));
        cells.filter_map(|(name, (text, is_number))| Some((name.as_deref()?, text, is_number)))
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().copied().chain(self.carried.iter().flatten().map(String::as_str))
    }
}

/// Writes what comes before the rows.
pub fn writer<'a>(
    format: Format,
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
) -> anyhow::Result<Box<dyn Writer + 'a>> {
    Ok(match format {
        Format::Text => Box::new(text::Text::start(layout, out)?),
        Format::Json => Box::new(json::Json::start(layout, out)),
        Format::Csv => Box::new(csv::Csv::start(layout, out)?),
        Format::Html => Box::new(html::Html::start(layout, out)),
        Format::Xlsx => Box::new(xlsx::Xlsx::start(layout, out)?),
    })
}
