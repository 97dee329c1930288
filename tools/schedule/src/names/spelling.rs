//! The ways in which a header's cell may be a name and a unit.

use anchors_dialect::Unit;

/// Longer texts are no names.
pub const MAX_NAME: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spelling<'a> {
    pub name: &'a str,
    pub unit: Option<&'a str>,
    /// The unit could as well be a symbol or an index, as in `Zugkraft N`.
    pub is_unit_doubtful: bool,
}

impl<'a> Spelling<'a> {
    /// With a known unit in brackets: `Tension (kN)`. `Edge (right)` has none.
    pub fn bracketed(text: &'a str) -> Option<Self> {
        Self::with_any_bracket(text).filter(|spelling| spelling.unit.and_then(Unit::parse).is_some())
    }

    /// With whatever its last brackets hold for a unit.
    pub fn with_any_bracket(text: &'a str) -> Option<Self> {
        let open = text.strip_suffix([')', ']', '}', '）'])?;
        let (name, unit) = open.rsplit_once(['(', '[', '{', '（'])?;
        let unit = unit.trim();
        let unit = unit.strip_prefix("in ").filter(|rest| Unit::parse(rest).is_some()).unwrap_or(unit);
        Some(Self { name: name.trim(), unit: Some(unit), is_unit_doubtful: false })
    }

    /// As a name alone. Names are read without their punctuation, but `#` stands for pounds.
    pub fn whole(text: &'a str) -> Self {
        let end = text.trim_end_matches([')', ']', ' ']);
        let sign = ["#", "%"].into_iter().find(|sign| end.ends_with(sign));
        Self { name: text, unit: sign, is_unit_doubtful: false }
    }

    /// With a known unit after the name: `Tension/kN`, `Tension in kN` and `tension_kN`.
    pub fn joined(text: &'a str) -> impl Iterator<Item = Self> {
        text.match_indices(['/', '_', ' ', ',', '-', ':', '\n']).filter_map(|(at, _)| {
            let rest = text[at + 1..].trim();
            let announced = rest.strip_prefix("in ").or(rest.strip_prefix("en "));
            let unit = announced.unwrap_or(rest);
            Unit::parse(unit)?;
            let is_short = unit.chars().count() == 1 || unit.eq_ignore_ascii_case("in");
            Some(Self { name: &text[..at], unit: Some(unit), is_unit_doubtful: is_short && announced.is_none() })
        })
    }

    /// With its unit if it surely has one, and otherwise whole.
    pub fn likeliest(text: &'a str) -> Self {
        if text.len() > MAX_NAME {
            return Self::whole(text);
        }
        let split = Self::bracketed(text).or_else(|| Self::joined(text).find(|spelling| !spelling.is_unit_doubtful));
        split.filter(|spelling| !spelling.name.is_empty()).unwrap_or(Self::whole(text))
    }
}
