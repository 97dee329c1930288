//! Which column of a table of loads has the schedule's ids.

use std::sync::Arc;

use anchors_input::names::squash;
use foldhash::HashSet;

use super::error::LoadsError;
use crate::{
    header::{Header, IdColumn, is_called},
    names::{List, Source},
    reader::{ReadError, Reader},
    record::Record,
    remedy::{Remedy, Setting, Wording},
};

/// How many columns are tried where none is named like an id.
const UNNAMED_TRIED: usize = 3;

/// The column that is used, and the others that could be meant.
pub struct IdChoice<'a> {
    /// The schedule's first ids.
    known: &'a HashSet<&'a str>,
    /// Some of them have a point, so that `7.0` may be an id as it stands.
    has_points: bool,
    /// The first is the one that is used.
    candidates: Vec<Candidate<'a>>,
}

struct Candidate<'a> {
    name: Arc<str>,
    /// Its place under the current header.
    column: Option<IdColumn>,
    /// The schedule's ids that it has.
    found: HashSet<&'a str>,
    /// It has one of them in a row where the column that is used has another.
    differs: bool,
    /// It is named like a support's, and not like a running number.
    is_strong: bool,
}

impl<'a> IdChoice<'a> {
    /// Takes the column that is `wanted`, or else the likeliest that has any of the `known` ids.
    pub fn new(reader: &mut Reader<'_>, known: &'a HashSet<&'a str>, wanted: Option<&str>) -> Result<Self, LoadsError> {
        let wording = reader.wording();
        let has_points = known.iter().any(|id| id.contains('.'));
        let mut choice = Self { known, has_points, candidates: Vec::new() };
        let header = &reader.header;
        let unread = header.unread.iter().map(|column| IdColumn::of(column.label()));
        let mut columns = header.ids.clone();
        if let Some(wanted) = wanted {
            let column = columns.into_iter().chain(unread).find(|column| is_called(&column.label.name, wanted));
            let Some(column) = column else {
                return Err(LoadsError::NoSuchIdColumn {
                    wanted: wanted.to_owned(),
                    setting: wording.setting(Setting::LoadsId),
                });
            };
            choice.candidates.push(Candidate::new(&column));
            return Ok(choice);
        }
        let has_names = !columns.is_empty();
        if !has_names {
            columns.extend(unread.take(UNNAMED_TRIED));
        }
        let ahead = reader.table.ahead().map_err(ReadError::Io)?;
        let has_known = |column: &IdColumn| ahead.iter().any(|record| choice.known_in(column, record).is_some());
        let is_mapped = columns.first().is_some_and(|column| column.source == Source::Mapped);
        let first_with_ids = if is_mapped { None } else { columns.iter().position(has_known) };
        if first_with_ids.is_none() && !has_names {
            return Err(LoadsError::NoIdColumn { example: wording.hint(Remedy::LoadsId("HEADER".to_owned())) });
        }
        let used = columns.remove(first_with_ids.unwrap_or(0));
        // A column that the user has mapped, or called `id`, is beyond doubt.
        if used.source > Source::Usual {
            columns.clear();
        }
        for column in [&used].into_iter().chain(&columns) {
            let is_strong = has_names && !List::RunningNumbers.has(&squash(&column.label.name));
            choice.candidates.push(Candidate { is_strong, ..Candidate::new(column) });
        }
        Ok(choice)
    }

    pub fn name(&self) -> &Arc<str> {
        &self.candidates[0].name
    }

    /// The column that is used, if the current header has it.
    pub fn column(&self) -> Option<&IdColumn> {
        self.candidates[0].column.as_ref()
    }

    /// Finds the columns under a new header.
    pub fn follow(&mut self, header: &mut Header) {
        header.read_as_id(self.name());
        for candidate in &mut self.candidates {
            let unread = header.unread.iter().map(|column| IdColumn::of(column.label()));
            candidate.column = header.ids.iter().cloned().chain(unread).find(|id| id.label.name == candidate.name);
        }
    }

    /// The id that `text` stands for. Some programs write joint 7 as `7.0`.
    pub fn plain<'t>(&self, text: &'t str) -> &'t str {
        match text.strip_suffix(".0") {
            Some(whole) if !self.has_points && whole.parse::<u64>().is_ok() => whole,
            _ => text,
        }
    }

    /// The schedule's id that a map's `meaning` makes of an `id` which the schedule does not have.
    pub fn renamed(&self, id: &str, meaning: &str) -> Option<&'a str> {
        if self.known.contains(id) { None } else { self.known.get(meaning).copied() }
    }

    fn known_in(&self, column: &IdColumn, record: &Record) -> Option<&'a str> {
        let (id, _) = column.split(record);
        self.known.get(self.plain(id)).copied()
    }

    /// Notes which columns of `record` have ids of the schedule.
    pub fn observe(&mut self, record: &Record) {
        if self.candidates.len() < 2 {
            return;
        }
        let used = self.column().and_then(|column| self.known_in(column, record));
        for nth in 0..self.candidates.len() {
            let column = self.candidates[nth].column.as_ref();
            if let Some(id) = column.and_then(|column| self.known_in(column, record)) {
                self.candidates[nth].found.insert(id);
                self.candidates[nth].differs |= used != Some(id);
            }
        }
    }

    /// Refuses the table if another column fits the schedule as well, and would give it other loads.
    pub fn confirm(&self, wording: Wording) -> Result<(), LoadsError> {
        let used = &self.candidates[0];
        let fits_as_well = |other: &&Candidate<'_>| {
            let is_level = other.is_strong && other.found.len() == used.found.len();
            other.differs && (is_level || other.found.len() > used.found.len())
        };
        let Some(other) = self.candidates[1..].iter().find(fits_as_well) else { return Ok(()) };
        let choices = [used, other].map(|column| wording.hint(Remedy::LoadsId(column.name.to_string())));
        Err(LoadsError::TwoIdColumns { first: used.name.clone(), second: other.name.clone(), choices: choices.into() })
    }
}

impl Candidate<'_> {
    fn new(column: &IdColumn) -> Self {
        Self {
            name: column.label.name.clone(),
            column: None,
            found: HashSet::default(),
            differs: false,
            is_strong: false,
        }
    }
}
