//! What a number's digits and marks can mean, before anything is known of its file.

/// What may stand between thousands, beside the mark that is not the decimal one.
const BLANKS: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];
/// So many digits are exact in an `f32`.
const MAX_SHORT: usize = 7;

/// A decimal mark.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[expect(missing_docs, reason = "clap would put the comments in the help")]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    const fn symbol(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    const fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// What a text that is a number can mean.
pub enum Meaning {
    Clear(Clear),
    Ambiguous(Ambiguous),
}

/// A number with one value.
pub struct Clear {
    pub value: f32,
    /// The decimal mark that it shows its file to use.
    pub mark: Option<Mark>,
}

/// A number such as `1,250`.
pub struct Ambiguous {
    pub mark: Mark,
    pub if_decimal: f32,
    pub if_thousands: f32,
}

/// Whether `text` is a number under either mark.
#[inline]
pub fn is_number(text: &str) -> bool {
    let may_be_one = || text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c));
    short_number(text).is_some() || (may_be_one() && meaning(text).is_some())
}

/// A fast way for nearly every cell of a schedule: a few digits with no sign, and one or two after any mark.
/// The digits and the divisor are exact in an `f32`, so the quotient is what `parse` would give.
#[inline]
pub fn short_number(text: &str) -> Option<Clear> {
    if text.is_empty() || text.len() > MAX_SHORT {
        return None;
    }
    let mut digits = 0;
    let mut divisor = 1.0;
    let mut mark = None;
    for (at, byte) in text.bytes().enumerate() {
        if byte.is_ascii_digit() {
            digits = 10 * digits + u32::from(byte - b'0');
            continue;
        }
        mark = match (byte, mark) {
            (b'.', None) => Some(Mark::Point),
            (b',', None) => Some(Mark::Comma),
            _ => return None,
        };
        let decimals = text.len() - at - 1;
        divisor = match decimals {
            1 => 10.0,
            2 => 100.0,
            _ => return None,
        };
    }
    Some(Clear { value: digits as f32 / divisor, mark })
}

/// `None` if `text` is no number.
pub fn meaning(text: &str) -> Option<Meaning> {
    let unsigned = without_sign(text);
    let Some(whole_length) = unsigned.bytes().position(|byte| !byte.is_ascii_digit()) else {
        return Some(Meaning::Clear(Clear { value: text.parse().ok()?, mark: None }));
    };
    let (whole, rest) = unsigned.split_at(whole_length);
    let (mark, fraction) = match rest.split_at_checked(1) {
        Some((".", fraction)) if has_only_digits(fraction) => (Mark::Point, fraction),
        Some((",", fraction)) if has_only_digits(fraction) => (Mark::Comma, fraction),
        _ => return unusual_meaning(text),
    };
    let if_decimal = match mark {
        Mark::Point => text.parse().ok()?,
        Mark::Comma => text.replace(',', ".").parse().ok()?,
    };
    if is_first_group(whole) && fraction.len() == 3 {
        let if_thousands = text.replace(mark.symbol(), "").parse().ok()?;
        return Some(Meaning::Ambiguous(Ambiguous { mark, if_decimal, if_thousands }));
    }
    // The mark of `5.` says nothing of the file.
    let mark = if fraction.is_empty() { None } else { Some(mark) };
    Some(Meaning::Clear(Clear { value: if_decimal, mark }))
}

/// Exponents, grouped thousands and the typographic minus.
fn unusual_meaning(text: &str) -> Option<Meaning> {
    if let Some(magnitude) = text.strip_prefix('−')
        && !magnitude.starts_with('−')
    {
        return meaning(&format!("-{magnitude}"));
    }
    let decimal = [Mark::Point, Mark::Comma].into_iter().find(|&mark| is_written_with(text, mark))?;
    let is_kept = |c: &char| *c == decimal.symbol() || c.is_ascii_alphanumeric() || "+-".contains(*c);
    let without_thousands: String = text.chars().filter(is_kept).collect();
    let value = without_thousands.replace(',', ".").parse().ok()?;
    let mark = text.contains(['.', ',']).then_some(decimal);
    Some(Meaning::Clear(Clear { value, mark }))
}

/// Whether `text` is a number with this `decimal` mark, and with the other mark or blanks between thousands.
fn is_written_with(text: &str, decimal: Mark) -> bool {
    let unsigned = without_sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once(decimal.symbol()).unwrap_or((mantissa, "0"));
    // One kind of separator throughout, so that the comma of `4 073,764` is decimal.
    let is_whole = is_digits(whole) || is_grouped(whole, &[decimal.other().symbol()]) || is_grouped(whole, &BLANKS);
    is_whole && is_digits(fraction) && is_digits(without_sign(exponent))
}

/// Whether `whole` is digits with `separators` between their thousands.
fn is_grouped(whole: &str, separators: &[char]) -> bool {
    let mut groups = whole.split(separators);
    groups.next().is_some_and(is_first_group) && groups.all(|group| is_digits(group) && group.len() == 3)
}

/// Whether a mark of thousands could follow `text`.
fn is_first_group(text: &str) -> bool {
    is_digits(text) && text.len() <= 3 && !text.starts_with('0')
}

/// Whether `text` is one digit or more.
fn is_digits(text: &str) -> bool {
    !text.is_empty() && has_only_digits(text)
}

fn has_only_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn without_sign(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}
