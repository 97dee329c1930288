//! Tension and shear together.

use crate::{
    Mode,
    base::{
        math::{max, min, pow, sqrt, three_halves},
        writing::{Out, WriteText},
    },
};

/// The rule for combined loads. Under each, β_N and β_V are at most 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Interaction {
    /// β_N + β_V ≤ 1.2, or β_N^1.5 + β_V^1.5 ≤ 1.
    Standard,
    /// β_N + β_V ≤ 1.2, or β_N² + β_V² ≤ 1: the full method, where steel governs both.
    Steel,
    /// β_N + β_V ≤ 1: seismic design.
    Linear,
    /// β_N² + β_V² ≤ 1: the steel of each anchor under EN 1992-4.
    Squares,
    /// EN 1992-4: [`Self::Squares`] for the steel, and [`Self::Standard`] for the other modes. Given
    /// only two ratios it acts as the second, which is the stricter.
    Separate,
}

impl Interaction {
    /// The loads over the largest loads in the same proportions that pass. `None` unless both
    /// ratios are numbers from 0 up.
    ///
    /// ```
    /// assert_eq!(anchors::Interaction::Linear.utilisation(0.5, 0.25), Some(0.75));
    /// ```
    pub fn utilisation(self, beta_n: f32, beta_v: f32) -> Option<f32> {
        let are_valid = [beta_n, beta_v].iter().all(|beta| (0.0..f32::INFINITY).contains(beta));
        are_valid.then(|| self.apply(Ratios { tension: beta_n, shear: beta_v }))
    }

    #[inline]
    pub(in crate::design) fn apply(self, Ratios { tension, shear }: Ratios) -> f32 {
        let larger = max(tension, shear);
        let smaller = min(tension, shear);
        if smaller == 0.0 || !larger.is_finite() {
            return larger;
        }
        // In proportion to the larger ratio, so that no power can overflow or vanish.
        let share = smaller / larger;
        let linear = max((1.0 + share) / 1.2, 1.0);
        let gain = match self {
            // The two rules cross just above this share; below it the straight line is the more favourable.
            Self::Standard | Self::Separate if share < 0.38 => linear,
            Self::Standard | Self::Separate => min(linear, pow(1.0 + three_halves(share), 2.0 / 3.0)),
            Self::Steel => min(linear, sqrt(1.0 + share * share)),
            Self::Linear => 1.0 + share,
            Self::Squares => sqrt(1.0 + share * share),
        };
        larger * gain
    }
}

/// β_N and β_V.
#[derive(Clone, Copy)]
pub struct Ratios {
    pub tension: f32,
    pub shear: f32,
}

impl Ratios {
    pub const NONE: Self = Self { tension: 0.0, shear: 0.0 };

    /// The greater of each.
    pub fn max(self, other: Self) -> Self {
        Self { tension: max(self.tension, other.tension), shear: max(self.shear, other.shear) }
    }

    /// Raises the one that `mode` belongs to, if `ratio` is greater.
    pub fn raise(&mut self, mode: Mode, ratio: f32) {
        let own = if mode.is_tension() { &mut self.tension } else { &mut self.shear };
        *own = max(*own, ratio);
    }
}

impl WriteText for Interaction {
    fn write_text(&self, out: Out<'_>) {
        out(match self {
            Self::Standard => "β_N ≤ 1, β_V ≤ 1, and β_N + β_V ≤ 1.2 or β_N^1.5 + β_V^1.5 ≤ 1",
            Self::Steel => "β_N ≤ 1, β_V ≤ 1, and β_N + β_V ≤ 1.2 or β_N² + β_V² ≤ 1",
            Self::Linear => "β_N + β_V ≤ 1",
            Self::Squares => "β_N² + β_V² ≤ 1",
            Self::Separate => {
                "β_N² + β_V² ≤ 1 in steel; in the other modes β_N ≤ 1, β_V ≤ 1, and β_N + β_V ≤ 1.2 or β_N^1.5 + β_V^1.5 ≤ 1"
            }
        })
    }
}

display_as_written!(Interaction);
