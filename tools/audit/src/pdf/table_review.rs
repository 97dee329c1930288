//! From where a table stands to what the reviewer is told of it.

use std::ops::Range;

use anchors::tables::{Printing, Row};
use anchors_report::review::{Difference, Finding, TableReview};

use super::{
    columns::{Columns, RowId},
    differences,
    document::Document,
    leftovers::Leftovers,
    place::{Hit, Place, Placed},
    titles::{self, TitleArea},
    word::{LineId, WordId},
};

/// A PDF keeps the manual's order if this many of its tables in a hundred do.
const PERCENT_IN_ORDER: usize = 80;

pub struct Reviewer<'a> {
    pub document: &'a Document,
    pub leftovers: &'a Leftovers<'a>,
    pub columns: Columns,
    /// In the manual's order.
    pub printings: &'a [Printing],
    /// In the PDF's order.
    pub placed: &'a [Placed<'a>],
}

/// The lines that stand for a row, and how they differ from it.
struct Comparison {
    lines: Range<LineId>,
    differences: Vec<Difference>,
}

impl Reviewer<'_> {
    /// The review of the printing with this index.
    pub fn review(&self, table: usize, place: Option<&Place>) -> TableReview {
        let printing = self.printings[table];
        let Some(place) = place else { return not_found(printing) };

        let mut extra_lines = self.leftovers.extra_lines(printing, place.lines.clone(), &place.taken);
        let mut rows = Vec::new();
        for (index, row) in printing.rows().enumerate() {
            let Some(comparison) = self.compare(row, RowId { table, row: index }, place, &extra_lines) else {
                rows.push((row, Finding::NotFound));
                continue;
            };
            // What else stands on a row's lines is reported with that row.
            extra_lines.retain(|line| !comparison.lines.contains(line));
            let page = self.document.lines[comparison.lines.start].page;
            if comparison.differences.is_empty() {
                rows.push((row, Finding::Confirmed(page)));
            } else {
                rows.push((row, Finding::Different(page, comparison.differences)));
            }
        }

        let title_area = TitleArea::of(self.document, printing, place, self.placed);
        TableReview {
            printing,
            rows,
            extra: extra_lines.into_iter().map(|line| self.document.stray(line)).collect(),
            is_in_order: place.is_in_order,
            has_title: title_area.has_title_of(printing),
            mistakable_for: if place.is_in_order { None } else { self.mistakable_for(printing, &title_area) },
            has_unchecked_columns: !printing.rows().all(|row| self.columns.are_checked(row)),
        }
    }

    /// `None` if nothing stands for the row.
    fn compare(&self, row: Row, id: RowId, place: &Place, extra_lines: &[LineId]) -> Option<Comparison> {
        match &place.hits[id.row] {
            Hit::Missing => None,
            Hit::Near(lines) => {
                let words = self.words_left_over(place, lines.clone());
                Some(Comparison { lines: lines.clone(), differences: differences::between(self.document, row, words) })
            }
            Hit::Exact(trace) => {
                let lines = trace.line..trace.line + 1;
                let differences = if extra_lines.contains(&trace.line) {
                    let mut words = self.words_left_over(place, lines.clone());
                    words.extend(trace.word_ids());
                    differences::between(self.document, row, words)
                } else {
                    self.in_other_columns(id)
                };
                Some(Comparison { lines, differences })
            }
        }
    }

    /// The words on `lines` that no row of the table has taken.
    fn words_left_over(&self, place: &Place, lines: Range<LineId>) -> Vec<WordId> {
        lines.flat_map(|line| self.document.words_on(line)).filter(|word| !place.taken.contains(word)).collect()
    }

    /// One difference for each of the row's figures that stands in the wrong column.
    fn in_other_columns(&self, row: RowId) -> Vec<Difference> {
        let differences = self.columns.misplaced_in(row).map(|cell| Difference {
            column: Some(cell.column().name),
            table: cell.printed().to_owned(),
            pdf: format!("{}, in another column", cell.printed()),
        });
        differences.collect()
    }

    /// A table that is out of its turn may hold the figures of one that looks alike. The title over it decides. Where
    /// it does not, being out of turn is suspect only in a PDF that keeps the manual's order.
    fn mistakable_for(&self, printing: Printing, title_area: &TitleArea) -> Option<Printing> {
        let has_own_title = title_area.has_title_of(printing);
        let may_be_meant = |other: Printing| {
            let has_others_title = title_area.has_title_of(other);
            if has_own_title == has_others_title { self.keeps_order() } else { has_others_title }
        };
        self.printings.iter().copied().find(|&other| titles::look_alike(printing, other) && may_be_meant(other))
    }

    fn keeps_order(&self) -> bool {
        let in_order = self.placed.iter().filter(|placed| placed.place.is_in_order).count();
        100 * in_order >= PERCENT_IN_ORDER * self.placed.len()
    }
}

fn not_found(printing: Printing) -> TableReview {
    TableReview {
        printing,
        rows: printing.rows().map(|row| (row, Finding::NotFound)).collect(),
        extra: Vec::new(),
        is_in_order: false,
        has_title: false,
        mistakable_for: None,
        has_unchecked_columns: false,
    }
}
