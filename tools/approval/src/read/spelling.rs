//! The ways in which people spell a row's symbol.

use super::{key::Key, symbol::Symbol};
use crate::text::plain;

/// How the symbols of seismic values end.
const SEISMIC_ENDINGS: [&str; 4] = ["seis", "eq", "c1", "c2"];

/// The Greek letters that start a symbol, as [`plain`] spells them.
const GREEK_LETTERS: [&str; 3] = ["gamma", "tau", "psi"];

/// So many letters of an unknown symbol are compared with the known ones.
const COMPARED_LETTERS: usize = 40;

/// Every spelling of every key.
pub struct Spellings(Vec<Spelling>);

struct Spelling {
    plain: String,
    key: Key,
}

/// What a file has for a symbol.
struct Typed {
    plain: String,
    /// The rest, if it starts with a letter that the file's encoding has lost.
    after_lost_letter: Option<String>,
}

impl Spellings {
    pub fn new() -> Self {
        let mut all = Vec::new();
        for &symbol in Symbol::ALL {
            for key in Key::all_of(symbol) {
                for spelling in symbol.definition().spellings {
                    all.push(Spelling { plain: plain(&key.spelt(spelling)), key });
                }
            }
        }
        Self(all)
    }

    pub fn find(&self, typed: &str) -> Option<Key> {
        let typed = Typed::new(typed);
        let spelling = self.0.iter().find(|known| typed.means(&known.plain))?;
        Some(spelling.key)
    }

    /// What to do about a symbol that is not found.
    pub fn advice(&self, typed: &str) -> String {
        let start: String = plain(typed).chars().take(COMPARED_LETTERS).collect();
        if SEISMIC_ENDINGS.iter().any(|ending| start.ends_with(ending)) {
            return "an approval file holds static values only".to_owned();
        }
        let edits_to = |known: &&Spelling| strsim::osa_distance(&start, &known.plain);
        let most_edits = 1 + start.len() / 5;
        match self.0.iter().min_by_key(edits_to) {
            Some(nearest) if edits_to(&nearest) <= most_edits => format!("did you mean `{}`?", nearest.key),
            _ => "begin a remark with #".to_owned(),
        }
    }
}

impl Typed {
    fn new(text: &str) -> Self {
        let rest = text.trim_start_matches(is_lost);
        let after_lost_letter = if rest.len() < text.len() { Some(plain(rest)) } else { None };
        Self { plain: plain(text), after_lost_letter }
    }

    fn means(&self, known: &str) -> bool {
        self.plain == known || self.has_lost_the_greek_of(known) || self.has_lost_the_sign_after(known)
    }

    /// As `?_inst` has for `γ_inst`. The rest of the symbol settles which letter it was.
    fn has_lost_the_greek_of(&self, known: &str) -> bool {
        let Some(rest) = &self.after_lost_letter else { return false };
        GREEK_LETTERS.iter().any(|letter| known.strip_prefix(letter) == Some(rest))
    }

    /// As `for c ?` has for `for c ≥`.
    fn has_lost_the_sign_after(&self, known: &str) -> bool {
        known.starts_with("for") && self.plain.strip_prefix(known).is_some_and(|sign| sign.chars().all(is_lost))
    }
}

/// A code page without Greek saves `?`, and another than the Western one shows strange letters.
fn is_lost(letter: char) -> bool {
    let is_greek = ('Α'..='ω').contains(&letter);
    letter == '?' || !(letter.is_ascii() || is_greek)
}
