//! A schedule and its loads, from their files to their results.

use std::io::{Read, Write};

use anchors_report::format::quoted;
use anyhow::{Context, ensure};

use crate::{
    Convention, Format, Options, Summary, Tally,
    batch::Batch,
    fastening::Current,
    findings::Findings,
    header::{Role, is_called},
    ids::{Ids, MAX_IDS},
    join::LoadTable,
    notices::{self, Notices},
    reader::Reader,
    relay::relay,
    results::{self, Layout},
    run::Run,
    table::Table,
};

/// A schedule whose header has been read, and any table of loads.
pub struct Project<'a> {
    options: &'a Options,
    reader: Reader<'a>,
    loads: Option<LoadTable>,
    /// The names that `--carry` could mean.
    columns: Vec<std::sync::Arc<str>>,
    preface: Vec<String>,
    notices: Vec<String>,
}

impl<'a> Project<'a> {
    /// Reads up to the first fastening. A fault in the header refuses the whole file.
    pub fn open(input: Box<dyn Read + Send + 'a>, options: &'a Options) -> anyhow::Result<Self> {
        let reader =
            Reader::open(Table::open(input, Role::Schedule, options.sheet.as_deref())?, Role::Schedule, options)?;
        let columns = reader.carried.iter().map(|(_, name)| name.clone()).collect();
        let preface = reader.table.sheet.iter().map(|sheet| format!("The schedule is {sheet}.")).collect();
        Ok(Self { options, reader, loads: None, columns, preface, notices: Vec::new() })
    }

    /// Reads a whole table of loads, whose rows are joined to the schedule's ids.
    pub fn add_loads(&mut self, input: Box<dyn Read + Send + 'a>, convention: Convention) -> anyhow::Result<()> {
        let options = self.options;
        let id_at = self.reader.header.ids.first().context("the schedule has no column `id` to join these loads to")?.0;
        let sheet =
            options.loads_sheet.as_deref().or(options.sheet.as_deref().filter(|_| self.reader.table.dialect.is_some()));
        let mut reader = Reader::open(Table::open(input, Role::Loads, sheet)?, Role::Loads, options)?;
        ensure!(sheet.is_none() || reader.table.dialect.is_none(), "a sheet is named, and this is no workbook");
        let known =
            self.reader.table.ahead()?.iter().map(|record| record.cell(id_at)).filter(|id| !id.is_empty()).collect();
        let figures = reader.table.titles.iter().filter(|title| title.contains(|c: char| c.is_ascii_digit()));
        self.notices
            .extend(figures.map(|title| format!("Above the loads' header, and not checked: {}", quoted(title))));
        let table = LoadTable::read(&mut reader, convention, &known, options.loads_id.as_deref())?;
        let sheet = reader.table.sheet.as_ref().map_or(String::new(), |sheet| format!(" of {sheet}"));
        self.preface.push(format!(
            "{} They are joined by the column {}{sheet}.",
            convention.text(),
            quoted(&table.id_column)
        ));
        self.columns.extend(reader.carried.iter().map(|(_, name)| name.clone()));
        self.notices.extend(reader.notices.take().map(|notice| format!("In the loads, {notice}")));
        self.loads = Some(table);
        Ok(())
    }

    /// The lines above the schedule's header.
    pub fn titles(&self) -> &[String] {
        &self.reader.table.titles
    }

    /// Which sheets are read, and what the loads' signs mean.
    pub fn preface(&self) -> &[String] {
        &self.preface
    }

    /// Checks and writes every row, calling `progress` after every few hundred.
    pub fn check(
        mut self,
        format: Format,
        out: &mut dyn Write,
        mut progress: impl FnMut(&Tally),
    ) -> anyhow::Result<Summary> {
        if let Some(name) =
            self.options.carry.iter().find(|wanted| !self.columns.iter().any(|name| is_called(name, wanted)))
        {
            anyhow::bail!("--carry names {}, and there is no such column", quoted(name));
        }
        let has_sheets =
            self.reader.table.dialect.is_none() || (self.loads.is_some() && self.options.loads_sheet.is_none());
        ensure!(self.options.sheet.is_none() || has_sheets, "--sheet is given, and the schedule is no workbook");
        let convention = self.loads.as_ref().map(|table| table.convention);
        let layout = Layout::new(&self.reader, self.options, format, convention, &self.preface);
        let mut run = Run {
            writer: results::writer(format, &layout, out)?,
            tally: Tally::default(),
            all: Findings::default(),
            notices: Notices::default(),
        };
        let (mut current, mut ids, reader) = (Current::new(&self.options.own), Ids::new(), &mut self.reader);
        let is_joined = self.loads.is_some();
        relay(
            |batch: &mut Batch<'_>| batch.fill(reader, &mut current),
            |batch| {
                if !is_joined {
                    batch.design_ahead();
                }
            },
            |batch| {
                batch.find_repeats(&mut ids);
                batch.tasks().try_for_each(|task| run.take(task, self.loads.as_mut()))?;
                if batch.is_stalled {
                    run.writer.flush()?;
                }
                progress(&run.tally);
                Ok(())
            },
        )?;
        let is_empty = run.tally.rows() == 0;
        self.loads.iter().try_for_each(|table| run.orphans(table))?;
        let mut notices: Vec<_> = reader.notices.take().chain(self.notices).chain(run.notices.take()).collect();
        notices.extend(notices::of_findings(&run.all));
        notices.extend(
            ids.is_full().then(|| format!("Only the first {MAX_IDS} ids and combinations were searched for repeats.")),
        );
        let summary = Summary { tally: run.tally, notices, advice: notices::advice(&run.all) };
        run.writer.finish(&summary)?;
        ensure!(!is_empty, "the schedule has a header and no fastenings");
        Ok(summary)
    }
}

#[cfg(test)]
mod tests {
    use std::{thread::sleep, time::Duration};

    use super::*;

    /// Pull-out gives HST M12 8 kN in cracked C20/25.
    #[test]
    fn each_row_gets_its_own_design_however_far_reading_runs_ahead() {
        let rows = 0..30_000;
        let cells = |nth: u32| match nth % 101 {
            0 => format!("20,{nth}"),
            1 => "200,much".to_owned(),
            _ => format!("200,{nth}"),
        };
        let lines = rows.clone().map(|nth| format!("F{nth},HST M12,C20/25,yes,{}\n", cells(nth)));
        let file = "id,anchor,concrete,cracked,thickness,tension\n".to_owned() + &lines.collect::<String>();
        let (options, mut out) = (Options::default(), Vec::new());
        // Reading gets ahead during each pause, and falls back after it.
        let mut pauses = [300, 0, 0, 0, 0, 0, 0, 0, 0, 0].into_iter().cycle().map(Duration::from_millis);
        let project = Project::open(Box::new(file.as_bytes()), &options).unwrap();
        project.check(Format::Csv, &mut out, |_| sleep(pauses.next().unwrap())).unwrap();
        let results: Vec<_> = str::from_utf8(&out).unwrap().lines().skip(1).collect();
        assert_eq!(results.len(), rows.len());
        for (nth, row) in rows.zip(results) {
            let cells: Vec<_> = row.split(',').collect();
            assert_eq!(cells[0], format!("F{nth}"));
            match nth % 101 {
                0 => assert!(cells[6].is_empty() && row.contains("thickness 20 mm"), "{row}"),
                1 => assert!(cells[6].is_empty() && row.contains("`much`"), "{row}"),
                _ => assert_eq!((cells[2], cells[6].parse()), ("8.0", Ok(nth as f32 / 8.0))),
            }
        }
    }
}
