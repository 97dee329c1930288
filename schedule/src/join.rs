//! A table of loads, held by id so that it can be joined to the schedule.

use std::sync::Arc;

use anchors_report::{format::quoted, names::squash};
use anyhow::{Context, bail, ensure};
use foldhash::fast::FixedState;
use indexmap::{IndexMap, IndexSet};

use crate::{
    findings::Findings,
    header::is_called,
    ids::{Ids, Seen, hash},
    loads::{Convention, Loads},
    reader::{Reader, is_envelope},
    table::place,
};

const MAX_ROWS: usize = 5_000_000;

/// What many rows of a table have in common.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Case {
    pub combination: String,
    pub findings: Findings,
    pub refusal: Option<String>,
}

#[derive(Clone, Copy)]
pub struct LoadRow {
    pub loads: Loads,
    pub line: u32,
    case: u32,
    /// The next row of its id, or 0.
    next: u32,
}

/// The rows of one id.
pub struct Joint {
    first: u32,
    last: u32,
    /// The line of the schedule that took them, and a hash of its design situation.
    pub taken_by: Option<(u64, u64)>,
}

pub struct LoadTable {
    pub convention: Convention,
    pub id_column: Arc<str>,
    pub joints: IndexMap<Box<str>, Joint, FixedState>,
    rows: Vec<LoadRow>,
    cases: IndexSet<Case, FixedState>,
    is_sheet: bool,
}

impl LoadTable {
    /// `known` are the first ids of the schedule, and `wanted` the column that the user named for them.
    pub fn read(
        reader: &mut Reader<'_>,
        convention: Convention,
        known: &IndexSet<&str>,
        wanted: Option<&str>,
    ) -> anyhow::Result<Self> {
        let id_column = id_column(reader, known, wanted)?;
        let is_sheet = reader.table.dialect.is_none();
        let (joints, cases) = Default::default();
        let mut table = Self { convention, id_column, joints, rows: Vec::new(), cases, is_sheet };
        let (mut id, mut met, mut section, mut id_at) = (String::new(), Ids::new(), 0, None);
        let mut case = Case { combination: String::new(), findings: Findings::default(), refusal: None };
        let (mut may_point_down, mut heading_line) = (false, 0);
        let has_points = known.iter().any(|id| id.contains('.'));
        while reader.advance()? {
            if section != reader.section {
                id_at = reader.header.take_id(&table.id_column);
                may_point_down = reader.header.loads.iter().any(|field| squash(&field.name).starts_with("pz"));
                section = reader.section;
            }
            // A heading such as `Node 2` ends the rows of the id above.
            if std::mem::replace(&mut heading_line, reader.heading_line) != heading_line {
                id.clear();
            }
            let place = || reader.record.place();
            let own_id = reader
                .record
                .cell(id_at.with_context(|| format!("{}: the header has no {}", place(), quoted(&table.id_column)))?);
            let is_further = own_id.is_empty();
            ensure!(!is_further || !id.is_empty(), "{}: {} is empty", place(), quoted(&table.id_column));
            ensure!(table.rows.len() < MAX_ROWS, "the table of loads is over the limit of {MAX_ROWS} rows");
            if !is_further {
                // Some programs write joint 7 as `7.0`.
                let whole = own_id.strip_suffix(".0").filter(|whole| whole.parse::<u64>().is_ok() && !has_points);
                whole.unwrap_or(own_id).clone_into(&mut id);
            }
            let findings = &mut case.findings;
            findings.clear();
            reader.describe(&mut case.combination, findings);
            let shape = reader.check_cells();
            let Reader { header, record, values, .. } = &mut *reader;
            findings.may_point_down = may_point_down;
            // RFEM has `Max PZ` in a column without a name.
            for text in header.unread.iter().map(|column| record.cell(column.at)).filter(|text| is_envelope(text)) {
                findings.is_envelope = true;
                case.combination.extend((!case.combination.is_empty()).then_some(' '));
                case.combination.push_str(text);
            }
            let is_met = met.insert(hash((&id, &case.combination)), 0) != Seen::New;
            let is_nameless = case.combination.is_empty() || header.combination.is_empty();
            findings.is_repeated = is_met && !findings.is_envelope && !(is_further && is_nameless);
            let loads = (shape.and(values.start_row(record, is_further)))
                .and_then(|()| Loads::read(header, record, values, findings))
                .and_then(|loads| if loads.is_empty() { Err("the row has no loads".to_owned()) } else { Ok(loads) });
            if let Some(cause) = loads.as_ref().err().filter(|_| values.lacks_unit) {
                bail!("{}: {cause}", record.place());
            }
            let loads = loads.and_then(|loads| convention.actions(loads, header));
            case.refusal = loads.as_ref().err().cloned();
            table.push(&id, loads.unwrap_or(Loads::NONE), record.line, &case);
        }
        ensure!(!table.rows.is_empty(), "the table of loads has a header and no rows");
        Ok(table)
    }

    fn push(&mut self, id: &str, loads: Loads, line: u64, case: &Case) {
        let case = self.cases.get_index_of(case).unwrap_or_else(|| self.cases.insert_full(case.clone()).0);
        let at = self.rows.len() as u32;
        self.rows.push(LoadRow { loads, line: line as u32, case: case as u32, next: 0 });
        match self.joints.get_mut(id) {
            Some(joint) => self.rows[std::mem::replace(&mut joint.last, at) as usize].next = at,
            None => drop(self.joints.insert(id.into(), Joint { first: at, last: at, taken_by: None })),
        }
    }

    /// The rows of `joint`, in the table's order.
    pub fn rows(&self, joint: &Joint) -> impl Iterator<Item = (&LoadRow, &Case)> {
        let next = |row: &&LoadRow| (row.next > 0).then(|| &self.rows[row.next as usize]);
        std::iter::successors(Some(&self.rows[joint.first as usize]), next)
            .map(|row| (row, &self.cases[row.case as usize]))
    }

    /// `line 7 of the loads`
    pub fn place(&self, row: &LoadRow) -> String {
        format!("{} of the loads", place(row.line.into(), self.is_sheet))
    }
}

/// The likeliest column that has any of the schedule's ids. A less likely one that has more of them makes it ambiguous.
fn id_column(reader: &mut Reader<'_>, known: &IndexSet<&str>, wanted: Option<&str>) -> anyhow::Result<Arc<str>> {
    let (header, ahead) = (&reader.header, reader.table.ahead()?);
    let others = header.unread.iter().map(|column| (column.at, &column.name));
    let named = header.ids.iter().map(|(at, name)| (*at, name));
    if let Some(wanted) = wanted {
        let found = named.chain(others).find(|(_, name)| is_called(name, wanted));
        return Ok(found
            .with_context(|| format!("--loads-id names {}, and there is no such column", quoted(wanted)))?
            .1
            .clone());
    }
    let matches = |(at, name): (usize, &Arc<str>)| {
        let ids: IndexSet<_> = ahead.iter().map(|record| record.cell(at)).filter(|id| known.contains(id)).collect();
        (ids.len(), name.clone())
    };
    let candidates: Vec<_> = named.chain(others.filter(|_| header.ids.is_empty()).take(3)).map(matches).collect();
    let first = candidates.first().filter(|_| !header.ids.is_empty());
    let chosen = candidates.iter().find(|(count, _)| *count > 0).or(first);
    let (count, name) =
        chosen.context("no column has the schedule's ids: head one `id` or `Joint`, or name it with --loads-id")?;
    if let Some((_, other)) = candidates.iter().find(|(other, _)| other > count && squash(name) != "id") {
        bail!("both {} and {} have ids of the schedule; choose with --loads-id", quoted(name), quoted(other));
    }
    Ok(name.clone())
}
