//! What the sheets' prose demands of a fastening.

mod condition;
mod generated;
mod rule;

pub use self::{
    condition::{ConditionOfUse, bearing},
    rule::Situation,
};
