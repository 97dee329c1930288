//! Which of a workbook's sheets is the table.

use std::{io::Read, panic};

use anchors_report::{
    form::Input,
    format::{join, quoted},
    names::squash,
};
use anyhow::{Context, anyhow, bail};

use super::{Book, book, limits};
use crate::{
    header::missing,
    names::{Evidence, Meaning, Names, Role},
    remedy,
    table::{MAX_TITLES, Table},
};

/// The rows that a header and its first row of data may take.
const HEADER_ROWS: usize = 4;

/// A sheet with a header.
struct Candidate {
    name: String,
    /// A schedule names its anchors, and a table of loads does not.
    fits_role: bool,
    evidence: Evidence,
}

pub fn open(mut input: Box<dyn Read + '_>, names: &Names, wanted: Option<&str>) -> anyhow::Result<Table<'static>> {
    let bytes = limits::read_file(&mut input)?;
    let chosen = panic::catch_unwind(|| {
        let mut book = book(&bytes)?;
        let name = choose(&mut *book, names, wanted)?;
        let sheet = book.sheet(&name, None).with_context(|| format!("sheet {}", quoted(&name)))?;
        anyhow::Ok((sheet, name, book.names()))
    });
    let (sheet, name, mut others) = chosen.map_err(|_| anyhow!("the workbook is damaged"))??;
    let mut table = Table::of_sheet(Box::new(sheet), names).with_context(|| format!("sheet {}", quoted(&name)))?;
    others.retain(|other| *other != name);
    if !others.is_empty() {
        table.sheet = Some(format!("the sheet {}, and not {}", quoted(&name), list(&others, " or ")));
    }
    table.sheet_name = Some(name);
    Ok(table)
}

/// The sheet that is `wanted`, or else the only one with the best header.
fn choose(book: &mut dyn Book, names: &Names, wanted: Option<&str>) -> anyhow::Result<String> {
    let role = names.role;
    let sheets = book.names();
    if let Some(wanted) = wanted {
        return called(&sheets, wanted)
            .with_context(|| format!("there is no sheet {}, only {}", quoted(wanted), list(&sheets, ", ")));
    }
    if let [only] = &sheets[..] {
        return Ok(only.clone());
    }
    let mut candidates = candidates(book, names)?;
    if role == Role::Loads {
        candidates.retain(|sheet| sheet.fits_role);
    }
    let merit = |sheet: &Candidate| (sheet.fits_role, sheet.evidence);
    let best = candidates.iter().map(merit).max();
    let best = candidates.iter().filter(|sheet| Some(merit(sheet)) == best);
    let best: Vec<_> = best.map(|sheet| sheet.name.clone()).collect();
    match &best[..] {
        [only] => Ok(only.clone()),
        [] => bail!(
            "no sheet has a header that names {}; the sheets are {}. {}",
            role.wanted(),
            list(&sheets, ", "),
            missing::how_to_name_columns(role)
        ),
        several => bail!(
            "several sheets could be the {}: {}; choose with {}",
            role.noun(),
            list(several, ", "),
            join(several.iter().map(|name| remedy::sheet(role.sheet_flag(), name)), " or ")
        ),
    }
}

/// The sheet of exactly that name, or else the only one with its letters.
fn called(sheets: &[String], wanted: &str) -> Option<String> {
    let exact = sheets.iter().find(|name| *name == wanted);
    let in_any_case = || sheets.iter().find(|name| name.trim().eq_ignore_ascii_case(wanted.trim()));
    let by_letters = || {
        let mut alike = sheets.iter().filter(|name| squash(name) == squash(wanted));
        alike.next().filter(|_| alike.next().is_none())
    };
    exact.or_else(in_any_case).or_else(by_letters).cloned()
}

fn candidates(book: &mut dyn Book, names: &Names) -> anyhow::Result<Vec<Candidate>> {
    let schedule_names = Names { role: Role::Schedule, map: names.map.clone() };
    let is_anchor = |cell: &str| schedule_names.meaning(cell) == Some(Meaning::Input(Input::Anchor));
    let mut candidates = Vec::new();
    let mut cells = 0;
    let mut text_bytes = 0;
    for name in book.names() {
        let start = book.sheet(&name, Some(MAX_TITLES + HEADER_ROWS));
        let start = start.with_context(|| format!("sheet {}", quoted(&name)))?;
        cells += start.cell_count();
        text_bytes += start.text_bytes();
        limits::check_cells(cells, text_bytes)?;
        let Ok(mut table) = Table::of_sheet(Box::new(start), names) else { continue };
        let above = table.above.take();
        let is_schedule = above.iter().chain(table.ahead()?.iter().take(2)).any(|row| row.cells().any(is_anchor));
        // The programs' names for loads are as good as the inputs' own.
        let evidence = if names.role == Role::Loads { table.evidence.min(Evidence::Usual) } else { table.evidence };
        candidates.push(Candidate { name, fits_role: is_schedule == (names.role == Role::Schedule), evidence });
    }
    Ok(candidates)
}

fn list(names: &[String], joint: &str) -> String {
    join(names.iter().map(|name| quoted(name)), joint)
}
