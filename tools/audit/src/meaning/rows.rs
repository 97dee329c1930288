//! The keys of a row, read from its label, the rows above it and the title.

use std::collections::BTreeSet;

use anchors_report::format::join;

use super::{
    print::{Line, Print},
    rules::{StateRule, Symbol},
    words::Words,
};

pub const KEYS: [&str; 5] = ["symbol", "unit", "variant", "state", "case"];

/// For each row and each of [`KEYS`], the values that say what is printed. There are none where the
/// print names no known symbol.
pub fn read(print: &Print<'_>) -> Vec<[Vec<String>; 5]> {
    let mut above = BTreeSet::new();
    let row = |(at, line): (usize, &Line<'_>)| {
        if line.is_heading {
            return ["heading", "", "", "", ""].map(|value| vec![value.to_owned()]);
        }
        let Some((symbol, is_own)) = symbol(print, at) else { return Default::default() };
        let heading = print.rows[..at].iter().rfind(|row| row.is_heading && !row.label.is_empty());
        let mut named: BTreeSet<_> =
            print.rows[at].named.iter().chain(heading.iter().flat_map(|row| &row.named)).copied().collect();
        if named.is_empty() && (!is_own || symbol.follows.is_some()) {
            named.clone_from(&above);
        }
        above.clone_from(&named);
        let one = |value: &str| vec![value.to_owned()];
        let (state, case) = (state(print, at, symbol), case(print, at, symbol));
        [one(&symbol.symbol), one(&symbol.unit), variants(print, &named), one(state), vec![case]]
    };
    print.rows.iter().enumerate().map(row).collect()
}

/// The symbol of the row's own label, or else of the nearest label above that has one in its unit.
pub fn symbol<'a>(print: &Print<'a>, at: usize) -> Option<(&'a Symbol, bool)> {
    let unit = print.rows[at].label.strip_suffix(']').and_then(|label| label.rsplit_once('[')).map(|(_, unit)| unit);
    let is_possible = |rule: &&Symbol| {
        unit.is_none_or(|unit| unit == rule.unit) && (rule.title.0.is_empty() || rule.title.are_in(&print.title))
    };
    let rules: Vec<_> = print.rules.symbols.iter().filter(is_possible).collect();
    print.rows[..=at].iter().rev().enumerate().find_map(|(distance, row)| {
        let label = Words::of(row.label);
        let rule = rules.iter().find(|rule| rule.printed.0.is_empty() || rule.printed.are_in(&label))?;
        Some((*rule, distance == 0))
    })
}

/// An empty key means every variant of the sheet.
fn variants(print: &Print<'_>, named: &BTreeSet<&str>) -> Vec<String> {
    match print.variants.as_slice() {
        [only] => vec![String::new(), only.variant.clone()],
        all if all.len() == named.len() => vec![join(named, "|"), String::new()],
        _ => vec![join(named, "|")],
    }
}

fn state<'a>(print: &Print<'a>, at: usize, symbol: &Symbol) -> &'a str {
    if symbol.state.is_none() || print.state_over(0).is_some() {
        return "";
    }
    let mut texts = print.rows[..=at].iter().rev().map(|row| &row.name).chain([&print.title]);
    let unprinted = if symbol.state == Some(StateRule::Always) { "non-cracked" } else { "" };
    texts.find_map(|text| print.rules.value("state", text)).unwrap_or(unprinted)
}

/// Fills in the symbol's template.
fn case(print: &Print<'_>, at: usize, symbol: &Symbol) -> String {
    let row = &print.rows[at];
    let field = |name: &str| match (name, name.parse::<usize>()) {
        ("n", _) => print.rows[..=at].iter().filter(|row| !row.is_heading).count().to_string(),
        ("label", _) => row.label.to_owned(),
        (_, Ok(nth)) => row.cells.get(nth.wrapping_sub(1)).copied().unwrap_or_default().to_owned(),
        _ => {
            let first = Words::of(row.cells[0]);
            let headings = print.rows[..at].iter().rev().filter(|row| row.is_heading).map(|row| &row.name);
            let mut texts = [&row.name, &first].into_iter().chain(headings).chain([&print.title]);
            texts.find_map(|text| print.rules.value(name, text)).unwrap_or_default().to_owned()
        }
    };
    let parts = symbol.case.split(['{', '}']).enumerate();
    parts.map(|(nth, part)| if nth % 2 == 1 { field(part) } else { part.to_owned() }).collect()
}
