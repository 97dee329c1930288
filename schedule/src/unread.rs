//! Columns that the check does not read. One with a unit may hold a load or an edge under any name,
//! so its values withhold the pass until the user declares it. Other numbers are named beside the verdict.

use std::sync::Arc;

use anchors_dialect::{Dimension, Unit, is_number, split_unit};
use anchors_report::{
    form::{Input, Kind as Holds, is_blank, yes_or_no},
    format::quoted,
    names::squash,
};

use crate::{
    findings::Findings,
    header::{Likeness, is_among, resembled},
    table::{Kind, Record},
    units::{Spoken, Stated, UNITS, is_named_so, is_per_length, is_ton, is_unclear, words},
};

/// How surely a column's heading has a unit of force, moment or length.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Measured {
    No,
    /// `Cast in`, `Load t`
    Perhaps,
    Yes,
}

#[derive(Clone)]
pub struct Unread {
    pub at: usize,
    pub name: Arc<str>,
    measured: Measured,
    likeness: Option<Likeness>,
    /// Its name says that it holds units.
    pub is_for_units: bool,
    pub has_numbers: bool,
}

impl Unread {
    /// `texts` are the column's cells in the header's rows.
    pub fn new(at: usize, name: Arc<str>, texts: &[&str]) -> Self {
        let is_for_units = name.split(|c: char| !c.is_alphabetic()).any(|word| is_named_so(word, UNITS))
            || is_among(&squash(&name), "forceunit forceunits loadunit loadunits lengthunit lengthunits");
        let measured =
            texts.iter().enumerate().map(|(nth, text)| measured(text, nth > 0)).max().unwrap_or(Measured::No);
        let likeness =
            resembled(&name).or_else(|| texts.iter().filter(|_| texts.len() > 1).find_map(|text| resembled(text)));
        Self { at, name, measured, likeness, is_for_units, has_numbers: false }
    }

    /// The next column holds units, which may be this one's.
    pub fn precede_units(&mut self) {
        self.measured = self.measured.max(Measured::Perhaps);
    }

    /// Takes note of a cell that is to come.
    pub fn preview(&mut self, record: &Record) {
        self.has_numbers = self.has_numbers || quantity(record.cell(self.at)).is_some();
    }

    /// Adds what is to be said of this column's cell in `record`.
    #[inline]
    pub fn judge(&self, record: &Record, findings: &mut Findings) {
        let text = record.cell(self.at);
        let is_plain = self.measured == Measured::No && self.likeness.is_none() && !self.is_for_units;
        let is_word = |first: &u8| is_plain && first.is_ascii_alphabetic() && !text.ends_with(['N', 's', 'm']);
        if !text.as_bytes().first().is_none_or(is_word) {
            self.judge_closely(text, record.kind(self.at), findings);
        }
    }

    fn judge_closely(&self, text: &str, kind: Kind, findings: &mut Findings) {
        let quantity = quantity(text).filter(|_| kind != Kind::Date);
        let is_value = self.has_numbers || text.starts_with('#') || text.contains(|c: char| c.is_ascii_digit());
        let withhold = |findings: &mut Findings, why: &str| findings.withhold(&self.name, why);
        let looks_like = |input: Input| format!("looks like an input such as `{}`", input.name());
        match (quantity, self.likeness) {
            _ if is_blank(text)
                || (is_value && ["n/a", "n.a.", "none"].iter().any(|word| word.eq_ignore_ascii_case(text))) => {}
            (Some(true), _) => withhold(findings, "holds a value with a unit"),
            (Some(_), _) if self.measured >= Measured::Perhaps => withhold(findings, "has a unit"),
            _ if self.measured == Measured::Yes && is_value => withhold(findings, "has a unit"),
            (Some(_), Some(like)) if like.input.kind().is_number() => withhold(findings, &looks_like(like.input)),
            (_, Some(like)) if is_choice(like.input, text) && (like.is_slip || yes_or_no(text).is_none()) => {
                withhold(findings, &looks_like(like.input));
            }
            (Some(_), _) => findings.name(&self.name),
            _ if self.is_for_units && could_be_unit(text, self.name.to_lowercase().ends_with('s')) => {
                withhold(findings, &format!("holds {}, which could be a unit", quoted(text)));
            }
            _ if text.contains(" in ") && Spoken::of(text).doubt(Dimension::Force).is_some() => {
                withhold(findings, "speaks of other units than kN");
            }
            _ if kind != Kind::Date && may_be_load(text) => findings.name(&self.name),
            _ => {}
        }
    }
}

/// A few words round a force or a moment, such as `ca. 12 kN`, or two numbers, such as `12/15`.
fn may_be_load(text: &str) -> bool {
    let is_load =
        |word: &str| word.len() > 1 && Unit::parse(word).is_some_and(|unit| unit.dimension() != Dimension::Length);
    let words = || text.split(' ').map(|word| word.trim_start_matches(|c: char| !c.is_alphabetic()));
    text.split_once(['/', 'x']).is_some_and(|(first, last)| is_number(first.trim()) && is_number(last.trim()))
        || (text.contains(|c: char| c.is_ascii_digit()) && words().count() <= 4 && words().any(is_load))
}

/// Whether `text` is a number, and if so whether it has a unit of force, moment or length.
pub fn quantity(text: &str) -> Option<bool> {
    let text = text.trim_start_matches(['±', '~', '≈', '<', '>', '≤', '≥', '=', '(', ' ']);
    let text = text.strip_prefix("+/-").unwrap_or(text).trim_end_matches([')', '*', '?']);
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c)) {
        return None;
    }
    match split_unit(text) {
        (number, "" | "%" | "°") => is_number(number).then_some(false),
        (number, unit) => {
            // `240x190 mm`, `1 1/2"` and `2'-6"` are measures, and `4M` is a label.
            let is_measure = number.chars().all(|c| !c.is_alphabetic() || "xXeE".contains(c))
                && (unit.len() > 1 || !"nMT".contains(unit))
                && is_measure(unit);
            is_measure.then_some(true)
        }
    }
}

/// Also what cannot be converted: a ton, and a force on a length.
fn is_measure(word: &str) -> bool {
    Unit::parse(word).is_some_and(|unit| unit.dimension() != Dimension::Angle) || is_ton(word) || is_per_length(word)
}

/// Looks for a unit anywhere in one of a header's cells, however it is attached.
fn measured(text: &str, is_below_name: bool) -> Measured {
    const GLUED: [&str; 8] = ["kn", "knm", "kips", "kip", "lbf", "kgf", "mm", "cm"];
    let text = &text[..text.floor_char_boundary(200)];
    let mut brackets =
        text.split(['(', '[', '{', '<', '（']).skip(1).filter_map(|rest| rest.split([')', ']', '}', '>', '）']).next());
    if (is_below_name && is_measure(text)) || brackets.any(is_measure) {
        return Measured::Yes;
    }
    // A stress or an area is no force and no length.
    let is_other = |part: &&str| {
        ["m2", "m3", "m²", "m³", "m^", "in2", "in²", "ft2", "ft²"].iter().any(|power| part.contains(power))
    };
    let parts = text.split([' ', '(', '[']).filter(|part| !is_other(part));
    let words: Vec<_> =
        parts.flat_map(|part| part.split(|c: char| !c.is_alphabetic())).filter(|word| !word.is_empty()).collect();
    let judge = |(nth, word): (usize, &&str)| {
        let lower = word.to_lowercase();
        match lower.as_str() {
            "in" | "m" | "n" | "t" if nth == 0 || nth + 1 < words.len() => Measured::No,
            "in" | "m" | "n" | "t" | "dan" | "foot" | "meter" | "mn" => Measured::Perhaps,
            "kin" | "skip" | "comm" => Measured::No,
            _ if is_measure(word) => Measured::Yes,
            _ if GLUED.iter().any(|unit| lower.ends_with(unit)) => Measured::Perhaps,
            _ => Measured::No,
        }
    };
    words.iter().enumerate().map(judge).max().unwrap_or(Measured::No)
}

/// Whether `text` would change a design as the value of `input`.
fn is_choice(input: Input, text: &str) -> bool {
    match input {
        Input::Seismic => text.parse::<anchors::Seismic>().is_ok(),
        _ => input.kind() == Holds::Flag && !input.is_required() && yes_or_no(text) == Some(true),
    }
}

/// A column called `Unit` may also count pieces, or name a part of a building.
fn could_be_unit(text: &str, is_plural: bool) -> bool {
    const PIECES: &str = "pc pcs piece pieces ea each no nos nr set sets st stk stück si";
    let is_word = text.chars().count() > 1 && !text.contains(|c: char| c.is_ascii_digit() || c == ' ');
    let is_name = text.starts_with(char::is_uppercase) && !is_plural;
    let is_other = |word: &str| {
        (is_unclear(word) || Unit::parse(word).is_some_and(|unit| !unit.is_usual())) && (word.len() > 2 || !is_name)
    };
    Stated::parse(text).is_some_and(|stated| !stated.is_usual() && text.len() > 1)
        || words(text).any(is_other)
        || (is_word && !is_name && Stated::parse(text).is_none() && !is_among(&squash(text), PIECES))
}
