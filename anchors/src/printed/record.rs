//! How a table's parts are stored, and the functions with which the generated code writes them.
//!
//! A row's content stands behind a pointer, apart from its lines. A third of the rows repeat another's content, and
//! the compiler stores that once. What few rows have stands behind a further pointer.

use anchors_core::tables::{Lines, Unit};

use super::value::Value;
use crate::{
    CrackState,
    base::slices::{after, before},
    source::generated::{ErratumId, SheetId},
};

#[derive(Debug)]
pub struct PrintingRecord {
    pub sheet: SheetId,
    pub lines: Lines,
    pub title: &'static str,
    pub notes: &'static str,
    /// Empty in the printing that the rows themselves describe.
    pub rows: &'static [Reprinted],
}

/// Where a further printing has a row, and how it labels it.
#[derive(Debug, Clone, Copy)]
pub struct Reprinted {
    pub lines: Lines,
    pub label: &'static str,
}

/// A row in its table's first printing.
#[derive(Debug)]
pub struct PlacedRow {
    pub lines: Lines,
    pub record: &'static RowRecord,
}

/// 40 bytes on a microcontroller.
#[derive(Debug)]
pub struct RowRecord {
    pub label: &'static str,
    /// Those of its symbol, variants, state and case that it has, between spaces.
    pub name: &'static str,
    symbol_length: u8,
    case_length: u8,
    pub state: Option<CrackState>,
    pub unit: Unit,
    /// The cells' texts, between bars.
    pub printed: &'static str,
    /// A figure or one of the codes below for each cell. Empty in a heading.
    pub values: &'static [f32],
    pub extras: &'static Extras,
}

// No cell prints a negative figure. A plain number takes a third of the room of a `Value`.
pub const DASH: f32 = -1.0;
pub const NO_PULL_OUT: f32 = -2.0;
pub const BLANK: f32 = -3.0;
pub const TEXT: f32 = -4.0;
pub const BOUND: f32 = -5.0;

/// What few rows have.
#[derive(Debug)]
pub struct Extras {
    pub layout: &'static str,
    pub bounds: &'static [Bound],
    pub errata: &'static [Marked],
}

impl Extras {
    pub const NONE: Self = Self { layout: "", bounds: &[], errata: &[] };
}

/// The value of a cell that is a `BOUND`.
#[derive(Debug)]
pub struct Bound {
    pub column: u8,
    pub value: Value,
}

/// A cell at fault.
#[derive(Debug)]
pub struct Marked {
    pub column: u8,
    pub erratum: ErratumId,
    pub reading: Value,
}

pub const fn bound(column: u8, value: Value) -> Bound {
    Bound { column, value }
}

pub const fn marked(column: u8, erratum: ErratumId, reading: Value) -> Marked {
    Marked { column, erratum, reading }
}

pub const fn lines(first: u16, last: u16) -> Lines {
    Lines { first, last }
}

pub const fn on_line(line: u16, record: &'static RowRecord) -> PlacedRow {
    on_lines(line, line, record)
}

pub const fn on_lines(first: u16, last: u16, record: &'static RowRecord) -> PlacedRow {
    PlacedRow { lines: Lines { first, last }, record }
}

/// A row whose name is its symbol. The generator has checked that a symbol and a case fit a byte's count.
pub const fn row(
    label: &'static str,
    symbol: &'static str,
    unit: Unit,
    printed: &'static str,
    values: &'static [f32],
) -> RowRecord {
    let symbol_length = symbol.len() as u8;
    RowRecord {
        label,
        name: symbol,
        symbol_length,
        case_length: 0,
        state: None,
        unit,
        printed,
        values,
        extras: &Extras::NONE,
    }
}

pub const fn heading(label: &'static str, printed: &'static str) -> RowRecord {
    row(label, "", Unit::None, printed, &[])
}

impl RowRecord {
    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub const fn in_state(self, state: CrackState) -> Self {
        Self { state: Some(state), ..self }
    }

    pub const fn in_case(self, case: &str) -> Self {
        Self { case_length: case.len() as u8, ..self }
    }

    pub const fn with(self, extras: &'static Extras) -> Self {
        Self { extras, ..self }
    }

    pub const fn symbol(&self) -> &'static str {
        before(self.name, self.symbol_length as usize)
    }

    pub const fn case(&self) -> &'static str {
        after(self.name, self.name.len().saturating_sub(self.case_length as usize))
    }

    /// Between bars. They are what the other parts leave of the name.
    pub fn variants(&self) -> &'static str {
        let with_space = |part: &str| if part.is_empty() { 0 } else { part.len() + 1 };
        let state = self.state.map_or("", CrackState::name);
        let end = self.name.len().saturating_sub(with_space(state) + with_space(self.case()));
        after(before(self.name, end), with_space(self.symbol()))
    }
}
