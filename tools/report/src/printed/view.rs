//! A table named by its id, or by a source such as `hst-2013:291`.

use std::ops::RangeInclusive;

use anchors::{
    Source,
    tables::{self, Printing, Row, Table},
};
use anchors_input::names;

use super::{
    entry::{Entry, entries},
    error::FindError,
    texts::find_text,
};
use crate::format::join;

/// Lines of a text, from the first to the last.
type Span = RangeInclusive<u16>;

/// A table to show: as a whole, or one printing of it with some lines marked.
#[derive(Debug, Clone)]
pub struct View {
    table: &'static Table,
    printing: Option<Printing>,
    marked: Vec<Span>,
}

impl View {
    /// A table as a whole.
    pub fn of(table: &'static Table) -> Self {
        Self { table, printing: None, marked: Vec::new() }
    }

    /// The printing that holds `source`, with that line marked.
    pub fn at(source: Source) -> Option<Self> {
        Self::on_lines(source.sheet.text, vec![source.line..=source.line]).ok()
    }

    /// Reads a table's id, or a source in any form that a report prints: `hsa:464`, `hsa:464-470` or `hsa:464 469`.
    ///
    /// # Errors
    ///
    /// If no table has that id, or the source's lines do not all lie in one table.
    pub fn named(name: &str) -> Result<Self, FindError> {
        let lower = name.trim().to_lowercase();
        if let Some((text, lines)) = lower.split_once(':') {
            let spans = read_spans(lines).ok_or_else(|| FindError::NotASource { name: name.to_owned() })?;
            let text = find_text(text).map_err(FindError::UnknownText)?;
            Self::on_lines(text, spans)
        } else if let Some(table) = tables::by_id(&lower) {
            Ok(Self::of(table))
        } else {
            let nearest = names::nearest(name, tables::all().map(Table::id));
            Err(FindError::UnknownTable { name: name.to_owned(), nearest })
        }
    }

    /// [`Self::named`], with its error in words.
    pub fn find(name: &str) -> Result<Self, String> {
        Self::named(name).map_err(|error| error.to_string())
    }

    /// `spans` is not empty, and its first line chooses the table.
    fn on_lines(text: &'static str, spans: Vec<Span>) -> Result<Self, FindError> {
        let line = *spans[0].start();
        let nearest = nearest_entry(text, line).ok_or(FindError::NoTables { text })?;
        if !nearest.lines().contains(&line) {
            return Err(FindError::InNoTable { line, nearest });
        }
        let printing = match nearest {
            Entry::Printing(printing) => printing,
            Entry::Omission(omission) => return Err(FindError::LeftOut(omission)),
        };
        let mut ends = spans.iter().flat_map(|span| [*span.start(), *span.end()]);
        if let Some(outside) = ends.find(|end| !printing.lines().contains(end)) {
            return Err(FindError::LeavesTable { printing, inside: line, outside });
        }
        Ok(Self { table: printing.table(), printing: Some(printing), marked: spans })
    }

    /// The table.
    pub fn table(&self) -> &'static Table {
        self.table
    }

    /// The printing that a source named.
    pub fn printing(&self) -> Option<Printing> {
        self.printing
    }

    /// The rows of that printing, or else of the first.
    pub fn rows(&self) -> Vec<Row> {
        match self.printing {
            Some(printing) => printing.rows().collect(),
            None => self.table.rows().collect(),
        }
    }

    /// Whether the source names a line of `row`.
    pub fn marks(&self, row: Row) -> bool {
        self.marked.iter().any(|span| span.start() <= row.lines().end() && row.lines().start() <= span.end())
    }

    /// What `sign` marks, where a source was named.
    pub fn legend(&self, sign: &str) -> Option<String> {
        let printing = self.printing()?;
        let marked: Vec<_> = printing.rows().filter(|&row| self.marks(row)).map(Row::source).collect();
        Some(if marked.is_empty() {
            format!("The line lies within {}, but holds none of its rows.", Entry::Printing(printing).place())
        } else {
            format!("{sign} marks {}.", join(marked, ", "))
        })
    }
}

/// Reads lines such as `464 469-470`. There must be at least one, and no span may run backward.
fn read_spans(lines: &str) -> Option<Vec<Span>> {
    let mut spans = Vec::new();
    for word in lines.split_whitespace() {
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        let span: Span = first.parse().ok()?..=last.parse().ok()?;
        if span.is_empty() {
            return None;
        }
        spans.push(span);
    }
    if spans.is_empty() { None } else { Some(spans) }
}

fn nearest_entry(text: &str, line: u16) -> Option<Entry> {
    let distance = |entry: &Entry| {
        let nearest_line = line.clamp(*entry.lines().start(), *entry.lines().end());
        line.abs_diff(nearest_line)
    };
    entries().into_iter().filter(|entry| entry.sheet().text == text).min_by_key(distance)
}
