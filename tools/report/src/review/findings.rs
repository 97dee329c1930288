//! What a PDF showed of each table and row.

use std::fmt;

use anchors::tables::{Printing, Row};
use serde::Serialize;

/// One PDF against the tables of its text.
pub struct PdfReview {
    /// Its path, as given.
    pub file: String,
    /// Its checksum, in hexadecimal.
    pub sha256: String,
    /// How many pages it has.
    pub pages: usize,
    /// The pages with no text.
    pub blank_pages: Vec<usize>,
    /// Which of the manual's texts it is.
    pub text: &'static str,
    /// Each printing of that text, in the manual's order.
    pub tables: Vec<TableReview>,
    /// Rows of figures between the tables that belong to none. They fail the audit.
    pub unexplained: Vec<Stray>,
    /// Rows of figures where the index omits lines, or before or after all the tables.
    pub unaudited: Vec<Stray>,
}

/// One printing of a table against a PDF.
pub struct TableReview {
    /// The printing.
    pub printing: Printing,
    /// Each of its rows.
    pub rows: Vec<(Row, Finding)>,
    /// Lines among its rows that hold more than the table does.
    pub extra: Vec<Stray>,
    /// Whether it stands in its turn.
    pub is_in_order: bool,
    /// Whether its title was found over it.
    pub has_title: bool,
    /// A table with the same labels, where nothing shows that this is not that one.
    pub mistakable_for: Option<Printing>,
    /// Whether it has blank or merged cells whose columns the PDF's layout does not show.
    pub has_unchecked_columns: bool,
}

/// What became of a row.
pub enum Finding {
    /// It reads exactly so on this page.
    Confirmed(usize),
    /// Something else stands in its place on this page.
    Different(usize, Vec<Difference>),
    /// Nothing stands in its place.
    NotFound,
}

/// Two values that should be one.
#[derive(Serialize)]
pub struct Difference {
    /// `None` where the row is compared as a whole.
    pub column: Option<&'static str>,
    /// The table's value.
    pub table: String,
    /// The PDF's value.
    pub pdf: String,
}

/// A line of the PDF that is no row of a table.
#[derive(Serialize)]
pub struct Stray {
    /// Counted from 1.
    pub page: usize,
    /// Its words.
    pub text: String,
}

/// The verdict on a row or a table.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum State {
    /// The PDF says the same.
    Confirmed,
    /// The PDF says something else, or more, or less.
    Different,
    /// The PDF does not have it.
    NotFound,
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Confirmed => "confirmed",
            Self::Different => "different",
            Self::NotFound => "not found",
        })
    }
}

impl Finding {
    /// Its kind.
    pub fn state(&self) -> State {
        match self {
            Self::Confirmed(_) => State::Confirmed,
            Self::Different(..) => State::Different,
            Self::NotFound => State::NotFound,
        }
    }

    pub(super) fn page(&self) -> Option<usize> {
        match self {
            Self::Confirmed(page) | Self::Different(page, _) => Some(*page),
            Self::NotFound => None,
        }
    }

    pub(super) fn differences(&self) -> &[Difference] {
        match self {
            Self::Different(_, differences) => differences,
            Self::Confirmed(_) | Self::NotFound => &[],
        }
    }
}

impl TableReview {
    /// It is confirmed only if every row is, and nothing else stands among them.
    pub fn state(&self) -> State {
        let all_rows_are = |state| self.rows.iter().all(|(_, finding)| finding.state() == state);
        if all_rows_are(State::NotFound) {
            State::NotFound
        } else if all_rows_are(State::Confirmed) && self.extra.is_empty() && self.mistakable_for.is_none() {
            State::Confirmed
        } else {
            State::Different
        }
    }

    /// The pages that hold its rows.
    pub fn pages(&self) -> Vec<usize> {
        let mut pages: Vec<_> = self.rows.iter().filter_map(|(_, finding)| finding.page()).collect();
        pages.dedup();
        pages
    }

    /// How many rows are confirmed, as `4 of 5`.
    pub fn tally(&self) -> String {
        format!("{} of {}", self.count(State::Confirmed), self.rows.len())
    }

    fn count(&self, state: State) -> usize {
        self.rows.iter().filter(|(_, finding)| finding.state() == state).count()
    }
}

impl PdfReview {
    /// Whether everything of its text is confirmed.
    pub fn passes(&self) -> bool {
        self.unexplained.is_empty() && self.tables.iter().all(|table| table.state() == State::Confirmed)
    }

    /// How many rows have each state.
    pub fn summary(&self) -> String {
        let mut counts = Vec::new();
        for state in [State::Confirmed, State::Different, State::NotFound] {
            let rows: usize = self.tables.iter().map(|table| table.count(state)).sum();
            counts.push(format!("{rows} {state}"));
        }
        format!("Rows of {} tables: {}.", self.tables.len(), counts.join(", "))
    }
}
