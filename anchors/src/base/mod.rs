//! What every layer uses: the shared crate's texts, arithmetic, and the mechanism of saved forms.

#[cfg(feature = "serde")]
#[macro_use]
pub mod saved;
#[macro_use]
mod constant;

pub mod math;
pub mod slices;
pub mod standard;

pub use anchors_core::writing;
