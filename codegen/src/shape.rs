//! The numbers in a text.

/// Turns decimal commas into points and keeps every digit.
pub fn decimal_points(text: &str) -> String {
    let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let is_between_digits = |at: usize| at > 0 && is_digit(at - 1) && is_digit(at + 1);
    text.char_indices().map(|(at, sign)| if sign == ',' && is_between_digits(at) { '.' } else { sign }).collect()
}

/// A plain unsigned decimal: no exponent, sign, `inf` or `NaN`.
pub fn number(text: &str) -> Option<f64> {
    let is_digits = |part: &str| (1..=9).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    if is_digits(whole) && is_digits(fraction) { text.parse().ok() } else { None }
}

/// A text with its numbers taken out: `1.5 h_ef` has the pattern `# h_ef` and the number 1.5.
pub struct Shape {
    pub pattern: String,
    pub numbers: Vec<f64>,
}

impl Shape {
    pub fn of(text: &str) -> Self {
        let mut shape = Self { pattern: String::new(), numbers: Vec::new() };
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            if let Some((value, after)) = shape.next_number(rest) {
                shape.pattern.push('#');
                shape.numbers.push(value);
                rest = after;
            } else {
                shape.pattern.push(first);
                rest = &rest[first.len_utf8()..];
            }
        }
        shape
    }

    /// The number that `text` starts with, and what follows it.
    fn next_number<'a>(&self, text: &'a str) -> Option<(f64, &'a str)> {
        let is_in_symbol = self.pattern.ends_with(|last: char| last.is_alphabetic() || last == '_');
        if is_in_symbol {
            return None;
        }
        // Straight after a number, a hyphen joins the ends of a range.
        let is_negative = text.starts_with('-') && !self.pattern.ends_with('#');
        let unsigned = if is_negative { &text[1..] } else { text };
        let length = unsigned.bytes().take_while(|&byte| byte.is_ascii_digit() || byte == b'.').count();
        let (digits, after) = unsigned.split_at(length);
        let size = number(digits)?;
        // A subtraction, so that `-0` is zero.
        Some((if is_negative { 0.0 - size } else { size }, after))
    }

    /// The pattern and the numbers, to match on.
    pub fn parts(&self) -> (&str, &[f64]) {
        (&self.pattern, &self.numbers)
    }
}
