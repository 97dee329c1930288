//! Settings that apply to nothing.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use anchors_input::text::{join, quoted};

use crate::remedy::Hint;

/// A setting that applies to nothing is a mistake: what the user meant by it would not happen.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SettingError {
    #[error("{carry} names {}, and there is no such column", quoted(.column))]
    NoColumnToCarry { column: String, carry: Hint },
    #[error("{sheet} is given, and the schedule is no workbook")]
    NoWorkbook { sheet: Hint },
    #[error("there are settings for a table of loads, and no table")]
    NoLoads,
    #[error(
        "the column {} is mapped to {}, which is no input{}",
        quoted(.column), quoted(.meaning),
        .nearest.map_or(String::new(), |input| format!("; did you mean `{input}`?"))
    )]
    MappedToNoInput { column: String, meaning: String, nearest: Option<&'static str> },
    #[error("a map names the column first, as in {pair}")]
    PairBackToFront { pair: Hint },
    /// `columns` are the first of both files.
    #[error(
        "{map} names {}, and no column of that name can be {meaning}. The columns are {}",
        quoted(.name), join(.columns.iter().map(|column| quoted(column)), ", ")
    )]
    NoColumnToMap { name: String, meaning: String, columns: Vec<String>, map: Hint },
}
