//! A header over several rows: groups, names and units.

use std::collections::VecDeque;

use anchors::{Anchor, ConcreteClass};
use anchors_dialect::Unit;
use anchors_report::{form::Input, names::squash};
use anyhow::bail;

use super::names::{Meaning, Role, is_among};
use crate::{
    table::{Kind, Record},
    units::{Stated, bare},
};

/// The most rows under the one with the names.
const MAX_BELOW: usize = 2;
/// The most columns that a heading reaches over.
const MAX_SPAN: usize = 64;

/// One text in a column of the header.
#[derive(Clone, Copy)]
pub struct Layer<'a> {
    pub text: &'a str,
    /// It stands above the names, or further left, and so heads a group of columns.
    pub is_group: bool,
    pub reach: Reach,
    /// Its row has several units, and nothing else.
    pub is_among_units: bool,
}

/// How a text comes to be in a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// It stands there, or is merged over it.
    Over,
    /// It stands further left, with empty cells between, as merged cells are saved in CSV.
    Spread,
    /// It stands over the ids or the anchors too.
    Title,
}

pub struct Stack<'a> {
    role: Role,
    rows: Vec<&'a Record>,
    /// Whether the first row is the one above the names.
    pub has_above: bool,
}

impl<'a> Stack<'a> {
    /// The header whose names are in `records[at]`.
    pub fn of(role: Role, above: Option<&'a Record>, records: &'a VecDeque<Record>, at: usize) -> Self {
        let mut stack = Self { role, rows: vec![&records[at]], has_above: false };
        for below in records.range(at + 1..).take(MAX_BELOW) {
            if !stack.goes_on_in(below) {
                break;
            }
            stack.rows.push(below);
        }
        if let Some(above) = above.filter(|above| above.line + 1 == records[at].line && !above.has_number()) {
            let taller =
                Self { role, rows: [above].into_iter().chain(stack.rows.iter().copied()).collect(), has_above: true };
            let is_title = above.filled().map(|(at, _)| at).max() <= records[at].filled().map(|(at, _)| at).min();
            let has_unit = above.filled().any(|(at, cell)| Stated::of_group(cell).is_some() && !stack.is_key(at));
            let names_more = (0..taller.width()).any(|at| taller.name(at) != stack.name(at));
            let has_axes = role == Role::Loads && above.cells().any(|cell| squash(cell) == "vertical");
            if (has_unit && !is_title) || names_more || has_axes || stack.valueless(above).is_some() {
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

    /// Whether `below` has no data, and adds a unit or a name.
    fn goes_on_in(&self, below: &'a Record) -> bool {
        let is_data = |cell: &str| Anchor::from_name(cell).is_some() || cell.parse::<ConcreteClass>().is_ok();
        if below.fault.is_some() || below.has_number() || below.cells().any(is_data) {
            return false;
        }
        let taller =
            Self { role: self.role, rows: self.rows.iter().copied().chain([below]).collect(), has_above: false };
        let filled = || below.filled().filter(|&(_, cell)| !bare(cell).is_empty());
        let is_anonymous = !filled().any(|(at, cell)| self.is_key(at) && !is_among(&squash(cell), "text unit units"));
        filled().any(|(at, cell)| {
            Unit::parse(bare(cell)).is_some()
                || (is_anonymous && self.is_measured(at))
                || taller.name(at) != self.name(at)
        }) || (is_anonymous && self.valueless(below).is_some())
    }

    fn is_measured(&self, at: usize) -> bool {
        matches!(self.name(at), Some(Meaning::Input(input)) if input.kind().dimension().is_some())
    }

    /// Whether the column holds the ids or the anchors.
    fn is_key(&self, at: usize) -> bool {
        let is_key = |text| matches!(self.role.split(text), Some((Meaning::Id(_) | Meaning::Input(Input::Anchor), _)));
        self.rows[usize::from(self.has_above)..].iter().any(|row| is_key(row.cell(at)))
    }

    /// A column of measures in which `row` has an error or an unsaved formula, where a unit might be.
    fn valueless(&self, row: &Record) -> Option<usize> {
        (0..row.len()).find(|&at| row.lacks_value(at).is_some() && self.is_measured(at))
    }

    pub fn check_cells(&self) -> anyhow::Result<()> {
        for row in &self.rows {
            if let Some((at, cause)) = self.valueless(row).and_then(|at| Some((at, row.lacks_value(at)?))) {
                bail!("cell {} of the header {cause}", row.address(at));
            }
        }
        Ok(())
    }

    /// The texts above the names.
    pub fn headings(&self) -> impl Iterator<Item = &'a str> {
        self.rows[..usize::from(self.has_above)].iter().flat_map(|row| row.filled().map(|(_, text)| text))
    }

    /// The texts of a column, from the top. A group's heading reaches over the empty cells to its right,
    /// unless it is merged, which shows how far it goes.
    pub fn column(&self, at: usize) -> Vec<Layer<'a>> {
        let mut layers: Vec<Layer<'a>> = Vec::new();
        for (nth, row) in self.rows.iter().enumerate() {
            let has_name_below = |at: usize| {
                let mut below = self.rows[nth + 1..].iter().map(|row| bare(row.cell(at)));
                below.any(|text| !text.is_empty() && Unit::parse(text).is_none())
            };
            let is_merged = row.kind(at) == Kind::Covered;
            let is_spanned = |at: usize| match row.kind(at) {
                Kind::Covered => is_merged,
                _ => !is_merged && row.cell(at).is_empty() && has_name_below(at),
            };
            let Some(own) = (at.saturating_sub(MAX_SPAN)..=at).rev().find(|&at| !is_spanned(at)) else { continue };
            let (text, is_above) = (row.cell(own), nth == 0 && self.has_above);
            if text.is_empty() || layers.last().is_some_and(|last| last.text == text) {
                continue;
            }
            let reach = match () {
                () if (own..at).any(|at| self.is_key(at)) => Reach::Title,
                () if own == at || is_merged => Reach::Over,
                () => Reach::Spread,
            };
            let is_group = own != at || (is_above && !self.main().cell(at).is_empty());
            let is_unit = |(_, text)| Stated::parse(text).is_some() || is_among(&squash(text), " text");
            let is_among_units = row.filled().take(MAX_SPAN).all(is_unit) && row.filled().nth(1).is_some();
            layers.push(Layer { text, is_group, reach, is_among_units });
        }
        layers
    }

    fn name(&self, at: usize) -> Option<Meaning> {
        named(self.role, &self.column(at)).map(|named| named.meaning)
    }
}

/// A column's meaning, and the layer that gives it.
pub struct Named {
    pub meaning: Meaning,
    pub layer: usize,
    /// The layer above is part of the name.
    pub is_joined: bool,
    /// What that layer has for a unit.
    pub unit: Option<String>,
}

/// The lowest layer that means something, with the one above it if possible: `Edge` over `right`.
pub fn named(role: Role, layers: &[Layer<'_>]) -> Option<Named> {
    (0..layers.len()).rev().find_map(|layer| {
        let Layer { text, is_group, .. } = layers[layer];
        let joined = layer.checked_sub(1).filter(|_| Unit::parse(bare(text)).is_none()).and_then(|upper| {
            let group = layers[upper].text.split(['(', '[']).next().unwrap_or_default().trim();
            let first_word = group.split(' ').next().unwrap_or(group);
            let groups = [group, first_word, first_word.trim_end_matches('s')];
            let texts = groups.map(|group| format!("{group} {text}"));
            texts.iter().find_map(|text| {
                // A bracket under a name is its unit, and is read as a layer of its own.
                let (meaning, unit) = role.split(text).filter(|_| !layers[layer].text.starts_with(['(', '[']))?;
                Some((meaning, unit.map(str::to_owned)))
            })
        });
        let alone = || {
            let (meaning, unit) = role.split(text)?;
            // `Concrete` may head `class`, and `Anchor` `type`, but `Shear` is not each column under it.
            let is_its_name = || layers.get(layer + 1).is_some_and(|below| is_among(&squash(below.text), SUBHEADINGS));
            (!is_group || is_its_name()).then(|| (meaning, unit.map(str::to_owned)))
        };
        let is_joined = joined.is_some();
        joined.or_else(alone).map(|(meaning, unit)| Named { meaning, layer, is_joined, unit })
    })
}

/// What may stand under an input's name and leave it that input.
pub const SUBHEADINGS: &str = "class grade type name no ned nsd ved vsd h hef α";
