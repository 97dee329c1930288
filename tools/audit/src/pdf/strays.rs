//! The rows of figures that lie outside every table.

use std::ops::Range;

use anchors::tables::Printing;
use anchors_report::{
    printed::{Entry, entries},
    review::Stray,
};

use super::{document::Document, leftovers::Leftovers, place::Placed, word::LineId};

/// How many lines of the PDF one omitted line may take.
const MAX_WRAPS: usize = 3;

pub struct Strays {
    /// Nothing explains them.
    pub unexplained: Vec<Stray>,
    /// They may be what the index omits, or they lie before or after the text.
    pub unaudited: Vec<Stray>,
}

/// `placed` must be in the PDF's order.
pub fn outside_tables(document: &Document, leftovers: &Leftovers, placed: &[Placed]) -> Strays {
    let rows_among = |lines: Range<LineId>| lines.filter(|&line| leftovers.looks_like_row(line)).collect::<Vec<_>>();
    let end = document.lines.len();

    let start_of_first = placed.first().map_or(end, |first| first.place.lines.start);
    let mut unaudited = rows_among(0..start_of_first);
    let mut unexplained = Vec::new();
    for (index, table) in placed.iter().enumerate() {
        let next = placed.get(index + 1);
        let line_after = table.place.lines.end;
        let rows = rows_among(line_after..next.map_or(end, |next| next.place.lines.start));
        let is_explained = match next {
            Some(_) => rows.len() <= MAX_WRAPS * lines_omitted_after(table.printing),
            // Anything may follow the last table, but a row right under it would be one of its own.
            None => !rows.contains(&line_after),
        };
        if is_explained {
            unaudited.extend(rows);
        } else {
            unexplained.extend(rows);
        }
    }

    let as_strays = |lines: Vec<LineId>| lines.into_iter().map(|line| document.stray(line)).collect();
    Strays { unexplained: as_strays(unexplained), unaudited: as_strays(unaudited) }
}

/// How many lines the index omits between this printing and the next.
fn lines_omitted_after(printing: Printing) -> usize {
    let is_this_printing = |entry: &Entry| entry.sheet() == printing.sheet() && entry.lines() == printing.lines();
    let following = entries().into_iter().skip_while(|entry| !is_this_printing(entry)).skip(1);
    let omissions = following.take_while(|entry| matches!(entry, Entry::Omission(_)));
    omissions.map(|omission| omission.lines().count()).sum()
}
