//! Units that are stated for more than one cell.

use std::str::FromStr;

use anchors_dialect::{Dimension, Unit};
use anchors_input::text::quoted;

use super::words::{bare, is_per_length};

/// At most one unit for each dimension.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Stated {
    force: Option<Unit>,
    length: Option<Unit>,
    moment: Option<Unit>,
    angle: Option<Unit>,
}

/// What follows for one dimension from the units of the others.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Implied {
    Unit(Unit),
    Nothing,
    /// It is not the usual unit, and could be several: beside kips and inches, a moment is in kip·in or kip·ft.
    Open,
}

impl Stated {
    /// `kips`, `kN, m` or `Kip, in, F`. Two units of one dimension are no statement, and nor is `kN/m`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = bare(text);
        if is_per_length(text) {
            return None;
        }
        let mut stated = Self::default();
        // C and F are those of the temperature.
        for word in text.split([',', ';', '/', ' ']).filter(|word| !matches!(*word, "" | "C" | "F" | "and" | "&")) {
            let unit = Unit::parse(word)?;
            let earlier = stated.slot(unit.dimension()).replace(unit);
            if earlier.is_some_and(|earlier| earlier != unit) {
                return None;
            }
        }
        (stated != Self::default()).then_some(stated)
    }

    /// What a group's heading states: `Loads [kN, kNm]`, `Edges in cm`, `Forces kips`, or just `kips`.
    pub fn of_group(text: &str) -> Option<Self> {
        let bracketed = text.split_once(['(', '[']).map(|(_, rest)| rest);
        let after_in = text.split_once(" in ").map(|(_, rest)| rest);
        let last_word = text.rsplit([' ', '_']).next().filter(|&word| word != "in" && (word.len() > 1 || word == text));
        [bracketed, after_in, last_word].into_iter().flatten().find_map(Self::parse)
    }

    fn slot(&mut self, dimension: Dimension) -> &mut Option<Unit> {
        match dimension {
            Dimension::Force => &mut self.force,
            Dimension::Length => &mut self.length,
            Dimension::Moment => &mut self.moment,
            Dimension::Angle => &mut self.angle,
        }
    }

    /// The unit of `dimension`, if one is spelt out.
    pub fn unit(mut self, dimension: Dimension) -> Option<Unit> {
        *self.slot(dimension)
    }

    /// The unit of `dimension` that is spelt out, or else what follows from the others.
    pub fn implied(self, dimension: Dimension) -> Implied {
        if let Some(unit) = self.unit(dimension) {
            return Implied::Unit(unit);
        }
        // Lengths in m or ft are also those of moments. Lengths in mm, cm or inches often are not.
        let arm = self.length.filter(|length| length.size() > 100.0);
        let unit = match (dimension, self.force, arm) {
            (Dimension::Force, ..) => self.moment.and_then(Unit::force),
            (Dimension::Moment, Some(force), Some(arm)) => force.times(arm),
            (Dimension::Moment, Some(force), None) if !force.is_usual() => return Implied::Open,
            _ => None,
        };
        unit.map_or(Implied::Nothing, Implied::Unit)
    }

    pub fn is_usual(self) -> bool {
        [self.force, self.length, self.moment, self.angle].into_iter().flatten().all(Unit::is_usual)
    }
}

/// The units of a table of loads: a force and a moment such as `kN,kNm`, or a force and a length such as `kip,ft`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LoadUnits(Stated);

impl LoadUnits {
    pub(crate) fn unit(self, dimension: Dimension) -> Option<Unit> {
        let Self(stated) = self;
        // Here the length has no other use, so it is that of the moments.
        let product = stated.force.zip(stated.length).and_then(|(force, length)| force.times(length));
        match dimension {
            Dimension::Moment => stated.moment.or(product),
            _ => stated.unit(dimension),
        }
    }
}

/// A text that is no [`LoadUnits`].
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{} is not one unit of {} and one of {}", quoted(.text), Dimension::Force.described(), Dimension::Moment.described())]
#[non_exhaustive]
pub struct LoadUnitsError {
    /// As it was given.
    pub text: String,
}

impl FromStr for LoadUnits {
    type Err = LoadUnitsError;

    fn from_str(text: &str) -> Result<Self, LoadUnitsError> {
        match Stated::parse(text) {
            Some(stated) if stated.force.is_some() => Ok(Self(stated)),
            _ => Err(LoadUnitsError { text: text.to_owned() }),
        }
    }
}
