//! Reads a table's first header, and each further one.

use std::collections::VecDeque;

use anchors_input::{Form, is_blank};

use super::{error::ReadError, state::Reader, values::Values, words::Words};
use crate::{
    findings::Findings,
    header::{Header, Stack},
    names::Names,
    record::Record,
    table::MAX_TITLES,
    units::Quantity,
};

/// The most further headers whose columns are carried.
const MAX_HEADERS_AHEAD: usize = 100;

impl Reader<'_> {
    /// The results' columns are fixed before the first row, so those of further headers are looked for now.
    pub(super) fn look_at_later_headers(&mut self) -> Result<(), ReadError> {
        let names = &self.instructions.names;
        let ahead = self.table.ahead()?;
        let starts = (0..ahead.len()).filter(|&at| is_later_header(names, &ahead[at])).take(MAX_HEADERS_AHEAD);
        let later = starts.filter_map(|at| {
            let stack = Stack::of(names, None, ahead, at);
            Header::read(&self.instructions, &stack, &[], None).ok()
        });
        for header in [self.header.clone()].into_iter().chain(later) {
            self.has_combinations |= !header.combination.is_empty();
            self.carried.add(&header);
            self.pairs.extend(header.pairs);
        }
        self.carried.follow(&self.header);
        Ok(())
    }

    /// Reads the header that comes next, and learns from the rows under it.
    pub(super) fn read_header(&mut self) -> Result<(), ReadError> {
        let above = self.table.above.take();
        let mut titles = std::mem::take(&mut self.table.titles);
        let names = &self.instructions.names;
        let ahead = self.table.ahead()?;
        if ahead.is_empty() {
            return Err(ReadError::HeaderCutShort);
        }
        let stack = Stack::of(names, above.as_ref(), ahead, 0);
        if stack.has_above && self.section == 0 {
            titles.pop();
        }
        let height = stack.height();
        let footnotes = ahead.range(height..).rev().take(MAX_TITLES).take_while(|record| is_note(record));
        let texts: Vec<_> = titles.iter().map(String::as_str).chain(footnotes.flat_map(Record::cells)).collect();
        let header = Header::read(&self.instructions, &stack, &texts, ahead.get(height));
        let mut header = header.map_err(|cause| ReadError::Header { place: stack.main().place(), cause });
        if let Ok(header) = &mut header {
            let rows = rows_under(names, ahead, height);
            header.preview(&self.instructions, &rows);
            try_rows(names, header, &rows, &mut self.values);
            header.keep_units(&self.header);
        }
        self.table.titles = titles;
        self.section += 1;
        for _ in 0..height {
            self.table.read(&mut self.record)?;
        }
        self.header = header?;
        self.carried.follow(&self.header);
        self.pairs.extend(&self.header.pairs);
        for warning in self.header.unknown_headings(&self.instructions.names) {
            self.notices.add_once(warning);
        }
        Ok(())
    }
}

/// Shows the decimal marks of the first `records` to `values`, and finds which lenient fields are in use.
fn try_rows(names: &Names, header: &mut Header, records: &[&Record], values: &mut Values) {
    values.start(&header.unit_columns);
    let mut words = Words::default();
    for record in header.whole(records) {
        let translated = words.translate(names, header, record);
        try_cells(header, translated.as_ref().unwrap_or(record), values);
    }
    values.start(&header.unit_columns);
}

/// A bad cell is reported when its row is checked.
fn try_cells(header: &mut Header, record: &Record, values: &mut Values) {
    for field in header.fields_mut() {
        let text = record.cell(field.at);
        let may_show_use = field.is_lenient && !field.is_in_use && !is_blank(text);
        let may_show_mark = field.input.kind().dimension().is_some() && text.contains(['.', ',']);
        if may_show_use || may_show_mark {
            let is_read = values.set(&mut Form::new(&[]), field, record, &mut Findings::default()).is_ok();
            field.is_in_use |= is_read;
        }
    }
}

pub fn is_later_header(names: &Names, record: &Record) -> bool {
    !record.has_number() && names.is_header(record)
}

/// Whether it has only a text or two.
pub fn is_note(record: &Record) -> bool {
    record.filled().nth(2).is_none() && record.cells().all(|cell| Quantity::of(cell).is_none())
}

/// The records after the first `height`, up to the next header.
fn rows_under<'a>(names: &Names, ahead: &'a VecDeque<Record>, height: usize) -> Vec<&'a Record> {
    ahead.range(height..).take_while(|record| !is_later_header(names, record)).collect()
}
