//! A header over several rows: groups, names and units.

use std::collections::VecDeque;

use anchors::{Anchor, ConcreteClass};
use anchors_dialect::Unit;
use anchors_input::{Input, names::squash};

use super::{
    error::HeaderError,
    naming::{Layer, Reach, is_no_unit, named},
};
use crate::{
    names::{Basis, List, Meaning, Names, Role},
    record::{Kind, Record},
    units::{Stated, bare},
};

/// The most rows under the one with the names.
const MAX_BELOW: usize = 2;
/// The most columns that a heading reaches over.
const MAX_SPAN: usize = 64;

#[derive(Clone)]
pub struct Stack<'a> {
    names: &'a Names,
    rows: Vec<&'a Record>,
    /// Whether the first row is the one above the names.
    pub has_above: bool,
}

impl<'a> Stack<'a> {
    /// The header whose names are in `records[at]`.
    pub fn of(names: &'a Names, above: Option<&'a Record>, records: &'a VecDeque<Record>, at: usize) -> Self {
        let mut stack = Self { names, rows: vec![&records[at]], has_above: false };
        // A row that adds nothing itself may head the names in the next.
        let mut taller = stack.clone();
        for below in records.range(at + 1..).take(MAX_BELOW).take_while(|below| may_be_in_header(below)) {
            let lower = taller.clone();
            taller.rows.push(below);
            if lower.goes_on_in(below, &taller) {
                stack = taller.clone();
            } else if below.filled().any(|(at, _)| lower.is_key(at)) {
                break;
            }
        }
        if let Some(above) = above.filter(|above| above.line + 1 == records[at].line && !above.has_number()) {
            let mut taller = stack.clone();
            taller.rows.insert(0, above);
            taller.has_above = true;
            if stack.starts_in(above, &taller) {
                return taller;
            }
        }
        stack
    }

    /// The row with the names.
    pub fn main(&self) -> &'a Record {
        self.rows[usize::from(self.has_above)]
    }

    /// How many records it takes, from the one with the names.
    pub fn height(&self) -> usize {
        self.rows.len() - usize::from(self.has_above)
    }

    pub fn width(&self) -> usize {
        let widths = self.rows.iter().filter(|row| row.is_from_sheet()).map(|row| row.len());
        widths.max().unwrap_or(self.main().len())
    }

    /// Whether `below` adds a unit or a name. `taller` is this header with it.
    fn goes_on_in(&self, below: &Record, taller: &Self) -> bool {
        let filled = || below.filled().filter(|&(_, cell)| !bare(cell).is_empty());
        let is_hint = |cell: &str| List::NoUnit.has(&squash(cell)) || List::Units.has(&squash(cell));
        let has_no_id = filled().all(|(at, cell)| !self.is_key(at) || is_hint(cell));
        let adds_something = |(at, cell): (usize, &str)| {
            let is_unit = Unit::parse(bare(cell)).is_some();
            let is_name = || self.names.read(cell).is_some();
            is_unit || (has_no_id && (self.is_measured(at) || is_name())) || taller.meaning(at) != self.meaning(at)
        };
        filled().any(adds_something) || (has_no_id && self.valueless(below).is_some())
    }

    /// Whether `above` says something of the columns under it. `taller` is this header with it.
    fn starts_in(&self, above: &Record, taller: &Self) -> bool {
        let last_above = above.filled().map(|(at, _)| at).max();
        let first_name = self.main().filled().map(|(at, _)| at).min();
        let is_title = last_above <= first_name;
        let is_telling = |(at, cell): (usize, &str)| {
            let has_basis = || Basis::of_heading(cell).is_some() || self.names.mapped_basis(cell).is_some();
            !self.is_key(at) && (Stated::of_group(cell).is_some() || (self.is_measured(at) && has_basis()))
        };
        let names_more = || (0..taller.width()).any(|at| taller.meaning(at) != self.meaning(at));
        let has_axes = self.names.role == Role::Loads && above.cells().any(|cell| List::Vertical.has(&squash(cell)));
        (!is_title && above.filled().any(is_telling)) || has_axes || self.valueless(above).is_some() || names_more()
    }

    fn is_measured(&self, at: usize) -> bool {
        self.meaning(at).and_then(Meaning::input).is_some_and(|input| input.kind().dimension().is_some())
    }

    /// Whether the column holds the ids or the anchors.
    fn is_key(&self, at: usize) -> bool {
        self.rows[usize::from(self.has_above)..].iter().any(|row| {
            let meaning = self.names.meaning(row.cell(at));
            matches!(meaning, Some(Meaning::Id | Meaning::IdAndCombination | Meaning::Input(Input::Anchor)))
        })
    }

    /// A column of measures in which `row` has an error or an unsaved formula, where a unit might be.
    fn valueless(&self, row: &Record) -> Option<usize> {
        (0..row.len()).find(|&at| row.lacks_value(at).is_some() && self.is_measured(at))
    }

    pub fn check_cells(&self) -> Result<(), HeaderError> {
        for row in &self.rows {
            if let Some(at) = self.valueless(row)
                && let Some(cause) = row.lacks_value(at)
            {
                return Err(HeaderError::NoValue { address: row.address(at), cause });
            }
        }
        Ok(())
    }

    /// The texts above the names.
    pub fn headings(&self) -> impl Iterator<Item = &'a str> {
        self.rows[..usize::from(self.has_above)].iter().flat_map(|row| row.filled().map(|(_, text)| text))
    }

    /// The texts of a column, from the top.
    pub fn column(&self, at: usize) -> Vec<Layer<'a>> {
        let mut layers: Vec<Layer<'a>> = Vec::new();
        for layer in (0..self.rows.len()).filter_map(|nth| self.layer(nth, at)) {
            // A cell that is merged downward repeats its text.
            if layers.last().is_none_or(|last| last.text != layer.text) {
                layers.push(layer);
            }
        }
        layers
    }

    /// The text of row `nth` that reaches column `at`. A group's heading reaches over the empty cells to its
    /// right, unless it is merged, which shows how far it goes.
    fn layer(&self, nth: usize, at: usize) -> Option<Layer<'a>> {
        let row = self.rows[nth];
        let has_name_below = |at: usize| {
            let mut below = self.rows[nth + 1..].iter().map(|row| bare(row.cell(at)));
            below.any(|text| !text.is_empty() && Unit::parse(text).is_none())
        };
        let is_merged = row.kind(at) == Kind::Covered;
        let is_spanned = |at: usize| match row.kind(at) {
            Kind::Covered => is_merged,
            _ => !is_merged && row.cell(at).is_empty() && has_name_below(at),
        };
        let origin = (at.saturating_sub(MAX_SPAN)..=at).rfind(|&at| !is_spanned(at))?;
        let text = Some(row.cell(origin)).filter(|text| !text.is_empty())?;
        let reach = if (origin..at).any(|at| self.is_key(at)) {
            Reach::Title
        } else if origin == at || is_merged {
            Reach::Over
        } else {
            Reach::Spread
        };
        let is_over_name = nth == 0 && self.has_above && !self.main().cell(at).is_empty();
        Some(Layer { text, is_group: origin != at || is_over_name, reach, is_among_units: is_row_of_units(row) })
    }

    fn meaning(&self, at: usize) -> Option<Meaning> {
        named(self.names, &self.column(at))?.name.sense.certain()
    }
}

fn may_be_in_header(row: &Record) -> bool {
    let is_data = |cell: &str| Anchor::from_name(cell).is_some() || cell.parse::<ConcreteClass>().is_ok();
    row.fault.is_none() && !row.has_number() && !row.cells().any(is_data)
}

/// Whether `row` has several units, and nothing else.
fn is_row_of_units(row: &Record) -> bool {
    let is_unit = |(_, text): (usize, &str)| Stated::parse(text).is_some() || is_no_unit(text);
    row.filled().take(MAX_SPAN).all(is_unit) && row.filled().nth(1).is_some()
}
