//! Anchors by the names that people type.

mod by_key;
mod generated;
#[cfg(feature = "serde")]
mod saved;
mod spelling;
mod typed;

pub use self::generated::BY_NAME;
