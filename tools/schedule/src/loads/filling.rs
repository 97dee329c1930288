//! Reads a whole table of loads.

use anchors_input::{Input, is_blank};
use foldhash::HashSet;
use indexmap::IndexSet;

use super::{
    axes::{Axes, ForceSums},
    error::LoadsError,
    id_column::IdChoice,
    table::{Case, LoadRow, LoadTable},
};
use crate::{
    caution::Caution,
    choices::Convention,
    combination::{Loads, speaks_of_envelope},
    names::{List, name_key, plain_words},
    reader::{CaseKinds, Reader, RowError, append},
    record::Label,
    settings::Settings,
};

const MAX_ROWS: usize = 5_000_000;

/// `known` are the first ids of the schedule.
pub fn read_table(
    reader: &mut Reader<'_>,
    settings: &Settings,
    convention: Convention,
    known: &HashSet<&str>,
) -> Result<LoadTable, LoadsError> {
    let axes = Axes { convention, up: settings.loads_up.unwrap_or_default() };
    let mut ids = IdChoice::new(reader, known, settings.loads_id.as_deref())?;
    ids.follow(&mut reader.header);
    let heading = "The columns of the loads:".to_owned();
    let account = reader.header.account(heading, ids.column().map(|id| &id.label), |field| axes.taken_as(field));
    let table = LoadTable {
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
    filling.finish(settings)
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

    fn take(&mut self, reader: &mut Reader<'_>) -> Result<(), LoadsError> {
        if self.section != reader.section {
            self.section = reader.section;
            self.start_section(reader)?;
        }
        // A heading such as `Node 2` ends the rows of the id above.
        if self.heading_line != reader.heading.line {
            self.heading_line = reader.heading.line;
            self.joint = None;
        }
        let place = reader.record.place();

        let (id, name_beside_id) = self.ids.column().map(|column| column.split(&reader.record)).unwrap_or_default();
        let is_further = id.is_empty();
        if is_further && reader.heading.is_of_sums && self.joint.is_none() {
            reader.notices.add(|| format!("{place}: sums of all supports, which are not checked"));
            return Ok(());
        }
        if self.ids.column().is_none() {
            return Err(LoadsError::FurtherHeaderWithoutIds { place, column: self.table.id_column.clone() });
        }
        if self.table.rows.len() >= MAX_ROWS {
            return Err(LoadsError::TooManyRows { max: MAX_ROWS });
        }
        let mut id = self.ids.plain(id);
        if let Some((pair_id, pair)) = reader.names().map.for_word(id)
            && let Some(known) = self.ids.renamed(id, &pair.meaning)
        {
            id = known;
            reader.pairs.insert(pair_id);
        }
        let joint = if is_further {
            self.joint.ok_or_else(|| LoadsError::EmptyId { place, column: self.table.id_column.clone() })?
        } else {
            self.joint_of(id)
        };
        self.joint = Some(joint);
        self.ids.observe(&reader.record);

        let mut case = self.case(reader, name_beside_id.to_owned(), is_further);
        let loads = match self.actions(reader, &mut case, is_further) {
            Ok(loads) => loads,
            Err(cause) if reader.values.lacks_unit => return Err(LoadsError::NoUnit { place, cause }),
            Err(cause) => {
                case.refusal = Some(cause.to_string());
                Loads::NONE
            }
        };
        let (case, _) = self.table.cases.insert_full(case);
        self.table.rows.push(LoadRow { loads, line: place.line as u32, joint: joint as u32, case: case as u32 });
        Ok(())
    }

    /// The place of `id` among the table's, to which it is added if it is new.
    fn joint_of(&mut self, id: &str) -> usize {
        if let Some(joint) = self.table.ids.get_index_of(id) {
            return joint;
        }
        let (joint, _) = self.table.ids.insert_full(id.into());
        joint
    }

    fn start_section(&mut self, reader: &mut Reader<'_>) -> Result<(), LoadsError> {
        self.table.axes.check(&reader.header, reader.wording())?;
        let header = &mut reader.header;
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
        let is_filled = |column: &Label| !is_blank(record.cell(column.at));
        let columns: Vec<_> =
            header.combination.iter().filter(|column| !is_one_of_many(column) && is_filled(column)).collect();
        let first_column = columns.iter().find(|column| Some(column.at) != header.step_type);
        let first_cell = first_column.map(|column| record.cell(column.at));
        // RFEM has `Max PZ` in a column without a name.
        let unread = header.unread.iter().map(|column| record.cell(column.at));
        let remarks: Vec<_> = unread.filter(|text| tells_kind(text)).collect();
        let has_step = !columns.is_empty() || !remarks.is_empty();
        if !has_names {
            name.clone_from(&heading.text);
        } else if name.is_empty() && first_cell.is_none() && has_step {
            // An envelope's name may stand beside its Max alone.
            name.clone_from(&self.short_name);
        }
        self.short_name = match first_cell {
            Some(first_cell) if name.is_empty() => first_cell.to_owned(),
            _ => name.clone(),
        };
        for text in columns.iter().map(|column| record.cell(column.at)).chain(remarks) {
            append(&mut name, text);
        }
        let short_name = if self.short_name.is_empty() { name.clone() } else { self.short_name.clone() };
        let findings = reader.findings();
        let kind = self.kinds.of(reader, &name);
        let is_anonymous = is_further && (name.is_empty() || !has_names);
        Case { name, short_name, kind, findings, refusal: None, is_damaged: false, is_anonymous }
    }

    fn actions(&mut self, reader: &mut Reader<'_>, case: &mut Case, is_further: bool) -> Result<Loads, RowError> {
        let shape = reader.check_cells();
        // A sheet's cells cannot slip.
        case.is_damaged = shape.is_err() && !reader.record.is_from_sheet();
        let units = reader.values.start_row(&reader.record, is_further);
        shape.and(units)?;
        let loads = reader.loads(&mut case.findings)?;
        if loads.is_empty() {
            return Err(RowError::NoLoads);
        }
        self.sums.add(&loads);
        self.table.axes.actions(&loads, &reader.header, reader.wording())
    }

    fn finish(mut self, settings: &Settings) -> Result<LoadTable, LoadsError> {
        if self.table.rows.is_empty() {
            return Err(LoadsError::NoRows);
        }
        self.ids.confirm(settings.wording)?;
        let is_up_assumed = settings.loads_up.is_none();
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
