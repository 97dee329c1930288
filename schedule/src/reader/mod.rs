//! A table being read: its rows of data, each under the header that it belongs to.

mod cells;
mod interludes;

use std::{collections::VecDeque, sync::Arc};

use anchors_dialect::Numbers;
use anyhow::Context;

pub use self::cells::is_envelope;
use crate::{
    Options,
    header::{Header, Role, Stack},
    notices::Notices,
    table::{MAX_TITLES, Record, Table},
    units::Spoken,
    unread::quantity,
    values::Values,
};

pub struct Reader<'a> {
    pub table: Table<'a>,
    role: Role,
    carry: &'a [String],
    pub header: Header,
    /// How many headers there have been.
    pub section: u64,
    /// Why the rows under the latest header cannot be read.
    broken: Option<String>,
    /// The latest heading among the rows. In a table of loads, it names the combination where no column does.
    heading: String,
    pub heading_line: u64,
    pub record: Record,
    pub values: Values,
    /// The carried columns of the headers near the start, each with its first place.
    pub carried: Vec<(usize, Arc<str>)>,
    /// For each of `carried`, its place under the current header.
    pub places: Vec<Option<usize>>,
    pub has_combinations: bool,
    pub notices: Notices,
}

impl<'a> Reader<'a> {
    /// Reads the first header. A fault in it refuses the whole file.
    pub fn open(table: Table<'a>, role: Role, options: &'a Options) -> anyhow::Result<Self> {
        let delimiter = table.dialect.map_or(b'\t', |dialect| dialect.delimiter);
        let mut reader = Self {
            table,
            role,
            carry: &options.carry,
            header: Header::default(),
            section: 0,
            broken: None,
            heading: String::new(),
            heading_line: 0,
            record: Record::default(),
            values: Values::new(Numbers::new(
                options.loads_decimal.filter(|_| role == Role::Loads).or(options.decimal),
                delimiter,
            )),
            carried: Vec::new(),
            places: Vec::new(),
            has_combinations: false,
            notices: Notices::default(),
        };
        reader.read_header()?;
        let ahead = reader.table.ahead()?;
        let later = (0..ahead.len()).filter(|&at| is_later_header(role, &ahead[at])).take(100).filter_map(|at| {
            Header::read(role, &Stack::of(role, None, ahead, at), Spoken::default(), &options.carry).ok()
        });
        for header in [reader.header.clone()].into_iter().chain(later) {
            reader.has_combinations |= !header.combination.is_empty();
            let known = places(&reader.carried, &header);
            reader.carried.extend(header.carried.into_iter().filter(|(at, _)| !known.contains(&Some(*at))));
        }
        reader.places = places(&reader.carried, &reader.header);
        Ok(reader)
    }

    /// Reads the header that comes next, and learns from the rows under it.
    fn read_header(&mut self) -> anyhow::Result<()> {
        let (above, mut titles) = (self.table.above.take(), std::mem::take(&mut self.table.titles));
        let ahead = self.table.ahead()?;
        anyhow::ensure!(!ahead.is_empty(), "the header is cut short");
        let stack = Stack::of(self.role, above.as_ref(), ahead, 0);
        if stack.has_above && self.section == 0 {
            titles.pop();
        }
        let height = stack.height();
        let last = ahead.range(height..).rev().take(MAX_TITLES);
        let footnotes = last.take_while(|record| is_note(record)).flat_map(Record::cells);
        let spoken = titles.iter().map(String::as_str).chain(footnotes).fold(Spoken::default(), Spoken::and);
        let header = Header::read(self.role, &stack, spoken, self.carry);
        let header = header.map(|mut header| {
            header.preview(self.role, &rows_under(self.role, ahead, height), self.carry, &mut self.values);
            header.keep_units(&self.header);
            header
        });
        let header = header.with_context(|| stack.main().place());
        (self.table.titles, self.section) = (titles, self.section + 1);
        for _ in 0..height {
            self.table.read(&mut self.record)?;
        }
        self.header = header?;
        self.places = places(&self.carried, &self.header);
        Ok(())
    }

    /// Moves to the next row of data, past further headers, headings and totals.
    #[inline]
    pub fn advance(&mut self) -> anyhow::Result<bool> {
        loop {
            let is_there = self.table.read(&mut self.record);
            if !is_there.with_context(|| format!("cannot read beyond {}", self.record.place()))? {
                return Ok(false);
            }
            if self.is_data()? {
                return Ok(true);
            }
        }
    }
}

fn is_later_header(role: Role, record: &Record) -> bool {
    !record.has_number() && role.is_header(None, record)
}

/// Whether it has only a text or two.
fn is_note(record: &Record) -> bool {
    record.filled().nth(2).is_none() && record.cells().all(|cell| quantity(cell).is_none())
}

/// The records after the first `height`, up to the next header.
fn rows_under(role: Role, ahead: &VecDeque<Record>, height: usize) -> Vec<&Record> {
    ahead.range(height..).take_while(|record| !is_later_header(role, record)).collect()
}

/// Where `header` has each of the `carried` columns.
fn places(carried: &[(usize, Arc<str>)], header: &Header) -> Vec<Option<usize>> {
    let mut unused: Vec<_> = header.carried.iter().rev().collect();
    let mut place = |name: &str| Some(unused.remove(unused.iter().rposition(|(_, other)| **other == *name)?).0);
    carried.iter().map(|(_, name)| place(name)).collect()
}
