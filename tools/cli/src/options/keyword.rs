//! An option whose value is one of the library's keywords.

use std::{ffi::OsStr, fmt::Display, str::FromStr};

use anchors::ParseError;
use clap::{
    Arg, Command,
    builder::{PossibleValue, TypedValueParser},
};

/// Parses one of these keywords, and lists them in help and completions.
#[derive(Clone)]
pub struct Keyword<T: 'static>(pub &'static [T]);

impl<T: FromStr<Err = ParseError> + Display + Copy + Send + Sync> TypedValueParser for Keyword<T> {
    type Value = T;

    fn parse_ref(&self, command: &Command, arg: Option<&Arg>, value: &OsStr) -> Result<T, clap::Error> {
        let parse = |text: &str| text.parse::<T>();
        parse.parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(|keyword| PossibleValue::new(keyword.to_string()))))
    }
}
