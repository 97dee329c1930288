//! Excel's format codes, such as `[>=1000]0.0," kN";0" N"`. ECMA-376, part 1, 18.8.31.

use std::str::Chars;

use super::{
    condition::Condition,
    pattern::Pattern,
    sections::{NumberFormat, Section},
    shown::Shown,
};

/// The fourth is for texts.
const MAX_SECTIONS: usize = 4;

impl NumberFormat {
    pub fn parse(code: &str) -> Self {
        let mut chars = code.chars();
        let mut sections = Vec::new();
        let mut text = Shown::Plain;
        for nth in 1..=MAX_SECTIONS {
            let section = SectionCode::read(&mut chars);
            if section.is_for_text || nth == MAX_SECTIONS {
                text = section.pattern.shown();
            }
            // A number in a format that has nothing but a text's section is shown as a text is.
            if nth == 1 || (nth < MAX_SECTIONS && !section.is_for_text) {
                sections.push(Section { condition: section.condition, shown: section.pattern.shown() });
            }
            if !section.has_next {
                break;
            }
        }
        add_conditions_of_sign(&mut sections);
        Self::new(sections, text)
    }
}

/// Where the code gives no conditions, its sections are for positive numbers, negative ones and zero.
fn add_conditions_of_sign(sections: &mut [Section]) {
    match sections {
        [first, _] => {
            first.condition.get_or_insert(Condition::NOT_NEGATIVE);
        }
        [first, second, _] => {
            first.condition.get_or_insert(Condition::POSITIVE);
            second.condition.get_or_insert(Condition::NEGATIVE);
        }
        _ => {}
    }
}

/// The code between two semicolons.
#[derive(Default)]
struct SectionCode {
    condition: Option<Condition>,
    pattern: Pattern,
    is_for_text: bool,
    has_next: bool,
}

impl SectionCode {
    fn read(chars: &mut Chars<'_>) -> Self {
        let mut section = Self::default();
        while let Some(c) = chars.next() {
            let pattern = &mut section.pattern;
            match c {
                ';' => {
                    section.has_next = true;
                    break;
                }
                '0' | '#' | '?' => read_digits(chars, pattern),
                '.' if chars.as_str().starts_with(is_placeholder) => read_digits(chars, pattern),
                'G' | 'g' if skip(chars, "eneral") => pattern.push_digits(),
                '@' => {
                    section.is_for_text = true;
                    pattern.push_digits();
                }
                '%' => pattern.is_percent = true,
                // Whether a comma scales the number when it stands apart from the digits depends on the program.
                ',' if pattern.has_digits() => pattern.is_distorted = true,
                '"' => pattern.push_text(&read_up_to(chars, '"')),
                '\\' | '!' => pattern.push_text(&chars.take(1).collect::<String>()),
                // The next character gives the width of a gap, or fills one.
                '_' | '*' => {
                    chars.next();
                    pattern.push_text(" ");
                }
                '[' => section.take_brackets(&read_up_to(chars, ']')),
                _ => pattern.push_text(c.encode_utf8(&mut [0; 4])),
            }
        }
        section
    }

    /// Brackets hold a condition, a colour, or a currency and its locale, as in `[$kips-409]`.
    fn take_brackets(&mut self, content: &str) {
        if let Some(currency) = content.strip_prefix('$') {
            let symbol = currency.rsplit_once('-').map_or(currency, |(symbol, _locale)| symbol);
            self.pattern.push_text(symbol);
        } else if content.starts_with(['<', '>', '=']) {
            self.condition = Condition::parse(content);
            self.pattern.is_distorted |= self.condition.is_none();
        }
    }
}

fn is_placeholder(c: char) -> bool {
    matches!(c, '0' | '#' | '?')
}

/// Reads the rest of a run such as `#,##0.0,`. A comma between placeholders groups the digits.
/// Each one at the end, or before the decimal point, divides the number by 1000.
fn read_digits(chars: &mut Chars<'_>, pattern: &mut Pattern) {
    let code = chars.as_str();
    let rest = code.trim_start_matches(|c: char| is_placeholder(c) || c == ',' || c == '.');
    let run = &code[..code.len() - rest.len()];
    *chars = rest.chars();

    pattern.push_digits();
    for part in run.split('.') {
        let commas = part.len() - part.trim_end_matches(',').len();
        pattern.thousands = pattern.thousands.saturating_add(commas.try_into().unwrap_or(u8::MAX));
    }
}

/// Reads past `end`, and returns what stood before it.
fn read_up_to(chars: &mut Chars<'_>, end: char) -> String {
    chars.take_while(|&c| c != end).collect()
}

/// Reads past `word`, if it comes next in any letter case.
fn skip(chars: &mut Chars<'_>, word: &str) -> bool {
    match chars.as_str().split_at_checked(word.len()) {
        Some((next, rest)) if next.eq_ignore_ascii_case(word) => {
            *chars = rest.chars();
            true
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use calamine::Data;

    use super::*;
    use crate::{record::Kind, workbook::value};

    /// The text that is read for a `number` in a format, or none if it is unclear.
    fn read(code: &str, number: f64) -> Option<String> {
        let number = Data::Float(number);
        let mut text = String::new();
        let kind = value::write(&mut text, &number, NumberFormat::parse(code).show(&number)).unwrap();
        (kind == Kind::Number).then_some(text)
    }

    #[test]
    fn a_formats_unit_is_found_wherever_it_stands() {
        let kips = [
            r#"0.0 "kips""#,
            r#"General" kips""#,
            r#"general" kips""#,
            r#"_(* #,##0.00_)"kips";_(* \(#,##0.00\)"kips";_(* "-"??_);_(@_)"#,
            r#""kips "0.0"#,
            r#"[Blue]0.0\ [$kips-409]"#,
            r#"0.0 "kips (ULS 10)""#,
            r#"0.0E+00\ \k\i\p_)"#,
            r#"0." kips""#,
            r#".0" kips""#,
            r#"@" kips""#,
        ];
        for code in kips {
            assert_eq!(read(code, 5.0).unwrap(), "5 kip", "{code}");
        }
        let others = [
            (r#"0\""#, "5 in"),
            (r#"# ?/?\""#, "5 in"),
            (r#"0 "kN m""#, "5 kNm"),
            (r#"0 "N (ULS)""#, "5 N"),
            (r#"0"°""#, "5 degrees"),
            (r#"0" (N)""#, "5 (N)"),
            (r#"0.0 "short tons""#, "5 tons"),
            (r#"0.0"k""#, "5 k"),
            (r#"0.0 "kN/m""#, "5 kN/m"),
        ];
        for (code, text) in others {
            assert_eq!(read(code, 5.0).unwrap(), text, "{code}");
        }
    }

    #[test]
    fn other_texts_of_a_format_are_no_unit() {
        let codes = ["General", r#"0"%""#, r#""M"0"#, r#"0 "pcs in all""#, r#"0 "N/mm2""#, "0_m", "@", "", ";;;"];
        for code in codes.into_iter().chain(["#,##0.00", r#"0",""#, r"0\.00\.00"]) {
            assert_eq!(read(code, 5.0).unwrap(), "5", "{code}");
        }
    }

    #[test]
    fn commas_at_the_end_of_the_digits_scale_the_number() {
        let cases = [
            (r#"0.0, "kN""#, "5200 kN"),
            (r#"#,##0,"kN""#, "5200 kN"),
            (r#"0,.0" kN""#, "5200 kN"),
            (r#""kips "0,"#, "5200 kip"),
            (r#"#,##0.0,," kNm""#, "5.2 kNm"),
            (r#"0.0,"m""#, "5200 m"),
            (r#"0.0,,"M""#, "5.2 million"),
            (r#"0," k€""#, "5200 k€"),
        ];
        for (code, text) in cases {
            assert_eq!(read(code, 5_200_000.0).unwrap(), text, "{code}");
        }
        for code in ["0.0,", "#,##0,_)", r#"0\.000" kN""#, r#"0"000 N""#, r#"0" kN","#, r#"0%" kN""#, r#""M"0,"#] {
            assert_eq!(read(code, 5000.0), None, "{code}");
            assert_eq!(read(code, 0.0).unwrap(), "0", "{code}");
        }
    }

    #[test]
    fn the_section_for_the_number_gives_its_unit() {
        let by_size = r#"[>=1000]0.0," kN";[<=-1000]-0.0," kN";0" N""#;
        let cases = [
            (by_size, 1000.0, Some("1 kN")),
            (by_size, 999.0, Some("999 N")),
            (by_size, -2500.0, Some("-2.5 kN")),
            (r#"0" kN";-0" kips""#, -5.0, Some("-5 kip")),
            (r#"0" kips";[Red]-0"#, -5.0, Some("-5 kip")),
            (r#"0" a;b kips""#, 5.0, Some("5 kip")),
            (r#"[>=1000]0.0," m";0"#, 200.0, Some("200")),
            (r#"[>=1000]0.0,"k";0"#, 200.0, Some("200")),
            (r#"[>=1000]0.0," kN";0"#, 200.0, None),
            (r#"[<1]0.0" m""#, 200.0, None),
        ];
        for (code, number, text) in cases {
            assert_eq!(read(code, number).as_deref(), text, "{number} in {code}");
        }
    }
}
