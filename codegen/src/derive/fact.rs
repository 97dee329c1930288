//! A cell with its surroundings, and the figures that it gives.

use std::fmt::Display;

use anchors_core::{concrete::CrackState, tables::Unit};

use crate::{
    error::{DataError, Fault, Result},
    model::{Cell, Column, Row, Table, Value},
    record::Number,
    shape::Shape,
};

#[derive(Clone, Copy)]
pub struct Fact<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
    /// The index of its column.
    pub at: usize,
}

/// A number, with the line that it was read from and the id of its erratum.
#[derive(Clone)]
pub struct Figure {
    pub number: Number,
    pub line: u16,
    pub erratum: Option<String>,
}

impl Figure {
    pub fn value(&self) -> f64 {
        self.number.value
    }
}

impl<'a> Fact<'a> {
    /// Every cell of `table` that is not a heading.
    pub fn all(table: &'a Table) -> impl Iterator<Item = Self> {
        table.data_rows().flat_map(move |row| Self::in_row(table, row))
    }

    pub fn in_row(table: &'a Table, row: &'a Row) -> impl Iterator<Item = Self> {
        (0..table.columns.len()).map(move |at| Self { table, row, at })
    }

    /// The cell of `row` in the column called `name`.
    pub fn named(table: &'a Table, row: &'a Row, name: &str) -> Result<Self> {
        let found = Self::in_row(table, row).find(|fact| fact.column().name == name);
        found.ok_or_else(|| table.place.missing_input(format!("column `{name}`")))
    }

    pub fn column(self) -> &'a Column {
        &self.table.columns[self.at]
    }

    pub fn cell(self) -> &'a Cell {
        &self.row.cells[self.at]
    }

    pub fn reading(self) -> &'a Value {
        &self.cell().reading
    }

    /// Whether the cell holds anything but a dash.
    pub fn is_offered(self) -> bool {
        *self.reading() != Value::NotOffered
    }

    pub fn state(self) -> Option<CrackState> {
        self.row.state.or(self.column().state)
    }

    pub fn error(self, fault: Fault, detail: impl Display) -> DataError {
        self.row.place.error(fault, detail).in_column(&self.column().name)
    }

    pub fn bad_value(self, detail: impl Display) -> DataError {
        self.error(Fault::BadValue, detail)
    }

    /// The error for a cell that does not hold `wanted`.
    pub fn is_not(self, wanted: &str) -> DataError {
        self.bad_value(format!("{} is `{}`, where design needs {wanted}", self.row.symbol, self.cell().printed))
    }

    /// A number from zero up, in `unit`.
    pub fn number(self, unit: Unit) -> Result<f64> {
        let found = self.column().unit_in(self.row.unit);
        if found != unit {
            return Err(self.bad_value(format!("{} must be in [{unit}], not [{found}]", self.row.symbol)));
        }
        match *self.reading() {
            Value::Number(number) => Ok(number),
            _ => Err(self.is_not("a number")),
        }
    }

    pub fn positive(self, unit: Unit) -> Result<f64> {
        let number = self.number(unit)?;
        if number > 0.0 { Ok(number) } else { Err(self.is_not("a number above zero")) }
    }

    /// The cell's own number, which must be above zero.
    pub fn figure(self, unit: Unit) -> Result<Figure> {
        Ok(self.printing(self.positive(unit)?))
    }

    /// A `value` that the cell prints, unless an erratum has changed it.
    pub fn printing(self, value: f64) -> Figure {
        let cell = self.cell();
        match &cell.erratum {
            Some(erratum) if cell.reading != cell.value => {
                self.giving(Number::derived(value, format!("erratum {erratum}")))
            }
            _ => self.giving(Number::printed(value)),
        }
    }

    /// A `value` that is worked out from the cell's formula.
    pub fn implying(self, value: f64) -> Figure {
        let formula = match self.reading() {
            Value::Text(text) => text,
            _ => &self.cell().printed,
        };
        self.giving(Number::derived(value, formula))
    }

    fn giving(self, number: Number) -> Figure {
        Figure { number, line: self.row.line(), erratum: self.cell().erratum.clone() }
    }

    /// The reading as a formula. A plain number is `#`, and a product has no dot.
    pub fn shape(self) -> Shape {
        match self.reading() {
            Value::Text(text) => Shape::of(&text.replace(" · ", " ")),
            &Value::Number(number) => Shape { pattern: "#".to_owned(), numbers: vec![number] },
            _ => Shape::of(&self.cell().printed),
        }
    }

    /// The numbers of a formula that must have the pattern `wanted`.
    pub fn formula<const N: usize>(self, wanted: &str) -> Result<[f64; N]> {
        let Shape { pattern, numbers } = self.shape();
        match numbers.try_into() {
            Ok(numbers) if pattern == wanted => Ok(numbers),
            _ => Err(self.is_not(&format!("the form `{wanted}`"))),
        }
    }

    /// Adds `next`, which this cell gives, to a rising `axis`.
    pub fn extend_axis(self, axis: &mut Vec<f64>, next: f64) -> Result<()> {
        if let Some(last) = axis.last().filter(|&&last| next <= last) {
            return Err(self.error(Fault::UnsortedAxis, format!("{next} follows {last}")));
        }
        axis.push(next);
        Ok(())
    }
}
