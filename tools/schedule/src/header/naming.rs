//! A column's name, from the texts that stand in it and over it.

use anchors_dialect::{Dimension, Unit};
use anchors_input::{Input, names::squash};

use crate::{
    names::{List, Meaning, Name, Names, Source, Spelling, name_key, plain_words},
    units::{Stated, bare},
};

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

/// A column's name, and where among its layers that stands.
#[derive(Clone)]
pub struct Named {
    pub name: Name,
    /// The layers before this one are headings.
    pub layer: usize,
    /// The layer above is part of the name.
    pub is_joined: bool,
    /// Only a heading makes it a load, as `Forces [kN]` does `X`.
    pub is_by_heading: bool,
}

impl Named {
    pub fn new(name: Name, layer: usize) -> Self {
        Self { name, layer, is_joined: false, is_by_heading: false }
    }

    pub fn headings<'l, 'a>(&self, layers: &'l [Layer<'a>]) -> &'l [Layer<'a>] {
        &layers[..self.layer]
    }

    pub fn below<'l, 'a>(&self, layers: &'l [Layer<'a>]) -> &'l [Layer<'a>] {
        layers.get(self.layer + 1..).unwrap_or_default()
    }
}

/// Whether `text` is what a row of units has for a column without one.
pub fn is_no_unit(text: &str) -> bool {
    let letters = squash(text);
    letters.is_empty() || List::NoUnit.has(&letters)
}

/// Whether layer `nth` is the unit of a name above it.
fn is_unit(layers: &[Layer<'_>], nth: usize) -> bool {
    let text = layers[nth].text;
    let has_name_above = layers[..nth].iter().any(|above| !above.is_group);
    has_name_above && (Unit::parse(bare(text)).is_some() || is_no_unit(text))
}

/// The layers that make up the column's name in results and messages: its own, without a row of units.
pub fn own_layers<'l>(layers: &'l [Layer<'_>]) -> impl DoubleEndedIterator<Item = usize> + 'l {
    (0..layers.len()).filter(|&nth| !layers[nth].is_group && !is_unit(layers, nth))
}

/// The name that the user has mapped, or else the lowest one.
pub fn named(names: &Names, layers: &[Layer<'_>]) -> Option<Named> {
    let from_below = (0..layers.len()).rev().filter(|&nth| !is_unit(layers, nth));
    let candidates: Vec<_> = from_below.filter_map(|nth| name_at(names, layers, nth)).collect();
    let lowest = candidates.first()?;
    let mapped = candidates.iter().find(|named| named.name.source == Source::Mapped);
    // `Tension` over `NEd`.
    let is_own_name_for_it =
        |named: &&Named| named.name.source == Source::Own && named.name.sense.certain() == lowest.name.sense.certain();
    let mut named = mapped.or_else(|| candidates.iter().find(is_own_name_for_it)).unwrap_or(lowest).clone();
    narrow_by_units(&mut named, layers);
    named.name.sense.is_doubtful |= may_be_anothers_thickness(names, &named, layers);
    (!named.name.sense.meanings.is_empty()).then_some(named)
}

/// The name in layer `nth`, with the layer above it if that says more: `Edge` over `right`.
fn name_at(names: &Names, layers: &[Layer<'_>], nth: usize) -> Option<Named> {
    let alone = alone(names, layers, nth);
    let Some(joined) = joined(names, layers, nth) else { return Some(Named::new(alone?, nth)) };
    let says_more = alone.as_ref().is_none_or(|alone| {
        let is_other = joined.sense.certain().is_some() && joined.sense.certain() != alone.sense.certain();
        match (alone.source, joined.source) {
            (_, Source::Mapped) => true,
            (Source::Mapped, _) => false,
            (_, Source::Own) => true,
            (Source::Own, Source::Usual) => is_other && layers[nth - 1].reach == Reach::Over,
            (Source::Usual, Source::Usual) => is_other,
        }
    });
    if !says_more {
        return Some(Named::new(alone?, nth));
    }
    let is_by_heading =
        joined.source == Source::Usual && alone.is_some_and(|alone| alone.sense.meanings.contains(&Meaning::Detail));
    Some(Named { name: joined, layer: nth, is_joined: true, is_by_heading })
}

fn alone(names: &Names, layers: &[Layer<'_>], nth: usize) -> Option<Name> {
    // `Concrete` may head `class`, and `Anchor` `type`, but `Shear` is not each column under it.
    let has_subheading = || layers.get(nth + 1).is_some_and(|below| List::Subheadings.has(&squash(below.text)));
    if layers[nth].is_group && !has_subheading() {
        return None;
    }
    names.read(layers[nth].text)
}

fn joined(names: &Names, layers: &[Layer<'_>], nth: usize) -> Option<Name> {
    let upper = layers.get(nth.checked_sub(1)?)?;
    let text = layers[nth].text;
    // A bracket under a name is its unit, and is read as a layer of its own.
    if Unit::parse(bare(text)).is_some() || text.starts_with(['(', '[']) {
        return None;
    }
    let under = |heading: &str| names.read(&format!("{heading} {text}"));
    let heading = upper.text.split(['(', '[']).next().unwrap_or_default().trim();
    let whole = under(heading).filter(|name| name.source > Source::Usual || upper.reach != Reach::Title);
    // `Edges` or `Edge distances` over `right` is the input's own name.
    let first_word = heading.split(' ').next().unwrap_or(heading);
    let shortened = [first_word, first_word.trim_end_matches('s')].into_iter().filter_map(under);
    let own =
        shortened.into_iter().find(|name| name.source == Source::Own || name.sense.certain() == Some(Meaning::Id));
    match whole {
        Some(whole) if whole.source > Source::Usual => Some(whole),
        whole => own.or(whole),
    }
}

/// Keeps the meanings that fit the unit under the name. Coordinates become loads under a heading with their unit too.
fn narrow_by_units(named: &mut Named, layers: &[Layer<'_>]) {
    let unit_below = named.below(layers).iter().find_map(|layer| Unit::parse(bare(layer.text)));
    if let Some(unit) = unit_below {
        named.name.narrow_to(unit.dimension());
        return;
    }
    let sense = &named.name.sense;
    if sense.certain().is_some() || !sense.meanings.contains(&Meaning::Detail) {
        return;
    }
    let headings = named.headings(layers).iter().filter(|layer| layer.reach != Reach::Title);
    let stated = headings.filter_map(|layer| Stated::of_group(layer.text)).next_back().unwrap_or_default();
    let mut dimensions = [Dimension::Force, Dimension::Moment].into_iter();
    if let Some(dimension) = dimensions.find(|&dimension| stated.unit(dimension).is_some()) {
        named.name.narrow_to(dimension);
        named.is_by_heading = true;
    }
}

/// `h` is the concrete's thickness, but not under `Ankerplatte` or `Column`.
fn may_be_anothers_thickness(names: &Names, named: &Named, layers: &[Layer<'_>]) -> bool {
    if named.name.source != Source::Usual || named.name.sense.certain() != Some(Meaning::Input(Input::Thickness)) {
        return false;
    }
    let is_symbol = name_key(Spelling::likeliest(layers[named.layer].text).name).len() <= 2;
    named.headings(layers).iter().filter(|layer| layer.reach != Reach::Title).any(|layer| {
        let is_plate = names.meaning(layer.text) == Some(Meaning::Input(Input::Plate));
        let is_concrete = List::Members.is_among(&plain_words(layer.text)) || Stated::parse(layer.text).is_some();
        is_plate || (is_symbol && !is_concrete)
    })
}
