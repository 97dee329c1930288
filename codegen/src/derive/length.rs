//! Lengths that the library keeps in two bytes.

use anchors_core::{
    length::{HalfLength, Length},
    tables::Unit,
};

use super::fact::{Fact, Figure};
use crate::error::Result;

/// The length that `fact` prints.
pub fn length(fact: Fact<'_>) -> Result<Figure> {
    Ok(fact.printing(storable(fact, fact.positive(Unit::Mm)?)?))
}

/// `mm`, which `fact` gives, if it is a whole number of the library's steps and fits.
pub fn storable(fact: Fact<'_>, mm: f64) -> Result<f64> {
    let symbol = &fact.row.symbol;
    let per_mm = f64::from(if symbol.starts_with("c_cr") { HalfLength::STEPS_PER_MM } else { <Length>::STEPS_PER_MM });
    let most_steps = f64::from(u16::MAX);
    let steps = (per_mm * mm).round();
    let is_whole = (steps - per_mm * mm).abs() < 1e-6;
    if is_whole && (1.0..=most_steps).contains(&steps) {
        return Ok(steps / per_mm);
    }
    let step = 1.0 / per_mm;
    let most = most_steps / per_mm;
    Err(fact.bad_value(format!("{symbol} = {mm} mm must be a multiple of {step} mm, up to {most}")))
}
