//! Typed lookups. Each kind has a table of its own, which only its callers link.

mod area;
mod curing;
mod fixture;
mod installation;
mod letters;
mod loads;
mod values;

pub use self::letters::LengthLetter;
pub(crate) use curing::band_at;
