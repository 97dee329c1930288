//! What is wrong with a row's cells, or to be said of them, whatever the inputs are.

use anchors_report::{form::is_blank, format::quoted};

use super::Reader;
use crate::{
    findings::Findings,
    header::{Header, Role},
    table::{Fault, Kind, Record},
};

impl Reader<'_> {
    /// Refuses a row whose cells may have slipped sideways, or that has a cell without a proper value.
    #[inline]
    pub fn check_cells(&self) -> Result<(), String> {
        let (record, header) = (&self.record, &self.header);
        let (found, wanted) = (record.len(), header.width);
        match (record.fault, &self.broken) {
            (Some(Fault::TooLong), _) => return Err("the row is over 64 KB".to_owned()),
            (Some(Fault::OpenQuote), _) => return Err("a quote is not closed, or its cell is over 64 KB".to_owned()),
            (None, Some(cause)) => return Err(cause.clone()),
            (None, None) if record.is_from_sheet() => check_kinds(record, header)?,
            (None, None) if found != wanted => {
                return Err(format!("the row has {found} cells and the header has {wanted}"));
            }
            (None, None) => {}
        }
        match header.unnamed.iter().copied().chain(wanted..found).find(|&at| !record.cell(at).is_empty()) {
            Some(at) => {
                let cell = if record.is_from_sheet() {
                    format!("cell {}", record.address(at))
                } else {
                    format!("column {}", at + 1)
                };
                Err(format!("{cell} holds {} and has no header", quoted(record.cell(at))))
            }
            None => Ok(()),
        }
    }

    /// Sets `name` to the row's combination, and adds what is to be said of its unread cells.
    #[inline]
    pub fn describe(&self, name: &mut String, findings: &mut Findings) {
        name.clear();
        if self.role == Role::Loads && self.header.combination.is_empty() {
            name.push_str(&self.heading);
        }
        for text in self.header.combination.iter().map(|&at| self.record.cell(at)).filter(|text| !is_blank(text)) {
            name.extend((!name.is_empty()).then_some(' '));
            name.push_str(text);
        }
        findings.is_envelope |= is_envelope(name);
        findings.is_hidden |= self.record.is_hidden;
        self.header.unread.iter().for_each(|column| column.judge(&self.record, findings));
    }
}

/// Whether `text` has the word Max, Min or Envelope.
#[inline]
pub fn is_envelope(text: &str) -> bool {
    let is_extreme = |word: &str| {
        ["max", "min", "maximum", "minimum", "envelope"].iter().any(|known| known.eq_ignore_ascii_case(word))
    };
    text.bytes().any(|byte| matches!(byte | 0x20, b'x' | b'n'))
        && text.split(|c: char| !c.is_ascii_alphabetic()).any(is_extreme)
}

/// Refuses a sheet's cell that has no value to read.
fn check_kinds(record: &Record, header: &Header) -> Result<(), String> {
    for at in (0..record.len()).filter(|at| !header.declared.contains(at)) {
        let field = || header.fields().find(|field| field.at == at);
        let cause = match record.kind(at) {
            Kind::Date if let Some(field) = field() => {
                format!("holds a date or a time, where {} belongs", field.input.name())
            }
            Kind::Patched if field().is_some() => {
                format!(
                    "has {} in several fonts, so part of it may be struck out or a footnote",
                    quoted(record.cell(at))
                )
            }
            Kind::Covered if let Some(field) = field() => {
                format!("is merged with the cell to its left, and {} belongs there", field.input.name())
            }
            _ if let Some(cause) = record.lacks_value(at) => cause,
            _ => continue,
        };
        return Err(format!("cell {} {cause}", record.address(at)));
    }
    Ok(())
}
