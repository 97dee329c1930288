//! Why a form gives no design, and which input to mend.

use std::fmt;

use anchors::{Error, Fastening, Quantity, Side};

use super::Input;

/// Why a form gives no design.
#[derive(Debug, Clone, PartialEq)]
pub struct Refusal {
    /// The input that it is about, if it is about one.
    pub input: Option<Input>,
    /// It stands alone, without `input`.
    pub message: String,
    /// What the library said, if the inputs were read and it refused them.
    pub error: Option<Error>,
}

impl Refusal {
    #[cold]
    pub(super) fn of_value(input: Input, cause: &str) -> Self {
        Self { input: Some(input), message: format!("{}: {cause}", input.name()), error: None }
    }

    #[cold]
    pub(super) fn of_empty(input: Input) -> Self {
        Self { input: Some(input), message: format!("{} is empty, and is required", input.name()), error: None }
    }

    /// The library's refusal of `fastening`.
    #[cold]
    pub fn of_design(error: Error, fastening: &Fastening) -> Self {
        Self { input: Input::refused_by(error, fastening), message: error.to_string(), error: Some(error) }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}

impl Input {
    /// The input of `fastening` that `error` is about.
    pub fn refused_by(error: Error, fastening: &Fastening) -> Option<Self> {
        let edge_at = |value: f32| {
            let is_it = |side: &&Side| fastening.edge_distance(**side).is_some_and(|c| c.0.total_cmp(&value).is_eq());
            Side::ALL.iter().find(is_it).map(|&side| Self::edge(side))
        };
        match error {
            Error::Invalid { quantity, value }
            | Error::TooSmall { quantity, value, .. }
            | Error::TooLarge { quantity, value, .. } => match quantity {
                Quantity::EdgeDistance => edge_at(value),
                _ => Self::of_quantity(quantity),
            },
            Error::Missing(quantity) => Self::of_quantity(quantity),
            Error::EdgeAndSpacing { edge, .. } => edge_at(edge.0),
            Error::Embedment { .. } => Some(Self::Hef),
            Error::TemperatureRange { .. } => Some(Self::TemperatureRange),
            Error::Concrete(_) => Some(Self::Concrete),
            Error::Cracked(_) => Some(Self::Cracked),
            Error::Group { .. } => Some(Self::Columns),
            Error::Seismic(_) | Error::SeismicLeverArm => Some(Self::Seismic),
            Error::LeverArm(_) if fastening.stand_off.is_some() => Some(Self::StandOff),
            Error::LeverArm(_) if fastening.grout.is_some() => Some(Self::Grout),
            Error::LeverArm(_) => Some(Self::LeverArm),
            Error::Conflict(quantity, _) => Self::of_quantity(quantity),
            Error::NeedsPlate(_) => Some(Self::Plate),
            Error::OutsidePlate { .. } if fastening.positions.is_empty() => Some(Self::Plate),
            Error::AnchorCount(_) if fastening.positions.is_empty() => Some(Self::Columns),
            Error::OutsidePlate { .. } | Error::AnchorCount(_) => Some(Self::At),
            Error::Torsion(_) => Some(Self::Mz),
            Error::NeedsFullMethod => Some(Self::Method),
            Error::SeismicStandard => Some(Self::Standard),
            Error::NoEquilibrium { .. } if fastening.stand_off.is_some() => Some(Self::StandOff),
            Error::NoEquilibrium { .. } | Error::NotConverged => Some(Self::Plate),
            Error::NoLoads => Some(Self::Tension),
            _ => None,
        }
    }

    fn of_quantity(quantity: Quantity) -> Option<Self> {
        Some(match quantity {
            Quantity::Thickness => Self::Thickness,
            Quantity::Embedment => Self::Hef,
            Quantity::SpacingX => Self::SpacingX,
            Quantity::SpacingY => Self::SpacingY,
            Quantity::Tension | Quantity::AxialForce => Self::Tension,
            Quantity::Shear => Self::Shear,
            Quantity::Angle => Self::Angle,
            Quantity::LeverArm => Self::LeverArm,
            Quantity::Fixture | Quantity::PlateThickness | Quantity::Grip => Self::PlateThickness,
            Quantity::StandOff => Self::StandOff,
            Quantity::Grout => Self::Grout,
            Quantity::Displacement => Self::MaxDisplacement,
            Quantity::Plate => Self::Plate,
            Quantity::Position | Quantity::Spacing => Self::At,
            Quantity::Grid => Self::Columns,
            Quantity::ShearX => Self::ShearX,
            Quantity::ShearY => Self::ShearY,
            Quantity::Mx => Self::Mx,
            Quantity::My => Self::My,
            Quantity::Mz => Self::Mz,
            Quantity::GammaC => Self::GammaC,
            Quantity::Sustained => Self::Sustained,
            _ => return None,
        })
    }
}
