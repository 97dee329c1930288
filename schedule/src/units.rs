//! Units that are stated for more than one cell: in a column of units, over a group of columns or in a title.

use anchors_dialect::{Dimension, Unit, is_number};

use crate::header::is_among;

/// What a text may say has a unit: anything, loads, and lengths.
pub const UNITS: &str = "unit units uom einheit einheiten unité unités unidad unidades eenheid enhet jednostka";
pub const LOAD_WORDS: &str = "load loads force forces reaction reactions actions moments values \
    lasten kräfte momente charges efforts cargas fuerzas carichi belastingen krachten laster";
pub const LENGTH_WORDS: &str = "dimensions lengths values maße abmessungen längen cotes dimensiones";

/// Without brackets, and without the dash that stands for no unit.
pub fn bare(text: &str) -> &str {
    let text = text.trim_matches(['(', ')', '[', ']', '-', '–', ' ']);
    text.strip_prefix("in ").unwrap_or(text)
}

/// Whether `word` is a unit, and could not as well be initials, a symbol or a mass.
pub fn is_unmistakable(word: &str) -> bool {
    word == "cm"
        || is_ton(word)
        || (word.len() > 2 && Unit::parse(word).is_some() && !is_named_so(word, "dan foot meter pound kin"))
}

/// Whether `word` is meant as a unit of force or moment, and cannot be converted.
pub fn is_unclear(word: &str) -> bool {
    is_ton(word) || is_per_length(word) || is_named_so(word, "k mt # kilo kilos kilogram kilograms")
}

/// A ton has three sizes.
pub fn is_ton(word: &str) -> bool {
    is_named_so(word.split(['-', '·', '.', '*']).next().unwrap_or(word), "ton tons tonnen toneladas klb klbs klbf")
}

/// `kN/m`
pub fn is_per_length(word: &str) -> bool {
    let dimension = |word: &str| Unit::parse(word).map(Unit::dimension);
    word.split_once('/')
        .is_some_and(|(load, length)| dimension(load).is_some() && dimension(length) == Some(Dimension::Length))
}

/// Whether `word` is one of `words`, in any letter case.
pub fn is_named_so(word: &str, words: &str) -> bool {
    is_among(&word.to_lowercase(), words)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = text.split(|c: char| c.is_whitespace() || ",;:=()[]{}".contains(c));
    parts.map(|word| word.trim_end_matches(['.', '!'])).filter(|word| !word.is_empty())
}

/// The dimensions for which titles such as `All loads in kips` speak of other units than the usual ones.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Others([bool; 4]);

impl Others {
    pub fn of(title: &str) -> Self {
        Self::default().and(title)
    }

    pub fn and(mut self, title: &str) -> Self {
        let title = title.replace(['(', '['], " in ");
        let words: Vec<_> = words(&title).collect();
        let has_subject =
            words.iter().any(|word| [UNITS, LOAD_WORDS, LENGTH_WORDS].iter().any(|list| is_named_so(word, list)));
        for (nth, &word) in words.iter().enumerate() {
            let (before, next) = (nth.checked_sub(1).map_or("", |at| words[at]), words.get(nth + 1));
            let is_announced =
                has_subject && (is_named_so(before, UNITS) || before == "en" || Unit::parse(before).is_some());
            let stands_out = has_subject || (next.is_none() && matches!(before, "" | "in"));
            let is_clear = match word {
                "in" | "In" | "IN" => is_announced && next.is_none_or(|next| next.len() == 1),
                _ => is_announced || (stands_out && is_unmistakable(word) && !is_number(before)),
            };
            if is_clear {
                self.add(word);
            }
        }
        self
    }

    fn add(&mut self, word: &str) {
        let unit = Unit::parse(word).filter(|unit| !unit.is_usual());
        unit.iter().for_each(|unit| self.0[unit.dimension() as usize] = true);
        let force = unit.and_then(Unit::force).filter(|force| !force.is_usual());
        self.0[Dimension::Force as usize] |= force.is_some() || is_unclear(word);
        self.0[Dimension::Moment as usize] |= self.has(Dimension::Force);
    }

    pub fn has(self, dimension: Dimension) -> bool {
        self.0[dimension as usize]
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }
}

/// At most one unit for each dimension.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Stated([Option<Unit>; 4]);

impl Stated {
    /// `kips`, `kN, m` or `Kip, in, F`. Two units of one dimension are no statement, and nor is `kN/m`.
    pub fn parse(text: &str) -> Option<Self> {
        let is_unit = |word: &&str| !matches!(*word, "" | "C" | "F" | "and" | "&");
        let mut stated = Self::default();
        for word in Some(bare(text)).filter(|text| !is_per_length(text))?.split([',', ';', '/', ' ']).filter(is_unit) {
            let unit = Unit::parse(word)?;
            stated.0[unit.dimension() as usize].replace(unit).is_none_or(|other| other == unit).then_some(())?;
        }
        (stated != Self::default()).then_some(stated)
    }

    /// What a group's heading states: `Loads [kN, kNm]`, `Edges in cm`, `Forces kips`, or just `kips`.
    pub fn of_group(text: &str) -> Option<Self> {
        let bracketed = text.split_once(['(', '[']).map(|(_, rest)| rest);
        let last_word = text.rsplit([' ', '_']).next().filter(|word| word.len() > 1 || *word == text);
        let tails = [bracketed, text.split_once(" in ").map(|(_, rest)| rest), last_word.filter(|&word| word != "in")];
        tails.into_iter().flatten().find_map(Self::parse)
    }

    /// The unit of `dimension`, if one is spelt out.
    #[inline]
    pub fn unit(&self, dimension: Dimension) -> Option<Unit> {
        self.0[dimension as usize]
    }

    /// The unit of `dimension` that follows from the others. `Err` where they are not the usual
    /// ones and leave it open: beside kips and inches, a moment could be in kip·in or kip·ft.
    pub fn implied(&self, dimension: Dimension) -> Result<Option<Unit>, ()> {
        let [force, length, moment, _] = self.0;
        match (dimension, force) {
            (Dimension::Force, None) => Ok(moment.and_then(Unit::force)),
            (Dimension::Moment, Some(force)) => match length.filter(|length| length.size() > 100.0) {
                Some(length) => Ok(force.times(length)),
                None if force.is_usual() => Ok(None),
                None => Err(()),
            },
            _ => Ok(None),
        }
    }

    pub fn is_usual(&self) -> bool {
        self.0.iter().flatten().all(|unit| unit.is_usual())
    }
}
