//! A short name as one number, and that number's slot in the generator's perfect hash.
//!
//! The name's letters are the digits of the number, so no two names share a key.

use crate::names::{Brackets, Letter, first_letter};

/// The letters that a key can hold. Their digits count from 1.
const ALPHABET: &[u8] = b"0123456789abcdefghijklmnopqrstuvwxyz.";
/// The digit of any other letter. No name's key has it.
const OTHER: u8 = ALPHABET.len() as u8 + 1;
/// Above every digit. Processors multiply by 40 faster than by 39.
const BASE: u64 = 40;
const _: () = assert!(BASE > OTHER as u64);
/// So many digits fit a `u64`.
const LONGEST: usize = 12;
/// Stands for a byte that does not count.
const SKIPPED: u8 = 0;

/// The digit of each byte.
static DIGITS: [u8; 256] = {
    let mut digits = [OTHER; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        digits[byte as usize] = match first_letter(&[byte]) {
            Some((letter, _)) => place_in_alphabet(letter),
            None => SKIPPED,
        };
        byte += 1;
    }
    // The bytes of `Ø` and `ø`. Any other character with one of them also has a byte that is `OTHER`.
    digits[0xC3] = SKIPPED;
    digits[0x98] = SKIPPED;
    digits[0xB8] = SKIPPED;
    digits
};

const fn place_in_alphabet(letter: Letter) -> u8 {
    let mut place = 0;
    while place < ALPHABET.len() && ALPHABET[place] as u16 != letter.0 {
        place += 1;
    }
    place as u8 + 1
}

/// The key of `text`. `None` if it is too long for one, or has a letter that no key holds.
pub const fn key(mut text: &[u8]) -> Option<u64> {
    let mut key = 0;
    let mut length = 0;
    while let Some((letter, rest)) = Brackets::SkipRoundGrade.first_letter(text) {
        let digit = if letter.0 < 128 { DIGITS[letter.0 as usize] } else { OTHER };
        if digit == OTHER || length == LONGEST {
            return None;
        }
        key = key * BASE + digit as u64;
        length += 1;
        text = rest;
    }
    Some(key)
}

/// The [`key`] of a short text in the usual characters, which it does not test for. For any other text it
/// is the key of no name.
#[inline]
pub const fn quick_key(mut text: &[u8]) -> u64 {
    if text.len() > LONGEST {
        return 0;
    }
    let mut key = 0;
    while let [byte, rest @ ..] = text {
        let digit = DIGITS[*byte as usize];
        if digit != SKIPPED {
            key = key * BASE + digit as u64;
        }
        text = rest;
    }
    key
}

/// A hash that gives each of the catalogue's keys a slot of its own.
#[derive(Debug, Clone, Copy)]
pub struct PerfectHash {
    /// The generator searches for one that parts the keys.
    pub multiplier: u64,
    /// There are 2^`bits` slots.
    pub bits: u32,
}

impl PerfectHash {
    /// The number of slots.
    pub const fn slot_count(self) -> usize {
        1 << self.bits
    }

    /// The leading bits of the key's product with the multiplier.
    #[inline]
    pub const fn slot(self, key: u64) -> usize {
        (key.wrapping_mul(self.multiplier) >> (u64::BITS - self.bits)) as usize
    }
}

#[cfg(test)]
mod tests {
    use std::format;

    use super::*;

    #[test]
    fn a_key_counts_in_the_base_of_its_alphabet() {
        // `a` is the eleventh letter, and `0` the first.
        assert_eq!(key(b"A-0"), Some(11 * 40 + 1));
        assert_eq!(key(b"............"), Some((40_u64.pow(12) - 1) / 39 * 37));
        assert_eq!(key(b"............."), None);
        assert_eq!(key(b"A+"), None);
    }

    #[test]
    fn the_quick_key_is_the_key_or_that_of_no_name() {
        let has_other = |key: u64| (0..LONGEST as u32).any(|place| key / BASE.pow(place) % BASE == u64::from(OTHER));
        for character in '\0'..=char::MAX {
            let text = format!("a{character}b");
            let quick = quick_key(text.as_bytes());
            assert!(key(text.as_bytes()) == Some(quick) || has_other(quick), "{character:?}");
        }
    }
}
