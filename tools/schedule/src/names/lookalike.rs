//! Names that look like an input's. Numbers under one withhold the pass even without a unit. This
//! is a second net: a column of numbers that slips through it is still named beside the verdict.

use anchors_input::{Input, names::squash};
use strsim::osa_distance;

use super::{
    meaning::{Meaning, Role, Sense},
    spelling::MAX_NAME,
    vocabulary::{List, VOCABULARY, name_key},
};
use crate::inputs::{is_edge, was_carried};

#[derive(Clone)]
pub struct Likeness {
    /// The inputs that it may be. There is at least one.
    pub inputs: Vec<Input>,
    /// The name is the input's, but for a slip of the keys.
    pub is_slip: bool,
}

/// The inputs that `name` resembles.
pub fn resembled(name: &str) -> Option<Likeness> {
    let name = name.split(['(', '[']).next().filter(|name| name.len() <= MAX_NAME)?;
    let whole = squash(name);
    if let Some(input) = misspelt(&whole) {
        return (!List::Innocent.has(&whole)).then(|| Likeness { inputs: vec![input], is_slip: true });
    }
    let words = name.split(|c: char| !c.is_alphabetic()).map(squash).chain([whole]);
    let words: Vec<_> = words.filter(|word| !List::Innocent.has(word)).collect();
    let stem = words.iter().find_map(|word| VOCABULARY.stems.iter().find(|stem| has_stem(word, &stem.start)));
    let sense = stem.map(|stem| &stem.sense).or_else(|| words.iter().find_map(|word| load_or_edge(word)))?;
    Some(Likeness { inputs: sense.inputs().collect(), is_slip: false })
}

/// A word that on its own is surely a load or an edge, as `NEd` is in `NEd max`.
fn load_or_edge(word: &str) -> Option<&'static Sense> {
    if word.len() <= 2 {
        return None;
    }
    let sense = VOCABULARY.name(Role::Schedule, &name_key(word))?;
    let is_load = sense.certain().and_then(Meaning::input).is_some_and(Input::is_load);
    let is_any_edge =
        sense.meanings.len() > 1 && sense.meanings.iter().all(|meaning| meaning.input().is_some_and(is_edge));
    (is_load || is_any_edge).then_some(sense)
}

/// The input that is the fewest slips away from the squashed `name`.
fn misspelt(name: &str) -> Option<Input> {
    let near = Input::ALL.iter().filter_map(|&input| {
        let slips = edits(name, &squash(input.name()), allowed_slips(input, name))?;
        Some((slips, input))
    });
    let (_, nearest) = near.min_by_key(|&(slips, _)| slips)?;
    Some(nearest)
}

/// Longer names allow more. Those that older schedules could use for something else allow fewer.
fn allowed_slips(input: Input, name: &str) -> usize {
    let length = input.name().len();
    if input.is_required() || length < 4 {
        return 0;
    }
    if was_carried(input) {
        return if length >= 7 { 2 } else { 0 };
    }
    // `Version` is two edits from `tension`.
    let starts_alike = input.name().bytes().next() == name.bytes().next();
    if !starts_alike {
        return 1;
    }
    if is_edge(input) {
        return 3;
    }
    if length >= 7 { 2 } else { 1 }
}

fn has_stem(word: &str, stem: &str) -> bool {
    let is_near = stem.len() > 5 && edits(word, stem, 1).is_some();
    word.starts_with(stem) || is_near || (stem == "edge" && word.ends_with(stem))
}

/// The edits between two names, if they are `at_most` so many. The lengths settle most pairs, which
/// counts in a sheet of thousands of columns.
fn edits(one: &str, other: &str, at_most: usize) -> Option<usize> {
    if one.chars().count().abs_diff(other.chars().count()) > at_most {
        return None;
    }
    Some(osa_distance(one, other)).filter(|&edits| edits <= at_most)
}
