//! One cell, and the check that its figure is plausible.

use std::{fmt::Display, ops::RangeInclusive};

use anchors_dialect::NumberError;

use super::table::{Entry, Row};
use crate::{
    error::{Error, Fault, Place, Result},
    text::{plain, quoted},
};

/// The annexes' ways to say that there is no value, as [`plain`] spells them.
const DASHES: [&str; 7] = ["-", "--", "n/a", "na", "npa", "npd", "noperformanceassessed"];

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub entry: &'a Entry,
    pub row: &'a Row,
    /// The size that it is read for.
    pub size: &'a str,
}

impl<'a> Cell<'a> {
    pub fn text(self) -> &'a str {
        &self.entry.text
    }

    pub fn is_blank(self) -> bool {
        self.entry.is_blank()
    }

    pub fn is_dash(self) -> bool {
        DASHES.contains(&plain(self.text()).as_str())
    }

    pub fn has_value(self) -> bool {
        !self.is_blank() && !self.is_dash()
    }

    /// Its number, if that is plausible.
    pub fn number(self, plausible: RangeInclusive<f32>) -> Result<f32> {
        self.number_for(plausible, "")
    }

    /// As [`Self::number`], where other rows set the range: `basis` says which.
    pub fn number_for(self, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        let number = self.entry.number.map_err(|error| self.no_number(error))?;
        self.check(number, plausible, basis)
    }

    /// `value`, which the cell has led to, if it is plausible.
    pub fn check(self, value: f32, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        if plausible.contains(&value) {
            return Ok(value);
        }
        let least = to_hundredths(*plausible.start());
        let most = to_hundredths(*plausible.end());
        let unit = self.row.key.symbol.unit();
        let mut reason = format!("it must be from {least} to {most}");
        for words in [unit, basis] {
            if !words.is_empty() {
                reason = format!("{reason} {words}");
            }
        }
        if unit == "kN" && plausible.contains(&(value / 1000.0)) {
            reason.push_str("; is it in newtons?");
        }
        Err(self.implausible(reason))
    }

    pub fn error(self, fault: Fault, detail: impl Display) -> Error {
        let place = Place::Cell { line: self.row.line, row: self.row.key.to_string(), size: self.size.to_owned() };
        place.error(fault, detail)
    }

    /// An error that quotes the cell, and goes on with `rest`.
    pub fn refuse(self, fault: Fault, rest: impl Display) -> Error {
        self.error(fault, format!("{} {rest}", quoted(self.text())))
    }

    pub fn bad_value(self, rest: impl Display) -> Error {
        self.refuse(Fault::BadValue, rest)
    }

    pub fn implausible(self, reason: impl Display) -> Error {
        self.refuse(Fault::Implausible, format!("is implausible: {reason}"))
    }

    pub fn no_number(self, error: NumberError) -> Error {
        match error {
            NumberError::Ambiguous => self.bad_value(format!("{error}; write no thousands mark")),
            _ => self.bad_value(error),
        }
    }
}

fn to_hundredths(value: f32) -> f32 {
    (100.0 * value).round() / 100.0
}
