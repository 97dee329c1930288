//! What the text of a cell means.

use crate::model::Value;

/// Turns decimal commas into points and keeps every digit.
pub fn decimal_points(text: &str) -> String {
    let digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let is_decimal = |at: usize| at > 0 && digit(at - 1) && digit(at + 1);
    text.char_indices().map(|(at, c)| if c == ',' && is_decimal(at) { '.' } else { c }).collect()
}

/// A plain unsigned decimal: no exponent, sign, `inf` or `NaN`.
pub fn number(text: &str) -> Option<f64> {
    let digits = |part: &str| (1..=9).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit());
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    if digits(whole) && digits(fraction) { text.parse().ok() } else { None }
}

/// A formula with `#` for each of its numbers, and those numbers: `1.5 h_ef` is `# h_ef` and 1.5.
pub fn shape(text: &str) -> (String, Vec<f64>) {
    let (mut shape, mut numbers, mut rest) = (String::new(), Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let in_symbol = shape.ends_with(|c: char| c.is_alphabetic() || c == '_');
        let sign = usize::from(first == '-' && !shape.ends_with('#'));
        let digits = rest[sign..].bytes().take_while(|b| b.is_ascii_digit() || *b == b'.').count();
        match number(&rest[sign..sign + digits]) {
            Some(value) if !in_symbol => {
                shape.push('#');
                numbers.push(if sign == 1 { 0.0 - value } else { value });
                rest = &rest[sign + digits..];
            }
            _ => {
                shape.push(first);
                rest = &rest[first.len_utf8()..];
            }
        }
    }
    (shape, numbers)
}

/// Classifies a cell. Under a unit, a text must be a form that sheets print, so that a figure
/// which was mistyped or turned into a date cannot pass as prose.
pub fn value(printed: &str, unit: &str) -> Result<Value, String> {
    if let Some(value) = number(printed) {
        let (whole, fraction) = printed.split_once('.').unwrap_or((printed, ""));
        if fraction.len() == 3 && whole.len() <= 3 && !whole.starts_with('0') {
            return Err(format!("`{printed}` is ambiguous: its separator could be decimal or thousands"));
        }
        return Ok(Value::Number(value));
    }
    let (shape, numbers) = shape(printed);
    Ok(match (shape.as_str(), numbers.as_slice()) {
        ("", _) => Value::Blank,
        ("-", _) => Value::NotOffered,
        ("No pull-out", _) => Value::NotDecisive,
        ("≥ #" | ">= #", &[bound]) => Value::AtLeast(bound),
        ("#-#" | "# to #", &[low, high]) if low < high => Value::Range(low, high),
        _ if unit.is_empty() || is_known_form(&shape, &numbers) => Value::Text(printed.to_owned()),
        _ => return Err(format!("`{printed}` is not a figure in [{unit}]")),
    })
}

fn is_known_form(shape: &str, numbers: &[f64]) -> bool {
    let is_formula = shape.contains("h_ef") || shape.contains("c_cr");
    // One length for each setting position. A date would have a year.
    let is_triple = shape.starts_with('#')
        && shape.contains('/')
        && shape.chars().all(|c| "#/- ".contains(c))
        && numbers.iter().all(|&n| n < 1000.0);
    is_formula || is_triple || matches!(shape, "# (#)" | "± #")
}
