//! Makes a sheet from `calamine`'s values and a scan's facts, which it joins by each cell's position.

use std::{collections::HashSet, ops::Range};

use calamine::Data;

use super::{
    error::WorkbookError,
    format::Shown,
    formulas::{Formulas, Saved},
    limits,
    position::{Area, Position},
    sheet::{Cell, Sheet},
    value,
};
use crate::record::Kind;

/// What is known of a sheet beside its values.
#[derive(Clone, Default)]
pub struct Facts {
    pub hidden_rows: Vec<Range<u32>>,
    pub merges: Vec<Area>,
    pub formulas: Formulas,
    pub in_several_fonts: HashSet<Position>,
    /// In the order of the file.
    pub corrections: Vec<Correction>,
}

/// A text or an error that `calamine` misses or misreads.
#[derive(Clone)]
pub struct Correction {
    pub position: Position,
    pub kind: Kind,
    pub text: String,
}

#[derive(Default)]
pub struct SheetBuilder {
    cells: Vec<Cell>,
    text: String,
}

impl SheetBuilder {
    /// Adds the values of a sheet that `calamine` has read whole, as far as `rows` filled rows.
    pub fn push_range<'a>(
        &mut self,
        range: &calamine::Range<Data>,
        rows: Option<usize>,
        shown_at: impl Fn(Position, &Data) -> &'a Shown,
    ) -> Result<(), WorkbookError> {
        let first = Position::from(range.start().unwrap_or_default());
        let all_rows = (first.row..).zip(range.rows());
        let filled_rows = all_rows.filter(|(_, values)| values.iter().any(|value| *value != Data::Empty));
        for (row, values) in filled_rows.take(rows.unwrap_or(usize::MAX)) {
            for (column, value) in (first.column..).zip(values).filter(|(_, value)| **value != Data::Empty) {
                let position = Position { row, column };
                self.push(position, value, shown_at(position, value))?;
            }
        }
        Ok(())
    }

    /// Adds a value that is not empty.
    pub fn push(&mut self, position: Position, value: &Data, shown: &Shown) -> Result<(), WorkbookError> {
        let start = self.text.len();
        let kind = value::write(&mut self.text, value, shown).map_err(WorkbookError::other)?;
        let text_range = self.text_since(start)?;
        self.add(Cell { position, kind, is_nil: value::is_nil(value), is_copy: false, text_range })
    }

    pub fn finish(mut self, facts: Facts) -> Result<Sheet, WorkbookError> {
        for correction in &facts.corrections {
            let start = self.text.len();
            self.text.push_str(&correction.text);
            let text_range = self.text_since(start)?;
            let is_nil = correction.text.is_empty();
            self.add(Cell {
                position: correction.position,
                kind: correction.kind,
                is_nil,
                is_copy: false,
                text_range,
            })?;
        }
        self.sort();

        self.mark_patched_numbers(&facts.in_several_fonts);
        for position in facts.formulas.unsaved(|position| self.saved_at(position))? {
            self.add_without_text(position, Kind::Unsaved)?;
        }
        self.sort();

        self.spread_merged_cells(&facts.merges)?;
        self.sort();
        Ok(Sheet::new(self.cells, self.text, facts.hidden_rows))
    }

    fn text_since(&self, start: usize) -> Result<Range<u32>, WorkbookError> {
        limits::check_text(self.text.len())?;
        Ok(start as u32..self.text.len() as u32)
    }

    fn add(&mut self, cell: Cell) -> Result<(), WorkbookError> {
        limits::check_position(cell.position)?;
        limits::check_cell_count(self.cells.len() + 1)?;
        self.cells.push(cell);
        Ok(())
    }

    fn add_without_text(&mut self, position: Position, kind: Kind) -> Result<(), WorkbookError> {
        self.add(Cell { position, kind, is_nil: true, is_copy: false, text_range: 0..0 })
    }

    /// Puts the cells in order. Of two in one place, the later stands.
    fn sort(&mut self) {
        self.cells.sort_by_key(|cell| cell.position);
        self.cells.dedup_by(|later, earlier| {
            let is_same_place = later.position == earlier.position;
            if is_same_place {
                earlier.clone_from(later);
            }
            is_same_place
        });
    }

    fn saved_at(&self, position: Position) -> Saved {
        match find(&self.cells, position) {
            None => Saved::Nothing,
            Some(cell) if cell.is_nil => Saved::Nil,
            Some(_) => Saved::Value,
        }
    }

    fn mark_patched_numbers(&mut self, in_several_fonts: &HashSet<Position>) {
        for cell in &mut self.cells {
            if cell.kind != Kind::Text || !in_several_fonts.contains(&cell.position) {
                continue;
            }
            let text = cell.text(&self.text).trim_start();
            if text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c)) {
                cell.kind = Kind::Patched;
            }
        }
    }

    /// A merged cell gives its value to each filled row that it spans, in its first column, and covers the others.
    fn spread_merged_cells(&mut self, merges: &[Area]) -> Result<(), WorkbookError> {
        let sorted_count = self.cells.len();
        let last_column = self.cells.iter().map(|cell| cell.position.column).max().unwrap_or(0);
        let mut filled_rows: Vec<_> = self.cells.iter().map(|cell| cell.position.row).collect();
        filled_rows.dedup();
        // A copy takes no memory here, but it does in each record.
        let mut text_with_copies = self.text.len();

        for &Area { first, last } in merges {
            let Some(original) = find(&self.cells[..sorted_count], first).cloned() else { continue };
            let rows_above = filled_rows.partition_point(|&row| row < first.row);
            for &row in filled_rows[rows_above..].iter().take_while(|&&row| row <= last.row) {
                text_with_copies += original.text_range.len();
                limits::check_text(text_with_copies)?;
                let position = Position { row, column: first.column };
                self.add(Cell { position, is_copy: row > first.row, ..original.clone() })?;
                for column in first.column + 1..=last.column.min(last_column) {
                    self.add_without_text(Position { row, column }, Kind::Covered)?;
                }
            }
        }
        Ok(())
    }
}

fn find(sorted_cells: &[Cell], position: Position) -> Option<&Cell> {
    let index = sorted_cells.binary_search_by_key(&position, |cell| cell.position).ok()?;
    sorted_cells.get(index)
}
