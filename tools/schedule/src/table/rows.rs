//! The records from a header on, with those that have been looked at before their turn.

use std::{collections::VecDeque, io};

use anchors_input::text::join;

use super::{
    dialect::Dialect,
    error::TableError,
    search::{self, MAX_TITLES},
};
use crate::{
    names::{Evidence, Names},
    record::{Fault, Record, Source},
};

/// The memory for rows that are looked at before their turn: about a megabyte of a usual file.
const AHEAD: usize = 5 << 20;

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
    pub(super) fn new(source: Box<dyn Source + 'a>, evidence: Evidence) -> Self {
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

    pub(super) fn of_sheet(mut source: Box<dyn Source + 'a>, names: &Names) -> Result<Self, TableError> {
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
