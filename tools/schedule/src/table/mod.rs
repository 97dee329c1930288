//! The rows of a CSV file or of a sheet, from its header on.

mod csv;
mod dialect;
mod foreign;
mod lines;
mod record;
mod search;

use std::{
    collections::VecDeque,
    io::{self, Cursor, Read},
};

use anchors_dialect::read_up_to;
use anchors_report::format::join;

pub use self::{
    dialect::Dialect,
    record::{Fault, Kind, Place, Record},
};
use crate::{
    names::{Evidence, Names},
    workbook,
};

/// The memory for rows that are looked at before their turn: about a megabyte of a usual file.
const AHEAD: usize = 5 << 20;
pub const MAX_TITLES: usize = 100;

pub trait Source: Send {
    /// Reads the next record that is not blank. It returns `false` at the end.
    fn read(&mut self, record: &mut Record) -> io::Result<bool>;
}

pub struct Table<'a> {
    source: Box<dyn Source + 'a>,
    ahead: VecDeque<Record>,
    ahead_bytes: usize,
    /// The kind of names by which its header was found.
    pub evidence: Evidence,
    /// The lines above the header.
    pub titles: Vec<String>,
    /// The last of them, which may turn out to be the header's upper row.
    pub above: Option<Record>,
    /// None for a sheet.
    pub dialect: Option<Dialect>,
    /// Which sheet it is and which not, if its workbook has several.
    pub sheet: Option<String>,
    pub sheet_name: Option<String>,
}

impl<'a> Table<'a> {
    /// Reads up to the header. `sheet` chooses among a workbook's.
    pub fn open(mut input: Box<dyn Read + Send + 'a>, names: &Names, sheet: Option<&str>) -> anyhow::Result<Self> {
        let start = read_up_to(&mut input, 4)?;
        let is_workbook = workbook::is_workbook(&start);
        let is_utf_16 = start.contains(&0) || matches!(start[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
        let input = Box::new(Cursor::new(start).chain(input));
        if is_workbook { workbook::open(input, names, sheet) } else { dialect::open(input, names, is_utf_16) }
    }

    fn new(source: Box<dyn Source + 'a>, evidence: Evidence) -> Self {
        Self {
            source,
            ahead: VecDeque::new(),
            ahead_bytes: 0,
            evidence,
            titles: Vec::new(),
            above: None,
            dialect: None,
            sheet: None,
            sheet_name: None,
        }
    }

    pub fn of_sheet(mut source: Box<dyn Source + 'a>, names: &Names) -> anyhow::Result<Self> {
        let mut records = Vec::new();
        let mut record = Record::default();
        while records.len() <= MAX_TITLES && source.read(&mut record)? {
            records.push(record.clone());
        }
        let found = search::find(names, std::slice::from_ref(&records))?;
        let mut table = Self::new(source, found.evidence);
        for record in records.split_off(found.at) {
            table.push(record);
        }
        table.titles = records.iter().map(|title| join(title.filled().map(|(_, cell)| cell), ", ")).collect();
        table.above = records.pop();
        Ok(table)
    }

    pub fn is_sheet(&self) -> bool {
        self.dialect.is_none()
    }

    fn push(&mut self, record: Record) {
        self.ahead_bytes += record.bytes();
        self.ahead.push_back(record);
    }

    /// The records to come, as many as there is room for.
    pub fn ahead(&mut self) -> io::Result<&VecDeque<Record>> {
        let mut record = Record::default();
        // The rest of an overlong row may never arrive.
        let is_stuck = |ahead: &VecDeque<Record>| ahead.back().is_some_and(|last| last.fault == Some(Fault::TooLong));
        while self.ahead_bytes < AHEAD && !is_stuck(&self.ahead) && self.source.read(&mut record)? {
            self.push(record.clone());
        }
        Ok(&self.ahead)
    }

    /// Makes `record` the next one again.
    pub fn put_back(&mut self, record: Record) {
        self.ahead_bytes += record.bytes();
        self.ahead.push_front(record);
    }

    pub fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        let Some(next) = self.ahead.pop_front() else { return self.source.read(record) };
        self.ahead_bytes -= next.bytes();
        *record = next;
        Ok(true)
    }
}
