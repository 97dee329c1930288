//! The options that would name a header's columns, judging by the cells under them.

use anchors::{Anchor, ConcreteClass};
use anchors_report::{
    form::{Form, Input},
    format::join,
};

use super::columns::Column;
use crate::{
    names::{CellWord, Meaning, Names, Role, Spelling, VOCABULARY},
    remedy,
    table::Record,
    units::Quantity,
};

/// The most columns that are offered for one input.
const MAX_OFFERS: usize = 4;

/// A column that is not read, and its first cell.
struct Candidate<'a> {
    key: &'a str,
    /// The inputs that its name may mean.
    inputs: Vec<Input>,
    cell: &'a str,
}

pub fn how_to_name_columns(role: Role) -> String {
    let example = match role {
        Role::Schedule => remedy::map("HEADER", "anchor"),
        Role::Loads => format!("{} {}", remedy::map("HEADER", "id"), remedy::map("HEADER", "fz")),
    };
    format!("If its columns have other names, say what they are, as in {example}")
}

/// For a `header` that was not taken for one, over a `row` that is a fastening.
pub fn advice_for_row(names: &Names, header: &Record, row: &Record) -> String {
    let mut missing: Vec<_> = Input::ALL.iter().copied().filter(|input| input.is_required()).collect();
    let mut candidates = Vec::new();
    for (at, text) in header.filled() {
        let sense = names.read(text).map(|name| name.sense).unwrap_or_default();
        match sense.certain() {
            Some(meaning) => missing.retain(|&input| Meaning::Input(input) != meaning),
            None => {
                let key = Spelling::likeliest(text).name;
                candidates.push(Candidate { key, inputs: sense.inputs().collect(), cell: row.cell(at) });
            }
        }
    }
    advice(&missing, &candidates)
}

/// For a header that lacks the `missing` inputs, over its first `row`.
pub(super) fn advice_for_columns(missing: &[Input], columns: &[Column<'_>], row: Option<&Record>) -> String {
    let candidates = columns.iter().filter(|column| column.meaning().is_none()).map(|column| Candidate {
        key: &column.key,
        inputs: column.sense().map(|sense| sense.inputs().collect()).unwrap_or_default(),
        cell: row.map_or("", |row| row.cell(column.at)),
    });
    advice(missing, &candidates.collect::<Vec<_>>())
}

fn advice(missing: &[Input], candidates: &[Candidate<'_>]) -> String {
    let offers = missing.iter().map(|&input| {
        let by_name: Vec<_> = candidates.iter().filter(|column| column.inputs.contains(&input)).collect();
        let by_cell = candidates.iter().filter(|column| could_hold(input, column.cell)).collect();
        let columns = if by_name.is_empty() { by_cell } else { by_name };
        if columns.is_empty() {
            return remedy::map("HEADER", input.name());
        }
        join(columns.iter().take(MAX_OFFERS).map(|column| remedy::map(column.key, input.name())), " or ")
    });
    format!("If a column has it under another name, say which: {}", join(offers, "; "))
}

pub(super) fn could_hold(input: Input, cell: &str) -> bool {
    match input {
        Input::Anchor => Anchor::from_name(cell).is_some(),
        Input::Concrete => cell.parse::<ConcreteClass>().is_ok(),
        Input::Cracked => {
            let is_usual = matches!(VOCABULARY.cell(cell), Some(CellWord::Cracked | CellWord::Uncracked));
            is_usual || (cell.starts_with(char::is_alphabetic) && Form::new(&[]).set_text(input, cell).is_ok())
        }
        _ => Quantity::of(cell).is_some(),
    }
}
