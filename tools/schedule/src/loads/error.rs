//! Why a table of loads is refused as a whole.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::sync::Arc;

use anchors_input::text::{join, quoted};

use crate::{
    choices::Up,
    reader::{ReadError, RowError},
    record::Place,
    remedy::Hint,
};

/// The most names in a sentence.
pub const MAX_NAMED: usize = 12;

/// Why a table of loads is refused as a whole.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LoadsError {
    /// After its first header, the file breaks off.
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("the schedule has no column `id` to join these loads to: name one so, or give {pair}")]
    ScheduleWithoutIds { pair: Hint },
    #[error("a sheet is named, and this is no workbook")]
    NoWorkbook,
    #[error("the table of loads has a header and no rows")]
    NoRows,
    #[error("the table of loads is over the limit of {max} rows")]
    TooManyRows { max: usize },
    #[error("{setting} names {}, and there is no such column", quoted(.wanted))]
    NoSuchIdColumn { wanted: String, setting: Hint },
    #[error("no column has the schedule's ids: head one `id` or `Joint`, or give {example}")]
    NoIdColumn { example: Hint },
    #[error("both {} and {} have ids of the schedule; choose with {}", quoted(.first), quoted(.second), join(.choices, " or "))]
    TwoIdColumns { first: Arc<str>, second: Arc<str>, choices: Vec<Hint> },
    #[error("{place}: the header has no {}", quoted(.column))]
    FurtherHeaderWithoutIds { place: Place, column: Arc<str> },
    #[error("{place}: {} is empty", quoted(.column))]
    EmptyId { place: Place, column: Arc<str> },
    #[error("{place}: {cause}")]
    NoUnit { place: Place, cause: RowError },
    /// There are no `choices` where the column is along x.
    #[error("{} is headed as vertical, and the axis that is up is taken to be {}: {}", quoted(.column), .up.name(), turn_up(.choices))]
    OtherAxisIsVertical { column: Arc<str>, up: Up, choices: Vec<Hint> },
    #[error(
        "{} is named by what it does to the plate, and {turn} turns the model's axes: leave that out, or name \
         the column's axis with {pair}, fy or fz",
        quoted(.column)
    )]
    NotAnAxis { column: Arc<str>, turn: Hint, pair: Hint },
    #[error("{setting} names {}, and no combination is called so: they are {}", quoted(.pattern), list(.combinations))]
    NoSuchCombination { pattern: String, combinations: Vec<String>, setting: Hint },
}

fn turn_up(choices: &[Hint]) -> String {
    if choices.is_empty() {
        "export the loads with y or z up".to_owned()
    } else {
        format!("give {}", join(choices, " or "))
    }
}

/// The first of the `names`, for a sentence.
pub fn list<'a>(names: impl IntoIterator<Item = &'a String>) -> String {
    let mut names = names.into_iter();
    let first = join(names.by_ref().take(MAX_NAMED).map(|name| quoted(name)), ", ");
    if names.next().is_some() { format!("{first} and others") } else { first }
}
