//! What the user describes, and the checks on it.
//!
//! A function here is inlined where it reads the [`Fastening`](fastening::Fastening). The compiler then sees
//! which inputs a firmware never sets, and leaves out the code for them.

pub mod actions;
pub mod data;
pub mod edges;
pub mod fastening;
pub mod layout;
mod method;
pub mod options;
pub mod placement;
pub mod plate;
#[cfg(feature = "serde")]
mod saved;
mod setters;
mod validate;
pub mod vector;
