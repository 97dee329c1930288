//! Which of a workbook's sheets is the table.

use std::{io::Read, panic};

use anchors_report::format::{join, quoted};
use anyhow::{Context, anyhow, bail};

use super::{Book, book, limits};
use crate::{
    header::{Role, names_an_anchor},
    table::{MAX_TITLES, Table},
};

pub fn open(mut input: Box<dyn Read + '_>, role: Role, wanted: Option<&str>) -> anyhow::Result<Table<'static>> {
    let bytes = limits::read_file(&mut input)?;
    let chosen = panic::catch_unwind(|| {
        let mut book = book(&bytes)?;
        let name = choose(&mut *book, role, wanted)?;
        let sheet = book.sheet(&name, None).with_context(|| format!("sheet {}", quoted(&name)))?;
        anyhow::Ok((sheet, name, book.names()))
    });
    let (sheet, name, mut others) = chosen.map_err(|_| anyhow!("the workbook is damaged"))??;
    let mut table = Table::of_sheet(Box::new(sheet), role).with_context(|| format!("sheet {}", quoted(&name)))?;
    others.retain(|other| *other != name);
    table.sheet =
        (!others.is_empty()).then(|| format!("the sheet {}, and not {}", quoted(&name), list(&others, " or ")));
    Ok(table)
}

/// The sheet that is `wanted`, or else the only one with a header for `role`.
fn choose(book: &mut dyn Book, role: Role, wanted: Option<&str>) -> anyhow::Result<String> {
    let names = book.names();
    if let Some(wanted) = wanted {
        let exact = names.iter().find(|name| *name == wanted);
        let found = exact.or_else(|| names.iter().find(|name| name.trim().eq_ignore_ascii_case(wanted.trim())));
        return found
            .cloned()
            .with_context(|| format!("there is no sheet {}, only {}", quoted(wanted), list(&names, ", ")));
    }
    if let [only] = &names[..] {
        return Ok(only.clone());
    }
    let (mut likely, mut possible, mut cells, mut text) = (Vec::new(), Vec::new(), 0, 0);
    for name in &names {
        let start = book.sheet(name, Some(MAX_TITLES + 4)).with_context(|| format!("sheet {}", quoted(name)))?;
        (cells, text) = (cells + start.cell_count(), text + start.text_bytes());
        limits::check_cells(cells, text)?;
        if let Ok(mut table) = Table::of_sheet(Box::new(start), role) {
            let above = table.above.take();
            let is_schedule = above.iter().chain(table.ahead()?.iter().take(2)).any(names_an_anchor);
            if is_schedule == (role == Role::Schedule) { &mut likely } else { &mut possible }.push(name.clone());
        }
    }
    match (&likely[..], &possible[..]) {
        ([only], _) => Ok(only.clone()),
        ([], [only]) if role == Role::Schedule => Ok(only.clone()),
        ([], _) => bail!("no sheet has a header that names {}; the sheets are {}", role.wanted(), list(&names, ", ")),
        _ => {
            bail!(
                "several sheets could be the {}: {}; choose with {}",
                role.noun(),
                list(&likely, ", "),
                role.sheet_option()
            )
        }
    }
}

fn list(names: &[String], joint: &str) -> String {
    join(names.iter().map(|name| quoted(name)), joint)
}
