//! Where cells lie in a sheet.

use calamine::Dimensions;

/// Rows and columns count from 0. Positions sort row by row.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub row: u32,
    pub column: u32,
}

impl Position {
    /// Reads `B2` or `b2`, as `calamine` does.
    pub fn parse(address: &str) -> Option<Self> {
        let letters = address.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(Self { row: parse_row(address)?, column: parse_column(letters)? })
    }
}

/// From the row and the column that `calamine` gives.
impl From<(u32, u32)> for Position {
    fn from((row, column): (u32, u32)) -> Self {
        Self { row, column }
    }
}

/// The row of `2` or `B2`.
pub fn parse_row(address: &str) -> Option<u32> {
    let digits = address.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    digits.parse::<u32>().ok()?.checked_sub(1)
}

fn parse_column(letters: &str) -> Option<u32> {
    if letters.len() > 3 || !letters.bytes().all(|letter| letter.is_ascii_alphabetic()) {
        return None;
    }
    let mut number = 0;
    for letter in letters.bytes() {
        number = 26 * number + u32::from(letter.to_ascii_uppercase() - b'A') + 1;
    }
    number.checked_sub(1)
}

/// A rectangle of cells. It includes both corners.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Area {
    pub first: Position,
    pub last: Position,
}

impl Area {
    /// Reads `B2:C4`, `$C$4:$B$2` or `B2`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.replace('$', "");
        let (one, other) = text.split_once(':').unwrap_or((&text, &text));
        let one = Position::parse(one)?;
        let other = Position::parse(other)?;
        Some(Self {
            first: Position { row: one.row.min(other.row), column: one.column.min(other.column) },
            last: Position { row: one.row.max(other.row), column: one.column.max(other.column) },
        })
    }

    /// The area from `first` on, with at least one row and one column.
    pub fn spanning(first: Position, rows: u32, columns: u32) -> Self {
        let row = first.row.saturating_add(rows.saturating_sub(1));
        let column = first.column.saturating_add(columns.saturating_sub(1));
        Self { first, last: Position { row, column } }
    }

    pub fn contains(&self, position: Position) -> bool {
        (self.first.row..=self.last.row).contains(&position.row)
            && (self.first.column..=self.last.column).contains(&position.column)
    }

    pub fn cell_count(&self) -> usize {
        let rows = self.last.row.saturating_sub(self.first.row) as usize + 1;
        let columns = self.last.column.saturating_sub(self.first.column) as usize + 1;
        rows.saturating_mul(columns)
    }

    /// Row by row.
    pub fn positions(self) -> impl Iterator<Item = Position> {
        let columns = self.first.column..=self.last.column;
        let rows = self.first.row..=self.last.row;
        rows.flat_map(move |row| columns.clone().map(move |column| Position { row, column }))
    }
}

impl From<Dimensions> for Area {
    fn from(dimensions: Dimensions) -> Self {
        Self { first: dimensions.start.into(), last: dimensions.end.into() }
    }
}
