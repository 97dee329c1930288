//! Why there is no verdict, in the page's words.

use anchors_input::{Input, Refusal, Remedy, names, text::quoted};
use anchors_report::format::capitalised;

/// Why there is no verdict. `nth` is the number of a key in the address.
#[derive(Clone)]
pub enum Fault {
    Refused(Refusal),
    Required(Input),
    UnknownKey { nth: usize, key: String },
    RepeatedKey { nth: usize, input: Input, value: String },
    Approval { nth: usize, error: anchors_approval::Error },
}

/// Where a fault is mended.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Field(Input),
    /// The address's key of this number, which has no field.
    Key(usize),
    Whole,
}

impl Fault {
    pub fn place(&self) -> Place {
        match *self {
            Self::Refused(ref refusal) => refusal.input().map_or(Place::Whole, Place::Field),
            Self::Required(input) => Place::Field(input),
            Self::UnknownKey { nth, .. } | Self::RepeatedKey { nth, .. } | Self::Approval { nth, .. } => {
                Place::Key(nth)
            }
        }
    }

    /// The fault as a sentence.
    pub fn sentence(&self) -> String {
        let mut sentence = match self {
            Self::Refused(refusal) => refusal_words(refusal),
            Self::Required(input) => format!("{}: this is required", title(*input)),
            Self::UnknownKey { key, .. } => unknown_key_words(key),
            Self::RepeatedKey { input, value, .. } => {
                format!("The address gives {} again, as {}", input.name(), quoted(value))
            }
            Self::Approval { error, .. } => format!("The address's approval file is refused: {error}"),
        };
        if !sentence.ends_with(['.', '?']) {
            sentence.push('.');
        }
        sentence
    }
}

/// What the form calls `input`, with enough to tell it outside its row.
fn title(input: Input) -> &'static str {
    input.field().title.unwrap_or(input.field().label)
}

fn refusal_words(refusal: &Refusal) -> String {
    let words = match refusal {
        Refusal::Value { input, error } => format!("{}: {error}", title(*input)),
        Refusal::Misfit(misfit) => format!("{}: {misfit}", title(misfit.input())),
        _ => with_capital(refusal.to_string()),
    };
    match refusal.remedy() {
        Some(Remedy::GiveApproval) => format!("{words}: open its approval file below the fields, or choose a type"),
        None => words,
    }
}

/// A symbol such as `h_ef` keeps its case.
fn with_capital(text: String) -> String {
    let starts_with_word = text.chars().take_while(|&c| c != ' ').all(char::is_alphabetic);
    if starts_with_word { capitalised(&text) } else { text }
}

fn unknown_key_words(key: &str) -> String {
    let words = format!("The address has an unknown key, {}", quoted(key));
    match names::nearest(key, Input::ALL.iter().map(|input| input.name())) {
        Some(name) => format!("{words}; did you mean `{name}`?"),
        None => words,
    }
}
