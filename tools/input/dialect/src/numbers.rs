//! A file's numbers, with either decimal mark.

use crate::{
    notation::{Ambiguous, Clear, Mark, Meaning, meaning, short_number},
    number_error::NumberError,
};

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
    /// For a file with `delimiter` between its cells, whose decimal mark the user may have `given`.
    pub fn new(given: Option<Mark>, delimiter: u8) -> Self {
        Self { given, delimiter, has_point: false, has_comma: false, has_thousands: false }
    }

    /// The decimal mark, if it is given or the numbers so far agree on it.
    pub fn mark(&self) -> Option<Mark> {
        let shown = match (self.has_point, self.has_comma) {
            (true, false) => Some(Mark::Point),
            (false, true) => Some(Mark::Comma),
            _ => None,
        };
        self.given.or(shown)
    }

    /// The number in `text`.
    #[inline]
    pub fn parse(&mut self, text: &str) -> Result<f32, NumberError> {
        self.parse_likely(text, None)
    }

    /// Like [`parse`](Self::parse), for a value that is unlikely to reach `bound`. That decides whether
    /// other numbers' marks are enough to read `62,500` as thousands.
    #[inline]
    pub fn parse_likely(&mut self, text: &str, bound: Option<f32>) -> Result<f32, NumberError> {
        let negated = text.strip_prefix('-');
        let Some(Clear { value, mark }) = short_number(negated.unwrap_or(text)) else {
            return self.parse_long(text, bound);
        };
        self.learn(mark)?;
        Ok(if negated.is_some() { -value } else { value })
    }

    /// [`parse`](Self::parse), with the error as the rest of a sentence about the cell.
    pub fn read(&mut self, text: &str) -> Result<f32, &'static str> {
        self.parse(text).map_err(NumberError::as_str)
    }

    /// [`parse_likely`](Self::parse_likely), with the error as the rest of a sentence about the cell.
    pub fn read_likely(&mut self, text: &str, bound: Option<f32>) -> Result<f32, &'static str> {
        self.parse_likely(text, bound).map_err(NumberError::as_str)
    }

    #[inline]
    fn learn(&mut self, mark: Option<Mark>) -> Result<(), NumberError> {
        match mark {
            Some(mark) if self.given.is_some_and(|given| given != mark) => return Err(NumberError::OtherMark),
            Some(Mark::Point) => self.has_point = true,
            Some(Mark::Comma) => self.has_comma = true,
            None => {}
        }
        Ok(())
    }

    fn parse_long(&mut self, text: &str, bound: Option<f32>) -> Result<f32, NumberError> {
        match meaning(text).ok_or(NumberError::NotANumber)? {
            Meaning::Clear(Clear { value, .. }) if !value.is_finite() => Err(NumberError::TooLarge),
            Meaning::Clear(Clear { value, mark }) => {
                self.learn(mark)?;
                self.has_thousands |= text.matches(['.', ',']).count() > 1;
                Ok(value)
            }
            Meaning::Ambiguous(number) => self.settle(&number, bound).ok_or(NumberError::Ambiguous),
        }
    }

    /// The value of a number such as `1,250`, if the file shows which it is.
    fn settle(&self, number: &Ambiguous, bound: Option<f32>) -> Option<f32> {
        // Commas between cells speak for a decimal point, and semicolons for a decimal comma.
        let is_usual_decimal = matches!((number.mark, self.delimiter), (Mark::Point, b',') | (Mark::Comma, b';'));
        let are_thousands_likely = match bound {
            Some(bound) => number.if_thousands.abs() < bound,
            None => !is_usual_decimal,
        };
        match self.mark() {
            Some(decimal) if decimal == number.mark => Some(number.if_decimal),
            Some(_) if self.given.is_some() || self.has_thousands || are_thousands_likely => Some(number.if_thousands),
            None if is_usual_decimal && number.mark == Mark::Point && !self.has_comma => Some(number.if_decimal),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_refusal_has_its_own_error() {
        let parse = |given, text| Numbers::new(given, b';').parse(text);
        assert_eq!(parse(None, "1.2.3"), Err(NumberError::NotANumber));
        assert_eq!(parse(None, "1e39"), Err(NumberError::TooLarge));
        assert_eq!(parse(Some(Mark::Point), "2,5"), Err(NumberError::OtherMark));
        assert_eq!(parse(None, "1,250"), Err(NumberError::Ambiguous));
        assert_eq!(Numbers::new(None, b';').read("x"), Err("is not a number"));
    }

    #[test]
    fn an_earlier_number_settles_an_ambiguous_one() {
        for (earlier, value) in [("2,5", 1.25), ("1,000.5", 1250.0)] {
            let mut numbers = Numbers::new(None, b';');
            numbers.parse(earlier).unwrap();
            assert_eq!(numbers.parse("1,250"), Ok(value));
        }
    }
}
