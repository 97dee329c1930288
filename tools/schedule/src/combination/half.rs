//! Which rows are the Max and the Min of an envelope.

use std::sync::Arc;

use crate::names::{List, Names, PairId, plain_words};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Extreme {
    Max,
    Min,
}

/// One of the two rows of an envelope.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Half {
    pub extreme: Extreme,
    /// The name that both have, without Max or Min.
    pub envelope: Arc<str>,
    /// It stands in a column of step types, so that the other half must exist.
    pub is_stated: bool,
}

impl Half {
    /// `name` has the `step` in it. The pairs of the user's map that tell it join `pairs`.
    pub fn of(names: &Names, name: &str, step: &str, pairs: &mut Vec<PairId>) -> Option<Self> {
        let mut extreme_of = |text: &str| {
            let mapped = names.map.for_word(text);
            let extreme = Extreme::of(mapped.map_or(text, |(_, pair)| &pair.meaning))?;
            pairs.extend(mapped.map(|(pair, _)| pair));
            Some(extreme)
        };
        let half = |extreme, word: &str| Self { extreme, envelope: without(name, word), is_stated: false };
        if let Some(extreme) = extreme_of(step) {
            return Some(Self { is_stated: true, ..half(extreme, step) });
        }
        if let Some(extreme) = extreme_of(name) {
            return Some(half(extreme, name));
        }
        // In `ULS G max + W`, the word is about one load case.
        let words = plain_words(name);
        for (word, neighbour) in [(words.last()?, words.iter().rev().nth(1)), (words.first()?, words.get(1))] {
            if let Some(extreme) = extreme_of(word) {
                // The row `Max PZ` has the loads that act together with that one.
                let is_of_one_load = neighbour.is_some_and(|neighbour| is_load(names, neighbour));
                let envelope = name.trim_end_matches("+ve").trim_end_matches("-ve");
                return (!is_of_one_load).then(|| Self {
                    extreme,
                    envelope: without(envelope, word),
                    is_stated: false,
                });
            }
        }
        Self::by_ending(name)
    }

    /// `ULS+` and `ULS-`, `EnvMax` and `EnvMin`. `Wind X+` is a direction.
    fn by_ending(name: &str) -> Option<Self> {
        const ENDINGS: [(Extreme, [&str; 4]); 2] =
            [(Extreme::Max, ["+", "+ve", "max", "sup"]), (Extreme::Min, ["-", "-ve", "min", "inf"])];
        let lower = name.to_ascii_lowercase();
        let (extreme, start) = ENDINGS.into_iter().find_map(|(extreme, endings)| {
            let start = endings.into_iter().find_map(|ending| lower.strip_suffix(ending))?;
            Some((extreme, name[..start.len()].trim()))
        })?;
        let is_limit_state = |word: &&str| {
            [List::CombinationTypes, List::ServiceNames, List::Envelope].iter().any(|list| list.has(word))
        };
        let is_envelope = plain_words(start).last().is_some_and(is_limit_state);
        let is_envelope = is_envelope || (start.is_empty() && lower.ends_with("ve"));
        is_envelope.then(|| Self { extreme, envelope: start.into(), is_stated: false })
    }
}

impl Extreme {
    fn of(word: &str) -> Option<Self> {
        if List::Maximum.has(word) { Some(Self::Max) } else { List::Minimum.has(word).then_some(Self::Min) }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Max => "Max",
            Self::Min => "Min",
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Max => Self::Min,
            Self::Min => Self::Max,
        }
    }
}

fn is_load(names: &Names, word: &str) -> bool {
    let Some(name) = names.read(word) else { return false };
    name.sense.meanings.iter().all(|meaning| meaning.input().is_some_and(|input| input.is_load()))
}

/// `name` without the last `word` in it, or the punctuation round that.
fn without(name: &str, word: &str) -> Arc<str> {
    let (before, after) = name.rsplit_once(word).unwrap_or((name, ""));
    let before = before.trim_end_matches([' ', '(', '[', '_', '-', ':', ',', '/']);
    let after = after.trim_start_matches([' ', ')', ']', '_', '-', ':', ',', '/', '.']);
    format!("{before} {after}").trim().into()
}
