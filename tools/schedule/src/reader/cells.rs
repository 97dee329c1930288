//! What is wrong with a row's cells, or to be said of them, whatever the inputs are.

use std::sync::Arc;

use anchors_dialect::{Unit, split_unit};
use anchors_input::{Input, Refusal, ValueError, is_blank};

use super::{
    error::{CellFault, InputError, RowError},
    state::Reader,
    values::excuse,
};
use crate::{
    claim,
    combination::Loads,
    findings::Findings,
    header::Header,
    names::Role,
    question::Question,
    record::{Fault, Kind, Record},
    units::{Quantity, is_load},
};

/// Less than this, in kN or kNm, is what rounding left of zero.
const RESIDUE: f32 = 1e-6;

impl Reader<'_> {
    /// Refuses a row whose cells may have slipped sideways, or that has a cell without a proper value.
    pub fn check_cells(&self) -> Result<(), RowError> {
        let Self { record, header, .. } = self;
        match record.fault {
            Some(Fault::TooLong) => return Err(RowError::TooLong),
            Some(Fault::OpenQuote) => return Err(RowError::OpenQuote),
            None => {}
        }
        if let Some(cause) = &self.broken {
            return Err(cause.clone());
        }
        if record.is_from_sheet() {
            check_kinds(record, header)?;
        } else if record.len() != header.width {
            return Err(RowError::CellCount { row: record.len(), header: header.width });
        }
        let mut without_header = header.unnamed.iter().copied().chain(header.width..record.len());
        let Some(at) = without_header.find(|&at| !record.cell(at).is_empty()) else { return Ok(()) };
        let text = record.cell(at).to_owned();
        if record.is_from_sheet() {
            Err(RowError::Cell { address: record.address(at), fault: CellFault::WithoutHeader { text } })
        } else {
            Err(RowError::ColumnWithoutHeader { column: at + 1, text })
        }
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
                    let question = Question::of_detail(&column.name, self.wording());
                    findings.withhold(&Arc::new(question), "holds a load".to_owned());
                }
            }
        }
        findings
    }

    /// The row's loads. What headings and notes say of them joins `findings`.
    pub fn loads(&mut self, findings: &mut Findings) -> Result<Loads, RowError> {
        let loads = self.read_loads(findings)?;
        let notes = || self.header.unread.iter().filter_map(|column| column.claim(&self.record));
        self.pairs.extend(notes().filter_map(|claim| claim.pair));
        let claims = self.header.claims.iter().chain(&self.heading_claim).chain(notes());
        claim::judge(claims, &loads, findings, self.wording());
        Ok(loads)
    }

    fn read_loads(&mut self, findings: &mut Findings) -> Result<Loads, RowError> {
        let wording = self.wording();
        let Self { header, record, values, .. } = self;
        let mut loads = Loads::NONE;
        for field in &header.loads {
            let text = record.cell(field.at);
            if is_blank(text) {
                continue;
            }
            match values.number(field, text, record.kind(field.at), findings) {
                Ok(value) if value.abs() < RESIDUE => loads.set(field.input, 0.0),
                Ok(value) if field.is_reversed => loads.set(field.input, -value),
                Ok(value) => loads.set(field.input, value),
                Err(error) => {
                    let refusal = Refusal::Value { input: field.input, error: ValueError::Number(error) };
                    excuse(field, record, InputError::new(refusal, wording), findings)?;
                }
            }
        }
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
fn check_kinds(record: &Record, header: &Header) -> Result<(), RowError> {
    for at in 0..record.len() {
        let kind = record.kind(at);
        if matches!(kind, Kind::Text | Kind::Number) || header.declared.iter().any(|column| column.at == at) {
            continue;
        }
        let input = header.fields().find(|field| field.at == at).map(|field| field.input);
        let text = || record.cell(at).to_owned();
        let fault = match (kind, input) {
            (Kind::Date, Some(input)) => Some(CellFault::Date { input }),
            (Kind::Patched, Some(_)) => Some(CellFault::SeveralFonts { text: text() }),
            (Kind::Unclear, Some(_)) => Some(CellFault::UnclearFormat { text: text() }),
            (Kind::Percent, Some(input)) if input != Input::Sustained => Some(CellFault::Percentage { input }),
            (Kind::Covered, Some(input)) => Some(CellFault::Covered { input }),
            _ => record.lacks_value(at).map(CellFault::NoValue),
        };
        if let Some(fault) = fault {
            return Err(RowError::Cell { address: record.address(at), fault });
        }
    }
    Ok(())
}
