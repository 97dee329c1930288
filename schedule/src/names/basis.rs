//! What a heading or a title says its loads are. The check needs factored loads on the whole fastening.

use super::{
    meaning::Role,
    vocabulary::{List, VOCABULARY, name_key, plain_words},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Basis {
    /// Factored, and on the whole fastening.
    Design,
    /// Factored, and on each anchor.
    PerAnchor,
    /// `per fixing`, or a title that may not be about all loads.
    PerhapsPerAnchor,
    PerLength,
    Unfactored,
}

impl Basis {
    /// Of a text that stands right over loads.
    pub fn of_heading(text: &str) -> Option<Self> {
        let spelt = text.replace('/', " per ");
        let words = plain_words(&spelt);
        let is_plainly_factored = List::Factored.is_among(&words);
        if List::Unfactored.is_among(&words) || (List::PerhapsUnfactored.is_among(&words) && !is_plainly_factored) {
            return Some(Self::Unfactored);
        }
        share(&words).or(is_plainly_factored.then_some(Self::Design))
    }

    /// Of a title or a note. It must be about loads: `Service riser` and `One anchor per bracket` are not.
    pub fn of_title(text: &str) -> Option<Self> {
        let spelt = text.replace('/', " per ");
        let words = plain_words(&spelt);
        let is_about_loads = words.iter().any(|word| is_load_word(word));
        let is_nothing_else = List::Unfactored.has(&words.join(" "));
        let qualifies_loads = words.windows(2).any(|pair| {
            let has = |is_wanted: fn(&str) -> bool| pair.iter().any(|word| is_wanted(word));
            has(is_load_word) && has(|word| List::PerhapsUnfactored.has(word))
        });
        let is_unfactored = is_nothing_else || qualifies_loads || (is_about_loads && List::Unfactored.is_among(&words));
        // `Loads are factored from the characteristic values` speaks of both.
        let is_factored = says_factored(&words);
        if is_unfactored && !is_factored {
            return Some(Self::Unfactored);
        }
        let is_short = words.len() <= 2;
        match share(&words).filter(|_| is_about_loads || is_short) {
            Some(Self::PerAnchor | Self::PerhapsPerAnchor) => Some(Self::PerhapsPerAnchor),
            _ => (is_factored && is_about_loads).then_some(Self::Design),
        }
    }
}

fn is_load_word(word: &str) -> bool {
    let is_load_name = || {
        let name = VOCABULARY.name(Role::Schedule, &name_key(word));
        word.len() > 2 && name.is_some_and(|sense| sense.inputs().any(|input| input.is_load()))
    };
    let is_own_name = ["tension", "shear"].iter().any(|name| name.eq_ignore_ascii_case(word));
    List::Loads.has(word) || is_own_name || is_load_name()
}

/// Whether `words` call loads factored, other than in `not factored` or `Design loads are unfactored`.
fn says_factored(words: &[&str]) -> bool {
    let is_denied = words.windows(2).any(|pair| List::Unfactored.has(&pair.join(" ")));
    let is_outright = words.iter().any(|word| List::Factored.has(word));
    !is_denied && (is_outright || (List::Factored.is_among(words) && !List::Unfactored.is_among(words)))
}

/// What `words` say that the loads act on, if that is not the whole fastening.
fn share(words: &[&str]) -> Option<Basis> {
    for (nth, pair) in words.windows(2).enumerate() {
        let &[per, what] = pair else { continue };
        let is_group = words.get(nth + 2).is_some_and(|next| List::Groups.has(next));
        if !List::Per.has(per) || is_group {
            continue;
        }
        if List::OneAnchor.has(what) {
            return Some(Basis::PerAnchor);
        }
        if List::PerhapsOneAnchor.has(what) {
            return Some(Basis::PerhapsPerAnchor);
        }
        // In `[kN/m]` it is a unit, and is dealt with as one.
        let follows_unit = nth > 0 && anchors_dialect::Unit::parse(words[nth - 1]).is_some();
        if List::Metres.has(what) && !follows_unit {
            return Some(Basis::PerLength);
        }
    }
    List::PerhapsPerAnchor.is_among(words).then_some(Basis::PerhapsPerAnchor)
}
