//! Why a form gives no design, and which input to mend.

use std::fmt;

use anchors::{Error, Fastening};

use crate::{BadNumber, Input, Remedy, ValueError, order::Misfit};

/// Why a form gives no design. Its message stands alone. `N` is the error of whatever reads the numbers.
#[derive(Debug, Clone, PartialEq)]
pub enum Refusal<N = BadNumber> {
    /// This input is required, and not given.
    Empty(Input),
    /// A text or a number is no value of its input.
    Value {
        /// The input.
        input: Input,
        /// What is wrong with the value.
        error: ValueError<N>,
    },
    /// The anchor, as it is ordered, is too short.
    Misfit(Box<Misfit>),
    /// The inputs were read, and the library refuses them.
    Design {
        /// The input that it is about, if it is about one.
        input: Option<Input>,
        /// What the library said.
        error: Error,
    },
}

impl Refusal {
    /// The library's refusal of `fastening`.
    #[cold]
    pub fn of_design(error: Error, fastening: &Fastening) -> Self {
        Self::Design { input: Input::refused_by(error, fastening), error }
    }
}

impl<N> Refusal<N> {
    /// The input that it is about, if it is about one.
    pub fn input(&self) -> Option<Input> {
        match self {
            Self::Empty(input) | Self::Value { input, .. } => Some(*input),
            Self::Misfit(misfit) => Some(misfit.input()),
            Self::Design { input, .. } => *input,
        }
    }

    /// What the library said, if the inputs were read and it refused them.
    pub fn error(&self) -> Option<Error> {
        match self {
            Self::Design { error, .. } => Some(*error),
            _ => None,
        }
    }

    /// What else the user can do. Its words belong at the end of the message.
    pub fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::Value { error: ValueError::Anchor(error), .. } => error.remedy(),
            _ => None,
        }
    }
}

impl<N: fmt::Display> fmt::Display for Refusal<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty(input) => write!(f, "{} is empty, and is required", input.name()),
            Self::Value { input, error } => write!(f, "{}: {error}", input.name()),
            Self::Misfit(misfit) => write!(f, "{}: {misfit}", misfit.input().name()),
            Self::Design { error, .. } => error.fmt(f),
        }
    }
}

impl<N: fmt::Debug + fmt::Display> std::error::Error for Refusal<N> {}
