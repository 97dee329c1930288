//! Number formats, as far as they change what a number means: its unit and its scale.

mod code;
mod condition;
mod conditional;
mod pattern;
mod sections;
mod shown;
mod unit;

pub use self::{
    condition::Condition,
    conditional::{ConditionalFormats, check_against},
    pattern::Pattern,
    sections::{NumberFormat, Section},
    shown::Shown,
    unit::unit_in_display,
};
