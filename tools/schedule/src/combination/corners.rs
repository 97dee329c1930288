//! An envelope or a spectrum gives each load's extremes, and not which of them act together. So each corner is tried.

use anchors_input::{Input, text::join};

use super::loads::{LOADS, Loads};

/// The least and the greatest value of each load.
#[derive(Clone, Copy)]
pub struct Extremes {
    least: Loads,
    greatest: Loads,
}

impl Extremes {
    pub fn of(loads: Loads) -> Self {
        Self { least: loads, greatest: loads }
    }

    /// Of a spectrum's result, which has no signs. A shear that is a size may point in any direction.
    pub fn with_either_sign(loads: &Loads) -> Self {
        let mut extremes = Self::of(Loads::NONE);
        for (input, value) in loads.given().filter(|(input, _)| input.is_load()) {
            extremes.greatest.set(input, value.abs());
            extremes.least.set(input, if input == Input::Shear { value.abs() } else { -value.abs() });
        }
        extremes
    }

    /// Widens them to take in `loads`. An empty cell beside a value counts as zero.
    pub fn with(self, loads: &Loads) -> Self {
        let mut wider = Self::of(Loads::NONE);
        for input in LOADS {
            let values = [self.least.get(input), self.greatest.get(input), loads.get(input)];
            // Of two angles neither is kept, so that the design takes the worst.
            let has_two_angles = input == Input::Angle && values.iter().any(|&value| value != values[0]);
            if has_two_angles || values.iter().all(Option::is_none) {
                continue;
            }
            let values = values.map(|value| value.unwrap_or(0.0));
            wider.least.set(input, values.into_iter().fold(f32::INFINITY, f32::min));
            wider.greatest.set(input, values.into_iter().fold(f32::NEG_INFINITY, f32::max));
        }
        wider
    }

    /// Each load at each of its extremes, with each of the others'.
    pub fn corners(&self) -> Vec<Loads> {
        let mut corners = vec![self.greatest];
        for (input, least) in self.least.given().filter(|&(input, least)| self.greatest.get(input) != Some(least)) {
            for mut corner in corners.clone() {
                corner.set(input, least);
                corners.push(corner);
            }
        }
        corners
    }

    /// Which `corner` it is: `tension 30 kN, mx -8 kNm`.
    pub fn describe(&self, corner: &Loads) -> String {
        let varying = corner.given().filter(|&(input, _)| self.least.get(input) != self.greatest.get(input));
        let text = |(input, value): (Input, f32)| {
            let rounded = (f64::from(value) * 1e3).round() / 1e3;
            format!("{} {rounded} {}", input.name(), input.kind().unit().unwrap_or_default())
        };
        join(varying.map(text), ", ")
    }
}
