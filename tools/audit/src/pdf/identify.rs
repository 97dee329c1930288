//! Which of the manual's texts a PDF is.

use std::{collections::HashMap, rc::Rc};

use anchors::tables::{self, Printing, Row};
use anchors_report::{format::join, printed_view::texts};
use anyhow::bail;

use super::{
    pattern,
    trace::{Trace, Tracer},
};

/// What the user says of a file.
#[derive(Clone, Copy)]
pub enum Named {
    Not,
    /// It is this text.
    Is(&'static str),
    /// It is this text, unless it plainly is another.
    Else(&'static str),
}

/// A text shows by its own rows: those whose cells no other text prints. One such row could be chance.
pub fn text(tracer: &Tracer, named: Named) -> anyhow::Result<&'static str> {
    let cells = |row: Row| pattern::fields(row).split_off(1);
    let mut owners = HashMap::new();
    for row in tables::printings().flat_map(Printing::rows) {
        let text = Some(row.source().sheet.text);
        owners.entry(cells(row)).and_modify(|owner| *owner = text.filter(|_| *owner == text)).or_insert(text);
    }
    let is_found = |printing, nth| {
        let is_alone =
            |trace: &Rc<Trace>| tracer.document.words_on(trace.line).all(|word| trace.words().any(|own| own == word));
        tracer.row(printing, nth).iter().any(is_alone)
    };
    let evidence = |text: &'static str| {
        let is_own = |row: Row| !row.is_heading() && cells(row).len() >= 2 && owners[&cells(row)] == Some(text);
        let found: Vec<_> = rows(text).filter(|&(.., row)| is_own(row)).map(|(of, nth, _)| is_found(of, nth)).collect();
        let count = found.iter().filter(|&&found| found).count();
        (count >= 2).then_some((text, count as f32 / found.len() as f32))
    };
    let shown: Vec<_> = texts().into_iter().filter_map(evidence).collect();
    let most = shown.iter().map(|&(_, share)| share).fold(0.0, f32::max);
    let plain: Vec<_> = shown.iter().filter(|&&(_, share)| share > most / 4.0).map(|&(text, _)| text).collect();
    let has_figures_of = |text| rows(text).any(|(of, nth, row)| !row.is_heading() && is_found(of, nth));
    match (named, &plain[..]) {
        (Named::Not | Named::Else(_), &[text]) => Ok(text),
        (Named::Is(text) | Named::Else(text), _) if plain.contains(&text) => Ok(text),
        (Named::Is(text) | Named::Else(text), []) if has_figures_of(text) => Ok(text),
        (Named::Is(text) | Named::Else(text), []) => bail!("it is another document: it has no row of {text}"),
        (Named::Is(text) | Named::Else(text), _) => bail!("it is not {text}, but {}", join(plain, " and ")),
        (Named::Not, []) => bail!(
            "it seems to be another document, and none of {}. If it is part of one, name that with --text",
            texts().join(", ")
        ),
        (Named::Not, _) => bail!("it has tables of {}; name the one to audit with --text", join(plain, " and ")),
    }
}

fn rows(text: &str) -> impl Iterator<Item = (Printing, usize, Row)> {
    let printings = tables::printings().filter(move |printing| printing.sheet().text == text);
    printings.flat_map(|printing| printing.rows().enumerate().map(move |(nth, row)| (printing, nth, row)))
}
