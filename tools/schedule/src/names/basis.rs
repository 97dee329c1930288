//! What a heading or a title says its loads are. The check needs factored loads on the whole fastening.

use anchors_dialect::Unit;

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
    /// The axial force has the other sign than a schedule's tension.
    CompressionPositive,
}

impl Basis {
    /// Of a text that stands right over loads.
    pub fn of_heading(text: &str) -> Option<Self> {
        let spelt = text.replace('/', " per ");
        let words = plain_words(&spelt);
        let is_plainly_factored = List::Factored.is_among(&words);
        let may_be_unfactored = List::PerhapsUnfactored.is_among(&words) || List::LoadKinds.is_among(&words);
        if List::Unfactored.is_among(&words) || (may_be_unfactored && !is_plainly_factored) {
            return Some(Self::Unfactored);
        }
        match share(&words) {
            None if is_plainly_factored => Some(Self::Design),
            share => share,
        }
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
        let is_acronym = |word: &&str| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase());
        let names_limit_state = words.iter().any(|word| is_acronym(word) && List::PerhapsUnfactored.has(word));
        let has_word = names_limit_state || List::Unfactored.is_among(&words);
        let is_unfactored = is_nothing_else || qualifies_loads || (is_about_loads && has_word);
        // `Loads are factored from the characteristic values` speaks of both.
        let is_factored = says_factored(&words);
        if is_unfactored && !is_factored {
            return Some(Self::Unfactored);
        }
        let is_short = words.len() == 2;
        if (is_about_loads || is_short) && is_on_one_anchor(&words) {
            return Some(Self::PerhapsPerAnchor);
        }
        (is_factored && is_about_loads).then_some(Self::Design)
    }

    /// Of a sheet's name, in which `SLS` alone says enough.
    pub fn of_sheet(name: &str) -> Option<Self> {
        if List::ServiceNames.has(name.trim()) { Some(Self::Unfactored) } else { Self::of_title(name) }
    }

    /// Of a text such as `Compression is positive` or `Druck +`.
    pub fn of_signs(text: &str) -> Option<Self> {
        let spelt = text.replace("+ve", " positive ").replace('+', " positive ").replace("-ve", " negative ");
        let words = plain_words(&spelt);
        // The first force and the first sign belong together, in either order.
        let force = words.iter().find(|word| List::Tension.has(word) || List::Compression.has(word))?;
        let sign = words.iter().find(|word| List::Positive.has(word) || List::Negative.has(word))?;
        (List::Compression.has(force) == List::Positive.has(sign)).then_some(Self::CompressionPositive)
    }

    /// Whether `text` speaks of single anchors, whatever else it says.
    pub fn mentions_one_anchor(text: &str) -> bool {
        is_on_one_anchor(&plain_words(&text.replace('/', " per ")))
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

fn is_on_one_anchor(words: &[&str]) -> bool {
    matches!(share(words), Some(Basis::PerAnchor | Basis::PerhapsPerAnchor))
}

/// What `words` say that the loads act on, if that is not the whole fastening.
fn share(words: &[&str]) -> Option<Basis> {
    for (nth, pair) in words.windows(2).enumerate() {
        let &[per, what] = pair else { continue };
        let next = words.get(nth + 2);
        let is_group = next.is_some_and(|next| List::Groups.has(next));
        let is_denied = nth > 0 && List::Negations.has(words[nth - 1]);
        if !List::Per.has(per) || is_group || is_denied {
            continue;
        }
        // In `per anchor bracket`, the anchor is not the thing that is counted.
        let is_aside = |word: &&str| Unit::parse(word).is_some() || List::Fillers.has(word) || is_load_word(word);
        if List::OneAnchor.has(what) && next.is_none_or(is_aside) {
            return Some(Basis::PerAnchor);
        }
        if List::OneAnchor.has(what) || List::PerhapsOneAnchor.has(what) {
            return Some(Basis::PerhapsPerAnchor);
        }
        // In `[kN/m]` it is a unit, and is dealt with as one.
        let follows_unit = nth > 0 && Unit::parse(words[nth - 1]).is_some();
        if List::Metres.has(what) && !follows_unit {
            return Some(Basis::PerLength);
        }
    }
    // `Loads, each` names nothing that is counted.
    let ends_with_per = words.iter().rfind(|word| Unit::parse(word).is_none()).is_some_and(|last| List::Per.has(last));
    (ends_with_per || List::PerhapsPerAnchor.is_among(words)).then_some(Basis::PerhapsPerAnchor)
}
