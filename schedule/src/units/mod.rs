//! Units that are stated for more than one cell: in a column of units, over a group of columns or in a title.

mod spoken;
mod words;

use anchors_dialect::{Dimension, Unit};

pub use self::{spoken::Spoken, words::*};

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
