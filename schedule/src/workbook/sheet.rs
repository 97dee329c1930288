//! A sheet's filled cells, whatever the format of its workbook.

use std::{
    collections::{HashMap, HashSet},
    fmt::Write,
    io,
    ops::Range,
};

use anyhow::ensure;
use calamine::{Data, Dimensions};

use super::{limits, shown::Shown};
use crate::table::{Kind, Record, Source};

/// A row and a column, from 0.
pub type Position = (u32, u32);

const MAX_COLUMNS: u32 = 16_384;

/// What a format's module finds out about a sheet, beside its values.
#[derive(Default)]
pub struct Extras {
    /// In rising order.
    pub hidden: Vec<Range<u32>>,
    pub merges: Vec<Dimensions>,
    /// The formulas that have no saved value.
    pub unsaved: HashSet<Position>,
    /// The units that number formats show.
    pub units: HashMap<Position, Shown>,
    /// The texts that are in several fonts.
    pub patched: HashSet<Position>,
    /// Texts and errors that `calamine` misses or misreads, in the order of their rows.
    pub texts: Vec<(Position, Kind, String)>,
}

#[derive(Clone)]
struct Cell {
    row: u32,
    column: u16,
    kind: Kind,
    is_copy: bool,
    text: Range<u32>,
}

#[derive(Default)]
pub struct Sheet {
    cells: Vec<Cell>,
    text: String,
    hidden: Vec<Range<u32>>,
    /// The first cell that has not been read.
    next: usize,
}

impl Sheet {
    /// The sheet of a format that `calamine` reads whole, as far as `rows` filled rows.
    pub fn of_range(range: &calamine::Range<Data>, extras: Extras, rows: Option<usize>) -> anyhow::Result<Self> {
        let (mut sheet, (top, left)) = (Self::default(), range.start().unwrap_or_default());
        let filled = (top..).zip(range.rows()).filter(|(_, cells)| cells.iter().any(|value| *value != Data::Empty));
        for (row, cells) in filled.take(rows.unwrap_or(usize::MAX)) {
            for (column, value) in (left..).zip(cells).filter(|(_, value)| **value != Data::Empty) {
                sheet.push((row, column), value, extras.units.get(&(row, column)))?;
            }
        }
        sheet.finish(extras)
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn text_bytes(&self) -> usize {
        self.text.len()
    }

    /// Adds a value, and the `unit` that its format shows.
    pub fn push(&mut self, position: Position, value: &Data, unit: Option<&Shown>) -> anyhow::Result<()> {
        let start = self.text.len();
        let kind = match value {
            Data::Empty => return Ok(()),
            Data::Int(_) | Data::Float(_) => Kind::Number,
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Kind::Date,
            Data::Error(_) => Kind::Error,
            _ => Kind::Text,
        };
        match value {
            // Spreadsheets show 15 digits, and hide the residue of their sums.
            Data::Float(number) if number.fract() != 0.0 => {
                write!(self.text, "{}", format!("{number:.14e}").parse().unwrap_or(*number))
            }
            Data::DateTime(date) => match date.to_ymd_hms_milli() {
                (year, month, day, 0, 0, 0, _) => write!(self.text, "{year}-{month:02}-{day:02}"),
                (.., hour, minute, second, _) if date.as_f64() < 1.0 => {
                    write!(self.text, "{hour:02}:{minute:02}:{second:02}")
                }
                (year, month, day, hour, minute, second, _) => {
                    write!(self.text, "{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
                }
            },
            _ => write!(self.text, "{value}"),
        }?;
        if let Some(unit) = unit.filter(|_| kind == Kind::Number) {
            write!(self.text, " {unit}")?;
        }
        limits::check_cells(0, self.text.len())?;
        self.add(position, kind, start as u32..self.text.len() as u32, false)
    }

    fn add(&mut self, (row, column): Position, kind: Kind, text: Range<u32>, is_copy: bool) -> anyhow::Result<()> {
        ensure!(column < MAX_COLUMNS, "the sheet is over the limit of {MAX_COLUMNS} columns");
        self.cells.push(Cell { row, column: column as u16, kind, is_copy, text });
        limits::check_cells(self.cells.len(), 0)
    }

    /// Puts the cells in order. Of two in one place, the later stands.
    fn sort(&mut self) {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        self.cells.dedup_by(|later, earlier| {
            let is_same = (later.row, later.column) == (earlier.row, earlier.column);
            if is_same {
                earlier.clone_from(later);
            }
            is_same
        });
    }

    /// A merged cell gives its value to each of its rows, in its first column.
    pub fn finish(mut self, extras: Extras) -> anyhow::Result<Self> {
        for (position, kind, text) in &extras.texts {
            let start = self.text.len() as u32;
            self.text.push_str(text);
            limits::check_cells(0, self.text.len())?;
            self.add(*position, *kind, start..self.text.len() as u32, false)?;
        }
        for &position in &extras.unsaved {
            self.add(position, Kind::Unsaved, 0..0, false)?;
        }
        for cell in self.cells.iter_mut().filter(|cell| cell.kind == Kind::Text && !extras.patched.is_empty()) {
            let text = &self.text[cell.text.start as usize..cell.text.end as usize];
            if extras.patched.contains(&(cell.row, cell.column.into()))
                && text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-')
            {
                cell.kind = Kind::Patched;
            }
        }
        self.sort();
        let (own, mut text) = (self.cells.len(), self.text.len());
        let mut rows: Vec<_> = self.cells.iter().map(|cell| cell.row).collect();
        rows.dedup();
        let width = self.cells.iter().map(|cell| u32::from(cell.column)).max().unwrap_or(0);
        for Dimensions { start: (top, left), end: (bottom, right) } in extras.merges {
            let found = self.cells[..own].binary_search_by_key(&(top, left), |cell| (cell.row, cell.column.into()));
            let Ok(Cell { kind, text: range, .. }) = found.map(|at| self.cells[at].clone()) else { continue };
            for &row in rows[rows.partition_point(|&row| row < top)..].iter().take_while(|&&row| row <= bottom) {
                text += range.len();
                limits::check_cells(0, text)?;
                self.add((row, left), kind, range.clone(), row > top)?;
                (left + 1..=right.min(width))
                    .try_for_each(|column| self.add((row, column), Kind::Covered, 0..0, false))?;
            }
        }
        self.sort();
        Ok(Self { hidden: extras.hidden, ..self })
    }
}

impl Source for Sheet {
    fn read(&mut self, record: &mut Record) -> io::Result<bool> {
        while let Some(&Cell { row, .. }) = self.cells.get(self.next) {
            record.clear();
            (record.line, record.is_merged) = (u64::from(row) + 1, false);
            let hidden = self.hidden.get(self.hidden.partition_point(|rows| rows.end <= row));
            record.is_hidden = hidden.is_some_and(|rows| rows.contains(&row));
            for cell in self.cells[self.next..].iter().take_while(|cell| cell.row == row) {
                record.skip_to(cell.column.into());
                record.push(cell.kind, &self.text[cell.text.start as usize..cell.text.end as usize]);
                record.is_merged |= cell.is_copy;
                self.next += 1;
            }
            if !record.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
