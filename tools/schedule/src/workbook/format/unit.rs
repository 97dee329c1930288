//! The unit among the words that stand round a number.

use anchors_dialect::{Unit, split_unit};

use crate::units::{is_unclear, is_unmistakable, words};

/// The unit of a number as it is displayed, such as `5.0 kips`.
pub fn unit_in_display(text: &str) -> Option<String> {
    let first_digit = text.find(|c: char| c.is_ascii_digit())?;
    let (before, rest) = text.split_at(first_digit);
    let first_letter = rest.find(|c: char| c.is_alphabetic() && !"eE".contains(c)).unwrap_or(rest.len());
    let (number, _) = split_unit(&rest[..first_letter]);
    unit_around(before, &rest[number.len()..])
}

/// The unit in the texts `before` and `after` a number. It may be one that cannot be converted.
pub fn unit_around(before: &str, after: &str) -> Option<String> {
    let after = after.trim();
    // These may as well be the symbol of a tension or a moment, so they are left unconverted.
    if matches!(after, "(N)" | "(T)" | "(M)") {
        return Some(after.to_owned());
    }
    if let Some(unit) = Unit::parse(after) {
        return Some(unit.to_string());
    }

    // A single letter before the digits makes a name, as in `M12`.
    let mut unit_words: Vec<_> = words(before).filter(|word| is_unmistakable(word)).collect();
    for (nth, word) in words(after).enumerate() {
        let is_unit = word != "in" && Unit::parse(word).is_some() && (nth == 0 || word.len() > 1);
        if is_unit || is_unclear(word) {
            unit_words.push(word);
        }
    }
    if unit_words.is_empty() {
        return None;
    }
    unit_words.truncate(3);
    let text = unit_words.join(" ");
    Some(Unit::parse(&text).map_or(text, |unit| unit.to_string()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_displayed_number_shows_its_unit() {
        for text in ["5.0 kips", "kips 5.0", "-1,250.0kips (ULS 1)", "5.0E+00 kips"] {
            assert_eq!(unit_in_display(text).as_deref(), Some("kip"), "{text}");
        }
        assert_eq!(
            ["2 tons", "2\"", "M12", "30 N/mm2", "###"].map(unit_in_display),
            [Some("tons".into()), Some("in".into()), None, None, None]
        );
    }
}
