//! The text and the kind that a cell's value has in a record.

use std::fmt::{self, Write};

use calamine::{Data, ExcelDateTime};

use super::format::Shown;
use crate::record::Kind;

/// Appends `value` to `text`, as its format shows it.
pub fn write(text: &mut String, value: &Data, shown: &Shown) -> Result<Kind, fmt::Error> {
    if let Some(number) = number_of(value) {
        return write_shown(text, number, shown);
    }
    match (value, shown) {
        (Data::DateTime(date), _) => write_date(text, date)?,
        (Data::String(digits), Shown::Unit { unit, .. }) => write!(text, "{digits} {unit}")?,
        _ => write!(text, "{value}")?,
    }
    Ok(match value {
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Kind::Date,
        Data::Error(_) => Kind::Error,
        _ => Kind::Text,
    })
}

pub fn number_of(value: &Data) -> Option<f64> {
    match *value {
        Data::Int(number) => Some(number as f64),
        Data::Float(number) => Some(number),
        _ => None,
    }
}

/// Whether `value` is zero, false or an empty text.
pub fn is_nil(value: &Data) -> bool {
    match value {
        Data::String(text) => text.is_empty() || text == "0",
        Data::Bool(is_true) => !is_true,
        Data::DateTime(date) => date.as_f64() == 0.0,
        _ => number_of(value) == Some(0.0),
    }
}

fn write_shown(text: &mut String, number: f64, shown: &Shown) -> Result<Kind, fmt::Error> {
    match shown {
        Shown::Unit { unit, thousands } => {
            let scaled = number / 1000_f64.powi(i32::from(*thousands));
            write!(text, "{} {unit}", rounded(scaled))?;
        }
        // Zero is the same in any unit and at any scale.
        Shown::Percent if number != 0.0 => {
            write!(text, "{}", rounded(number))?;
            return Ok(Kind::Percent);
        }
        Shown::Unclear(cause) if number != 0.0 => {
            write!(text, "{}, {cause}", rounded(number))?;
            return Ok(Kind::Unclear);
        }
        Shown::Plain | Shown::Percent | Shown::Unclear(_) => write!(text, "{}", rounded(number))?,
    }
    Ok(Kind::Number)
}

/// Spreadsheets show 15 digits, and so hide the residue of their sums.
fn rounded(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}

fn write_date(text: &mut String, date: &ExcelDateTime) -> fmt::Result {
    let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
    let is_midnight = hour == 0 && minute == 0 && second == 0;
    if is_midnight {
        write!(text, "{year}-{month:02}-{day:02}")
    } else if date.as_f64() < 1.0 {
        write!(text, "{hour:02}:{minute:02}:{second:02}")
    } else {
        write!(text, "{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
    }
}
