//! What counts in the name of an anchor: the one rule for the catalogue, its generator and users' own anchors.
//!
//! Letter case does not count. Nor do spaces, hyphens, underscores and signs of diameter. A comma is a
//! decimal point, and `×` is an `x`.
//!
//! Names are read as bytes, because the characters of a `str` cannot yet be read in a `const fn`.

/// A character that counts. It is the same for each way of writing it.
#[derive(Debug, Clone, Copy)]
pub struct Letter(pub(crate) u16);

impl Letter {
    const fn of_byte(byte: u8) -> Self {
        Self(byte as u16)
    }

    /// A letter of Latin-1, from the second of its bytes. Bit 5 makes it lower case, and bit 8 sets it apart
    /// from single bytes.
    const fn of_latin_1(second_byte: u8) -> Self {
        Self(second_byte as u16 | 0x120)
    }
}

/// The first letter of `text` that counts, and the text after it.
pub const fn first_letter(mut text: &[u8]) -> Option<(Letter, &[u8])> {
    loop {
        match text {
            [] => return None,
            [b' ' | b'\t' | b'\r' | b'\n' | b'-' | b'_', rest @ ..] => text = rest,
            // The no-break space, and the dashes of word processors.
            [0xC2, 0xA0, rest @ ..] | [0xE2, 0x80, 0x90..=0x94, rest @ ..] => text = rest,
            // `Ø` and `ø`, `⌀` and `∅`
            [0xC3, 0x98 | 0xB8, rest @ ..] | [0xE2, 0x8C, 0x80, rest @ ..] | [0xE2, 0x88, 0x85, rest @ ..] => {
                text = rest
            }
            // `×`
            [0xC3, 0x97, rest @ ..] => return Some((Letter::of_byte(b'x'), rest)),
            [0xC3, second, rest @ ..] => return Some((Letter::of_latin_1(*second), rest)),
            [b',', rest @ ..] => return Some((Letter::of_byte(b'.'), rest)),
            [byte, rest @ ..] => return Some((Letter::of_byte(byte.to_ascii_lowercase()), rest)),
        }
    }
}

/// Whether the two are one name.
pub const fn same_name(one: &str, other: &str) -> bool {
    match strip_prefix(one.as_bytes(), other, Brackets::Count) {
        Some(rest) => first_letter(rest).is_none(),
        None => false,
    }
}

/// FNV-1a of the letters, which is the same for each spelling of a name.
pub const fn name_hash(name: &str) -> u32 {
    const OFFSET_BASIS: u32 = 0x811c_9dc5;
    const PRIME: u32 = 0x0100_0193;
    let mut hash = OFFSET_BASIS;
    let mut text = name.as_bytes();
    while let Some((letter, rest)) = first_letter(text) {
        hash = (hash ^ letter.0 as u32).wrapping_mul(PRIME);
        text = rest;
    }
    hash
}

/// How to read brackets in a typed name.
#[derive(Debug, Clone, Copy)]
pub enum Brackets {
    /// As letters. The name of a user's own anchor may have some.
    Count,
    /// Those round a steel's grade are passed over, as in `HIT-V (8.8) M16`. Others count: `HIS-(R)N` leaves the
    /// steel open.
    SkipRoundGrade,
}

impl Brackets {
    /// As [`first_letter`], by this rule.
    pub const fn first_letter(self, mut text: &[u8]) -> Option<(Letter, &[u8])> {
        while let Some((letter, rest)) = first_letter(text) {
            if matches!(self, Self::Count) || !is_bracket_of_grade(letter, rest) {
                return Some((letter, rest));
            }
            text = rest;
        }
        None
    }
}

const fn is_bracket_of_grade(letter: Letter, after: &[u8]) -> bool {
    const OPENING: u16 = b'(' as u16;
    const CLOSING: u16 = b')' as u16;
    match letter.0 {
        OPENING => matches!(after, [b'0'..=b'9', _, _, b')', ..] | [b'0'..=b'9', _, _, _, b')', ..]),
        CLOSING => matches!(after, [b' ' | b'M' | b'm', ..]),
        _ => false,
    }
}

/// What follows `word` in `text`, if that starts with it.
pub const fn strip_prefix<'a>(mut text: &'a [u8], word: &str, brackets: Brackets) -> Option<&'a [u8]> {
    let mut word = word.as_bytes();
    while let Some((wanted, rest_of_word)) = first_letter(word) {
        match brackets.first_letter(text) {
            Some((found, rest)) if found.0 == wanted.0 => text = rest,
            _ => return None,
        }
        word = rest_of_word;
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_does_not_count_is_passed_over() {
        for spelling in ["rod 5,8 ø12 × 100", "ROD-5.8_⌀12X100\r\n", "Rod\u{a0}5.8\u{2013}12x100"] {
            assert!(same_name(spelling, "Rod 5.8 Ø12x100"), "{spelling}");
            assert_eq!(name_hash(spelling), name_hash("Rod 5.8 Ø12x100"), "{spelling}");
        }
    }

    #[test]
    fn every_other_sign_counts() {
        let name = "Wedge A4/A5 (8.8) M";
        for other in ["", "Wedge A4/A5 (8.8)", "Wedge A4/A5 (8.8) MM", "Wedge A4+A5 (8.8) M", "Wedge A4/A5 8.8 M"] {
            assert!(!same_name(other, name) && !same_name(name, other), "{other}");
        }
    }

    #[test]
    fn only_the_brackets_round_a_grade_are_skipped() {
        let rest = |text: &'static str, word| strip_prefix(text.as_bytes(), word, Brackets::SkipRoundGrade);
        assert_eq!(rest("HIT-V (10,9) M16", "HIT-V 10.9 M"), Some(&b"16"[..]));
        assert_eq!(rest("HIS-(R)N M16", "HIS-RN M"), None);
    }
}
