//! A refusal with its message as a field.

use std::fmt;

use anchors::{Error, Fastening};

use super::input::Input;

/// Why a form gives no design.
#[derive(Debug, Clone, PartialEq)]
pub struct Refusal {
    /// The input that it is about, if it is about one that [`Input`] has.
    pub input: Option<Input>,
    /// It stands alone, without `input`.
    pub message: String,
    /// What the library said, if the inputs were read and it refused them.
    pub error: Option<Error>,
}

impl Refusal {
    /// The library's refusal of `fastening`.
    pub fn of_design(error: Error, fastening: &Fastening) -> Self {
        anchors_input::Refusal::of_design(error, fastening).into()
    }
}

impl<N: fmt::Display> From<anchors_input::Refusal<N>> for Refusal {
    fn from(refusal: anchors_input::Refusal<N>) -> Self {
        Self { input: refusal.input().and_then(Input::of), message: refusal.to_string(), error: refusal.error() }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}
