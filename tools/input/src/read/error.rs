//! Why a text is no value of an input.

use std::fmt;

use anchors::ParseError;

use super::number::BadNumber;
use crate::{
    names::NameError,
    text::{printable, quoted},
};

/// Why a text or a number is no value of an input. `N` is the error of whatever reads the numbers.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum ValueError<N = BadNumber> {
    /// One of its numbers cannot be read.
    Number(N),
    /// The input is a count, and this is none.
    NotACount(f32),
    /// The input does not take a single number.
    UnwantedNumber(f32),
    /// The input is a flag, and this text says neither yes nor no.
    NotYesOrNo(String),
    /// The library does not know the word.
    Word(ParseError),
    /// No anchor has that name.
    Anchor(NameError),
    /// This text is not two lengths.
    NotASize(String),
    /// This text is no list of points.
    NotPoints(String),
    /// This text is two points, or one with decimal commas.
    AmbiguousPoints(String),
}

impl<N: fmt::Display> fmt::Display for ValueError<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(error) => error.fmt(f),
            Self::NotACount(value) => write!(f, "{value} is not a whole number from 1 to 6"),
            Self::UnwantedNumber(value) => write!(f, "{value} is a number, and this input is not"),
            Self::NotYesOrNo(text) => write!(f, "{} is not yes, no, true or false", quoted(text)),
            Self::Word(error) => f.write_str(&printable(&error.to_string())),
            Self::Anchor(error) => error.fmt(f),
            Self::NotASize(text) => {
                write!(f, "{} is not a size such as 240x190 (x by y; the thickness is plate_thickness)", quoted(text))
            }
            Self::NotPoints(text) => write!(f, "{} is not a list of points such as -95/-65; 95/-65", quoted(text)),
            Self::AmbiguousPoints(text) => {
                write!(f, "{} is ambiguous: write x/y, with a semicolon between points", quoted(text))
            }
        }
    }
}

impl<N: fmt::Debug + fmt::Display> std::error::Error for ValueError<N> {}
