//! What an erratum does to the cells that it names.

use serde::Deserialize;

use super::{cell, fields::items};
use crate::{
    error::{DataError, Fault, Place, Result},
    model::{Row, Table, Value},
    shape::{Shape, decimal_points},
};

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    /// Multiplies by the fraction `a / b` in `value`.
    Scale,
    NotOffered,
    /// Takes the texts in `value`, one for each of `lines`, between `|`.
    Replace,
    /// Takes the same column of another row: `value` has one line for each of `lines`.
    UseLines,
    /// Takes the same row in the column that `value` names.
    UseColumn,
    /// Replaces the row's `case` with `value`.
    UseCase,
    /// Takes the reading of the cell above.
    ContinueDown,
    /// Moves the printed cells to the right end; what is left blank continues down.
    AlignRight,
}

pub struct Correction<'a> {
    pub place: &'a Place,
    /// The erratum's id.
    pub erratum: &'a str,
    pub sheet: usize,
    /// Empty for every cell, `none`, `blank`, or a list of names.
    pub columns: &'a str,
    pub action: Option<Action>,
    pub value: &'a str,
}

/// Indexes into the tables, and into that table's rows.
#[derive(Clone, Copy)]
struct RowPlace {
    table: usize,
    row: usize,
}

/// The cells that an erratum names on one of its lines.
struct Target<'a> {
    table: &'a Table,
    row: usize,
    columns: &'a [usize],
    /// The line's place among the erratum's.
    nth_line: usize,
}

impl Target<'_> {
    fn row(&self) -> &Row {
        &self.table.rows[self.row]
    }

    /// The readings of `row` in the same columns.
    fn readings_of(&self, row: &Row) -> Vec<Value> {
        self.columns.iter().map(|&column| row.cells[column].reading.clone()).collect()
    }

    fn all_as(&self, reading: Value) -> Vec<Value> {
        vec![reading; self.columns.len()]
    }
}

impl Correction<'_> {
    pub fn apply(&self, lines: &[u16], tables: &mut [Table]) -> Result<()> {
        if self.columns == "none" {
            return match self.action {
                Some(_) => Err(self.place.bad_value("action", "an action needs cells")),
                None => Ok(()),
            };
        }
        let may_be_prose = self.action.is_none() && self.columns.is_empty();
        for (nth_line, &line) in lines.iter().enumerate() {
            match self.find_row(tables, line) {
                Some(found) => self.apply_to_row(tables, found, nth_line)?,
                None if may_be_prose => {}
                None => {
                    return Err(self
                        .place
                        .bad_value("lines", format!("no table of this sheet has a row on line {line}")));
                }
            }
        }
        Ok(())
    }

    fn apply_to_row(&self, tables: &mut [Table], place: RowPlace, nth_line: usize) -> Result<()> {
        let table = &tables[place.table];
        let columns = self.named_columns(table, &table.rows[place.row])?;
        let readings = self.readings(tables, &Target { table, row: place.row, columns: &columns, nth_line })?;

        let row = &mut tables[place.table].rows[place.row];
        if self.action == Some(Action::UseCase) {
            row.read_case = self.value.to_owned();
        }
        for (column, reading) in columns.into_iter().zip(readings) {
            if row.cells[column].erratum.is_some() {
                let detail = format!("a cell on line {} already has an erratum", row.line());
                return Err(self.place.error(Fault::BadValue, detail));
            }
            row.cells[column].erratum = Some(self.erratum.to_owned());
            row.cells[column].reading = reading;
        }
        Ok(())
    }

    fn find_row(&self, tables: &[Table], line: u16) -> Option<RowPlace> {
        let mut of_sheet =
            tables.iter().enumerate().filter(|(_, table)| table.sheet == self.sheet && !table.is_shared());
        of_sheet.find_map(|(index, table)| {
            let row = table.rows.iter().position(|row| row.line() == line)?;
            Some(RowPlace { table: index, row })
        })
    }

    fn named_columns(&self, table: &Table, row: &Row) -> Result<Vec<usize>> {
        let all = 0..row.cells.len();
        match self.columns {
            "" => Ok(all.filter(|&at| !matches!(row.cells[at].value, Value::Blank | Value::NotOffered)).collect()),
            "blank" => Ok(all.filter(|&at| row.cells[at].value == Value::Blank).collect()),
            names => items(names).iter().map(|name| self.column(table, name, "columns")).collect(),
        }
    }

    /// The column that the erratum's `field` calls `name`.
    fn column(&self, table: &Table, name: &str, field: &str) -> Result<usize> {
        let found = table.columns.iter().position(|column| column.name == name);
        found.ok_or_else(|| self.place.bad_value(field, format!("{} has no column `{name}`", table.id)))
    }

    fn value_is_not(&self, wanted: &str) -> DataError {
        self.place.bad_value("value", format!("`{}` is not {wanted}", self.value))
    }

    /// The new reading of each cell of `target`.
    fn readings(&self, tables: &[Table], target: &Target<'_>) -> Result<Vec<Value>> {
        match self.action {
            None | Some(Action::UseCase) => Ok(target.readings_of(target.row())),
            Some(Action::NotOffered) => Ok(target.all_as(Value::NotOffered)),
            Some(Action::Replace) => self.replacement(target).map(|reading| target.all_as(reading)),
            Some(Action::ContinueDown) => self.readings_above(target),
            Some(Action::UseColumn) => {
                let column = self.column(target.table, self.value, "value")?;
                Ok(target.all_as(target.row().cells[column].reading.clone()))
            }
            Some(Action::UseLines) => match self.other_row(tables, target) {
                Some(row) => Ok(target.readings_of(row)),
                None => Err(self.value_is_not("one row with the same columns for each line")),
            },
            Some(Action::Scale) => self.scaled(target),
            Some(Action::AlignRight) => self.aligned_right(target),
        }
    }

    fn replacement(&self, target: &Target<'_>) -> Result<Value> {
        let texts = items(self.value);
        let text = texts.get(target.nth_line).map(|text| decimal_points(text));
        let reading = text.and_then(|text| cell::value(&text, target.row().unit).ok());
        reading.ok_or_else(|| self.value_is_not("one cell's text for each line"))
    }

    fn readings_above(&self, target: &Target<'_>) -> Result<Vec<Value>> {
        match target.table.rows[..target.row].last() {
            Some(above) if !above.is_heading() => Ok(target.readings_of(above)),
            _ => Err(self.place.bad_value("action", "the row has no row above it")),
        }
    }

    /// The row that `value` names for `target`, if it has the same columns.
    fn other_row<'a>(&self, tables: &'a [Table], target: &Target<'_>) -> Option<&'a Row> {
        let line = self.value.split_whitespace().nth(target.nth_line)?.parse().ok()?;
        let found = self.find_row(tables, line)?;
        let table = &tables[found.table];
        let names = table.columns.iter().map(|column| &column.name);
        let has_same_columns = names.eq(target.table.columns.iter().map(|column| &column.name));
        has_same_columns.then_some(&table.rows[found.row])
    }

    fn scaled(&self, target: &Target<'_>) -> Result<Vec<Value>> {
        let factor = match Shape::of(&decimal_points(self.value)).parts() {
            ("# / #", &[above, below]) if above > 0.0 && below > 0.0 => above / below,
            _ => return Err(self.value_is_not("a fraction such as `1 / 1.5`")),
        };
        let scale = |reading| match reading {
            Value::Number(number) => Ok(Value::Number(number * factor)),
            _ => Err(self.place.bad_value("action", "only numbers can be scaled")),
        };
        target.readings_of(target.row()).into_iter().map(scale).collect()
    }

    fn aligned_right(&self, target: &Target<'_>) -> Result<Vec<Value>> {
        let mut printed = target.readings_of(target.row());
        printed.retain(|reading| *reading != Value::Blank);
        let mut readings = self.readings_above(target)?;
        readings.truncate(target.columns.len() - printed.len());
        readings.extend(printed);
        Ok(readings)
    }
}
