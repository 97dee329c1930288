//! One entry of the table.

use anchors::{Error, Fastening, Quantity};

use super::{field::Field, help::Help, slot::Slot};

/// Everything about one input.
pub struct Entry {
    /// Its column in a schedule and its key in the page's address. Its option has hyphens for the underscores.
    pub name: &'static str,
    /// Its kind and unit, and the field of a [`Fastening`] that holds it.
    pub slot: Slot,
    /// No design is possible without it.
    pub is_required: bool,
    /// How the command's help lists it.
    pub help: Help,
    /// How the page's form shows it.
    pub field: Field,
    /// The label of its row in a report. `None` if a row of the report states it among other inputs.
    pub report_label: Option<&'static str>,
    /// An error about one of these quantities points at this input.
    pub quantities: &'static [Quantity],
    /// Whether any other error points at it.
    pub errors: fn(Error, &Fastening) -> bool,
}
