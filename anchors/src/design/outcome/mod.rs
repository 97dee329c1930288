//! A design, and all that explains it.

pub mod calculation;
pub mod design;
mod explain;
pub mod forces;
pub mod note;
mod regularity;
mod remarks;
pub mod run;
#[cfg(feature = "serde")]
mod saved;
mod what_if;
