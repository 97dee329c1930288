//! What a format makes of a value.

use std::sync::Arc;

/// How a value is shown.
#[derive(Debug, Clone, Default, PartialEq)]
pub enum Shown {
    #[default]
    Plain,
    /// Divided by 1000 as often as `thousands` says, and with a `unit`. One that cannot be converted refuses the input.
    Unit {
        unit: Arc<str>,
        thousands: u8,
    },
    Percent,
    /// So that the value could mean several things. The text follows the value in the refusal.
    Unclear(&'static str),
}
