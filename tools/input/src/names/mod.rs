//! Names as typed, and what to suggest for a mistyped one.

mod advice;
mod error;
mod find;
mod spelling;

pub use self::{
    advice::Advice,
    error::NameError,
    find::{anchor, family, order},
    spelling::{has_same_letters, letters, nearest, squash},
};
