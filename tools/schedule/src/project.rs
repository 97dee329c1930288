//! A schedule and its loads, from their files to their results.

use std::{
    io::{Read, Write},
    sync::Arc,
};

use anchors_input::text::{join, quoted};
use foldhash::HashSet;

use crate::{
    choices::{Convention, Format},
    error::Error,
    header::{Account, Field, Instructions, is_called},
    loads::{self, LoadsError},
    map_usage::MapUsage,
    names::{Names, Role},
    reader::{ReadError, Reader},
    remedy::Setting,
    results::{self, Layout},
    run::{self, Join, Run},
    setting_error::SettingError,
    settings::Settings,
    summary::{Summary, Tally},
    table,
};

/// A schedule whose header has been read, and any table of loads.
pub struct Project<'a> {
    settings: Settings,
    reader: Reader<'a>,
    join: Option<Join>,
    /// The columns of both files that could be declared as no input.
    columns: Vec<Arc<str>>,
    usage: MapUsage,
    preface: Vec<String>,
    accounts: Vec<Account>,
    /// Those of the table of loads.
    notices: Vec<String>,
}

impl<'a> Project<'a> {
    /// Reads up to the first fastening. A fault in the header refuses the whole file.
    pub fn open_with(input: Box<dyn Read + Send + 'a>, settings: Settings) -> Result<Self, Error> {
        let instructions = instructions(&settings, Role::Schedule);
        let table = table::open(input, &instructions.names, settings.sheet.as_deref())?;
        let reader = Reader::open(table, instructions, settings.decimal)?;
        let id = reader.header.ids.first().map(|id| &id.label);
        let heading = "The schedule's columns:".to_owned();
        let account = reader.header.account(heading, id, Field::taken_as);
        let preface = reader.table.sheet.iter().map(|sheet| format!("The schedule is {sheet}.")).collect();
        let mut usage = MapUsage::default();
        usage.add(&reader);
        Ok(Self {
            settings,
            columns: carried_names(&reader).collect(),
            reader,
            join: None,
            usage,
            preface,
            accounts: vec![account],
            notices: Vec::new(),
        })
    }

    /// Reads a whole table of loads, whose rows are joined to the schedule's ids.
    pub fn join_loads(&mut self, input: Box<dyn Read + Send + 'a>, convention: Convention) -> Result<(), Error> {
        let settings = &self.settings;
        let Some(id) = self.reader.header.ids.first() else {
            return Err(LoadsError::ScheduleWithoutIds { pair: settings.wording.map("HEADER", "id") }.into());
        };
        let id_at = id.label.at;
        // Where only the loads are in a workbook, the schedule's setting may name their sheet.
        let spare_sheet = if self.reader.table.is_sheet() { None } else { settings.sheet.as_deref() };
        let sheet = settings.loads_sheet.as_deref().or(spare_sheet);
        let instructions = instructions(settings, Role::Loads);
        let table = table::open(input, &instructions.names, sheet)?;
        let mut reader = Reader::open(table, instructions, settings.loads_decimal.or(settings.decimal))?;
        if sheet.is_some() && !reader.table.is_sheet() {
            return Err(LoadsError::NoWorkbook.into());
        }
        for title in reader.table.titles.iter().filter(|title| title.contains(|c: char| c.is_ascii_digit())) {
            self.notices.push(format!("Above the loads' header, and not checked: {}", quoted(title)));
        }

        let ids = self.reader.table.ahead().map_err(ReadError::Io)?.iter().map(|record| record.cell(id_at));
        let known: HashSet<_> = ids.filter(|id| !id.is_empty()).collect();
        let table = loads::read_table(&mut reader, settings, convention, &known)?;
        let sheet = reader.table.sheet.as_ref().map_or(String::new(), |sheet| format!(" of {sheet}"));
        let id_column = quoted(&table.id_column);
        self.preface.push(format!("{} They are joined by the column {id_column}{sheet}.", table.axes.text()));
        self.accounts.push(table.account.clone());
        self.columns.extend(carried_names(&reader));
        self.usage.add(&reader);
        self.notices.extend(notices(&mut reader).into_iter().map(|notice| format!("In the loads, {notice}")));
        self.join = Some(Join::new(table, settings)?);
        Ok(())
    }

    /// The lines above the schedule's header.
    pub fn titles(&self) -> &[String] {
        &self.reader.table.titles
    }

    /// Which sheets are read, and what the loads' axes and signs mean.
    pub fn preface(&self) -> &[String] {
        &self.preface
    }

    /// What each column is taken for, line by line. Results as text, HTML and xlsx have the same.
    pub fn reading(&self) -> Vec<String> {
        self.accounts.iter().flat_map(Account::text).collect()
    }

    /// Whether the [`reading`](Self::reading) says no more than the header does: there is no table of loads, and
    /// each input is read by its own name.
    pub fn is_reading_obvious(&self) -> bool {
        self.join.is_none() && self.accounts.iter().all(|account| account.is_obvious)
    }

    /// Checks and writes every row, calling `progress` after every few hundred.
    pub fn write_results(
        mut self,
        format: Format,
        out: &mut dyn Write,
        mut progress: impl FnMut(&Tally),
    ) -> Result<Summary, Error> {
        self.refuse_idle_settings()?;
        let is_joined = self.join.is_some();
        let layout = Layout::new(&self.reader, &self.settings, format, is_joined, &self.preface, &self.accounts);
        let mut run = Run::new(results::start(format, &layout, out)?);
        run::check_schedule(&mut run, &mut self.reader, &self.settings, self.join.as_mut(), &mut progress)?;
        let is_empty = run.totals.tally.rows() == 0;

        let mut notices = notices(&mut self.reader);
        notices.append(&mut self.notices);
        if let Some(join) = &mut self.join {
            join.check_other_supports(&mut run, &self.settings)?;
            notices.extend(join.selection.notices());
        }
        self.usage.add(&self.reader);
        notices.extend(self.usage.notices(&self.settings.map));
        let summary = run.totals.summary(notices, self.settings.wording);
        run.finish(&summary)?;
        if is_empty {
            return Err(Error::NoFastenings);
        }
        Ok(summary)
    }

    fn refuse_idle_settings(&self) -> Result<(), SettingError> {
        let settings = &self.settings;
        let wording = settings.wording;
        let is_column = |wanted: &&String| self.columns.iter().any(|name| is_called(name, wanted));
        if let Some(name) = settings.carry.iter().find(|wanted| !is_column(wanted)) {
            return Err(SettingError::NoColumnToCarry { column: name.clone(), carry: wording.setting(Setting::Carry) });
        }
        let is_for_loads = self.join.is_some() && settings.loads_sheet.is_none();
        if settings.sheet.is_some() && !self.reader.table.is_sheet() && !is_for_loads {
            return Err(SettingError::NoWorkbook { sheet: wording.setting(Setting::Sheet) });
        }
        let has_settings_for_loads = settings.loads_up.is_some()
            || settings.loads_units.is_some()
            || !settings.loads_cases.is_empty()
            || settings.skips_other_supports;
        if self.join.is_none() && has_settings_for_loads {
            return Err(SettingError::NoLoads);
        }
        self.usage.check(&settings.map, wording)
    }
}

fn instructions(settings: &Settings, role: Role) -> Instructions {
    Instructions {
        names: Names { role, map: settings.map.clone(), wording: settings.wording },
        carry: settings.carry.clone(),
        load_units: if role == Role::Loads { settings.loads_units } else { None },
    }
}

fn carried_names(reader: &Reader<'_>) -> impl Iterator<Item = Arc<str>> {
    reader.carried.columns.iter().map(|column| column.label.name.clone())
}

/// What `reader` has skipped and translated.
fn notices(reader: &mut Reader<'_>) -> Vec<String> {
    let mut notices = reader.notices.take();
    if !reader.words.translations.is_empty() {
        notices.push(format!("Words were read so: {}.", join(&reader.words.translations, ", ")));
    }
    notices
}
