//! What the text of a cell that is not read may be.

use anchors::Seismic;
use anchors_dialect::{Dimension, Unit, is_number};
use anchors_input::{Input, Kind, names::squash, yes_or_no};

use crate::{
    names::{CellWord, List, VOCABULARY},
    units::{Stated, is_unclear, words},
};

/// Whether `text` starts as words do, and does not end as `kN`, `kips` or `kNm` do. Most cells are such.
pub fn is_plain_words(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic()) && !text.ends_with(['N', 's', 'm'])
}

/// `N/A`
pub fn is_nothing(text: &str) -> bool {
    VOCABULARY.cell(text) == Some(CellWord::Nothing)
}

/// A few words round a force or a moment, such as `ca. 12 kN`, or two numbers, such as `12/15`.
pub fn may_be_load(text: &str) -> bool {
    if let Some((first, last)) = text.split_once(['/', 'x'])
        && is_number(first.trim())
        && is_number(last.trim())
    {
        return true;
    }
    let is_load =
        |word: &str| word.len() > 1 && Unit::parse(word).is_some_and(|unit| unit.dimension() != Dimension::Length);
    let words = || text.split(' ').map(|word| word.trim_start_matches(|c: char| !c.is_alphabetic()));
    text.contains(|c: char| c.is_ascii_digit()) && words().count() <= 4 && words().any(is_load)
}

/// Whether `text` would change a design as the value of `input`. A mere yes counts only under a misspelt name.
pub fn would_change_design(input: Input, text: &str, is_misspelt: bool) -> bool {
    match input {
        Input::Seismic => text.parse::<Seismic>().is_ok(),
        _ => is_misspelt && input.kind() == Kind::Flag && !input.is_required() && yes_or_no(text) == Some(true),
    }
}

/// Whether `text` may be another unit than the usual one. A `column` called `Unit` may also count pieces, or name
/// a part of a building.
pub fn could_be_unit(text: &str, column: &str) -> bool {
    let stated = Stated::parse(text);
    if text.len() > 1 && stated.is_some_and(|stated| !stated.is_usual()) {
        return true;
    }
    let is_plural = column.to_lowercase().ends_with('s');
    let may_be_name = text.starts_with(char::is_uppercase) && !is_plural;
    let is_other_unit = |word: &str| is_unclear(word) || Unit::parse(word).is_some_and(|unit| !unit.is_usual());
    if words(text).any(|word| is_other_unit(word) && (word.len() > 2 || !may_be_name)) {
        return true;
    }
    let is_one_word = text.chars().count() > 1 && !text.contains(|c: char| c.is_ascii_digit() || c == ' ');
    is_one_word && !may_be_name && stated.is_none() && !List::Pieces.has(&squash(text))
}
