//! Units of force, length, moment and angle, as people and programs spell them.

use std::fmt;

/// What a unit measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dimension {
    Force,
    Length,
    Moment,
    Angle,
}

/// A unit's symbol, its size in kN or mm, whether it is imperial, and its spellings in lower case.
type Entry = (&'static str, f64, bool, &'static [&'static str]);

/// Standard gravity and the international pound make these sizes exact.
const FORCES: [Entry; 8] = [
    ("kN", 1.0, false, &["kn", "kilonewton", "kilonewtons", "кн"]),
    ("N", 1e-3, false, &["n", "newton", "newtons", "н"]),
    ("daN", 1e-2, false, &["dan"]),
    ("MN", 1e3, false, &["mn", "meganewton", "meganewtons"]),
    ("kgf", 9.80665e-3, false, &["kgf", "kg", "kp", "кгс"]),
    ("tf", 9.80665, false, &["tf", "t", "tonf", "tonne", "tonnes", "tonnef", "mton", "тс"]),
    ("lbf", 4.448_221_615_260_5e-3, true, &["lbf", "lb", "lbs", "pound", "pounds"]),
    ("kip", 4.448_221_615_260_5, true, &["kip", "kips", "kipf"]),
];

const LENGTHS: [Entry; 5] = [
    ("mm", 1.0, false, &["mm", "millimetre", "millimetres", "millimeter", "millimeters", "мм"]),
    ("cm", 10.0, false, &["cm", "centimetre", "centimetres", "centimeter", "centimeters", "см"]),
    ("m", 1e3, false, &["m", "metre", "metres", "meter", "meters", "м"]),
    ("in", 25.4, true, &["in", "inch", "inches", "\"", "″", "”"]),
    ("ft", 304.8, true, &["ft", "foot", "feet", "'", "′", "’"]),
];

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Parts {
    Force(u8),
    Length(u8),
    Moment(u8, u8),
    Degree,
    Radian,
}

impl Dimension {
    /// The unit that designs are made in.
    pub const fn usual(self) -> Unit {
        Unit(match self {
            Self::Force => Parts::Force(0),
            Self::Length => Parts::Length(0),
            Self::Moment => Parts::Moment(0, 2),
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

impl Unit {
    /// Letter case does not matter, nor what joins a moment's force and length. A ton is not known, as it has three sizes.
    pub fn parse(text: &str) -> Option<Self> {
        // `mN` would be a billion times too much as MN.
        if text.len() > 24 || text.starts_with("mN") {
            return None;
        }
        let is_joint = |c: char| c.is_whitespace() || "-‑–·⋅•.*×_".contains(c);
        let word: String = text.chars().filter(|&c| !is_joint(c)).flat_map(char::to_lowercase).collect();
        let find = |entries: &[Entry], word: &str| entries.iter().position(|entry| entry.3.contains(&word));
        let moment = |force: &str, length: &str, is_reversed: bool| {
            let (force, length) = (find(&FORCES, if force == "k" { "kip" } else { force })?, find(&LENGTHS, length)?);
            let is_imperial = FORCES[force].2;
            (is_imperial == LENGTHS[length].2 && (is_imperial || !is_reversed))
                .then_some(Parts::Moment(force as u8, length as u8))
        };
        let parts = match word.as_str() {
            "°" | "º" | "deg" | "degree" | "degrees" => Parts::Degree,
            "rad" | "radian" | "radians" => Parts::Radian,
            word => (find(&FORCES, word).map(|at| Parts::Force(at as u8)))
                .or_else(|| find(&LENGTHS, word).map(|at| Parts::Length(at as u8)))
                .or_else(|| {
                    let mut halves = word.char_indices().map(|(at, _)| word.split_at(at));
                    halves.find_map(|(first, last)| moment(first, last, false).or_else(|| moment(last, first, true)))
                })?,
        };
        Some(Self(parts))
    }

    #[inline]
    pub const fn dimension(self) -> Dimension {
        match self.0 {
            Parts::Force(_) => Dimension::Force,
            Parts::Length(_) => Dimension::Length,
            Parts::Moment(..) => Dimension::Moment,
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
            Parts::Moment(force, _) => Some(Self(Parts::Force(force))),
            _ => None,
        }
    }

    /// The moment of this force and `length`.
    pub const fn times(self, length: Self) -> Option<Self> {
        match (self.0, length.0) {
            (Parts::Force(force), Parts::Length(length)) => Some(Self(Parts::Moment(force, length))),
            _ => None,
        }
    }

    /// One of it, in the usual unit.
    #[inline]
    pub fn size(self) -> f64 {
        match self.0 {
            Parts::Force(at) => FORCES[usize::from(at)].1,
            Parts::Length(at) => LENGTHS[usize::from(at)].1,
            Parts::Moment(force, length) => FORCES[usize::from(force)].1 * LENGTHS[usize::from(length)].1 / 1e3,
            Parts::Degree => 1.0,
            Parts::Radian => 1_f64.to_degrees(),
        }
    }

    /// `value` of it, in the usual unit. A length is rounded to a micrometre, so that 0.055 m meets a limit of 55 mm.
    #[inline]
    pub fn convert(self, value: f32) -> f32 {
        let converted = f64::from(value) * self.size();
        match self.0 {
            Parts::Length(1..) => ((converted * 1e3).round() / 1e3) as f32,
            _ => converted as f32,
        }
    }

    /// Its place in a set of [`Units`].
    #[inline]
    const fn bit(self) -> u64 {
        1 << match self.0 {
            Parts::Force(at) => at,
            Parts::Length(at) => 8 + at,
            Parts::Moment(force, length) => 13 + 5 * force + length,
            Parts::Degree => 53,
            Parts::Radian => 54,
        }
    }

    fn all() -> impl Iterator<Item = Self> {
        let (forces, lengths) = (0..FORCES.len() as u8, 0..LENGTHS.len() as u8);
        let simple = forces.clone().map(Parts::Force).chain(lengths.clone().map(Parts::Length));
        let moments = forces.flat_map(move |force| lengths.clone().map(move |length| Parts::Moment(force, length)));
        simple.chain(moments).chain([Parts::Degree, Parts::Radian]).map(Self)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Parts::Force(at) => f.write_str(FORCES[usize::from(at)].0),
            Parts::Length(at) => f.write_str(LENGTHS[usize::from(at)].0),
            Parts::Moment(force, length) => {
                let force = FORCES[usize::from(force)].0;
                write!(f, "{force}{}{}", if force.ends_with('N') { "" } else { "·" }, LENGTHS[usize::from(length)].0)
            }
            Parts::Degree => f.write_str("degrees"),
            Parts::Radian => f.write_str("rad"),
        }
    }
}

/// A set of units.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Units(u64);

impl Units {
    #[inline]
    pub const fn insert(&mut self, unit: Unit) {
        self.0 |= unit.bit();
    }

    #[inline]
    pub const fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub fn iter(self) -> impl Iterator<Item = Unit> {
        Unit::all().filter(move |unit| self.0 & unit.bit() != 0)
    }
}

/// A cell's number, and whatever follows it: `4.5 kN` is `4.5` and `kN`.
#[inline(always)]
pub fn split_unit(text: &str) -> (&str, &str) {
    match text.bytes().rposition(|byte| byte.is_ascii_digit()) {
        Some(last) if last + 1 < text.len() => {
            let (number, unit) = text.split_at(last + 1);
            (number, crate::trim(unit.strip_prefix('.').unwrap_or(unit)))
        }
        _ => (text, ""),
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
    fn a_set_tells_all_units_apart() {
        for unit in Unit::all() {
            let mut set = Units::default();
            set.insert(unit);
            assert_eq!(set.iter().collect::<Vec<_>>(), [unit]);
        }
    }

    #[test]
    fn whole_millimetres_survive_being_written_in_metres() {
        let metre = Unit::parse("m").unwrap();
        assert!((1..5000_u16).all(|mm| metre.convert(f32::from(mm) / 1000.0) == f32::from(mm)));
    }
}
