//! The manual's tables as one page, laid out as printed.

mod errata;
mod grid;
mod page;

pub(crate) use self::errata::{errata, mark};
pub use self::page::{marked, page};
