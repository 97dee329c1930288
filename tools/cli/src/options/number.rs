//! An option whose value is a number, with either decimal mark.

use std::ffi::OsString;

use anchors_input::{BadNumber, NumberError, argument_number};

/// The parser of a number that is no input of a fastening.
pub fn number(text: &str) -> Result<f32, String> {
    argument_number(text).map_err(|bad| why_not_a_number(&bad))
}

/// The words to follow clap's "invalid value 'x' for '--option'".
pub fn why_not_a_number(bad: &BadNumber) -> String {
    match (bad.error, bad.text.parse::<f32>()) {
        (NumberError::NotANumber, Err(error)) => error.to_string(),
        (NumberError::Ambiguous, _) => format!("{bad}; write a decimal point, or no thousands mark"),
        _ => bad.to_string(),
    }
}

/// Turns `--mx -2,5` into `--mx=-2,5`. clap knows `-2.5` for a number, but would take `-2,5` for options.
pub fn attach_negative_numbers(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let mut attached: Vec<OsString> = Vec::new();
    let mut have_options_ended = false;
    for argument in arguments {
        have_options_ended |= argument == "--";
        match attached.last_mut() {
            Some(option) if !have_options_ended && is_bare_option(option) && is_negative_with_comma(&argument) => {
                option.push("=");
                option.push(argument);
            }
            _ => attached.push(argument),
        }
    }
    attached
}

fn is_bare_option(argument: &OsString) -> bool {
    argument.to_str().is_some_and(|text| text.starts_with("--") && !text.contains('='))
}

fn is_negative_with_comma(argument: &OsString) -> bool {
    let Some(magnitude) = argument.to_str().and_then(|text| text.strip_prefix('-')) else { return false };
    magnitude.contains(',') && magnitude.chars().all(|c| c.is_ascii_digit() || c == ',' || c == '.')
}
