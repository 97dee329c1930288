//! A table being read: its rows of data, each under the header that it belongs to.

mod cells;
mod interludes;

use std::{collections::VecDeque, sync::Arc};

use anchors_dialect::Numbers;
use anchors_report::names::squash;
use anyhow::Context;

pub use self::cells::is_envelope;
use crate::{
    Options,
    header::{Header, Role, Stack},
    notices::Notices,
    table::{Record, Table},
    units::Others,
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
    /// The latest heading in a table of loads, which names the combination where no column does.
    heading: String,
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
            Header::read(role, &Stack::of(role, None, ahead, at), Others::default(), &options.carry).ok()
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
        let others = titles.iter().fold(Others::default(), |others, title| others.and(title));
        let header = Header::read(self.role, &stack, others, self.carry);
        let header = header.map(|mut header| {
            header.preview(&rows_under(self.role, ahead, height), self.carry, &mut self.values);
            keep_units(&self.header, &mut header);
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

/// A header that is repeated on each page may leave out its row of units. A different one must not.
fn keep_units(earlier: &Header, header: &mut Header) {
    let is_same = earlier
        .fields()
        .map(|field| (field.at, squash(&field.name)))
        .eq(header.fields().map(|field| (field.at, squash(&field.name))));
    let has_units = header.fields().any(|field| field.unit.is_some()) || !header.unit_columns.is_empty();
    for field in header.fastening.iter_mut().chain(&mut header.loads).filter(|field| field.unit.is_none()) {
        match earlier.find(field.input).and_then(|earlier| earlier.unit) {
            Some(unit) if is_same && !has_units => field.unit = Some(unit),
            Some(unit) if !unit.is_usual() => field.doubt = Some(format!("the header before had {unit}")),
            _ => {}
        }
    }
}
