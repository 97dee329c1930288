//! Finds the figures that a cross-check compares.

use anchors::tables::{self, Cell, Role, Row, Table, Value};

use super::cells::{agree, role, same_anchor};

/// Which values a check compares.
#[derive(Clone, Copy, PartialEq)]
pub enum View {
    /// As printed, so that each erratum's fault is found again.
    Printed,
    /// As the errata read them, so that each reading is seen to mend its fault.
    Read,
}

/// A cell that holds a number, and that number in some [`View`].
#[derive(Clone, Copy)]
pub struct Figure {
    pub cell: Cell,
    pub value: f32,
}

/// Two figures that one sheet prints for the same anchor in the same crack state.
pub struct Pair {
    pub first: Figure,
    pub second: Figure,
}

impl View {
    pub fn value(self, cell: Cell) -> Value {
        match self {
            Self::Printed => cell.printed_value(),
            Self::Read => cell.value(),
        }
    }

    pub fn number(self, cell: Cell) -> Option<f32> {
        match self.value(cell) {
            Value::Number(number) => Some(number),
            _ => None,
        }
    }

    pub fn figure(self, cell: Cell) -> Option<Figure> {
        Some(Figure { cell, value: self.number(cell)? })
    }

    /// Every figure of these symbols, in the order of the tables.
    pub fn figures(self, symbols: &[&str]) -> Vec<Figure> {
        let rows = tables::all().flat_map(Table::rows).filter(|row| symbols.contains(&row.symbol()));
        rows.flat_map(Row::cells).filter_map(|cell| self.figure(cell)).collect()
    }

    /// Every pair of a figure of the `first` symbol with one of the `second`.
    pub fn pairs(self, first: &str, second: &str) -> Vec<Pair> {
        let seconds = self.pairable(second);
        let mut pairs = Vec::new();
        for first in self.pairable(first) {
            for &second in &seconds {
                if belong_together(first.cell, second.cell) {
                    pairs.push(Pair { first, second });
                }
            }
        }
        pairs
    }

    /// The sheets' own results are in no pair, for each has a geometry of its own.
    fn pairable(self, symbol: &str) -> Vec<Figure> {
        let mut figures = self.figures(&[symbol]);
        figures.retain(|figure| role(figure.cell) != Role::Precalculated);
        figures
    }
}

fn belong_together(one: Cell, other: Cell) -> bool {
    one.source().sheet.id == other.source().sheet.id && same_anchor(one, other) && agree(one.state(), other.state())
}
