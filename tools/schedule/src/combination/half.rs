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

/// The first or the last word of a name, and the one beside it.
struct End<'a> {
    word: &'a str,
    neighbour: Option<&'a str>,
}

impl Half {
    /// `name` has the `step` in it. The pairs of the user's map that tell it join `pairs`.
    pub fn of(names: &Names, name: &str, step: &str, pairs: &mut Vec<PairId>) -> Option<Self> {
        if let Some(extreme) = Extreme::read(names, step, pairs) {
            return Some(Self { extreme, envelope: without(name, step), is_stated: true });
        }
        if let Some(extreme) = Extreme::read(names, name, pairs) {
            return Some(Self { extreme, envelope: "".into(), is_stated: false });
        }
        // Only the ends count. In `ULS G max + W`, the word is about one load case.
        let words = plain_words(name);
        let last = End { word: words.last()?, neighbour: words.iter().copied().nth_back(1) };
        let first = End { word: words.first()?, neighbour: words.get(1).copied() };
        for End { word, neighbour } in [last, first] {
            let Some(extreme) = Extreme::read(names, word, pairs) else { continue };
            // The row `Max PZ` has the loads that act together with that one.
            if neighbour.is_some_and(|neighbour| is_load(names, neighbour)) {
                return None;
            }
            let envelope = name.trim_end_matches("+ve").trim_end_matches("-ve");
            return Some(Self { extreme, envelope: without(envelope, word), is_stated: false });
        }
        Self::by_ending(name)
    }

    /// `ULS+` and `ULS-`, `EnvMax` and `EnvMin`. `Wind X+` is a direction.
    fn by_ending(name: &str) -> Option<Self> {
        let lower = name.to_ascii_lowercase();
        let length_before = |extreme: Extreme| {
            extreme.endings().into_iter().find_map(|ending| lower.strip_suffix(ending)).map(str::len)
        };
        let extreme = if length_before(Extreme::Max).is_some() { Extreme::Max } else { Extreme::Min };
        let start = name[..length_before(extreme)?].trim();
        let is_limit_state = |word: &&str| {
            [List::CombinationTypes, List::ServiceNames, List::Envelope].iter().any(|list| list.has(word))
        };
        let is_envelope = plain_words(start).last().is_some_and(is_limit_state);
        let is_envelope = is_envelope || (start.is_empty() && lower.ends_with("ve"));
        is_envelope.then(|| Self { extreme, envelope: start.into(), is_stated: false })
    }
}

impl Extreme {
    /// What `text` says, or what the user's map makes of it. A pair that tells it joins `pairs`.
    fn read(names: &Names, text: &str, pairs: &mut Vec<PairId>) -> Option<Self> {
        let Some((id, pair)) = names.map.for_word(text) else { return Self::of(text) };
        let extreme = Self::of(&pair.meaning)?;
        pairs.push(id);
        Some(extreme)
    }

    fn of(word: &str) -> Option<Self> {
        if List::Maximum.has(word) {
            Some(Self::Max)
        } else if List::Minimum.has(word) {
            Some(Self::Min)
        } else {
            None
        }
    }

    /// What the name of an envelope's row may end with.
    fn endings(self) -> [&'static str; 4] {
        match self {
            Self::Max => ["+", "+ve", "max", "sup"],
            Self::Min => ["-", "-ve", "min", "inf"],
        }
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
