//! A sheet's filled cells, whatever the format of its workbook.

use std::{io, ops::Range};

use super::position::Position;
use crate::record::{Kind, Record, Source};

#[derive(Clone)]
pub struct Cell {
    pub position: Position,
    pub kind: Kind,
    /// It holds zero, false or an empty text.
    pub is_nil: bool,
    /// It repeats the merged cell above it.
    pub is_copy: bool,
    /// Where its text lies in that of the sheet.
    pub text_range: Range<u32>,
}

impl Cell {
    pub fn text<'a>(&self, sheet_text: &'a str) -> &'a str {
        &sheet_text[self.text_range.start as usize..self.text_range.end as usize]
    }
}

pub struct Sheet {
    cells: Vec<Cell>,
    text: String,
    hidden_rows: Vec<Range<u32>>,
    /// The first cell that has not been read.
    next_cell: usize,
}

impl Sheet {
    /// The `cells` must be in the order of their positions, and no two in one place.
    pub fn new(cells: Vec<Cell>, text: String, mut hidden_rows: Vec<Range<u32>>) -> Self {
        hidden_rows.sort_unstable_by_key(|rows| rows.end);
        Self { cells, text, hidden_rows, next_cell: 0 }
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn text_bytes(&self) -> usize {
        self.text.len()
    }

    fn is_hidden(&self, row: u32) -> bool {
        let ranges_above = self.hidden_rows.partition_point(|rows| rows.end <= row);
        self.hidden_rows.get(ranges_above).is_some_and(|rows| rows.contains(&row))
    }
}

impl Source for Sheet {
    fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        while let Some(first) = self.cells.get(self.next_cell) {
            let row = first.position.row;
            record.clear();
            record.line = u64::from(row) + 1;
            record.is_hidden = self.is_hidden(row);
            record.is_merged = false;
            for cell in self.cells[self.next_cell..].iter().take_while(|cell| cell.position.row == row) {
                record.skip_to(cell.position.column as usize);
                record.push(cell.kind, cell.text(&self.text));
                record.is_merged |= cell.is_copy;
                self.next_cell += 1;
            }
            if !record.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
