//! From where the tables stand to what the reviewer is told.

use std::ops::Range;

use anchors::tables::{Printing, Row};
use anchors_report::{
    printed::{Entry, entries},
    review::{Difference, Finding, Stray, TableReview},
};

use super::{
    columns::Columns,
    document::Document,
    leftovers::Leftovers,
    likeness,
    place::{Hit, Place},
    titles,
};

/// How many lines of the PDF one omitted line may take.
const MAX_WRAPS: usize = 3;

pub struct Findings<'a> {
    pub document: &'a Document,
    pub leftovers: &'a Leftovers<'a>,
    pub printings: &'a [Printing],
    pub places: Vec<Option<Place>>,
    pub columns: Columns,
}

impl Findings<'_> {
    pub fn tables(&self) -> Vec<TableReview> {
        (0..self.printings.len()).map(|nth| self.table(nth)).collect()
    }

    fn table(&self, table: usize) -> TableReview {
        let printing = self.printings[table];
        let Some(place) = &self.places[table] else {
            return TableReview {
                printing,
                rows: printing.rows().map(|row| (row, Finding::NotFound)).collect(),
                extra: Vec::new(),
                is_in_order: false,
                has_title: false,
                mistakable_for: None,
                has_unchecked_columns: false,
            };
        };
        let mut extra = self.leftovers.within(printing, place.lines.clone(), &place.taken);
        let mut rows = Vec::new();
        for (nth, (row, hit)) in printing.rows().zip(&place.hits).enumerate() {
            let (lines, differences) = match hit {
                Hit::Missing => {
                    rows.push((row, Finding::NotFound));
                    continue;
                }
                Hit::Near(lines) => (lines.clone(), self.differences(row, place, lines.clone(), &[])),
                Hit::Exact(trace) if extra.contains(&trace.line) => {
                    let (lines, own): (_, Vec<_>) = (trace.line..trace.line + 1, trace.words().collect());
                    (lines.clone(), self.differences(row, place, lines, &own))
                }
                Hit::Exact(trace) => (trace.line..trace.line + 1, self.misplaced((table, nth))),
            };
            extra.retain(|line| !lines.contains(line));
            let page = self.document.lines[lines.start].page;
            rows.push((
                row,
                if differences.is_empty() { Finding::Confirmed(page) } else { Finding::Different(page, differences) },
            ));
        }
        TableReview {
            printing,
            rows,
            extra: extra.into_iter().map(|line| self.stray(line)).collect(),
            is_in_order: place.is_in_order,
            has_title: titles::stands_over(self.document, printing.title(), printing.title(), place, &self.placed()),
            mistakable_for: self.mistakable_for(printing, place),
            has_unchecked_columns: !printing.rows().all(|row| self.columns.are_checked(row)),
        }
    }

    /// Between a row and the words that are its `own`, or that no row has taken on `lines`.
    fn differences(&self, row: Row, place: &Place, lines: Range<usize>, own: &[usize]) -> Vec<Difference> {
        let others = lines.flat_map(|line| self.document.words_on(line)).filter(|word| !place.taken.contains(word));
        let mut words: Vec<_> = others.chain(own.iter().copied()).collect();
        words.sort_unstable();
        likeness::differences(self.document, row, words)
    }

    fn misplaced(&self, row: (usize, usize)) -> Vec<Difference> {
        let cells = self.columns.misplaced.iter().filter(|spot| spot.row == row).map(|spot| spot.cell);
        let difference = |column, printed: &str| Difference {
            column: Some(column),
            table: printed.to_owned(),
            pdf: format!("{printed}, in another column"),
        };
        cells.map(|cell| difference(cell.column().name, cell.printed())).collect()
    }

    /// Each printing that was found, in the PDF's order.
    fn placed(&self) -> Vec<(Printing, &Place)> {
        let places = self.printings.iter().zip(&self.places);
        let mut placed: Vec<_> = places.filter_map(|(&printing, place)| Some((printing, place.as_ref()?))).collect();
        placed.sort_by_key(|(_, place)| place.lines.start);
        placed
    }

    /// A table that is out of its turn may hold the figures of one that looks alike, unless its title shows otherwise.
    /// In a PDF with an order of its own, being out of turn says nothing.
    fn mistakable_for(&self, printing: Printing, place: &Place) -> Option<Printing> {
        let placed = self.placed();
        let keeps_order = 5 * placed.iter().filter(|(_, place)| place.is_in_order).count() >= 4 * placed.len();
        let has = |of: Printing| titles::stands_over(self.document, of.title(), printing.title(), place, &placed);
        let is_likely = |other: Printing| match (has(printing), has(other)) {
            (true, false) => false,
            (false, true) => true,
            _ => keeps_order,
        };
        let mut others = self.printings.iter().copied().filter(|_| !place.is_in_order);
        others.find(|&other| titles::look_alike(printing, other) && is_likely(other))
    }

    /// The rows of figures outside the tables: those that nothing explains, and those that may be what the index omits
    /// or lie before or after the text.
    pub fn strays(&self) -> (Vec<Stray>, Vec<Stray>) {
        let places = self.placed();
        let rows = |lines: Range<usize>| lines.filter(|&line| self.leftovers.is_row(line));
        let end = self.document.lines.len();
        let (mut unexplained, mut others) = (Vec::new(), Vec::new());
        others.extend(rows(0..places.first().map_or(end, |(_, place)| place.lines.start)));
        for (nth, &(printing, place)) in places.iter().enumerate() {
            let (from, next) = (place.lines.end, places.get(nth + 1).map(|(_, next)| next.lines.start));
            let lines: Vec<_> = rows(from..next.unwrap_or(end)).collect();
            let is_explained = if next.is_some() {
                lines.len() <= MAX_WRAPS * omitted_after(printing)
            } else {
                !lines.contains(&from)
            };
            if is_explained { &mut others } else { &mut unexplained }.extend(lines);
        }
        let strays = |lines: Vec<usize>| lines.into_iter().map(|line| self.stray(line)).collect();
        (strays(unexplained), strays(others))
    }

    fn stray(&self, line: usize) -> Stray {
        let line = &self.document.lines[line];
        Stray { page: line.page, text: self.document.text(line.words.clone()) }
    }
}

/// How many lines the index omits between this printing and the next.
fn omitted_after(printing: Printing) -> usize {
    let after = entries()
        .into_iter()
        .skip_while(|entry| entry.sheet() != printing.sheet() || entry.lines() != printing.lines());
    after.skip(1).take_while(|entry| matches!(entry, Entry::Omission(_))).map(|entry| entry.lines().count()).sum()
}
