//! What kind of result a row of loads is, by its type and by its name.

use anchors_input::is_blank;

use super::half::Half;
use crate::names::{List, Names, PairId, name_key, plain_words};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Nature {
    /// Nothing speaks against its being a factored combination.
    #[default]
    Combination,
    /// It may be a load case or a service load. It is never skipped.
    Doubtful,
    Case,
    Mode,
    /// A response spectrum, whose loads have no signs.
    Spectrum,
}

/// How a program marks its numbers: `LC1` and `CO1`, or `1` and `4 (C)`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mark {
    /// It shows a load case only beside the other mark, as many write LC for a combination.
    Case,
    Combination,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct CaseKind {
    pub nature: Nature,
    /// A column of types or the user says so, and not just the name.
    pub is_stated: bool,
    pub mark: Option<Mark>,
    /// It has a word such as Max, even if only for one load: `Max PZ`.
    pub is_envelope: bool,
    /// It has each load's greatest or least value.
    pub half: Option<Half>,
}

/// The texts of a row that tell its kind.
pub struct CaseTexts<'a> {
    pub name: &'a str,
    pub case_type: &'a str,
    pub step_type: &'a str,
    /// The name's column is called `Combination` or the like.
    pub is_called_combination: bool,
    /// The name's cell has the id too.
    pub is_beside_id: bool,
}

impl CaseKind {
    /// For a schedule's row: a name alone makes it doubtful at most, and never a spectrum.
    pub fn without_guess(self) -> Self {
        if self.is_stated || self.nature == Nature::Combination {
            self
        } else {
            Self { nature: Nature::Doubtful, ..self }
        }
    }

    /// The pairs of the user's map that tell it join `pairs`.
    pub fn of(names: &Names, texts: &CaseTexts<'_>, pairs: &mut Vec<PairId>) -> Self {
        if let Some((pair, nature)) = Nature::mapped(names, texts.name) {
            pairs.push(pair);
            return Self { nature, is_stated: true, ..Self::default() };
        }
        if let Some((pair, _)) = Nature::mapped(names, texts.case_type) {
            pairs.push(pair);
        }
        let words = plain_words(texts.name);
        let stated = if !is_blank(texts.case_type) {
            Some(Nature::of_type(names, texts.case_type).unwrap_or(Nature::Doubtful))
        } else {
            List::ModeTypes.has(texts.step_type).then_some(Nature::Mode)
        };
        let by_name = if texts.is_called_combination { Nature::Combination } else { Nature::of_name(texts.name) };
        // A name that contradicts the type leaves the row in doubt.
        let stated = stated.map(|nature| match nature {
            Nature::Case if is_named_like_combination(texts.name) => Nature::Doubtful,
            Nature::Combination if List::ServiceNames.is_among(&stems(texts.name)) && !texts.is_called_combination => {
                Nature::Doubtful
            }
            _ => nature,
        });
        let half = Half::of(names, texts.name, texts.step_type, pairs);
        Self {
            nature: stated.unwrap_or(by_name),
            is_stated: stated.is_some(),
            mark: Mark::of(texts, &words).filter(|&mark| mark == Mark::Combination || !texts.is_called_combination),
            is_envelope: speaks_of_envelope(&words) || half.is_some(),
            half,
        }
    }
}

impl Nature {
    fn mapped(names: &Names, text: &str) -> Option<(PairId, Self)> {
        let (id, pair) = names.map.for_word(text)?;
        let nature = match name_key(&pair.meaning).as_str() {
            "combination" => Self::Combination,
            "case" => Self::Case,
            "mode" => Self::Mode,
            "spectrum" => Self::Spectrum,
            _ => return None,
        };
        Some((id, nature))
    }

    /// What a cell in a column of types says, if it is known.
    pub fn of_type(names: &Names, text: &str) -> Option<Self> {
        // A nonlinear case often is a combination. `Load case combination` is one, so that list precedes the cases'.
        const LISTS: [(List, Nature); 6] = [
            (List::NonlinearTypes, Nature::Doubtful),
            (List::ServiceNames, Nature::Doubtful),
            (List::CombinationTypes, Nature::Combination),
            (List::SpectrumTypes, Nature::Spectrum),
            (List::ModeTypes, Nature::Mode),
            (List::CaseTypes, Nature::Case),
        ];
        if let Some((_, mapped)) = Self::mapped(names, text) {
            return Some(mapped);
        }
        let words = plain_words(text);
        let (_, usual) = LISTS.into_iter().find(|(list, _)| list.is_among(&words))?;
        Some(usual)
    }

    /// A name such as `Wind X` or `1 DL` suggests a load case. `1.4D` and `DL + LL` do not.
    fn of_name(name: &str) -> Self {
        let stems = stems(name);
        let has_no_signs = ["(CQC)", "(SRSS)"].iter().any(|mark| name.contains(mark))
            || (List::Envelope.is_among(&stems) && List::Absolute.is_among(&stems));
        if has_no_signs {
            return Self::Spectrum;
        }
        if List::ServiceNames.is_among(&stems) {
            return Self::Doubtful;
        }
        let is_case_word =
            |stem: &&str| [List::CaseNames, List::SpectrumTypes, List::ModeTypes].iter().any(|list| list.has(stem));
        if stems.is_empty() || is_named_like_combination(name) || !stems.iter().all(is_case_word) {
            Self::Combination
        } else if List::SpectrumTypes.is_among(&stems) {
            Self::Spectrum
        } else {
            Self::Doubtful
        }
    }
}

/// Whether `words` have one such as Max, Min or Envelope.
pub fn speaks_of_envelope(words: &[&str]) -> bool {
    [List::Maximum, List::Minimum, List::Envelope].iter().any(|list| words.iter().any(|word| list.has(word)))
}

/// The words of a case's `name` that tell what it is, without the figures after them.
fn stems(name: &str) -> Vec<&str> {
    let is_filler = |stem: &&str| [List::CaseFillers, List::Maximum, List::Minimum].iter().any(|list| list.has(stem));
    let stems = plain_words(name).into_iter().map(|word| word.trim_end_matches(|c: char| c.is_ascii_digit()));
    stems.filter(|stem| !stem.is_empty() && !is_filler(stem)).collect()
}

/// `ULS2`, `1.4D` or `DL + LL`.
fn is_named_like_combination(name: &str) -> bool {
    let stems = stems(name);
    let is_sum = name.contains('+') && stems.len() > 1;
    let is_factor = |part: &[u8]| part[0].is_ascii_digit() && b".,_".contains(&part[1]) && part[2].is_ascii_digit();
    is_sum || name.as_bytes().windows(3).any(is_factor) || List::CombinationTypes.is_among(&stems)
}

impl Mark {
    fn of(texts: &CaseTexts<'_>, words: &[&str]) -> Option<Self> {
        if ["(C)", "(K)"].iter().any(|mark| texts.name.contains(mark)) {
            return Some(Self::Combination);
        }
        let is_bare_number = texts.is_beside_id && !words.is_empty() && words.iter().all(is_figures);
        match Self::before_number(words) {
            None if is_bare_number => Some(Self::Case),
            mark => mark,
        }
    }

    /// Of a name that starts like `CO1` or `LC 1`.
    fn before_number(words: &[&str]) -> Option<Self> {
        let first = words.first()?;
        let letters = first.trim_end_matches(|c: char| c.is_ascii_digit());
        if letters.len() == first.len() && !words.get(1).is_some_and(is_figures) {
            return None;
        }
        if List::CombinationMarks.has(letters) {
            return Some(Self::Combination);
        }
        List::CaseMarks.has(letters).then_some(Self::Case)
    }
}

fn is_figures(word: &&str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` starts like `CO1` or `LC 1`.
pub fn is_numbered_case(text: &str) -> bool {
    Mark::before_number(&plain_words(text)).is_some()
}
