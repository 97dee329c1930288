//! The ranges that make sense for the inputs on any sheet, and the checks of a sheet's own limits.

use super::{quantity::Quantity, refusal::Error};
use crate::{Mm, record::Span};

/// Lengths beyond these are slips of unit, and would let a power overflow.
const SHORTEST: f32 = 0.1;
const LONGEST: f32 = 100_000.0;
/// In kN, or in kNm.
const GREATEST_LOAD: f32 = 1_000_000.0;

impl Quantity {
    #[inline]
    pub(crate) const fn range(self) -> Span<f32> {
        match self {
            Self::Tension | Self::Shear | Self::Force | Self::FireForce => Span { least: 0.0, most: GREATEST_LOAD },
            Self::Angle => Span { least: -360.0, most: 360.0 },
            Self::Temperature => Span { least: -273.0, most: 1000.0 },
            Self::Argument => Span { least: 0.000_001, most: 1_000_000.0 },
            Self::EdgeAngle => Span { least: 0.0, most: 180.0 },
            Self::Stress => Span { least: 0.0, most: 10_000.0 },
            Self::LappedShare => Span { least: 1.0, most: 100.0 },
            Self::AxialForce | Self::ShearX | Self::ShearY | Self::Mx | Self::My | Self::Mz => {
                Span { least: -GREATEST_LOAD, most: GREATEST_LOAD }
            }
            // Less would be a length in metres.
            Self::LeverArm | Self::StandOff | Self::Grout | Self::PlateThickness | Self::Plate => {
                Span { least: 1.0, most: LONGEST }
            }
            Self::Position => Span { least: -LONGEST, most: LONGEST },
            Self::LapGap | Self::Grip => Span { least: 0.0, most: LONGEST },
            Self::GammaC => Span { least: 1.0, most: 3.0 },
            Self::Sustained => Span { least: 0.0, most: 1.0 },
            _ => Span { least: SHORTEST, most: LONGEST },
        }
    }

    /// `value`, if it is a number in this quantity's range.
    #[inline(always)] // For the budget `flash calculator-z`.
    pub(crate) const fn check(self, value: f32) -> Result<f32, Error> {
        let Span { least, most } = self.range();
        if least <= value && value <= most { Ok(value) } else { Err(Error::Invalid { quantity: self, value }) }
    }

    #[inline]
    pub(crate) fn check_optional(self, value: Option<f32>) -> Result<Option<f32>, Error> {
        value.map_or(Ok(None), |value| self.check(value).map(Some))
    }

    #[inline]
    pub(crate) fn check_length(self, length: Option<Mm>) -> Result<Option<f32>, Error> {
        self.check_optional(length.map(|length| length.0))
    }

    /// `value`, if it reaches a sheet's `limit`.
    #[inline]
    pub(crate) const fn at_least(self, value: f32, limit: f32) -> Result<f32, Error> {
        if value >= limit { Ok(value) } else { Err(Error::TooSmall { quantity: self, value, limit }) }
    }

    /// `value`, if it keeps to a sheet's `limit`.
    #[inline]
    pub(crate) const fn at_most(self, value: f32, limit: f32) -> Result<f32, Error> {
        if value <= limit { Ok(value) } else { Err(Error::TooLarge { quantity: self, value, limit }) }
    }
}
