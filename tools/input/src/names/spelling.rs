//! Comparing names by their letters and digits.

/// The time that a comparison takes grows with the length, so only so many letters are compared.
const MAX_COMPARED: usize = 64;

/// Only letters and digits, in lower case.
pub fn squash(text: &str) -> String {
    letters(text).collect()
}

/// What [`squash`] keeps.
pub fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

/// Whether two texts differ only in letter case, spaces and punctuation.
pub fn has_same_letters(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}

/// The candidate that takes the fewest edits to reach, if those are few.
pub fn nearest<'a>(typed: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = letters(typed).take(MAX_COMPARED).collect();
    let edits = |candidate: &str| strsim::osa_distance(&typed, &squash(candidate));
    let most_edits = 1 + typed.len() / 4;
    let best = candidates.min_by_key(|candidate| edits(candidate))?;
    (edits(best) <= most_edits).then_some(best)
}
