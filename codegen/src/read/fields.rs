//! The kinds of field that the rows share. Each function is for serde's `deserialize_with`.

use std::{fmt::Display, str::FromStr};

use anchors_core::tables::{Lines, Unit};
use serde::de::{Deserialize, Deserializer, Error};

use crate::shape::decimal_points;

/// A keyword, or whatever else can be parsed.
pub fn parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(field: D) -> Result<T, D::Error> {
    String::deserialize(field)?.parse().map_err(Error::custom)
}

/// As [`parsed`], or nothing.
pub fn optional<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(field: D) -> Result<Option<T>, D::Error> {
    let text = Option::<String>::deserialize(field)?;
    text.map(|text| text.parse().map_err(Error::custom)).transpose()
}

/// Keywords between spaces.
pub fn words<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(field: D) -> Result<Vec<T>, D::Error> {
    String::deserialize(field)?.split_whitespace().map(|word| word.parse().map_err(Error::custom)).collect()
}

/// A text that is not empty.
pub fn required<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    Option::deserialize(field)?.ok_or_else(|| Error::custom("a row needs this field"))
}

/// A text in which a decimal comma becomes a point.
pub fn with_points<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    Ok(decimal_points(&String::deserialize(field)?))
}

/// Texts between bars.
pub fn list<'de, D: Deserializer<'de>>(field: D) -> Result<Vec<String>, D::Error> {
    Ok(items(&String::deserialize(field)?))
}

pub fn items(list: &str) -> Vec<String> {
    list.split('|').map(str::trim).filter(|item| !item.is_empty()).map(str::to_owned).collect()
}

pub fn unit<'de, D: Deserializer<'de>>(field: D) -> Result<Unit, D::Error> {
    exact_unit(&String::deserialize(field)?).map_err(Error::custom)
}

/// Letter case counts in a unit.
pub fn exact_unit(text: &str) -> Result<Unit, String> {
    Unit::ALL.iter().copied().find(|unit| unit.name() == text).ok_or_else(|| {
        let known: Vec<_> = Unit::ALL.iter().map(|unit| unit.name()).filter(|name| !name.is_empty()).collect();
        format!("unknown unit `{text}`: expected one of {}", known.join(", "))
    })
}

/// A line number (`90`) or a span of lines (`76-80`).
pub fn lines<'de, D: Deserializer<'de>>(field: D) -> Result<Lines, D::Error> {
    span(&String::deserialize(field)?).map_err(Error::custom)
}

/// Any number of [`lines`], between spaces.
pub fn spans<'de, D: Deserializer<'de>>(field: D) -> Result<Vec<Lines>, D::Error> {
    String::deserialize(field)?.split_whitespace().map(|word| span(word).map_err(Error::custom)).collect()
}

/// One line number or more, between spaces.
pub fn line_numbers<'de, D: Deserializer<'de>>(field: D) -> Result<Vec<u16>, D::Error> {
    let number = |word: &str| word.parse().map_err(|_| Error::custom(format!("`{word}` is not a line number")));
    required(field)?.split_whitespace().map(number).collect()
}

pub fn span(text: &str) -> Result<Lines, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.parse(), last.parse()) {
        (Ok(first), Ok(last)) if 0 < first && first <= last => Ok(Lines { first, last }),
        _ => Err(format!("`{text}` is not a line number or a rising span of lines")),
    }
}

/// A text that can become a Rust identifier and a file's name.
pub fn name<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    let name = String::deserialize(field)?;
    check_name(&name).map_err(Error::custom)?;
    Ok(name)
}

pub fn check_name(name: &str) -> Result<(), String> {
    let identifier = name.replace(['-', '/', ' ', '.', '+'], "_");
    if name.is_ascii() && !name.contains("..") && syn::parse_str::<syn::Ident>(&identifier).is_ok() {
        return Ok(());
    }
    Err(format!("`{name}` must start with a letter, hold only letters, digits and hyphens, and be no Rust keyword"))
}
