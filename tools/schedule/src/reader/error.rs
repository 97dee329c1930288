//! Why a table cannot be read on, and why one of its rows is refused.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::{io, sync::Arc};

use anchors_dialect::{Dimension, Mark, NumberError, Unit};
use anchors_input::{
    Input, Inputs, Refusal,
    text::{join, quoted},
};

use crate::{
    header::HeaderError,
    record::{NoValue, Place},
    remedy::{Hint, Remedy, Setting, Wording},
    units::UnitDoubt,
};

/// Why a table cannot be read on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("cannot read beyond {place}: {cause}")]
    BrokenOff { place: Place, cause: io::Error },
    #[error("the header is cut short")]
    HeaderCutShort,
    #[error("{place}: {cause}")]
    Header { place: Place, cause: HeaderError },
}

/// Why one row is refused before any design. The other rows are still checked.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum RowError {
    #[error("the row is over 64 KB")]
    TooLong,
    #[error("a quote is not closed, or its cell is over 64 KB")]
    OpenQuote,
    #[error("the row has {row} cells and the header has {header}")]
    CellCount { row: usize, header: usize },
    /// `column` counts from 1.
    #[error("column {column} holds {} and has no header", quoted(.text))]
    ColumnWithoutHeader { column: usize, text: String },
    /// A cell of a sheet, with an address such as `C7`.
    #[error("cell {address} {fault}")]
    Cell { address: String, fault: CellFault },
    #[error("the header above is refused: {0}")]
    UnderRefusedHeader(Arc<ReadError>),
    #[error("{place} gives columns other names or units: repeat the whole header there")]
    UnderPartOfHeader { place: Place },
    #[error("{place} speaks of other units: repeat the header there, with its units")]
    UnderOtherUnits { place: Place },
    #[error("{} comes too late for the rows above: put the units in the header", quoted(.note))]
    LateUnits { note: String },
    #[error("{} comes too late for the rows above: put it over the header", quoted(.note))]
    LateNoteOnLoads { note: String },
    #[error("{}: {} is no known unit, or gives two for one quantity", quoted(.column), quoted(.text))]
    UnknownUnits { column: Arc<str>, text: String },
    /// Only a sheet's cell has an `address`.
    #[error("{}{cause}", .address.as_ref().map_or(String::new(), |address| format!("cell {address}: ")))]
    Input { address: Option<String>, cause: Box<InputError> },
    #[error(
        "no {} here, though line {line} gives it for the same fastening: merged cells are saved empty, \
         so repeat the value, or put a dash to drop it",
        join(.inputs.iter().map(Input::name), " or ")
    )]
    LacksInputs { inputs: Inputs, line: u64 },
    #[error("the row has no loads")]
    NoLoads,
    #[error(
        "a tension of {tension} kN would be compression as a reaction: give {as_axis} if it is that, or else {as_action}"
    )]
    TensionAsReaction { tension: f32, as_axis: Hint, as_action: Hint },
}

/// What is wrong with a sheet's cell. Its message completes a sentence about the cell.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum CellFault {
    #[error(transparent)]
    NoValue(NoValue),
    #[error("holds {} and has no header", quoted(.text))]
    WithoutHeader { text: String },
    #[error("holds a date or a time, where {} belongs", .input.name())]
    Date { input: Input },
    #[error("is shown as a percentage, where {} belongs", .input.name())]
    Percentage { input: Input },
    #[error("is merged with the cell to its left, and {} belongs there", .input.name())]
    Covered { input: Input },
    #[error("has {} in several fonts, so part of it may be struck out or a footnote", quoted(.text))]
    SeveralFonts { text: String },
    #[error("holds {}", quoted(.text))]
    UnclearFormat { text: String },
}

/// Why a cell is no value of its input.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{refusal}{}", .hint.as_ref().map_or(String::new(), Hint::to_string))]
#[non_exhaustive]
pub struct InputError {
    pub refusal: Refusal<Box<RefusedNumber>>,
    pub hint: Option<Hint>,
}

impl InputError {
    pub(super) fn new(refusal: Refusal<Box<RefusedNumber>>, wording: Wording) -> Box<Self> {
        let hint = refusal.remedy().map(|remedy| match remedy {
            anchors_input::Remedy::GiveApproval => wording.hint(Remedy::OwnAnchor),
        });
        Box::new(Self { refusal, hint })
    }
}

/// A number in a cell that cannot be used.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{} {fault}", quoted(.text))]
#[non_exhaustive]
pub struct RefusedNumber {
    /// With any unit.
    pub text: String,
    pub fault: NumberFault,
}

/// What is wrong with a number or its unit. Its message completes a sentence about the number.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum NumberFault {
    #[error(transparent)]
    Unreadable(NumberError),
    #[error("has another decimal mark than {setting} gives")]
    OtherMark { setting: Hint },
    #[error("{} (give {})", NumberError::Ambiguous, join(.choices, " or "))]
    Ambiguous { choices: Vec<Hint> },
    #[error("in {unit} is 10 m or more: check the unit of the lengths")]
    TooThick { unit: Unit },
    #[error("has no known unit of {}", .dimension.described())]
    UnknownUnit { dimension: Dimension },
    #[error("is given in both {first} and {second}, which contradict each other")]
    TwoUnits { first: Unit, second: Unit },
    #[error("has no unit, and {} does not give it", quoted(.column))]
    NotInColumnOfUnits { column: Arc<str> },
    #[error("has no unit, and {doubt}: put it in the header, or give {pair}")]
    NoUnitInSchedule { doubt: UnitDoubt, pair: Hint },
    #[error("has no unit, and {doubt}: put it in the header, or give {example} or whichever they are")]
    NoUnitInLoads { doubt: UnitDoubt, example: Hint },
}

impl NumberFault {
    pub(super) fn of_digits(error: NumberError, wording: Wording) -> Self {
        match error {
            NumberError::OtherMark => Self::OtherMark { setting: wording.setting(Setting::Decimal) },
            NumberError::Ambiguous => {
                let choices = [Mark::Point, Mark::Comma].map(|mark| wording.hint(Remedy::Decimal(mark)));
                Self::Ambiguous { choices: choices.into() }
            }
            other => Self::Unreadable(other),
        }
    }
}
