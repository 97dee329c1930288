//! A table being read: its rows of data, each under the header that it belongs to.

mod carried;
mod cells;
mod other_rows;
mod values;
mod words;

use std::collections::VecDeque;

use anchors_dialect::{Mark, Numbers};
use anyhow::{Context, ensure};
use foldhash::HashSet;

use self::carried::CarriedColumns;
pub use self::{
    cells::append,
    values::{Values, excuse},
    words::Words,
};
use crate::{
    header::{Header, Instructions, Stack, claims::Claim},
    names::{Names, PairId, Role},
    summary::Notices,
    table::{MAX_TITLES, Record, Table},
    units::Quantity,
};

/// The most further headers whose columns are carried.
const MAX_HEADERS_AHEAD: usize = 100;

pub struct Reader<'a> {
    pub table: Table<'a>,
    instructions: Instructions,
    pub header: Header,
    /// How many headers there have been.
    pub section: u64,
    /// Why the rows under the latest header cannot be read.
    broken: Option<String>,
    /// The latest heading among the rows.
    pub heading: Heading,
    /// What the sheet's name, or the headings among the rows, have said of the loads.
    heading_claim: Option<Claim>,
    /// The current row, with its words translated.
    pub record: Record,
    /// The same as the file has it, if that differs.
    as_typed: Option<Record>,
    pub values: Values,
    pub words: Words,
    pub carried: CarriedColumns,
    pub has_combinations: bool,
    /// The pairs of the user's map that headers and headings have used.
    pub pairs: HashSet<PairId>,
    pub notices: Notices,
}

#[derive(Default)]
pub struct Heading {
    pub text: String,
    pub line: u64,
    pub is_of_sums: bool,
}

impl<'a> Reader<'a> {
    /// Reads the first header. A fault in it refuses the whole file.
    pub fn open(table: Table<'a>, instructions: Instructions, decimal: Option<Mark>) -> anyhow::Result<Self> {
        let delimiter = table.dialect.map_or(b'\t', |dialect| dialect.delimiter);
        let mut reader = Self {
            table,
            values: Values::new(instructions.names.role, Numbers::new(decimal, delimiter)),
            instructions,
            header: Header::default(),
            section: 0,
            broken: None,
            heading: Heading::default(),
            heading_claim: None,
            record: Record::default(),
            as_typed: None,
            words: Words::default(),
            carried: CarriedColumns::default(),
            has_combinations: false,
            pairs: HashSet::default(),
            notices: Notices::default(),
        };
        if let Some(name) = reader.table.sheet_name.clone() {
            reader.take_claim(Claim::of_sheet(reader.names(), &name));
        }
        reader.read_header()?;
        reader.look_at_later_headers()?;
        Ok(reader)
    }

    pub fn names(&self) -> &Names {
        &self.instructions.names
    }

    pub fn role(&self) -> Role {
        self.names().role
    }

    /// The current row as the file has it.
    pub fn as_typed(&self) -> &Record {
        self.as_typed.as_ref().unwrap_or(&self.record)
    }

    /// The results' columns are fixed before the first row, so those of further headers are looked for now.
    fn look_at_later_headers(&mut self) -> anyhow::Result<()> {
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
    fn read_header(&mut self) -> anyhow::Result<()> {
        let above = self.table.above.take();
        let mut titles = std::mem::take(&mut self.table.titles);
        let names = &self.instructions.names;
        let ahead = self.table.ahead()?;
        ensure!(!ahead.is_empty(), "the header is cut short");
        let stack = Stack::of(names, above.as_ref(), ahead, 0);
        if stack.has_above && self.section == 0 {
            titles.pop();
        }
        let height = stack.height();
        let footnotes = ahead.range(height..).rev().take(MAX_TITLES).take_while(|record| is_note(record));
        let texts: Vec<_> = titles.iter().map(String::as_str).chain(footnotes.flat_map(Record::cells)).collect();
        let header = Header::read(&self.instructions, &stack, &texts, ahead.get(height));
        let mut header = header.with_context(|| stack.main().place().to_string());
        if let Ok(header) = &mut header {
            header.preview(&self.instructions, &rows_under(names, ahead, height), &mut self.values);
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

    /// Moves to the next row of data, past further headers, headings and totals.
    pub fn advance(&mut self) -> anyhow::Result<bool> {
        loop {
            let place = self.record.place();
            if !self.table.read(&mut self.record).with_context(|| format!("cannot read beyond {place}"))? {
                return Ok(false);
            }
            if self.is_data()? {
                break;
            }
        }
        let translated = self.words.translate(&self.instructions.names, &self.header, &self.record);
        self.as_typed = translated.map(|translated| std::mem::replace(&mut self.record, translated));
        Ok(true)
    }
}

fn is_later_header(names: &Names, record: &Record) -> bool {
    !record.has_number() && names.is_header(record)
}

/// Whether it has only a text or two.
fn is_note(record: &Record) -> bool {
    record.filled().nth(2).is_none() && record.cells().all(|cell| Quantity::of(cell).is_none())
}

/// The records after the first `height`, up to the next header.
fn rows_under<'a>(names: &Names, ahead: &'a VecDeque<Record>, height: usize) -> Vec<&'a Record> {
    ahead.range(height..).take_while(|record| !is_later_header(names, record)).collect()
}
