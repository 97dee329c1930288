//! The pairs that would name a header's columns, judging by the cells under them.

use anchors::{Anchor, ConcreteClass};
use anchors_input::{Form, Input, Inputs, text::join};

use crate::{
    names::{CellWord, Meaning, Names, Role, Spelling, VOCABULARY},
    record::Record,
    remedy::{Hint, Remedy, Wording},
    units::Quantity,
};

/// The most columns that are offered for one input.
const MAX_OFFERS: usize = 4;

/// A column that is not read, and its first cell.
pub struct Candidate<'a> {
    pub key: &'a str,
    /// The inputs that its name may mean.
    pub inputs: Vec<Input>,
    pub cell: &'a str,
}

/// A required input that no column names.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct MissingInput {
    /// The input.
    pub input: Input,
    /// A pair for each column that could hold it.
    pub choices: Vec<Hint>,
}

impl MissingInput {
    pub(crate) fn new(input: Input, candidates: &[Candidate<'_>], wording: Wording) -> Self {
        let mut columns: Vec<_> = candidates.iter().filter(|column| column.inputs.contains(&input)).collect();
        if columns.is_empty() {
            columns.extend(candidates.iter().filter(|column| could_hold(input, column.cell)));
        }
        let mut keys: Vec<_> = columns.iter().take(MAX_OFFERS).map(|column| column.key).collect();
        if keys.is_empty() {
            keys.push("HEADER");
        }
        Self { input, choices: keys.into_iter().map(|key| wording.map(key, input.name())).collect() }
    }
}

/// The sentence that offers columns for the `missing` inputs.
pub fn offer_columns(missing: &[MissingInput]) -> String {
    let offers = missing.iter().map(|input| join(&input.choices, " or "));
    format!("If a column has it under another name, say which: {}", join(offers, "; "))
}

/// The pairs to show where no header was found at all.
pub fn example_pairs(names: &Names) -> Hint {
    let pair = |meaning: &str| Remedy::MapName { name: "HEADER".to_owned(), meaning: meaning.to_owned() };
    names.wording.hint(match names.role {
        Role::Schedule => pair("anchor"),
        Role::Loads => Remedy::Together(vec![pair("id"), pair("fz")]),
    })
}

/// For a `header` that was not taken for one, over a `row` that is a fastening.
pub fn missing_over(names: &Names, header: &Record, row: &Record) -> Vec<MissingInput> {
    let mut missing: Vec<_> = Inputs::REQUIRED.iter().collect();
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
    missing.into_iter().map(|input| MissingInput::new(input, &candidates, names.wording)).collect()
}

/// Whether `cell` looks like a value of `input`.
pub fn could_hold(input: Input, cell: &str) -> bool {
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
