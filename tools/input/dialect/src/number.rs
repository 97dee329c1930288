//! Numbers with either decimal mark.

use crate::number_error::NumberError;

#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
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

/// Up to seven characters, with one or two digits after any mark: nearly every cell of a schedule.
/// Digits and divisor are exact in an `f32`, so the quotient is what `parse` would give.
#[inline(always)]
fn short_number(text: &str) -> Option<(f32, Option<Mark>)> {
    let (mut number, mut divisor, mut mark) = (0, 1.0, None);
    for (at, byte) in Some(text).filter(|text| (1..=7).contains(&text.len()))?.bytes().enumerate() {
        match (byte, text.len() - at - 1) {
            (b'0'..=b'9', _) => number = 10 * number + u32::from(byte - b'0'),
            (b'.' | b',', decimals @ (1 | 2)) if mark.is_none() => {
                mark = Some(if byte == b'.' { Mark::Point } else { Mark::Comma });
                divisor = if decimals == 1 { 10.0 } else { 100.0 };
            }
            _ => return None,
        }
    }
    Some((number as f32 / divisor, mark))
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
    if let Some(magnitude) = text.strip_prefix('−').filter(|rest| !rest.starts_with('−')) {
        return form(&format!("-{magnitude}"));
    }
    let (decimal, _) =
        [('.', ','), (',', '.')].into_iter().find(|&(decimal, other)| is_written_with(text, decimal, other))?;
    let plain: String =
        text.chars().filter(|&c| c == decimal || c.is_ascii_alphanumeric() || "+-".contains(c)).collect();
    let mark = text.contains(['.', ',']).then_some(if decimal == '.' { Mark::Point } else { Mark::Comma });
    Some(Form::Clear(plain.replace(',', ".").parse().ok()?, mark))
}

/// Whether `text` is a number with the mark `decimal`, and with `other` or blanks between thousands.
fn is_written_with(text: &str, decimal: char, other: char) -> bool {
    fn unsigned(text: &str) -> &str {
        text.strip_prefix(['+', '-']).unwrap_or(text)
    }
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let (mantissa, exponent) = unsigned(text).split_once(['e', 'E']).unwrap_or((unsigned(text), "0"));
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, "0"));
    // One kind of separator throughout, so that the comma of `4 073,764` is decimal.
    let is_grouped = |separators: &[char]| {
        let mut groups = whole.split(separators);
        groups.next().is_some_and(|first| digits(first) && first.len() <= 3 && !first.starts_with('0'))
            && groups.all(|group| digits(group) && group.len() == 3)
    };
    digits(unsigned(exponent))
        && digits(fraction)
        && (digits(whole) || is_grouped(&[other]) || is_grouped(&[' ', '\u{a0}', '\u{202f}', '\'', '’']))
}

/// Whether `text` is a number under either mark.
#[inline]
pub fn is_number(text: &str) -> bool {
    short_number(text).is_some()
        || (text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c)) && form(text).is_some())
}

/// Reads a file's numbers, and learns its decimal mark from those that show it.
#[derive(Debug, Clone)]
pub struct Numbers {
    given: Option<Mark>,
    delimiter: u8,
    has_point: bool,
    has_comma: bool,
    /// A number such as `1,250.5` has shown that the file marks its thousands.
    has_thousands: bool,
}

impl Numbers {
    /// For a file with `delimiter` between its cells.
    #[inline]
    pub fn new(given: Option<Mark>, delimiter: u8) -> Self {
        Self { given, delimiter, has_point: false, has_comma: false, has_thousands: false }
    }

    /// The decimal mark, if it is given or the numbers so far agree on it.
    pub fn mark(&self) -> Option<Mark> {
        self.given.or(match (self.has_point, self.has_comma) {
            (true, false) => Some(Mark::Point),
            (false, true) => Some(Mark::Comma),
            _ => None,
        })
    }

    /// As [`parse`](Self::parse), with the error's words.
    pub fn read(&mut self, text: &str) -> Result<f32, &'static str> {
        self.read_likely(text, None)
    }

    /// As [`parse_likely`](Self::parse_likely), with the error's words.
    pub fn read_likely(&mut self, text: &str, bound: Option<f32>) -> Result<f32, &'static str> {
        self.parse_likely(text, bound).map_err(|error| match error {
            NumberError::OtherMark => "has another decimal mark than --decimal gives",
            NumberError::Ambiguous => {
                "is ambiguous: its mark could be decimal or thousands (give --decimal point or --decimal comma)"
            }
            other => other.as_str(),
        })
    }

    /// The number in `text`.
    #[inline(always)]
    pub fn parse(&mut self, text: &str) -> Result<f32, NumberError> {
        self.parse_likely(text, None)
    }

    /// Like [`parse`](Self::parse), for a value that is unlikely to reach `bound`. That decides whether
    /// other numbers' marks are enough to read `62,500` as thousands.
    #[inline(always)]
    pub fn parse_likely(&mut self, text: &str, bound: Option<f32>) -> Result<f32, NumberError> {
        let (sign, digits) = text.strip_prefix('-').map_or((1.0, text), |digits| (-1.0, digits));
        match short_number(digits) {
            Some((value, mark)) => self.learn(mark).map(|()| sign * value),
            None => self.read_long(text, bound),
        }
    }

    #[inline(always)]
    fn learn(&mut self, mark: Option<Mark>) -> Result<(), NumberError> {
        match mark {
            Some(mark) if self.given.is_some_and(|given| given != mark) => {
                return Err(NumberError::OtherMark);
            }
            Some(Mark::Point) => self.has_point = true,
            Some(Mark::Comma) => self.has_comma = true,
            None => {}
        }
        Ok(())
    }

    fn read_long(&mut self, text: &str, bound: Option<f32>) -> Result<f32, NumberError> {
        match form(text).ok_or(NumberError::NotANumber)? {
            Form::Clear(value, _) if !value.is_finite() => Err(NumberError::TooLarge),
            Form::Clear(value, mark) => {
                self.learn(mark)?;
                self.has_thousands |= text.matches(['.', ',']).count() > 1;
                Ok(value)
            }
            Form::Either(mark, decimal, whole) => {
                // Commas between cells speak for a decimal point, and semicolons for a decimal comma.
                let is_local = self.delimiter == if mark == Mark::Point { b',' } else { b';' };
                let is_likely = bound.map_or(!is_local, |bound| whole.abs() < bound);
                match self.mark() {
                    Some(settled) if settled == mark => Ok(decimal),
                    Some(_) if self.given.is_some() || self.has_thousands || is_likely => Ok(whole),
                    None if is_local && mark == Mark::Point && !self.has_comma => Ok(decimal),
                    _ => Err(NumberError::Ambiguous),
                }
            }
        }
    }
}
