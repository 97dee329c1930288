//! Inputs that are words.

use std::{fmt::Display, str::FromStr};

use anchors::{CrackState, Seismic, Standard};

use crate::{
    format::{printable, quoted},
    names::squash,
};

/// Nothing, or a dash for nothing.
#[inline]
pub fn is_blank(text: &str) -> bool {
    matches!(text, "" | "-" | "–" | "—")
}

pub fn keyword<T: FromStr<Err: Display>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: T::Err| printable(&error.to_string()).into_owned())
}

/// German and French spreadsheets translate TRUE and FALSE.
pub fn yes_or_no(text: &str) -> Option<bool> {
    if let "yes" | "no" = text {
        return Some(text == "yes");
    }
    let is_one_of = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    let is_yes = is_one_of(&["yes", "true", "y", "1", "ja", "wahr", "oui", "vrai"]);
    (is_yes || is_one_of(&["no", "false", "n", "0", "nein", "falsch", "non", "faux"])).then_some(is_yes)
}

pub fn flag(text: &str) -> Result<bool, String> {
    yes_or_no(text).ok_or_else(|| format!("{} is not yes, no, true or false", quoted(text)))
}

pub fn crack_state(text: &str) -> Result<CrackState, String> {
    let is_cracked = flag(text).or_else(|error| match squash(text).as_str() {
        "cracked" => Ok(true),
        "uncracked" | "noncracked" => Ok(false),
        _ => Err(error),
    })?;
    Ok(if is_cracked { CrackState::Cracked } else { CrackState::Uncracked })
}

pub fn seismic(text: &str) -> Result<Option<Seismic>, String> {
    if yes_or_no(text) == Some(false) || text.eq_ignore_ascii_case("none") { Ok(None) } else { keyword(text).map(Some) }
}

/// Also as a title block has it: `ETAG 001`, `EN 1992-4:2018`.
pub fn standard(text: &str) -> Result<Standard, String> {
    keyword(text).or_else(|error| match squash(text).as_str() {
        "etag001" | "etag001annexc" => Ok(Standard::Etag),
        "en19924" | "en199242018" => Ok(Standard::En1992_4),
        _ => Err(error),
    })
}
