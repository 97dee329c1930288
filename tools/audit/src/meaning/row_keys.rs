//! The keys of a row, read from its label, the rows above it and the title.

use std::collections::BTreeSet;

use anchors_report::format::join;

use super::{
    print::Print,
    rules::{StateRule, SymbolRule},
    words::Words,
};

/// What a table's file gives as the symbol of a heading.
pub const HEADING: &str = "heading";

/// For each key of a row, the values that say what is printed. By default there are none.
#[derive(Default)]
pub struct AllowedKeys {
    pub symbol: Vec<String>,
    pub unit: Vec<String>,
    pub variant: Vec<String>,
    pub state: Vec<String>,
    pub case: Vec<String>,
}

fn only(value: &str) -> Vec<String> {
    vec![value.to_owned()]
}

/// One for each row. Nothing is allowed where the print names no known symbol.
pub fn read(print: &Print) -> Vec<AllowedKeys> {
    let mut rows = Vec::new();
    let mut variants_above = BTreeSet::new();
    for (index, row) in print.rows.iter().enumerate() {
        if row.is_heading {
            let none = only("");
            rows.push(AllowedKeys {
                symbol: only(HEADING),
                unit: none.clone(),
                variant: none.clone(),
                state: none.clone(),
                case: none,
            });
            continue;
        }
        let Some(symbol) = print.symbol_of(index) else {
            rows.push(AllowedKeys::default());
            continue;
        };
        let rule = symbol.rule;

        let mut variants = named_variants(print, index);
        let continues_row_above = !symbol.is_in_own_label || rule.follows.is_some();
        if variants.is_empty() && continues_row_above {
            variants = variants_above;
        }
        rows.push(AllowedKeys {
            symbol: only(&rule.symbol),
            unit: only(&rule.unit),
            variant: ways_to_write(print, &variants),
            state: only(state(print, index, rule)),
            case: only(&case(print, index, rule)),
        });
        variants_above = variants;
    }
    rows
}

/// The variants in the row's name, and in the nearest heading above that has a label.
fn named_variants<'a>(print: &Print<'a>, index: usize) -> BTreeSet<&'a str> {
    let mut variants = print.rows[index].variants.clone();
    if let Some(heading) = print.rows[..index].iter().rfind(|row| row.is_heading && !row.label.is_empty()) {
        variants.extend(&heading.variants);
    }
    variants
}

/// The keys that mean these variants. An empty key means every variant of the sheet.
fn ways_to_write(print: &Print, variants: &BTreeSet<&str>) -> Vec<String> {
    match print.variants.as_slice() {
        [single] => vec![String::new(), single.variant.clone()],
        all if all.len() == variants.len() => vec![join(variants, "|"), String::new()],
        _ => vec![join(variants, "|")],
    }
}

/// The crack state in the row's name, in the nearest name above that has one, or in the title. Empty for none.
fn state<'a>(print: &Print<'a>, index: usize, rule: &SymbolRule) -> &'a str {
    let unless_printed = match rule.state {
        None => return "",
        Some(StateRule::Printed) => "",
        Some(StateRule::Always) => "non-cracked",
    };
    let is_given_by_columns = print.state_over(0).is_some();
    if is_given_by_columns {
        return "";
    }
    let names_upwards = print.rows[..=index].iter().rev().map(|row| &row.name);
    let printed = names_upwards.chain([&print.title]).find_map(|text| print.rules.value_said("state", text));
    printed.unwrap_or(unless_printed)
}

/// The rule's template, with each `{placeholder}` filled in.
fn case(print: &Print, index: usize, rule: &SymbolRule) -> String {
    let mut case = String::new();
    // Text and placeholders take turns.
    let mut parts = rule.case.split(['{', '}']);
    while let Some(text) = parts.next() {
        case.push_str(text);
        if let Some(placeholder) = parts.next() {
            case.push_str(&fill_in(print, index, placeholder));
        }
    }
    case
}

/// A placeholder is `n` for the row's number, `label`, the number of a cell, or a key of `wordings.csv`.
fn fill_in(print: &Print, index: usize, placeholder: &str) -> String {
    let row = &print.rows[index];
    if placeholder == "n" {
        let number = print.rows[..=index].iter().filter(|row| !row.is_heading).count();
        return number.to_string();
    }
    let text = if placeholder == "label" {
        Some(row.label)
    } else if let Ok(number) = placeholder.parse::<usize>() {
        number.checked_sub(1).and_then(|column| row.cells.get(column).copied())
    } else {
        wording_near(print, index, placeholder)
    };
    text.unwrap_or_default().to_owned()
}

/// The value of `key` in the row's name, its first cell, the headings above it from the nearest, or the title.
fn wording_near<'a>(print: &Print<'a>, index: usize, key: &str) -> Option<&'a str> {
    let row = &print.rows[index];
    let first_cell = Words::of(row.cells[0]);
    let headings_upwards = print.rows[..index].iter().rev().filter(|row| row.is_heading);

    let mut texts = vec![&row.name, &first_cell];
    texts.extend(headings_upwards.map(|heading| &heading.name));
    texts.push(&print.title);
    texts.into_iter().find_map(|text| print.rules.value_said(key, text))
}
