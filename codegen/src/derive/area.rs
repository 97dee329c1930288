//! The stress area, by which a plate shares its load between anchors and concrete.

use std::f64::consts::FRAC_PI_4;

use anchors_core::tables::Unit;

use super::fact::Fact;
use crate::{
    error::Result,
    model::{Manual, Size, Variant},
    record::Number,
};

/// A_s in mm². A stiffer anchor draws more force, so every doubt goes to the greater area: the
/// greatest that the sheet prints for the variant, or else for the size, or else the whole shank.
pub fn stress_area(manual: &Manual, variant: &Variant, size: Size) -> Result<Number> {
    let mut of_variant = Vec::new();
    let mut of_size = Vec::new();
    for fact in manual.tables_of(variant.sheet).flat_map(Fact::all) {
        if fact.row.symbol == "A_s" && fact.column().size == Some(size) && fact.is_offered() {
            let area = fact.figure(Unit::Mm2)?.number;
            of_size.push(area.value);
            if fact.row.covers(&variant.name) {
                of_variant.push(area);
            }
        }
    }
    if let Some(area) = of_variant.into_iter().max_by(|one, other| one.value.total_cmp(&other.value)) {
        return Ok(area);
    }
    Ok(match of_size.into_iter().reduce(f64::max) {
        Some(area) => Number::derived(area, "the sheet's greatest for this size"),
        None => Number::derived(FRAC_PI_4 * f64::from(size.mm).powi(2), "π d² / 4"),
    })
}
