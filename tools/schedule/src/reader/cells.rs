//! What is wrong with a row's cells, or to be said of them, whatever the inputs are.

use std::sync::Arc;

use anchors_dialect::{Unit, split_unit};
use anchors_report::{
    form::{Input, is_blank},
    format::quoted,
};

use super::Reader;
use crate::{
    findings::Findings,
    header::{Header, claims},
    loads::Loads,
    names::Role,
    table::{Fault, Kind, Record},
    units::{Quantity, is_load},
    unread::Question,
};

impl Reader<'_> {
    /// Refuses a row whose cells may have slipped sideways, or that has a cell without a proper value.
    pub fn check_cells(&self) -> Result<(), String> {
        let Self { record, header, .. } = self;
        match record.fault {
            Some(Fault::TooLong) => return Err("the row is over 64 KB".to_owned()),
            Some(Fault::OpenQuote) => return Err("a quote is not closed, or its cell is over 64 KB".to_owned()),
            None => {}
        }
        if let Some(cause) = &self.broken {
            return Err(cause.clone());
        }
        if record.is_from_sheet() {
            check_kinds(record, header)?;
        } else if record.len() != header.width {
            return Err(format!("the row has {} cells and the header has {}", record.len(), header.width));
        }
        let mut without_header = header.unnamed.iter().copied().chain(header.width..record.len());
        let Some(at) = without_header.find(|&at| !record.cell(at).is_empty()) else { return Ok(()) };
        let cell =
            if record.is_from_sheet() { format!("cell {}", record.address(at)) } else { format!("column {}", at + 1) };
        Err(format!("{cell} holds {} and has no header", quoted(record.cell(at))))
    }

    /// Adds the cells that name the row's combination to `name`.
    pub fn name_combination(&self, name: &mut String) {
        for column in &self.header.combination {
            let text = self.record.cell(column.at);
            if !is_blank(text) {
                append(name, text);
            }
        }
    }

    /// What is to be said of the cells that are not read.
    pub fn findings(&self) -> Findings {
        let mut findings = Findings { is_hidden: self.record.is_hidden, ..Findings::default() };
        for column in &self.header.unread {
            column.judge(&self.record, &mut findings);
        }
        // `X` and `Load` were taken for a coordinate and a name, as their header has no unit of force.
        if self.role() == Role::Loads {
            for column in self.header.details.iter().chain(&self.header.combination) {
                if is_force_or_moment(self.record.cell(column.at)) {
                    findings.withhold(&Arc::new(Question::of_detail(&column.name)), "holds a load".to_owned());
                }
            }
        }
        findings
    }

    /// The row's loads. What headings and notes say of them joins `findings`.
    pub fn loads(&mut self, findings: &mut Findings) -> Result<Loads, String> {
        let loads = Loads::read(&self.header, &self.record, &mut self.values, findings)?;
        let notes = || self.header.unread.iter().filter_map(|column| column.claim(&self.record));
        self.pairs.extend(notes().filter_map(|claim| claim.pair));
        claims::judge(self.header.claims.iter().chain(&self.heading_claim).chain(notes()), &loads, findings);
        Ok(loads)
    }
}

/// Adds a word to a list that has spaces between them.
pub fn append(list: &mut String, word: &str) {
    if !list.is_empty() {
        list.push(' ');
    }
    list.push_str(word);
}

/// `12 kN`, but not the combination `1.5 T`.
fn is_force_or_moment(text: &str) -> bool {
    let (_, suffix) = split_unit(text);
    let has_unit = || Unit::parse(suffix).is_some_and(|unit| is_load(unit.dimension()));
    suffix.len() > 1 && Quantity::of(text) == Some(Quantity::Measure) && has_unit()
}

/// Refuses a sheet's cell that has no value to read.
fn check_kinds(record: &Record, header: &Header) -> Result<(), String> {
    for at in 0..record.len() {
        let kind = record.kind(at);
        if matches!(kind, Kind::Text | Kind::Number) || header.declared.iter().any(|column| column.at == at) {
            continue;
        }
        let input = header.fields().find(|field| field.at == at).map(|field| field.input.name());
        let cause = match (kind, input) {
            (Kind::Date, Some(input)) => Some(format!("holds a date or a time, where {input} belongs")),
            (Kind::Patched, Some(_)) => Some(format!(
                "has {} in several fonts, so part of it may be struck out or a footnote",
                quoted(record.cell(at))
            )),
            (Kind::Unclear, Some(_)) => Some(format!("holds {}", quoted(record.cell(at)))),
            (Kind::Percent, Some(input)) if input != Input::Sustained.name() => {
                Some(format!("is shown as a percentage, where {input} belongs"))
            }
            (Kind::Covered, Some(input)) => {
                Some(format!("is merged with the cell to its left, and {input} belongs there"))
            }
            _ => record.lacks_value(at),
        };
        if let Some(cause) = cause {
            return Err(format!("cell {} {cause}", record.address(at)));
        }
    }
    Ok(())
}
