//! Why a header is refused.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::sync::Arc;

use anchors_dialect::{Dimension, Unit};
use anchors_input::{
    Input,
    text::{join, quoted},
};

use crate::{
    offers::{MissingInput, offer_columns},
    record::NoValue,
    remedy::Hint,
};

/// Why a header is refused.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum HeaderError {
    #[error("the header has an open quote, or is over 64 KB")]
    Broken,
    #[error("cell {address} of the header {cause}")]
    NoValue { address: String, cause: NoValue },
    #[error("the required column {}. {}", name_missing(.missing), offer_columns(.missing))]
    MissingColumns { missing: Vec<MissingInput> },
    #[error("two columns are named id: choose one with {}", join(.choices, " or "))]
    TwoIds { choices: Vec<Hint> },
    #[error("two columns are named {meaning}, {} and {}: choose one with {}", quoted(.first), quoted(.second), join(.choices, " or "))]
    TwoColumns { meaning: &'static str, first: Arc<str>, second: Arc<str>, choices: Vec<Hint> },
    #[error("{} is both mapped and named by {carry}", quoted(.column))]
    MappedAndCarried { column: Arc<str>, carry: Hint },
    #[error("{carry} cannot take {}, which is an input", quoted(.column))]
    CarriedInput { column: Arc<str>, carry: Hint },
    #[error("{} is headed with {}, and has no unit", .input.name(), quoted(.unit))]
    NeedlessUnit { input: Input, unit: String },
    #[error("{} is headed with {}, which is no known unit of {}: give its unit with {pair}", .input.name(), quoted(.unit), .dimension.described())]
    UnknownUnit { input: Input, unit: String, dimension: Dimension, pair: Hint },
    #[error("{} is headed with both {first} and {second}, which contradict each other", .input.name())]
    TwoUnits { input: Input, first: Unit, second: Unit },
    #[error("in {}, N could be a symbol or newtons: write (newtons) or (kN), or give {}", quoted(.column), join(.choices, " or "))]
    SymbolOrNewtons { column: Arc<str>, choices: Vec<Hint> },
    #[error("{} is in {unit}, and {setting} gives {given}", quoted(.column))]
    ColumnContradictsUnits { column: Arc<str>, unit: Unit, given: Unit, setting: Hint },
    #[error(
        "a title or a note speaks of other units than {setting} gives. If it is wrong, give each column its unit, \
         as in {example}"
    )]
    TitleContradictsUnits { setting: Hint, example: Hint },
}

/// `` `anchor` is missing, and so is `cracked` ``
fn name_missing(missing: &[MissingInput]) -> String {
    let mut text = String::new();
    for MissingInput { input, .. } in missing {
        let name = quoted(input.name());
        if text.is_empty() {
            text = format!("{name} is missing");
        } else {
            text += &format!(", and so is {name}");
        }
    }
    text
}
