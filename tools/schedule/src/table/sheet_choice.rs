//! Which of a workbook's sheets is the table.

use std::{io::Read, panic};

use anchors_input::{
    Input,
    names::squash,
    text::{join, quoted},
};

use super::{error::TableError, rows::Table, search::MAX_TITLES};
use crate::{
    names::{Evidence, Meaning, Names, Role},
    offers::example_pairs,
    remedy::Remedy,
    workbook::{self, Book, WorkbookError},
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

/// The sheet that is read.
struct Chosen {
    sheet: workbook::Sheet,
    name: String,
    /// The names of those that are not.
    others: Vec<String>,
}

pub fn open(mut input: Box<dyn Read + '_>, names: &Names, wanted: Option<&str>) -> Result<Table<'static>, TableError> {
    let bytes = workbook::read_file(&mut input)?;
    // `calamine` panics on some damaged files.
    let chosen = panic::catch_unwind(|| read_sheet(&bytes, names, wanted));
    let Chosen { sheet, name, others } = chosen.map_err(|_| WorkbookError::ParserPanicked)??;
    let mut table = Table::of_sheet(Box::new(sheet), names).map_err(|cause| TableError::in_sheet(&name, cause))?;
    if !others.is_empty() {
        let others = join(others.iter().map(|other| quoted(other)), " or ");
        table.sheet = Some(format!("the sheet {}, and not {others}", quoted(&name)));
    }
    table.sheet_name = Some(name);
    Ok(table)
}

fn read_sheet(bytes: &[u8], names: &Names, wanted: Option<&str>) -> Result<Chosen, TableError> {
    let mut book = workbook::open(bytes)?;
    let name = choose(&mut *book, names, wanted)?;
    let sheet = book.sheet(&name, None).map_err(|cause| TableError::in_sheet(&name, cause))?;
    let mut others = book.names();
    others.retain(|other| *other != name);
    Ok(Chosen { sheet, name, others })
}

/// The sheet that is `wanted`, or else the only one with the best header.
fn choose(book: &mut dyn Book, names: &Names, wanted: Option<&str>) -> Result<String, TableError> {
    let role = names.role;
    let sheets = book.names();
    if let Some(wanted) = wanted {
        return called(&sheets, wanted).ok_or_else(|| TableError::NoSuchSheet { wanted: wanted.to_owned(), sheets });
    }
    if let [only] = &sheets[..] {
        return Ok(only.clone());
    }
    let mut candidates = candidates(book, names)?;
    if role == Role::Loads {
        candidates.retain(|sheet| sheet.fits_role);
    }
    let merit = |sheet: &Candidate| (sheet.fits_role, sheet.evidence);
    let greatest_merit = candidates.iter().map(merit).max();
    candidates.retain(|sheet| Some(merit(sheet)) == greatest_merit);
    let best: Vec<_> = candidates.into_iter().map(|sheet| sheet.name).collect();
    match &best[..] {
        [only] => Ok(only.clone()),
        [] => Err(TableError::NoSheetWithHeader { role, sheets, example: example_pairs(names) }),
        _ => {
            let remedy = match role {
                Role::Schedule => Remedy::Sheet,
                Role::Loads => Remedy::LoadsSheet,
            };
            let choices = best.iter().map(|name| names.wording.hint(remedy(name.clone()))).collect();
            Err(TableError::SeveralSheets { role, sheets: best, choices })
        }
    }
}

/// The sheet of exactly that name, or else the only one with its letters.
fn called(sheets: &[String], wanted: &str) -> Option<String> {
    let exact = sheets.iter().find(|name| *name == wanted);
    let in_any_case = || sheets.iter().find(|name| name.trim().eq_ignore_ascii_case(wanted.trim()));
    let by_letters = || {
        let alike: Vec<_> = sheets.iter().filter(|name| squash(name) == squash(wanted)).collect();
        if let [only] = alike[..] { Some(only) } else { None }
    };
    exact.or_else(in_any_case).or_else(by_letters).cloned()
}

fn candidates(book: &mut dyn Book, names: &Names) -> Result<Vec<Candidate>, TableError> {
    let schedule_names = Names { role: Role::Schedule, ..names.clone() };
    let is_anchor = |cell: &str| schedule_names.meaning(cell) == Some(Meaning::Input(Input::Anchor));
    let mut candidates = Vec::new();
    let mut cells = 0;
    let mut text_bytes = 0;
    for name in book.names() {
        let start = book.sheet(&name, Some(MAX_TITLES + HEADER_ROWS));
        let start = start.map_err(|cause| TableError::in_sheet(&name, cause))?;
        cells += start.cell_count();
        text_bytes += start.text_bytes();
        workbook::check_cells(cells, text_bytes)?;
        let Ok(mut table) = Table::of_sheet(Box::new(start), names) else { continue };
        let above = table.above.take();
        let is_schedule = above.iter().chain(table.ahead()?.iter().take(2)).any(|row| row.cells().any(is_anchor));
        // The programs' names for loads are as good as the inputs' own.
        let evidence = if names.role == Role::Loads { table.evidence.min(Evidence::Usual) } else { table.evidence };
        candidates.push(Candidate { name, fits_role: is_schedule == (names.role == Role::Schedule), evidence });
    }
    Ok(candidates)
}
