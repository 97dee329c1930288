//! Rows of known symbols under a header of sizes.

use std::fmt::Display;

use anchors::record::same_name;
use anchors_dialect::{NumberError, Numbers};

use super::{
    key::Key,
    lines::{Line, Lines},
    spelling::Spellings,
    symbol::Symbol,
};
use crate::{
    error::{Error, Fault, Place, Result},
    text::{plain, quoted},
};

/// Headers of columns that are for the reader alone.
const REMARKS: [&str; 9] =
    ["description", "meaning", "note", "notes", "remark", "remarks", "comment", "comments", "source"];
const MAX_COLUMNS: usize = 200;
const MAX_LABEL_BYTES: usize = 30;

#[derive(Clone)]
pub struct Table {
    /// The size over each column of values. A size has a column for each of its depths.
    pub labels: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone)]
pub struct Row {
    pub key: Key,
    pub line: u16,
    /// One for each label.
    pub entries: Vec<Entry>,
}

#[derive(Clone)]
pub struct Entry {
    pub text: String,
    pub number: std::result::Result<f32, NumberError>,
}

/// A line whose symbol is known.
struct KeyedLine {
    key: Key,
    line: Line,
}

/// The size over a column of values.
struct Heading {
    /// Among the cells of a line.
    index: usize,
    label: String,
}

impl Table {
    pub fn read(text: &str) -> Result<Self> {
        let Lines { delimiter, header, body } = Lines::read(text)?;
        let (Some(symbol_index), Some(unit_index)) = (header.position("symbol"), header.position("unit")) else {
            let detail = "the header needs the columns symbol and unit, and then the sizes";
            return Err(header.error(Fault::BadHeader, detail));
        };
        let lines = find_keys(body, symbol_index)?;
        let headings = headings(&header, &lines, &[symbol_index, unit_index])?;
        for line in &lines {
            line.check_unit(unit_index, &headings[0].label)?;
        }

        let mut numbers = Numbers::new(None, delimiter);
        // A first reading learns the file's decimal mark, which any line may show.
        for line in &lines {
            line.to_row(&headings, &mut numbers);
        }
        let rows = lines.iter().map(|line| line.to_row(&headings, &mut numbers)).collect();
        let labels = headings.into_iter().map(|heading| heading.label).collect();
        Ok(Self { labels, rows })
    }

    pub fn row(&self, key: Key) -> Option<&Row> {
        self.rows.iter().find(|row| row.key == key)
    }

    pub fn has_row(&self, key: impl Into<Key>) -> bool {
        self.row(key.into()).is_some()
    }

    /// The first column that has the size of column `index`.
    pub fn first_of_size(&self, index: usize) -> usize {
        self.labels.iter().position(|label| same_name(label, &self.labels[index])).unwrap_or(index)
    }

    /// The columns of each size.
    pub fn sizes(&self) -> Vec<Vec<usize>> {
        let mut by_first_column = vec![Vec::new(); self.labels.len()];
        for index in 0..self.labels.len() {
            by_first_column[self.first_of_size(index)].push(index);
        }
        by_first_column.retain(|columns| !columns.is_empty());
        by_first_column
    }
}

impl Row {
    pub fn is_blank(&self) -> bool {
        self.entries.iter().all(Entry::is_blank)
    }
}

impl Entry {
    fn read(text: &str, symbol: Symbol, numbers: &mut Numbers) -> Self {
        let number =
            if symbol.is_words() { Err(NumberError::NotANumber) } else { numbers.parse(without_unit(text, symbol)) };
        Self { text: text.to_owned(), number }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }
}

/// A number may be followed by its row's unit, as in `45 mm`.
fn without_unit(text: &str, symbol: Symbol) -> &str {
    match text.find(char::is_alphabetic) {
        Some(first_letter) if symbol.takes_unit(&text[first_letter..]) => text[..first_letter].trim_end(),
        _ => text.trim_end(),
    }
}

impl KeyedLine {
    fn to_row(&self, headings: &[Heading], numbers: &mut Numbers) -> Row {
        let mut entries = Vec::new();
        for heading in headings {
            entries.push(Entry::read(self.line.cell(heading.index), self.key.symbol, numbers));
        }
        Row { key: self.key, line: self.line.number, entries }
    }

    fn check_unit(&self, unit_index: usize, first_size: &str) -> Result<()> {
        let symbol = self.key.symbol;
        let typed = self.line.cell(unit_index);
        if symbol.takes_unit(typed) {
            return Ok(());
        }
        let found = if typed.is_empty() { "missing".to_owned() } else { quoted(typed) };
        let wanted = if symbol.unit().is_empty() { "-" } else { symbol.unit() };
        let place =
            Place::EveryCell { line: self.line.number, row: self.key.to_string(), first_size: first_size.to_owned() };
        Err(place.error(Fault::WrongUnit, format!("the unit is {found}, and must be {wanted}")))
    }

    fn error(&self, fault: Fault, detail: impl Display) -> Error {
        Place::Line { line: self.line.number, row: Some(self.key.to_string()) }.error(fault, detail)
    }
}

/// Finds the symbol of each line.
fn find_keys(body: Vec<Line>, symbol_index: usize) -> Result<Vec<KeyedLine>> {
    let spellings = Spellings::new();
    let mut lines: Vec<KeyedLine> = Vec::new();
    for mut line in body {
        rejoin_symbol(&mut line, symbol_index, &spellings);
        let typed = line.cell(symbol_index);
        if typed.is_empty() {
            return Err(line.error(Fault::UnknownSymbol, "the row has no symbol; begin a remark with #"));
        }
        let Some(mut key) = spellings.find(typed) else {
            let detail = format!("{} is an unknown symbol; {}", quoted(typed), spellings.advice(typed));
            return Err(line.error(Fault::UnknownSymbol, detail));
        };
        // An annex prints `for c ≥` under the s_min that it belongs to.
        if let Some(above) = lines.last()
            && plain(typed).starts_with("for")
        {
            key.state = key.state.or(above.key.state);
        }
        let keyed = KeyedLine { key, line };
        if let Some(first) = lines.iter().find(|other| other.key == key) {
            let detail = format!("the row {key} is already on line {}", first.line.number);
            return Err(keyed.error(Fault::DuplicateRow, detail));
        }
        lines.push(keyed);
    }
    Ok(lines)
}

/// Typed without quotes, `N_Rk,s` falls into two cells and `N_Rk,p,cr` into three. This makes them one again.
fn rejoin_symbol(line: &mut Line, symbol_index: usize, spellings: &Spellings) {
    for count in [3, 2] {
        let span = symbol_index..symbol_index + count;
        let Some(parts) = line.cells.get(span.clone()) else { continue };
        let whole = parts.join(",").replace('"', "");
        if !parts.iter().any(String::is_empty) && spellings.find(&whole).is_some() {
            line.cells.splice(span, [whole]);
            return;
        }
    }
}

/// The headings of the columns of values: at least one. `taken` are the indexes of the symbols and the units.
fn headings(header: &Line, lines: &[KeyedLine], taken: &[usize]) -> Result<Vec<Heading>> {
    let width = lines.iter().map(|keyed| keyed.line.cells.len()).fold(header.cells.len(), usize::max);
    let mut headings = Vec::new();
    for index in 0..width {
        let typed = header.cell(index);
        if taken.contains(&index) || REMARKS.contains(&plain(typed).as_str()) {
            continue;
        }
        if typed.is_empty() {
            if let Some(label) = implied_label(lines, index, headings.last())? {
                headings.push(Heading { index, label });
            }
        } else if is_size(typed) {
            headings.push(Heading { index, label: typed.to_owned() });
        } else {
            let detail = format!("{} is not a size, such as M12, Ø12 or 8", quoted(typed));
            return Err(header.error(Fault::BadHeader, detail));
        }
    }
    match headings.len() {
        0 => Err(header.error(Fault::BadHeader, "the header names no size")),
        1..=MAX_COLUMNS => Ok(headings),
        count => {
            let detail = format!("the header has {count} sizes and depths, and {MAX_COLUMNS} are the most");
            Err(header.error(Fault::BadHeader, detail))
        }
    }
}

fn is_size(label: &str) -> bool {
    label.len() <= MAX_LABEL_BYTES && label.contains(|letter: char| letter.is_ascii_digit())
}

/// The size of a column whose header is blank. `None` if the whole column is.
fn implied_label(lines: &[KeyedLine], index: usize, before: Option<&Heading>) -> Result<Option<String>> {
    let filled: Vec<_> = lines.iter().filter(|keyed| !keyed.line.cell(index).is_empty()).collect();
    // A merged cell over several depths is saved in the first of its columns.
    if let Some(before) = before
        && filled.iter().any(|keyed| keyed.key.symbol == Symbol::Depth)
    {
        return Ok(Some(before.label.clone()));
    }
    let Some(stray) = filled.first() else { return Ok(None) };
    let cell = quoted(stray.line.cell(index));
    let detail =
        format!("row {}: {cell} stands under no size; a cell that holds the separator needs quotes", stray.key);
    Err(stray.error(Fault::BadHeader, detail))
}
