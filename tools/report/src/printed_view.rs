//! A table named by its id, or by a source such as `hst-2013:291`.

use std::ops::RangeInclusive;

use anchors::{
    ConditionOfUse, Sheet, Source,
    tables::{self, Printing, Row, Table},
};

use crate::{
    format::{join, quoted},
    names, parts,
    printed::{Entry, entries, errata_on},
};

/// A table to show: as a whole, or one printing of it with some lines marked.
#[derive(Clone)]
pub struct View {
    table: &'static Table,
    marks: Option<(Printing, Vec<RangeInclusive<u16>>)>,
}

impl View {
    /// A table as a whole.
    pub fn of(table: &'static Table) -> Self {
        Self { table, marks: None }
    }

    /// The printing that holds `source`, with that line marked.
    pub fn at(source: Source) -> Option<Self> {
        Self::on_lines(source.sheet.text, vec![source.line..=source.line]).ok()
    }

    /// Reads a table's id, or a source in any form that a report prints: `hsa:464`, `hsa:464-470` or `hsa:464 469`.
    pub fn find(name: &str) -> Result<Self, String> {
        let lower = name.trim().to_lowercase();
        let Some((text, lines)) = lower.split_once(':') else {
            return tables::by_id(&lower).map(Self::of).ok_or_else(|| {
                match names::nearest(name, tables::all().map(Table::id)) {
                    Some(near) => format!("{} is not a table; did you mean `{near}`?", quoted(name)),
                    None => format!("{} is not a table; `anchors table` lists them", quoted(name)),
                }
            });
        };
        let span = |span: &str| {
            let (first, last) = span.split_once('-').unwrap_or((span, span));
            Some(first.parse().ok()?..=last.parse().ok()?).filter(|span: &RangeInclusive<u16>| !span.is_empty())
        };
        let spans = lines.split_whitespace().map(span).collect::<Option<Vec<_>>>().filter(|spans| !spans.is_empty());
        let spans = spans.ok_or_else(|| format!("{} is not a source, such as `hst-2013:291`", quoted(name)))?;
        Self::on_lines(text_named(text)?, spans)
    }

    fn on_lines(text: &'static str, spans: Vec<RangeInclusive<u16>>) -> Result<Self, String> {
        let line = *spans[0].start();
        let distance = |entry: &Entry| line.abs_diff(line.clamp(*entry.lines().start(), *entry.lines().end()));
        let nearest = entries().into_iter().filter(|entry| entry.sheet().text == text).min_by_key(distance);
        let nearest = nearest.ok_or_else(|| format!("{text} has no tables"))?;
        let outside = spans.iter().flat_map(|span| [span.start(), span.end()]).find(|at| !nearest.lines().contains(at));
        let (place, title) = (nearest.place(), nearest.title());
        match (nearest, outside) {
            (Entry::Printing(printing), None) => Ok(Self { table: printing.table(), marks: Some((printing, spans)) }),
            (_, Some(&outside)) if outside == line => Err(format!(
                "{text}:{line} is in no table; the nearest is {place} ({title}).{}",
                resting_on(text, line)
            )),
            (Entry::Printing(_), Some(outside)) => {
                Err(format!("{text}:{outside} is outside {place}, which holds line {line}; name one table at a time"))
            }
            (Entry::Omission(omission), _) => Err(format!("{place} ({title}) is left out. {}", omission.reason())),
        }
    }

    /// The table.
    pub fn table(&self) -> &'static Table {
        self.table
    }

    /// The printing that a source named.
    pub fn printing(&self) -> Option<Printing> {
        self.marks.as_ref().map(|(printing, _)| *printing)
    }

    /// The rows of that printing, or else of the first.
    pub fn rows(&self) -> Vec<Row> {
        self.printing().map_or_else(|| self.table.rows().collect(), |printing| printing.rows().collect())
    }

    /// Whether the source names a line of `row`.
    pub fn marks(&self, row: Row) -> bool {
        let meets = |span: &RangeInclusive<u16>| span.start() <= row.lines().end() && row.lines().start() <= span.end();
        self.marks.as_ref().is_some_and(|(_, spans)| spans.iter().any(meets))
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

/// A sentence for each erratum and condition of use whose source is this line.
fn resting_on(text: &str, line: u16) -> String {
    let errata = Sheet::all().filter(|sheet| sheet.text == text).flat_map(|sheet| errata_on(sheet, line..=line));
    let errata = errata.map(|erratum| format!(" It has the erratum {}", parts::erratum(erratum)));
    let conditions =
        ConditionOfUse::all().filter(|each| each.source().sheet.text == text && each.lines().contains(&line));
    join(errata.chain(conditions.map(|each| format!(" It states the condition {}: {}", each.id(), each.text()))), "")
}

/// The names of the manual's texts, in its order.
pub fn texts() -> Vec<&'static str> {
    let mut texts: Vec<_> = Sheet::all().map(|sheet| sheet.text).collect();
    texts.dedup();
    texts
}

/// The text called `name`, with or without `.txt`.
pub fn text_named(name: &str) -> Result<&'static str, String> {
    let lower = name.trim().to_lowercase();
    let found = texts().into_iter().find(|&text| text == lower.strip_suffix(".txt").unwrap_or(&lower));
    found.ok_or_else(|| format!("{} is not one of the manual's texts: {}", quoted(name), texts().join(", ")))
}
