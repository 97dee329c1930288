//! From a header's rows to its columns.

use std::cmp::Reverse;

use anchors_input::{Input, Inputs};

use super::{
    claims,
    columns::{self, Column, Standing},
    error::HeaderError,
    field::Field,
    instructions::Instructions,
    model::Header,
    naming::Named,
    parts::{Carried, IdColumn, UnitColumn},
    stack::Stack,
    units::HeaderUnit,
};
use crate::{
    inputs::is_of_combination,
    names::{Meaning, Names, Role, Source},
    offers::{Candidate, MissingInput},
    record::Record,
    units::Mentions,
    unread::{Description, Rival, Unread},
};

impl Header {
    /// `titles` are the lines above it and the notes under its table, and `first_row` is the record after it.
    pub fn read(
        instructions: &Instructions,
        stack: &Stack<'_>,
        titles: &[&str],
        first_row: Option<&Record>,
    ) -> Result<Self, HeaderError> {
        if stack.main().fault.is_some() {
            return Err(HeaderError::Broken);
        }
        stack.check_cells()?;
        let names = &instructions.names;
        let columns = columns::read(instructions, stack, first_row)?;
        let mut header = Self { width: stack.width(), ..Self::default() };
        header.read_ids(names, &columns)?;
        let mut headings_with_units = Vec::new();
        for column in &columns {
            if let (Some(named), Some(Meaning::Input(input))) = (&column.named, column.meaning()) {
                headings_with_units.extend(header.read_field(instructions, column, named, input)?);
            }
        }
        for column in &columns {
            header.sort(names, column);
        }
        if names.role == Role::Schedule {
            header.check_required(names, &columns, first_row)?;
        }

        let title_units = titles.iter().copied().fold(Mentions::default(), Mentions::and);
        header.check_newtons(&columns, &title_units, names.wording)?;
        if instructions.load_units.is_some() {
            header.check_given_units(&columns, &title_units, names.wording)?;
        }
        let other_headings = stack.headings().filter(|text| !headings_with_units.contains(text));
        header.mentions = other_headings.fold(title_units, Mentions::and);

        let loads = header.loads.iter().filter(|field| field.input.is_load());
        let loads: Vec<_> = loads.map(|field| &columns[field.at]).collect();
        let notes = header.unread.iter().filter(|column| column.is_note()).map(|column| &*column.name);
        let titles: Vec<_> = titles.iter().copied().chain(notes).collect();
        header.claims = claims::read(names, &loads, &titles);
        header.note_names(&columns);
        // In a table that states no units, any column of numbers may be a load.
        if instructions.load_units.is_some() {
            for column in &mut header.unread {
                column.may_have_unit();
            }
        }
        Ok(header)
    }

    fn read_ids(&mut self, names: &Names, columns: &[Column<'_>]) -> Result<(), HeaderError> {
        for column in columns {
            if let (Some(named), Some(meaning @ (Meaning::Id | Meaning::IdAndCombination))) =
                (&column.named, column.meaning())
            {
                self.ids.push(IdColumn {
                    label: column.label(),
                    source: named.name.source,
                    order: named.name.sense.order,
                    holds_combination: meaning == Meaning::IdAndCombination,
                });
            }
        }
        self.ids.sort_by_key(|id| (Reverse(id.source), id.order));
        if names.role == Role::Loads {
            return Ok(());
        }
        if let [first, second, ..] = &self.ids[..]
            && second.source == first.source
            && first.source > Source::Usual
        {
            let choice = |id: &IdColumn| names.wording.map(&columns[id.label.at].key, "id");
            return Err(HeaderError::TwoIds { choices: vec![choice(first), choice(second)] });
        }
        self.ids.truncate(1);
        Ok(())
    }

    /// Adds `column` as `input`, and returns the headings that give its unit. A column that an older schedule
    /// could have meant otherwise stays unread if its unit does not fit.
    fn read_field<'a>(
        &mut self,
        instructions: &Instructions,
        column: &Column<'a>,
        named: &Named,
        input: Input,
    ) -> Result<Vec<&'a str>, HeaderError> {
        let unit = match HeaderUnit::of(instructions, column, named, input) {
            Ok(unit) => unit,
            Err(_) if Field::is_lenient(instructions.names.role, input, named.name.source) => return Ok(Vec::new()),
            Err(error) => return Err(error),
        };
        let headings = unit.headings.clone();
        let fields = if is_of_combination(input) { &mut self.loads } else { &mut self.fastening };
        fields.push(Field::new(instructions, column, named, input, unit));
        Ok(headings)
    }

    /// Puts `column` in the lists that it belongs to, but for those of ids and fields.
    fn sort(&mut self, names: &Names, column: &Column<'_>) {
        let label = column.label();
        let field = self.fields().find(|field| field.at == column.at);
        if field.is_some() || self.ids.iter().any(|id| id.label.at == column.at) {
            // Earlier releases carried such columns, and programs may look for them in the results.
            let is_own = column.source() == Some(Source::Own);
            if !is_own || field.is_some_and(|field| field.is_lenient) {
                self.carried.push(Carried { label, is_shown: is_own });
            }
            return;
        }
        match column.meaning() {
            None if column.standing == Standing::Declared => self.declared.push(label.clone()),
            Some(Meaning::Combination) => self.combination.push(label.clone()),
            Some(Meaning::StepType) => {
                self.step_type = Some(column.at);
                self.combination.push(label.clone());
            }
            Some(Meaning::CaseType) if self.case_type.is_none() => self.case_type = Some(label.clone()),
            Some(Meaning::Units) => self.unit_columns.push(UnitColumn { label: label.clone(), only: None }),
            Some(Meaning::Detail) => self.details.push(label.clone()),
            _ if !column.has_name && names.role == Role::Schedule => {
                self.unnamed.push(column.at);
                return;
            }
            _ => {
                let unread = Unread::new(self.describe(names, column));
                self.unread.push(unread);
            }
        }
        self.carried.push(Carried { label, is_shown: true });
    }

    fn describe<'a>(&self, names: &Names, column: &'a Column<'a>) -> Description<'a> {
        let rival = match column.standing {
            Standing::Outranked { by, source } => self.fields().find(|field| field.at == by).map(|field| Rival {
                at: field.at,
                key: field.key.clone(),
                is_chosen: source == Source::Mapped,
            }),
            _ => None,
        };
        Description {
            role: names.role,
            wording: names.wording,
            label: column.label(),
            has_name: column.has_name,
            key: &column.key,
            texts: column.layers.iter().map(|layer| layer.text).collect(),
            meanings: column.sense().map_or(&[], |sense| &sense.meanings),
            rival,
            taken: self.fields().map(|field| field.input).collect(),
        }
    }

    fn check_required(
        &self,
        names: &Names,
        columns: &[Column<'_>],
        first_row: Option<&Record>,
    ) -> Result<(), HeaderError> {
        let missing: Vec<_> = Inputs::REQUIRED.iter().filter(|&input| self.find(input).is_none()).collect();
        if missing.is_empty() {
            return Ok(());
        }
        let mut candidates = Vec::new();
        for column in columns.iter().filter(|column| column.meaning().is_none()) {
            candidates.push(Candidate {
                key: &column.key,
                inputs: column.sense().map(|sense| sense.inputs().collect()).unwrap_or_default(),
                cell: first_row.map_or("", |row| row.cell(column.at)),
            });
        }
        let missing = missing.into_iter().map(|input| MissingInput::new(input, &candidates, names.wording));
        Err(HeaderError::MissingColumns { missing: missing.collect() })
    }

    fn note_names(&mut self, columns: &[Column<'_>]) {
        let names = || columns.iter().filter_map(|column| Some(&column.named.as_ref()?.name));
        self.has_french_name = names().any(|name| name.sense.is_french);
        self.pairs.extend(names().filter_map(|name| name.pair));
        self.pairs.extend(self.claims.iter().filter_map(|claim| claim.pair));
        self.keys = columns.iter().filter(|column| column.has_name).map(|column| column.key.clone()).collect();
    }
}
