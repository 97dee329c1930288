//! The unit that a cell's number format shows, and its value does not have.

use std::sync::Arc;

use anchors_dialect::{Unit, split_unit};

use crate::units::{is_unclear, is_unmistakable, words};

/// It may be one that cannot be converted, which then refuses the cell.
pub type Shown = Arc<str>;

/// Of a format such as `0.0 "kips"` or `_(* #,##0_) "kN"`, for positive numbers.
pub fn of_format(code: &str) -> Option<Shown> {
    let code = code.replace("General", "0").replace("GENERAL", "0");
    let (mut chars, mut before, mut after) = (code.chars(), String::new(), None::<String>);
    while let Some(c) = chars.next() {
        let text = after.as_mut().unwrap_or(&mut before);
        match c {
            ';' => break,
            '"' => text.extend(chars.by_ref().take_while(|&c| c != '"')),
            '\\' => text.extend(chars.next()),
            // The next character gives the width of a gap, or fills one.
            '_' | '*' => text.extend(chars.next().map(|_| ' ')),
            '[' => {
                let inner: String = chars.by_ref().take_while(|&c| c != ']').collect();
                text.extend(inner.strip_prefix('$').and_then(|currency| currency.split('-').next()));
            }
            '0' | '#' | '?' => after = Some(String::new()),
            _ => text.push(c),
        }
    }
    // A comma after the digits shows thousands, so that the unit is not the value's.
    around(&before, after.as_deref().filter(|after| !after.starts_with(','))?)
}

/// Of a number as it is displayed, such as `5.0 kips`.
pub fn of_text(text: &str) -> Option<Shown> {
    let (before, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let digits = rest.find(|c: char| c.is_alphabetic() && !"eE".contains(c)).unwrap_or(rest.len());
    let (number, _) = split_unit(&rest[..digits]);
    around(before, &rest[number.len()..])
}

/// A letter before the digits makes a name, as in `M12`.
fn around(before: &str, after: &str) -> Option<Shown> {
    let spelt = |unit: Unit| unit.to_string().into();
    // `(N)` and `(T)` may as well be the symbol of a tension.
    if let Some(letter) = after.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))
        && matches!(letter, "N" | "T" | "M")
    {
        return Some(after.trim().into());
    }
    Unit::parse(after.trim()).map(spelt).or_else(|| {
        let is_unit = |word: &&str| word.len() > 1 && *word != "in" && Unit::parse(word).is_some();
        let leading = words(before).filter(|word| is_unmistakable(word));
        let trailing = words(after).enumerate().filter(|&(nth, word)| {
            is_unit(&word) || is_unclear(word) || (nth == 0 && word != "in" && Unit::parse(word).is_some())
        });
        let text = leading.chain(trailing.map(|(_, word)| word)).take(3).collect::<Vec<_>>().join(" ");
        (!text.is_empty()).then(|| Unit::parse(&text).map_or_else(|| text.into(), spelt))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formats_unit_is_found_wherever_it_stands() {
        let kips = [
            r#"0.0 "kips""#,
            r#"General" kips""#,
            r#"_(* #,##0.00_)"kips";_(* \(#,##0.00\)"kips";_(* "-"??_);_(@_)"#,
            r#""kips "0.0"#,
            r#"[Blue]0.0\ [$kips-409]"#,
            r#"0.0 "kips (ULS 10)""#,
            r#"0.0E+00\ \k\i\p_)"#,
        ];
        let others = [(r#"0\""#, "in"), (r#"0 "kN m""#, "kNm"), (r#"0 "N (ULS)""#, "N"), (r#"0"°""#, "degrees")];
        let unclear =
            [(r#"0" (N)""#, "(N)"), (r#"0.0 "short tons""#, "tons"), (r#"0.0"k""#, "k"), (r#"0.0 "kN/m""#, "kN/m")];
        for (code, unit) in kips.map(|code| (code, "kip")).into_iter().chain(others).chain(unclear) {
            assert_eq!(of_format(code).as_deref(), Some(unit), "{code}");
        }
    }

    #[test]
    fn other_texts_of_a_format_are_no_unit() {
        let codes = ["General", "0.00%", r#""M"0"#, r#"0 "pcs in all""#, r#"0 "N/mm2""#, r#"0.0,"m""#, "0_m", "@", ""];
        for code in codes {
            assert_eq!(of_format(code), None, "{code}");
        }
    }

    #[test]
    fn a_displayed_number_shows_the_same() {
        for text in ["5.0 kips", "kips 5.0", "-1,250.0kips (ULS 1)", "5.0E+00 kips"] {
            assert_eq!(of_text(text).as_deref(), Some("kip"), "{text}");
        }
        assert_eq!(
            ["2 tons", "2\"", "M12", "30 N/mm2", "###"].map(of_text),
            [Some("tons".into()), Some("in".into()), None, None, None]
        );
    }
}
