//! A name as it is typed: a variant and a size, perhaps after the maker and the mortar, or before a length.

use core::str::FromStr;

use anchors_core::names::{Brackets, strip_prefix};

use super::{by_key, generated::MORTARS};
use crate::{Anchor, ParseError};

const MAKER: &str = "Hilti";

impl Anchor {
    /// The anchor called `name`, in any letter case and with any spaces or hyphens.
    ///
    /// ```
    /// use anchors::{Anchor, catalogue::*};
    ///
    /// assert_eq!(Anchor::from_name("HIT-V 5,8 M12"), Some(HIT_V_5_8_M12));
    /// assert_eq!(Anchor::from_name("Hilti HIT-V (8.8) M16"), Some(HIT_V_8_8_M16));
    /// assert_eq!(Anchor::from_name("HIT-HY 150 MAX + HIS-N M12x125"), Some(HIS_N_M12));
    /// assert_eq!(Anchor::from_name("rebar Ø12"), Some(REBAR_12));
    /// assert_eq!(Anchor::from_name("HST M13"), None);
    ///
    /// const STUD: Anchor = Anchor::from_name("hst-r m 12").unwrap();
    /// assert_eq!(STUD, HST_R_M12);
    /// ```
    ///
    /// In a constant it links that anchor alone, and a misspelt name fails the build:
    ///
    /// ```compile_fail,E0080
    /// const STUD: anchors::Anchor = anchors::Anchor::from_name("HTS-R M12").unwrap();
    /// ```
    ///
    /// A length after the size is taken only where it is the fixed depth of a bonded anchor.
    /// Elsewhere it could be mistaken for an embedment depth, so such a name finds nothing.
    ///
    /// Flash: [16 KB](crate#flash "name"), most of it the design data of every anchor.
    pub const fn from_name(name: &str) -> Option<Self> {
        let Some(name) = Numbered::split(name.as_bytes()) else { return None };
        match by_key::find_quickly(name.text, name.number) {
            None => find_unusual(name.text, name.number),
            found => found,
        }
    }
}

/// A text that ends in a number.
struct Numbered<'a> {
    /// What stands before the number.
    text: &'a [u8],
    number: u32,
}

impl<'a> Numbered<'a> {
    /// Takes up to three digits off the end.
    #[inline]
    const fn split(text: &'a [u8]) -> Option<Self> {
        let text = if let [.., b'0'..=b'9'] = text { text } else { trim_end(text) };
        let &[.., hundreds, tens, units @ b'0'..=b'9'] = text else { return None };
        // Sizes of one digit and of two are both common, so a branch between them would often be mispredicted.
        let has_tens = tens.is_ascii_digit();
        let mut number = digit(units) + 10 * digit(tens) * has_tens as u32;
        let mut length = 1 + has_tens as usize;
        if has_tens & hundreds.is_ascii_digit() {
            number += 100 * digit(hundreds);
            length = 3;
        }
        match text.split_at_checked(text.len() - length) {
            Some((text, _)) => Some(Self { text, number }),
            None => None,
        }
    }
}

const fn digit(byte: u8) -> u32 {
    byte.wrapping_sub(b'0') as u32
}

/// Drops spaces, the no-break one included.
const fn trim_end(mut text: &[u8]) -> &[u8] {
    while let [rest @ .., b' ' | b'\t' | b'\r' | b'\n'] | [rest @ .., 0xC2, 0xA0] = text {
        text = rest;
    }
    text
}

/// A name that is long or has rare characters, the maker or the mortar before it, or a length after it.
#[cold]
const fn find_unusual(text: &[u8], number: u32) -> Option<Anchor> {
    if let Some(anchor) = find_after_mortar(text, number) {
        return Some(anchor);
    }
    // `x` or `×`
    if let [before_length @ .., b'x' | b'X'] | [before_length @ .., 0xC3, 0x97] = trim_end(text)
        && let Some(without_length) = Numbered::split(before_length)
        && let Some(anchor) = find_after_mortar(without_length.text, without_length.number)
        && has_fixed_bond_length(anchor, number)
    {
        return Some(anchor);
    }
    None
}

const fn has_fixed_bond_length(anchor: Anchor, length: u32) -> bool {
    let [only] = anchor.record().embedments else { return false };
    anchor.is_bonded() && !only.is_variable() && only.h_ef.mm() == length as f32
}

/// The name may start with the anchor's own mortar.
const fn find_after_mortar(text: &[u8], size: u32) -> Option<Anchor> {
    if let Some(anchor) = find_after_maker(text, size) {
        return Some(anchor);
    }
    let text = skip(text, MAKER);
    let mut rest = MORTARS;
    while let [mortar, others @ ..] = rest {
        if let Some(after_mortar) = strip_prefix(text, mortar.name, Brackets::SkipRoundGrade)
            && let Some(anchor) = find_after_maker(skip(skip(after_mortar, "+"), "with"), size)
            && let Some(sheet) = anchor.sheet_id()
            && sheet as usize == mortar.sheet as usize
        {
            return Some(anchor);
        }
        rest = others;
    }
    None
}

/// The spelling may start with the maker.
const fn find_after_maker(spelling: &[u8], size: u32) -> Option<Anchor> {
    match by_key::find(spelling, size) {
        None => by_key::find(skip(spelling, MAKER), size),
        found => found,
    }
}

/// `text` without `word` at its start, or all of it if it starts otherwise.
const fn skip<'a>(text: &'a [u8], word: &str) -> &'a [u8] {
    match strip_prefix(text, word, Brackets::SkipRoundGrade) {
        Some(rest) => rest,
        None => text,
    }
}

impl FromStr for Anchor {
    type Err = ParseError;

    fn from_str(name: &str) -> Result<Self, ParseError> {
        Self::from_name(name).ok_or_else(|| ParseError::new(name, "an anchor of the catalogue"))
    }
}
