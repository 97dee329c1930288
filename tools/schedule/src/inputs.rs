//! What a schedule must know of the inputs, beyond what their table says.
//!
//! An input that is added to that table needs no line here: each rule gives it the cautious answer.

use anchors_report::form::Input;

/// Whether `input` belongs to a load combination, and not to the fastening.
pub fn is_of_combination(input: Input) -> bool {
    input.is_load() || input == Input::Angle
}

pub fn is_edge(input: Input) -> bool {
    matches!(input, Input::EdgeRight | Input::EdgeTop | Input::EdgeLeft | Input::EdgeBottom)
}

/// Whether `input` makes a lever arm, and so is the safer the longer it is taken to be.
pub fn is_lever(input: Input) -> bool {
    matches!(input, Input::LeverArm | Input::StandOff | Input::Grout | Input::PlateThickness)
}

/// Whether a fastening that fails with `input` may pass without it.
pub fn is_unsafe_to_omit(input: Input) -> bool {
    use Input::{Columns, Grout, LeverArm, Seismic, SpacingX, SpacingY, StandOff};
    input.is_load()
        || is_edge(input)
        || matches!(input, SpacingX | SpacingY | Columns | LeverArm | StandOff | Grout | Seismic)
}

/// Whether a schedule of release 0.1.0 could have a carried column of this name.
pub fn was_carried(input: Input) -> bool {
    input > Input::FilledClearance
}
