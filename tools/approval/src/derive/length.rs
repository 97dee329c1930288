//! From millimetres to the steps in which a record holds a length.

use anchors::record::Length;

use crate::{error::Result, read::cell::Cell};

/// Less than this share of a step is the noise of `f32`.
const NOISE: f32 = 0.02;

/// A depth, which is never rounded. `cell` is the one that has led to `mm`.
pub fn exactly<const PER_MM: u16>(cell: Cell<'_>, mm: f32) -> Result<Length<PER_MM>> {
    let step = Length::<PER_MM>::STEP;
    let most = Length::<PER_MM>::MAX;
    Length::exactly(mm).ok_or_else(|| cell.bad_value(format!("must be a multiple of {step} mm, up to {most} mm")))
}

/// A limit or a critical distance goes up to the record's next step, which is its safe side.
pub fn at_least<const PER_MM: u16>(cell: Cell<'_>, mm: f32) -> Result<Length<PER_MM>> {
    let steps = (f32::from(PER_MM) * mm - NOISE).ceil().max(0.0);
    exactly(cell, steps / f32::from(PER_MM))
}
