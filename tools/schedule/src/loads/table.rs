//! A table of loads, held by id so that it can be joined to the schedule.

use std::sync::Arc;

use anchors_report::{
    form::{Input, is_blank},
    format::quoted,
};
use anyhow::{Context, bail, ensure};
use foldhash::{HashSet, fast::RandomState};
use indexmap::IndexSet;

use super::{
    Axes, CaseKind, CaseKinds, Convention, Loads, axes::ForceSums, id_column::IdChoice, kind::speaks_of_envelope,
};
use crate::{
    Settings,
    caution::Caution,
    findings::Findings,
    header::{Account, Header, Label},
    names::{List, name_key, plain_words},
    reader::{Reader, append},
    table::Place,
};

const MAX_ROWS: usize = 5_000_000;

/// What many rows of a table have in common.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Case {
    pub name: String,
    /// The first cell of that name, without a step.
    pub short_name: String,
    pub kind: CaseKind,
    pub findings: Findings,
    pub refusal: Option<String>,
    /// Its cells may have slipped, so that not even its name or its id is sure. It is never skipped.
    pub is_damaged: bool,
    /// It has no id and no name of its own, and so repeats no other.
    pub is_anonymous: bool,
}

#[derive(Clone, Copy)]
pub struct LoadRow {
    /// The actions on the plate.
    pub loads: Loads,
    line: u32,
    /// Its places in the table's `ids` and `cases`.
    joint: u32,
    case: u32,
}

pub struct LoadTable {
    pub axes: Axes,
    pub id_column: Arc<str>,
    pub account: Account,
    /// What is to be said of all its rows.
    pub cautions: Vec<Caution>,
    pub ids: IndexSet<Box<str>, RandomState>,
    pub cases: IndexSet<Case, RandomState>,
    /// By id, and then in the table's order.
    rows: Vec<LoadRow>,
    is_sheet: bool,
}

impl LoadTable {
    /// `known` are the first ids of the schedule.
    pub fn read(
        reader: &mut Reader<'_>,
        settings: &Settings,
        convention: Convention,
        known: &HashSet<&str>,
    ) -> anyhow::Result<Self> {
        let axes = Axes { convention, up: settings.loads_up.unwrap_or_default() };
        let mut ids = IdChoice::new(reader, known, settings.loads_id.as_deref())?;
        ids.follow(&mut reader.header);
        let heading = "The columns of the loads:".to_owned();
        let account = reader.header.account(heading, ids.column().map(|id| &id.label), |field| axes.describe(field));
        let table = Self {
            axes,
            id_column: ids.name().clone(),
            account,
            cautions: Vec::new(),
            ids: IndexSet::default(),
            cases: IndexSet::default(),
            rows: Vec::new(),
            is_sheet: reader.table.is_sheet(),
        };
        let mut filling = Filling::new(table, ids);
        while reader.advance()? {
            filling.take(reader)?;
        }
        filling.finish(settings.loads_up.is_none())
    }

    /// The rows of the id that is `joint`th among the table's.
    pub fn rows(&self, joint: usize) -> &[LoadRow] {
        let start = self.rows.partition_point(|row| (row.joint as usize) < joint);
        let end = self.rows.partition_point(|row| row.joint as usize <= joint);
        &self.rows[start..end]
    }

    pub fn case(&self, row: &LoadRow) -> &Case {
        &self.cases[row.case as usize]
    }

    pub fn place(&self, row: &LoadRow) -> Place {
        Place { line: row.line.into(), is_in_sheet: self.is_sheet }
    }
}

/// A table while its rows are read.
struct Filling<'a> {
    table: LoadTable,
    ids: IdChoice<'a>,
    kinds: CaseKinds,
    /// The id of the row above, which an empty one repeats.
    joint: Option<usize>,
    /// The combination of the row above, without its step.
    short_name: String,
    section: u64,
    heading_line: u64,
    sums: ForceSums,
    /// Some header names a force Fz, or as RFEM does PZ.
    has_z_force: bool,
    has_pz: bool,
}

impl<'a> Filling<'a> {
    fn new(table: LoadTable, ids: IdChoice<'a>) -> Self {
        Self {
            table,
            ids,
            kinds: CaseKinds::default(),
            joint: None,
            short_name: String::new(),
            section: 0,
            heading_line: 0,
            sums: ForceSums::default(),
            has_z_force: false,
            has_pz: false,
        }
    }

    fn take(&mut self, reader: &mut Reader<'_>) -> anyhow::Result<()> {
        if self.section != reader.section {
            self.section = reader.section;
            self.start_section(&mut reader.header)?;
        }
        // A heading such as `Node 2` ends the rows of the id above.
        if self.heading_line != reader.heading.line {
            self.heading_line = reader.heading.line;
            self.joint = None;
        }
        let place = reader.record.place();
        let id_name = || quoted(&self.table.id_column);
        let (id, name_beside_id) = self.ids.column().map(|column| column.split(&reader.record)).unwrap_or_default();
        let is_further = id.is_empty();
        if is_further && reader.heading.is_of_sums && self.joint.is_none() {
            reader.notices.add(|| format!("{place}: sums of all supports, which are not checked"));
            return Ok(());
        }
        ensure!(self.ids.column().is_some(), "{place}: the header has no {}", id_name());
        ensure!(self.table.rows.len() < MAX_ROWS, "the table of loads is over the limit of {MAX_ROWS} rows");
        let mut id = self.ids.plain(id);
        if let Some((pair_id, pair)) = reader.names().map.for_word(id)
            && let Some(known) = self.ids.renamed(id, &pair.meaning)
        {
            id = known;
            reader.pairs.insert(pair_id);
        }
        let joint = match self.table.ids.get_index_of(id) {
            _ if is_further => self.joint.with_context(|| format!("{place}: {} is empty", id_name()))?,
            Some(joint) => joint,
            None => {
                let (joint, _) = self.table.ids.insert_full(id.into());
                joint
            }
        };
        self.joint = Some(joint);
        self.ids.observe(&reader.record);

        let mut case = self.case(reader, name_beside_id.to_owned(), is_further);
        let loads = match self.actions(reader, &mut case, is_further) {
            Ok(loads) => loads,
            Err(cause) if reader.values.lacks_unit => bail!("{place}: {cause}"),
            Err(cause) => {
                case.refusal = Some(cause);
                Loads::NONE
            }
        };
        let (case, _) = self.table.cases.insert_full(case);
        self.table.rows.push(LoadRow { loads, line: place.line as u32, joint: joint as u32, case: case as u32 });
        Ok(())
    }

    fn start_section(&mut self, header: &mut Header) -> anyhow::Result<()> {
        self.table.axes.check(header)?;
        self.ids.follow(header);
        if let Some(field) = header.find(Input::Tension).filter(|field| field.is_axis) {
            self.has_z_force = true;
            self.has_pz |=
                name_key(&field.key) == "pz" || plain_words(&field.name).iter().any(|word| name_key(word) == "pz");
        }
        Ok(())
    }

    /// `name` is what the id's cell has of the combination.
    fn case(&mut self, reader: &mut Reader<'_>, mut name: String, is_further: bool) -> Case {
        let Reader { header, record, heading, .. } = &*reader;
        let has_names = !header.combination.is_empty() || !name.is_empty();
        // RISA has a column beside each load, for the combination that gives it.
        let is_one_of_many =
            |column: &Label| header.combination.iter().filter(|other| other.name == column.name).count() > 2;
        let columns = header.combination.iter().filter(|column| !is_one_of_many(column));
        let cells: Vec<_> =
            columns.map(|column| (column.at, record.cell(column.at))).filter(|(_, text)| !is_blank(text)).collect();
        let first_cell = cells.iter().find(|(at, _)| Some(*at) != header.step_type).map(|&(_, text)| text);
        // RFEM has `Max PZ` in a column without a name.
        let unread = header.unread.iter().map(|column| record.cell(column.at));
        let remarks: Vec<_> = unread.filter(|text| tells_kind(text)).collect();
        let has_step = !cells.is_empty() || !remarks.is_empty();
        if !has_names {
            name.clone_from(&heading.text);
        } else if name.is_empty() && first_cell.is_none() && has_step {
            // An envelope's name may stand beside its Max alone.
            name.clone_from(&self.short_name);
        }
        self.short_name = first_cell.filter(|_| name.is_empty()).unwrap_or(&name).to_owned();
        for text in cells.iter().map(|&(_, text)| text).chain(remarks) {
            append(&mut name, text);
        }
        let short_name = if self.short_name.is_empty() { name.clone() } else { self.short_name.clone() };
        let findings = reader.findings();
        let kind = self.kinds.of(reader, &name);
        let is_anonymous = is_further && (name.is_empty() || !has_names);
        Case { name, short_name, kind, findings, refusal: None, is_damaged: false, is_anonymous }
    }

    fn actions(&mut self, reader: &mut Reader<'_>, case: &mut Case, is_further: bool) -> Result<Loads, String> {
        let shape = reader.check_cells();
        // A sheet's cells cannot slip.
        case.is_damaged = shape.is_err() && !reader.record.is_from_sheet();
        let units = reader.values.start_row(&reader.record, is_further);
        shape.and(units)?;
        let loads = reader.loads(&mut case.findings)?;
        if loads.is_empty() {
            return Err("the row has no loads".to_owned());
        }
        self.sums.add(&loads);
        self.table.axes.actions(&loads, &reader.header)
    }

    fn finish(mut self, is_up_assumed: bool) -> anyhow::Result<LoadTable> {
        ensure!(!self.table.rows.is_empty(), "the table of loads has a header and no rows");
        self.ids.confirm()?;
        if is_up_assumed && self.has_pz {
            self.table.cautions.push(Caution::ZDown);
        }
        if is_up_assumed && self.has_z_force && self.sums.lie_off_z() {
            self.table.cautions.push(Caution::UpAxis);
        }
        self.table.rows.sort_by_key(|row| row.joint);
        Ok(self.table)
    }
}

/// Whether a cell that is not read has a word such as Max, or is one such as SLS.
fn tells_kind(text: &str) -> bool {
    speaks_of_envelope(&plain_words(text)) || matches!(text, "+ve" | "-ve") || List::ServiceNames.has(text)
}
