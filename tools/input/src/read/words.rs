//! Words for yes, for no and for nothing.

/// German and French spreadsheets translate TRUE and FALSE.
const YES: [&str; 8] = ["yes", "true", "y", "1", "ja", "wahr", "oui", "vrai"];
const NO: [&str; 8] = ["no", "false", "n", "0", "nein", "falsch", "non", "faux"];

/// Nothing, or a dash for nothing.
pub fn is_blank(text: &str) -> bool {
    matches!(text, "" | "-" | "–" | "—")
}

/// Whether `text` says yes or no, in English, German or French.
pub fn yes_or_no(text: &str) -> Option<bool> {
    let is_one_of = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_one_of(&YES) {
        Some(true)
    } else if is_one_of(&NO) {
        Some(false)
    } else {
        None
    }
}

/// Whether `text` says that no keyword applies.
pub fn is_none(text: &str) -> bool {
    yes_or_no(text) == Some(false) || text.eq_ignore_ascii_case("none")
}
