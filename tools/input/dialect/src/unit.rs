//! Units of force, length, moment and angle, as people and programs spell them.

use std::fmt;

use crate::known_units::{self as known, FORCES, KILONEWTON, LENGTHS, METRE, MILLIMETRE};

/// No unit's spelling has more bytes.
const MAX_SPELLING: usize = 24;
/// What may join a moment's force and length, beside spaces.
const JOINTS: &str = "-‑–·⋅•.*×_";

/// What a unit measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dimension {
    /// Usually in kN.
    Force,
    /// Usually in mm.
    Length,
    /// Usually in kNm.
    Moment,
    /// Usually in degrees.
    Angle,
}

/// A unit that can be converted.
///
/// ```
/// use anchors_dialect::Unit;
///
/// let unit = Unit::parse("Tonf-m").unwrap();
/// assert_eq!((unit.to_string(), unit.convert(2.0)), ("tf·m".to_owned(), 19.6133));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Unit(Parts);

/// The numbers are places in [`FORCES`] and [`LENGTHS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Parts {
    Force(u8),
    Length(u8),
    Moment { force: u8, length: u8 },
    Degree,
    Radian,
}

impl Dimension {
    /// The unit that designs are made in.
    pub const fn usual(self) -> Unit {
        Unit(match self {
            Self::Force => Parts::Force(KILONEWTON),
            Self::Length => Parts::Length(MILLIMETRE),
            Self::Moment => Parts::Moment { force: KILONEWTON, length: METRE },
            Self::Angle => Parts::Degree,
        })
    }

    /// Its name, and the units that are known.
    pub const fn described(self) -> &'static str {
        match self {
            Self::Force => "force (N, daN, kN, MN, kgf, tonnes, lbf, kips)",
            Self::Length => "length (mm, cm, m, in, ft)",
            Self::Moment => "moment (a force and a length, as in kNm, Tonf-m or kip-ft)",
            Self::Angle => "angle (degrees, rad)",
        }
    }
}

impl Parts {
    /// `word` is in lower case, and has no joints.
    fn parse(word: &str) -> Option<Self> {
        match word {
            "°" | "º" | "deg" | "degree" | "degrees" => return Some(Self::Degree),
            "rad" | "radian" | "radians" => return Some(Self::Radian),
            _ => {}
        }
        if let Some(force) = known::find(&FORCES, word) {
            return Some(Self::Force(force));
        }
        if let Some(length) = known::find(&LENGTHS, word) {
            return Some(Self::Length(length));
        }
        for (at, _) in word.char_indices() {
            let (first, last) = word.split_at(at);
            if let Some(moment) = Self::moment(first, last) {
                return Some(moment);
            }
            // Only imperial moments are also written with their length first, as in `ft-kips`.
            if let Some(moment @ Self::Moment { force, .. }) = Self::moment(last, first)
                && known::force(force).is_imperial
            {
                return Some(moment);
            }
        }
        None
    }

    /// The force and the length must be both metric or both imperial.
    fn moment(force: &str, length: &str) -> Option<Self> {
        // `k-ft` is usual, though `k` alone is not.
        let force = known::find(&FORCES, if force == "k" { "kip" } else { force })?;
        let length = known::find(&LENGTHS, length)?;
        let is_one_system = known::force(force).is_imperial == known::length(length).is_imperial;
        is_one_system.then_some(Self::Moment { force, length })
    }
}

impl Unit {
    /// How many there are.
    pub(crate) const COUNT: usize = FORCES.len() + LENGTHS.len() + FORCES.len() * LENGTHS.len() + 2;

    /// Letter case does not matter, nor what joins a moment's force and length.
    /// A ton is not known, as it has three sizes.
    pub fn parse(text: &str) -> Option<Self> {
        // `mN` would be a billion times too much as MN.
        if text.len() > MAX_SPELLING || text.starts_with("mN") {
            return None;
        }
        let letters = text.chars().filter(|&c| !c.is_whitespace() && !JOINTS.contains(c));
        let word: String = letters.flat_map(char::to_lowercase).collect();
        Parts::parse(&word).map(Self)
    }

    /// What it measures.
    #[inline]
    pub const fn dimension(self) -> Dimension {
        match self.0 {
            Parts::Force(_) => Dimension::Force,
            Parts::Length(_) => Dimension::Length,
            Parts::Moment { .. } => Dimension::Moment,
            Parts::Degree | Parts::Radian => Dimension::Angle,
        }
    }

    /// Whether designs are made in it.
    #[inline]
    pub fn is_usual(self) -> bool {
        self == self.dimension().usual()
    }

    /// The force of a moment.
    pub const fn force(self) -> Option<Self> {
        match self.0 {
            Parts::Moment { force, .. } => Some(Self(Parts::Force(force))),
            _ => None,
        }
    }

    /// The moment of this force and `length`.
    pub const fn times(self, length: Self) -> Option<Self> {
        match (self.0, length.0) {
            (Parts::Force(force), Parts::Length(length)) => Some(Self(Parts::Moment { force, length })),
            _ => None,
        }
    }

    /// One of it, in the usual unit.
    #[inline]
    pub fn size(self) -> f64 {
        match self.0 {
            Parts::Force(force) => known::force(force).size,
            Parts::Length(length) => known::length(length).size,
            Parts::Moment { force, length } => {
                known::force(force).size * known::length(length).size / known::length(METRE).size
            }
            Parts::Degree => 1.0,
            Parts::Radian => 1_f64.to_degrees(),
        }
    }

    /// `value` of it, in the usual unit. A length is rounded to a micrometre, so that 0.055 m meets a limit of 55 mm.
    #[inline]
    pub fn convert(self, value: f32) -> f32 {
        let converted = f64::from(value) * self.size();
        match self.0 {
            Parts::Length(length) if length != MILLIMETRE => ((converted * 1e3).round() / 1e3) as f32,
            _ => converted as f32,
        }
    }

    /// Its place in [`all`](Self::all).
    #[inline]
    pub(crate) const fn index(self) -> usize {
        let first_length = FORCES.len();
        let first_moment = first_length + LENGTHS.len();
        match self.0 {
            Parts::Force(force) => force as usize,
            Parts::Length(length) => first_length + length as usize,
            Parts::Moment { force, length } => first_moment + force as usize * LENGTHS.len() + length as usize,
            Parts::Degree => Self::COUNT - 2,
            Parts::Radian => Self::COUNT - 1,
        }
    }

    /// Forces, lengths, moments and angles.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let forces = || 0..FORCES.len() as u8;
        let lengths = || 0..LENGTHS.len() as u8;
        let moments = forces().flat_map(move |force| lengths().map(move |length| Parts::Moment { force, length }));
        let simple = forces().map(Parts::Force).chain(lengths().map(Parts::Length));
        simple.chain(moments).chain([Parts::Degree, Parts::Radian]).map(Self)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Parts::Force(force) => f.write_str(known::force(force).symbol),
            Parts::Length(length) => f.write_str(known::length(length).symbol),
            Parts::Moment { force, length } => {
                let force = known::force(force).symbol;
                let joint = if force.ends_with('N') { "" } else { "·" };
                write!(f, "{force}{joint}{}", known::length(length).symbol)
            }
            Parts::Degree => f.write_str("degrees"),
            Parts::Radian => f.write_str("rad"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_unit_has_its_published_size() {
        let forces = [("N", 0.001), ("MN", 1000.0), ("kgf", 0.009_806_65), ("Tonf", 9.806_65), ("KIPS", 4.448_222)];
        let lengths = [("cm", 10.0), ("m", 1000.0), ("in.", 25.4), ("\"", 25.4), ("feet", 304.8)];
        let moments = [("KN-m", 1.0), ("N·mm", 1e-6), ("kNcm", 0.01), ("kip-ft", 1.355_818), ("in-lb", 1.129_848e-4)];
        for (dimension, sizes) in
            [(Dimension::Force, forces), (Dimension::Length, lengths), (Dimension::Moment, moments)]
        {
            for (text, size) in sizes {
                let unit = Unit::parse(text).unwrap();
                assert!(unit.dimension() == dimension && (unit.size() / size - 1.0).abs() < 1e-6, "{text}");
            }
        }
    }

    #[test]
    fn what_is_unclear_is_no_unit() {
        for text in ["", "ton", "tons", "mN", "mt", "k", "km", "kN/m", "N/mm2", "tin", "kN-ft"] {
            assert_eq!(Unit::parse(text), None, "{text}");
        }
    }

    #[test]
    fn whole_millimetres_survive_being_written_in_metres() {
        let metre = Unit::parse("m").unwrap();
        assert!((1..5000_u16).all(|mm| metre.convert(f32::from(mm) / 1000.0) == f32::from(mm)));
    }
}
