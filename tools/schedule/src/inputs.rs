//! What a schedule must know of the inputs, beyond what their table says.
//!
//! An input that is added to that table needs no line here. It is unsafe to omit, and older schedules may use its
//! name for something else.

use anchors_input::Input;

/// Whether `input` belongs to a load combination, and not to the fastening.
pub const fn is_of_combination(input: Input) -> bool {
    input.is_load() || matches!(input, Input::Angle)
}

pub fn is_edge(input: Input) -> bool {
    matches!(input, Input::EdgeRight | Input::EdgeTop | Input::EdgeLeft | Input::EdgeBottom)
}

/// Whether `input` makes a lever arm, and so is the safer the longer it is taken to be.
pub fn is_lever(input: Input) -> bool {
    matches!(input, Input::LeverArm | Input::StandOff | Input::Grout | Input::PlateThickness)
}

/// Whether a fastening that fails with `input` may pass without it. That holds for any input that is not known here.
pub fn is_unsafe_to_omit(input: Input) -> bool {
    let is_safe = matches!(
        input,
        Input::Hef
            | Input::Rows
            | Input::Angle
            | Input::DenseReinforcement
            | Input::TemperatureRange
            | Input::Method
            | Input::FilledClearance
            | Input::SplittingReinforcement
            | Input::PlateThickness
            | Input::MaxDisplacement
            | Input::Plate
            | Input::At
            | Input::Standard
            | Input::GammaC
            | Input::Sustained
            | Input::EdgeReinforcement
    );
    !is_safe && !input.is_required()
}

/// The inputs of release 0.1.0. This list never grows.
const FIRST_INPUTS: &[Input] = &[
    Input::Anchor,
    Input::Concrete,
    Input::Cracked,
    Input::Thickness,
    Input::Hef,
    Input::EdgeRight,
    Input::EdgeTop,
    Input::EdgeLeft,
    Input::EdgeBottom,
    Input::Columns,
    Input::Rows,
    Input::SpacingX,
    Input::SpacingY,
    Input::Tension,
    Input::Shear,
    Input::Angle,
    Input::LeverArm,
    Input::DenseReinforcement,
    Input::TemperatureRange,
    Input::Method,
    Input::Seismic,
    Input::FilledClearance,
];

/// Whether a schedule of release 0.1.0 could have a carried column of this name.
pub fn was_carried(input: Input) -> bool {
    !FIRST_INPUTS.contains(&input)
}
