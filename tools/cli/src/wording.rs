//! A refusal of the inputs in the command's words, with the option that would mend it.

use anchors::Error;
use anchors_input::{Input, Refusal, Remedy, ValueError, names::NameError, order::Misfit};

/// The end of a message about a product that is not in the catalogue.
pub const GIVE_APPROVAL: &str = " (--approval); `anchors list` shows what is here";

/// `edge-right`
pub fn long_name(input: Input) -> String {
    input.name().replace('_', "-")
}

/// `--edge-right`
pub fn option(input: Input) -> String {
    format!("--{}", long_name(input))
}

pub fn refusal(refusal: &Refusal) -> String {
    match refusal {
        Refusal::Value { error: ValueError::Anchor(error), .. } => name_error(error),
        Refusal::Misfit(error) => misfit(error),
        Refusal::Design { input: Some(input), error } => design_error(*error, *input),
        _ => refusal.to_string(),
    }
}

pub fn name_error(error: &NameError) -> String {
    match error.remedy() {
        Some(Remedy::GiveApproval) => format!("{error}{GIVE_APPROVAL}"),
        None => error.to_string(),
    }
}

fn misfit(misfit: &Misfit) -> String {
    match misfit.input() {
        // The anchor is an argument, and the message names it.
        Input::Anchor => misfit.to_string(),
        input => format!("{}: {misfit}", option(input)),
    }
}

fn design_error(error: Error, input: Input) -> String {
    let is_missing = matches!(
        error,
        Error::Missing(_)
            | Error::NeedsPlate(_)
            | Error::NoLoads
            | Error::Embedment { given: None, .. }
            | Error::TemperatureRange { given: None, .. }
    );
    let verb = if is_missing { "give" } else { "see" };
    let options = match input {
        Input::Columns => format!("{} and {}", option(Input::Columns), option(Input::Rows)),
        _ => option(input),
    };
    format!("{error} ({verb} {options})")
}
