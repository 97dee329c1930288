//! A few hundred rows of a schedule, read and ready to be checked.

use anchors::Design;
use anchors_report::form::{Form, Refusal};

use crate::{
    fastening::Current,
    findings::Findings,
    ids::{Ids, Mention, Seen},
    loads::Loads,
    reader::Reader,
    results::{Origin, Row},
    run::design,
    table::{Fault, Kind, Record},
};

/// A batch ends at either, so that it stays in the cache, however long its rows are.
const MAX_ROWS: usize = 384;
const MAX_BYTES: usize = 64 << 10;

#[derive(Default)]
pub struct Batch<'a> {
    entries: Vec<Entry>,
    /// Each once for the rows that share it.
    forms: Vec<Result<Form<'a>, String>>,
    /// For each entry its id, its anchor, its combination and its carried cells.
    cells: Record,
    /// One for each entry, or none at all.
    designs: Vec<Result<Design, Refusal>>,
    is_from_sheet: bool,
    /// Its last row is overlong. The rest of that may take long to arrive, or never end.
    pub is_stalled: bool,
}

struct Entry {
    line: u64,
    key: u64,
    first_cell: u32,
    form: u32,
    mention: Mention,
    seen: Seen,
    loads: Result<Loads, String>,
    findings: Findings,
}

/// A row that is yet to be checked.
pub struct Task<'a> {
    pub row: Row<'a>,
    pub form: Result<&'a Form<'a>, &'a str>,
    pub loads: Result<&'a Loads, &'a str>,
    /// That of `form` under `loads`, if it was made ahead.
    pub design: Option<&'a Result<Design, Refusal>>,
    /// Whether its id has been met before.
    pub seen: Seen,
}

impl<'a> Batch<'a> {
    /// Takes the reader's next rows in place of its own, and returns whether there may be more.
    pub fn fill(&mut self, reader: &mut Reader<'_>, current: &mut Current<'a>) -> anyhow::Result<bool> {
        self.entries.clear();
        self.forms.clear();
        self.cells.clear();
        self.designs.clear();
        (self.is_from_sheet, self.is_stalled) = (reader.table.dialect.is_none(), false);
        let mut combination = String::new();
        while self.entries.len() < MAX_ROWS && self.cells.bytes() < MAX_BYTES && !self.is_stalled {
            if !reader.advance()? {
                return Ok(false);
            }
            self.push(reader, current, &mut combination);
            self.is_stalled = reader.record.fault == Some(Fault::TooLong);
        }
        Ok(true)
    }

    #[inline]
    fn push(&mut self, reader: &mut Reader<'_>, current: &mut Current<'a>, combination: &mut String) {
        let (mut findings, form_line) = (Findings::default(), current.form_line());
        reader.describe(combination, &mut findings);
        let loads = current.take(reader, combination, &mut findings);
        findings.add(&current.findings);
        if self.forms.is_empty() || current.form_line() != form_line {
            self.forms.push(current.form.clone());
        }
        let (record, first_cell) = (&reader.record, self.cells.len() as u32);
        for text in [&current.id, &current.anchor, &*combination] {
            self.cells.push(Kind::Text, text);
        }
        for place in &reader.places {
            let (kind, text) = place.map_or((Kind::Text, ""), |at| (record.kind(at), record.cell(at)));
            self.cells.push(kind, text);
        }
        let (line, form) = (record.line, self.forms.len() as u32 - 1);
        let Current { key, mention, .. } = *current;
        self.entries.push(Entry { line, key, first_cell, form, mention, seen: Seen::New, loads, findings });
    }

    /// Designs each row under its own loads, which spares its task that.
    pub fn design_ahead(&mut self) {
        let mut designs = std::mem::take(&mut self.designs);
        designs.extend(self.tasks().map(|task| design(task.form, task.loads)));
        self.designs = designs;
    }

    /// Completes the rows.
    pub fn find_repeats(&mut self, ids: &mut Ids) {
        self.entries.iter().for_each(|entry| ids.prefetch(&entry.mention));
        for entry in &mut self.entries {
            (entry.seen, entry.findings.is_repeated) = ids.meet(&entry.mention);
        }
    }

    #[inline]
    pub fn tasks(&self) -> impl Iterator<Item = Task<'_>> {
        self.entries.iter().enumerate().map(|(nth, entry)| {
            let (cells, first) = (&self.cells, entry.first_cell as usize);
            let origin = Origin { line: entry.line, is_in_sheet: self.is_from_sheet, cells, first_carried: first + 3 };
            let form = self.forms[entry.form as usize].as_ref().map_err(String::as_str);
            let row = Row {
                origin: Some(origin),
                id: cells.untrimmed(first),
                anchor: cells.untrimmed(first + 1),
                order: form.ok().and_then(Form::order),
                key: entry.key,
                combination: cells.untrimmed(first + 2),
                ..Row::of(&entry.findings)
            };
            Task {
                row,
                form,
                loads: entry.loads.as_ref().map_err(String::as_str),
                design: self.designs.get(nth),
                seen: entry.seen,
            }
        })
    }
}
