//! Inputs whose value is a type that the library reads from a text: a keyword, or a designation.

use std::{fmt::Display, str::FromStr};

use anchors::{Fastening, ParseError};

use super::access::Access;
use crate::{names::has_same_letters, read::words::is_none};

/// An input whose value is a `T`.
pub struct Words<T: 'static> {
    pub access: Access<T>,
    /// Every value, for help and menus. It is empty if they cannot be listed.
    pub keywords: &'static [T],
    /// Texts that are read beside the library's own. Only their letters and digits count.
    pub spellings: &'static [(&'static str, T)],
    /// What `no` and `none` do, if they are allowed.
    pub clear: Option<fn(&mut Fastening)>,
}

/// [`Words`] of any type, so that one table holds them all.
pub trait AnyWords: Sync {
    fn keywords(&self) -> Vec<String>;
    fn get(&self, fastening: &Fastening) -> Option<String>;
    fn set(&self, fastening: &mut Fastening, text: &str) -> Result<(), ParseError>;
}

impl<T: Copy + Sync + Display + FromStr<Err = ParseError>> AnyWords for Words<T> {
    fn keywords(&self) -> Vec<String> {
        self.keywords.iter().map(T::to_string).collect()
    }

    fn get(&self, fastening: &Fastening) -> Option<String> {
        (self.access.get)(fastening).map(|value| value.to_string())
    }

    fn set(&self, fastening: &mut Fastening, text: &str) -> Result<(), ParseError> {
        if let Some(clear) = self.clear
            && is_none(text)
        {
            clear(fastening);
            return Ok(());
        }
        let value = text.parse().or_else(|error| self.spelt(text).ok_or(error))?;
        (self.access.set)(fastening, value);
        Ok(())
    }
}

impl<T: Copy> Words<T> {
    fn spelt(&self, text: &str) -> Option<T> {
        let &(_, value) = self.spellings.iter().find(|(spelling, _)| has_same_letters(spelling, text))?;
        Some(value)
    }
}
