//! Why an input is refused.

mod quantity;
mod range;
mod refusal;

pub use self::{
    quantity::Quantity,
    refusal::{Error, Hinge},
};
