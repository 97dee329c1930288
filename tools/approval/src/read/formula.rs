//! Lengths as annexes print them: `45`, `1,5 h_ef`, `h_ef + 2 d_0 ≥ 100`, `max(100; 2 h_ef)`.

use super::{cell::Cell, symbol::Symbol};
use crate::error::Result;

/// A sum of millimetres and of multiples of h_ef, h and the mode's c_cr.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sum {
    pub mm: f32,
    pub h_ef: f32,
    pub h: f32,
    pub c_cr: f32,
}

impl Sum {
    pub const ZERO: Self = Self { mm: 0.0, h_ef: 0.0, h: 0.0, c_cr: 0.0 };

    /// Whether it has millimetres alone.
    pub fn is_constant(self) -> bool {
        self == Self { mm: self.mm, ..Self::ZERO }
    }

    /// Whether it has a multiple of h_ef alone.
    pub fn is_multiple_of_depth(self) -> bool {
        self == Self { h_ef: self.h_ef, ..Self::ZERO }
    }
}

/// The diameters that a formula may name, in mm.
#[derive(Clone, Copy)]
pub struct Diameters {
    pub d: f32,
    pub d_0: Option<f32>,
}

/// A number times a name, either of which a formula may leave out.
struct Term {
    factor: f32,
    /// Without spaces.
    name: String,
}

/// The sums in a cell, of which the greatest holds.
pub fn sums(cell: Cell<'_>, diameters: Diameters) -> Result<Vec<Sum>> {
    match cell.entry.number {
        Ok(mm) => return Ok(vec![Sum { mm, ..Sum::ZERO }]),
        Err(error) if !cell.text().contains(char::is_alphabetic) => return Err(cell.no_number(error)),
        Err(_) => {}
    }
    let subscript = if cell.row.key.symbol == Symbol::ConeSpacing { "cr,n" } else { "cr,sp" };
    parse(cell.text(), diameters, subscript).ok_or_else(|| {
        cell.bad_value(
            "is neither a number of mm nor a formula such as 1.5 h_ef or h_ef + 2 d_0 (which needs a row d_0)",
        )
    })
}

/// Within a formula either mark is decimal.
pub fn decimal(digits: &str) -> Option<f32> {
    let value: f32 = digits.trim().replace(',', ".").parse().ok()?;
    value.is_finite().then_some(value)
}

/// `subscript` is that of the one c_cr which the formula may name.
fn parse(text: &str, diameters: Diameters, subscript: &str) -> Option<Vec<Sum>> {
    let text = simplified(text, subscript);
    let parts = match arguments_of_max(&text) {
        Some(arguments) => arguments.split(';'),
        None => text.split('≥'),
    };
    let mut sums = Vec::new();
    for part in parts {
        sums.push(bracketed_product(part).or_else(|| sum(part, diameters))?);
    }
    Some(sums)
}

/// In lower case, with one sign for each meaning and none for multiplication.
fn simplified(text: &str, subscript: &str) -> String {
    text.to_lowercase()
        .replace('_', "")
        .replace(">=", "≥")
        .replace(['–', '−'], "-")
        .replace(subscript, "cr")
        .replace(", ", ";")
        .replace(['·', '×', '*', 'x'], " ")
}

/// What stands between the brackets of `max(...)`.
fn arguments_of_max(simplified: &str) -> Option<&str> {
    // The `x` of `max` has gone with the signs of multiplication.
    let bracketed = simplified.strip_prefix("ma ")?.trim();
    bracketed.strip_prefix(['(', '{'])?.strip_suffix([')', '}'])
}

/// `h_ef + 2 d_0 - 5`
fn sum(text: &str, diameters: Diameters) -> Option<Sum> {
    let mut sum = Sum::ZERO;
    for term in text.replace('-', "+-").split('+') {
        let Term { factor, name } = Term::parse_signed(term)?;
        match name.as_str() {
            "" | "mm" => sum.mm += factor,
            "d" | "dnom" | "ø" => sum.mm += factor * diameters.d,
            "d0" => sum.mm += factor * diameters.d_0?,
            "hef" => sum.h_ef += factor,
            "h" => sum.h += factor,
            "ccr" => sum.c_cr += factor,
            _ => return None,
        }
    }
    Some(sum)
}

/// `2 h_ef (2,5 - h / h_ef)`, multiplied out.
fn bracketed_product(text: &str) -> Option<Sum> {
    let (outside, inside) = text.trim().strip_suffix(')')?.split_once('(')?;
    let (constant, ratio) = inside.split_once('-')?;
    let outside = Term::parse(outside)?.factor_of("hef")?;
    let constant = Term::parse(constant)?.factor_of("")?;
    let ratio = Term::parse(ratio)?.factor_of("h/hef")?;
    Some(Sum { h_ef: outside * constant, h: -outside * ratio, ..Sum::ZERO })
}

impl Term {
    fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.is_empty() {
            return None;
        }
        let is_of_number = |letter: char| letter.is_ascii_digit() || letter == '.' || letter == ',';
        let number_length = text.find(|letter| !is_of_number(letter)).unwrap_or(text.len());
        let (digits, name) = text.split_at(number_length);
        let factor = if digits.is_empty() { 1.0 } else { decimal(digits)? };
        Some(Self { factor, name: name.split_whitespace().collect() })
    }

    fn parse_signed(text: &str) -> Option<Self> {
        let Some(negated) = text.trim().strip_prefix('-') else { return Self::parse(text) };
        let Self { factor, name } = Self::parse(negated)?;
        Some(Self { factor: -factor, name })
    }

    /// Its factor, if it has that name.
    fn factor_of(self, name: &str) -> Option<f32> {
        (self.name == name).then_some(self.factor)
    }
}
