//! A row of a table.

use core::ops::RangeInclusive;

use super::parts::{Cell, Row, Table};
use crate::{
    CrackState, Sheet, Source,
    base::slices::{after, before, get, is_same},
};

impl Row {
    /// Its table.
    pub const fn table(self) -> &'static Table {
        self.table
    }

    /// Whether it heads other rows. A heading has no name and no keys.
    pub const fn is_heading(self) -> bool {
        self.record.values.is_empty()
    }

    /// Its symbol, variants, state and case, unique in its table: `N0_Rd,p cracked II`.
    pub const fn name(self) -> &'static str {
        self.record.name
    }

    /// The text printed before its cells.
    pub const fn label(self) -> &'static str {
        self.label
    }

    /// The quantity that it gives, such as `N_Rd,s`.
    pub const fn symbol(self) -> &'static str {
        self.record.symbol()
    }

    /// The variants that it holds for. None means every variant of its sheet.
    pub fn variants(self) -> impl Iterator<Item = &'static str> + Clone {
        fields(self.record.variants()).take_while(|variant| !variant.is_empty())
    }

    /// The crack state that it holds for.
    pub const fn state(self) -> Option<CrackState> {
        self.record.state
    }

    /// Any further key: a temperature range, a seismic category, a letter.
    pub const fn case(self) -> &'static str {
        self.record.case()
    }

    /// The lines of its label and its figures.
    pub const fn lines(self) -> RangeInclusive<u16> {
        self.lines.range()
    }

    /// The line of its figures.
    pub const fn source(self) -> Source {
        Source { sheet: Sheet::at(self.sheet), line: self.lines.last }
    }

    /// One mark for each field of the extracted line: `x` printed, `<` merged with the cell to its
    /// left, `^` merged with the one above, `_` blank, `!` an empty field that belongs to no
    /// column. Empty if the cells simply follow the label.
    pub const fn layout(self) -> &'static str {
        self.record.extras.layout
    }

    /// One cell for each column, merged cells written out.
    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        let cells = self.table.columns.iter().zip(fields(self.record.printed)).enumerate();
        cells.map(move |(index, (column, printed))| Cell { row: self, column, index, printed })
    }

    /// The cell in the column with this name.
    pub const fn cell(self, column: &str) -> Option<Cell> {
        let mut index = 0;
        let mut rest = self.record.printed;
        while let Some(candidate) = get(self.table.columns, index) {
            let printed = take_field(&mut rest);
            if is_same(candidate.name, column) {
                return Some(Cell { row: self, column: candidate, index, printed });
            }
            index += 1;
        }
        None
    }
}

/// What stands between the bars, and then empty texts without end. `str::split` can panic.
fn fields(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    core::iter::repeat_with(move || take_field(&mut text))
}

/// Takes what stands before the first bar off `text`, and that bar.
const fn take_field<'a>(text: &mut &'a str) -> &'a str {
    let mut length = 0;
    while !matches!(get(text.as_bytes(), length), Some(b'|') | None) {
        length += 1;
    }
    let field = before(text, length);
    *text = after(text, length + 1);
    field
}
