//! One combination: its loads, what kind of result it is, and the corners of an envelope.

mod corners;
mod half;
mod kind;
mod loads;

pub use self::{
    corners::Extremes,
    half::{Extreme, Half},
    kind::{CaseKind, CaseTexts, Mark, Nature, is_numbered_case, speaks_of_envelope},
    loads::{LOADS, Loads},
};
