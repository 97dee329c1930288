//! Numbers with either decimal mark.

use std::sync::LazyLock;

use regex::Regex;

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Mark {
    Point,
    Comma,
}

/// What a number's digits and marks can mean.
enum Form {
    /// One value, and the decimal mark that it shows the file to use.
    Clear(f32, Option<Mark>),
    /// Like `1,250`: the value if the mark is decimal, and if it is not.
    Either(Mark, f32, f32),
}

/// Up to seven digits, with one or two of them after a mark: nearly every cell of a schedule.
/// Digits and divisor are exact in an `f32`, so the quotient is what `parse` would give.
#[inline]
fn short_form(text: &str) -> Option<Form> {
    let (whole, fraction, mark, divisor) = match text.as_bytes() {
        [whole @ .., mark @ (b'.' | b','), a] => (whole, [None, Some(a)], Some(mark), 10.0),
        [whole @ .., mark @ (b'.' | b','), a, b] => (whole, [Some(a), Some(b)], Some(mark), 100.0),
        whole => (whole, [None; 2], None, 1.0),
    };
    let push = |number: u32, byte: &u8| byte.is_ascii_digit().then(|| 10 * number + u32::from(byte - b'0'));
    let number = Some(whole).filter(|whole| (1..=5).contains(&whole.len()))?.iter().try_fold(0, push)?;
    let number = fraction.into_iter().flatten().try_fold(number, push)?;
    Some(Form::Clear(number as f32 / divisor, mark.map(|&mark| if mark == b'.' { Mark::Point } else { Mark::Comma })))
}

fn form(text: &str) -> Option<Form> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let Some(at) = unsigned.bytes().position(|byte| !byte.is_ascii_digit()) else {
        return Some(Form::Clear(text.parse().ok()?, None));
    };
    let (whole, rest) = unsigned.split_at(at);
    let mark = match rest.as_bytes() {
        [b'.', ..] if digits(&rest[1..]) => Mark::Point,
        [b',', ..] if digits(&rest[1..]) => Mark::Comma,
        _ => return unusual_form(text),
    };
    let decimal = if mark == Mark::Point { text.parse() } else { text.replace(',', ".").parse() }.ok()?;
    if rest.len() == 4 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
        return Some(Form::Either(mark, decimal, text.replace([',', '.'], "").parse().ok()?));
    }
    Some(Form::Clear(decimal, (rest.len() > 1).then_some(mark)))
}

/// Exponents, grouped thousands and the typographic minus.
fn unusual_form(text: &str) -> Option<Form> {
    static FORMS: LazyLock<[(Regex, char); 2]> = LazyLock::new(|| {
        [('.', ','), (',', '.')].map(|(decimal, other)| {
            // One kind of separator throughout, so that the comma of `4 073,764` is decimal.
            let whole =
                format!("(?:[0-9]+|[1-9][0-9]{{0,2}}(?:(?:[{other}][0-9]{{3}})+|(?:[ \u{a0}\u{202f}'’][0-9]{{3}})+))");
            (
                Regex::new(&format!("^[+-]?{whole}(?:[{decimal}][0-9]+)?(?:[eE][+-]?[0-9]+)?$"))
                    .expect("a valid pattern"),
                decimal,
            )
        })
    });
    if let Some(magnitude) = text.strip_prefix('−').filter(|rest| !rest.starts_with('−')) {
        return form(&format!("-{magnitude}"));
    }
    let &(_, decimal) = FORMS.iter().find(|(pattern, _)| pattern.is_match(text))?;
    let plain: String =
        text.chars().filter(|&c| c == decimal || c.is_ascii_alphanumeric() || "+-".contains(c)).collect();
    let mark = text.contains(['.', ',']).then_some(if decimal == '.' { Mark::Point } else { Mark::Comma });
    Some(Form::Clear(plain.replace(',', ".").parse().ok()?, mark))
}

/// Reads a file's numbers, and learns its decimal mark from those that show it.
pub struct Numbers {
    given: Option<Mark>,
    /// Commas between cells speak for a decimal point, until a number says otherwise.
    is_comma_separated: bool,
    has_point: bool,
    has_comma: bool,
}

impl Numbers {
    pub fn new(given: Option<Mark>, delimiter: u8) -> Self {
        Self { given, is_comma_separated: delimiter == b',', has_point: false, has_comma: false }
    }

    /// The error completes a sentence about the cell.
    #[inline]
    pub fn read(&mut self, text: &str) -> Result<f32, &'static str> {
        match short_form(text).or_else(|| form(text)).ok_or("is not a number")? {
            Form::Clear(_, Some(mark)) if self.given.is_some_and(|given| given != mark) => {
                Err("has another decimal mark than --decimal gives")
            }
            Form::Clear(value, mark) => {
                self.has_point |= mark == Some(Mark::Point);
                self.has_comma |= mark == Some(Mark::Comma);
                Ok(value)
            }
            Form::Either(mark, decimal, whole) => {
                let settled = self.given.or(match (self.has_point, self.has_comma) {
                    (true, false) => Some(Mark::Point),
                    (false, true) => Some(Mark::Comma),
                    (false, false) if self.is_comma_separated && mark == Mark::Point => Some(Mark::Point),
                    _ => None,
                });
                let ambiguous =
                    "is ambiguous: its mark could be decimal or thousands (give --decimal point or --decimal comma)";
                settled.map(|settled| if settled == mark { decimal } else { whole }).ok_or(ambiguous)
            }
        }
    }
}
