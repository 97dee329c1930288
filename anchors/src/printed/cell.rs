//! A cell of a table.

use anchors_core::tables::Unit;

use super::{
    column::Column,
    parts::{Cell, Row},
    record::{BLANK, BOUND, DASH, Marked, NO_PULL_OUT, TEXT},
    value::{Merge, Value},
};
use crate::{CrackState, Erratum, Source, base::slices::get};

impl Cell {
    /// Its row.
    pub const fn row(self) -> Row {
        self.row
    }

    /// Its column.
    pub const fn column(self) -> &'static Column {
        self.column
    }

    /// Its text, faults included. Digits are as printed, with a decimal point for the comma.
    pub const fn printed(self) -> &'static str {
        self.printed
    }

    /// The value to use: the erratum's reading where there is one, and otherwise as printed.
    pub const fn value(self) -> Value {
        if let Some(marked) = self.marked() { marked.reading } else { self.printed_value() }
    }

    /// [`Self::value`], if it is a figure.
    pub const fn number(self) -> Option<f32> {
        if let Value::Number(number) = self.value() { Some(number) } else { None }
    }

    /// The value as printed, faults included.
    pub const fn printed_value(self) -> Value {
        match get(self.row.record.values, self.index) {
            Some(&DASH) => Value::NotOffered,
            Some(&NO_PULL_OUT) => Value::NotDecisive,
            Some(&BLANK) => Value::Blank,
            Some(&BOUND) => self.bound(),
            None if self.printed.is_empty() => Value::Blank,
            Some(&TEXT) | None => Value::Text,
            Some(&number) => Value::Number(number),
        }
    }

    /// Its known fault.
    pub const fn erratum(self) -> Option<&'static Erratum> {
        if let Some(marked) = self.marked() { Some(Erratum::at(marked.erratum)) } else { None }
    }

    /// Its unit: `-` for a pure number, and empty for text.
    pub const fn unit(self) -> &'static str {
        match self.row.record.unit {
            Unit::None if !self.row.is_heading() => self.column.unit,
            of_row => of_row.name(),
        }
    }

    /// The crack state that its row or its column names.
    pub const fn state(self) -> Option<CrackState> {
        if self.row.state().is_some() { self.row.state() } else { self.column.state }
    }

    /// Where it is printed.
    pub const fn source(self) -> Source {
        self.row.source()
    }

    /// The neighbour that it is merged with.
    pub fn merge(self) -> Option<Merge> {
        match self.row.layout().bytes().filter(|&mark| mark != b'!').nth(self.index) {
            Some(b'<') => Some(Merge::Left),
            Some(b'^') => Some(Merge::Above),
            _ => None,
        }
    }

    const fn bound(self) -> Value {
        let mut rest = self.row.record.extras.bounds;
        while let [bound, others @ ..] = rest {
            if bound.column as usize == self.index {
                return bound.value;
            }
            rest = others;
        }
        Value::Text
    }

    const fn marked(self) -> Option<&'static Marked> {
        let mut rest = self.row.record.extras.errata;
        while let [marked, others @ ..] = rest {
            if marked.column as usize == self.index {
                return Some(marked);
            }
            rest = others;
        }
        None
    }
}
