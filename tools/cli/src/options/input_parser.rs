//! Checks an input's value while clap parses, so that a bad one is refused as any other option's is.

use std::ffi::OsStr;

use anchors_input::{BadNumber, Form, Input, Kind, NumberError, Refusal, ValueError};
use clap::{
    Arg, Command,
    builder::{PossibleValue, TypedValueParser},
    value_parser,
};

use super::number::why_not_a_number;

/// Gives back the text, if a [`Form`] reads it as this input.
#[derive(Clone)]
pub struct InputParser(pub Input);

impl TypedValueParser for InputParser {
    type Value = String;

    fn parse_ref(&self, command: &Command, arg: Option<&Arg>, value: &OsStr) -> Result<String, clap::Error> {
        let input = self.0;
        let check = move |text: &str| match Form::new(&[]).set_argument(input, text) {
            Ok(()) => Ok(text.to_owned()),
            Err(refusal) => Err(why_refused(&refusal)),
        };
        let checked = check.parse_ref(command, arg, value);
        if checked.is_err() && input.kind() == Kind::Count {
            // clap has its own words for what is no count.
            value_parser!(u8).parse_ref(command, arg, value)?;
        }
        checked
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let keywords = self.0.keywords();
        if keywords.is_empty() {
            return None;
        }
        Some(Box::new(keywords.into_iter().map(PossibleValue::new)))
    }
}

/// The words to follow clap's "invalid value 'x' for '--option'".
fn why_refused(refusal: &Refusal) -> String {
    let Refusal::Value { input, error } = refusal else { return refusal.to_string() };
    match (input.kind(), error) {
        (_, ValueError::Number(bad @ BadNumber { error: NumberError::Ambiguous, .. })) => why_not_a_number(bad),
        (_, ValueError::AmbiguousPoints(_)) => error.to_string(),
        (Kind::Size, _) => "give its two lengths in mm, x by y, such as 240x190".to_owned(),
        (Kind::Points, _) => "give x and y in mm from the plate's centre, such as --at=-75,50".to_owned(),
        (_, ValueError::Number(bad)) => why_not_a_number(bad),
        _ => error.to_string(),
    }
}
