//! The factors of one column that a file may leave out, or give in several ways.

use std::ops::RangeInclusive;

use anchors::{
    ConcreteClass, CrackState, Standard, TemperatureRange,
    record::{
        ByState,
        guideline::{DEFAULT_PSI0_SUS, K_1_EN, K_1_ETAG},
    },
};

use super::{equations, geometry::Geometry, pull_out::check_states};
use crate::{
    error::Result,
    read::{
        cell::Cell,
        column::Column,
        formula,
        key::Key,
        symbol::{Kind, Symbol},
    },
    text::plain,
};

const PLAUSIBLE_EXPONENTS: RangeInclusive<f32> = 0.0..=0.55;

/// k_1 of the cone, on f_ck.
pub fn k_1(column: Column<'_>, standard: Standard) -> Result<ByState<f32>> {
    let mut k_1 = K_1_EN;
    if let Some(cell) = column.optional(Symbol::UncrackedCone)? {
        k_1.uncracked *= share_of_usual_k_1(cell, standard, CrackState::Uncracked)?;
    }
    if let Some(cell) = column.optional(Symbol::CrackedCone)? {
        k_1.cracked *= share_of_usual_k_1(cell, standard, CrackState::Cracked)?;
        check_states(cell, k_1)?;
    }
    Ok(k_1)
}

/// The cell's k_1 over its standard's. An approval for ETAG 001 prints it for f_ck,cube.
fn share_of_usual_k_1(cell: Cell<'_>, standard: Standard, state: CrackState) -> Result<f32> {
    let of_standard = if standard == Standard::Etag { K_1_ETAG } else { K_1_EN };
    let usual = *of_standard.get(state);
    Ok(cell.number(0.75 * usual..=1.2 * usual)? / usual)
}

/// The exponent of ψ_c: from a row of its own, a formula, or a table of classes. Without any, strength adds nothing.
pub fn psi_c_exponent(column: Column<'_>) -> Result<f32> {
    let mut exponents = Vec::new();
    let mut has_table = false;
    for row in &column.table.rows {
        if !matches!(row.key.symbol, Symbol::Exponent | Symbol::Increase) {
            continue;
        }
        let Some(cell) = column.optional(row.key)? else { continue };
        match row.key.class {
            None if row.key.symbol == Symbol::Exponent => exponents.push(cell.number(PLAUSIBLE_EXPONENTS)?),
            None => exponents.push(exponent_of_formula(cell)?),
            Some(class) if class <= ConcreteClass::C20_25 => {
                cell.number_for(1.0..=1.0, "for C20/25 and no weaker class")?;
            }
            Some(class) => {
                exponents.push(exponent_of_class(cell, class)?);
                has_table = true;
            }
        }
    }
    if has_table {
        // Without the strongest class, the power would run on beyond what was tested.
        column.need(Key { class: Some(ConcreteClass::C50_60), ..Symbol::Increase.into() })?;
    }
    // With the least exponent, no class gets more than is printed.
    Ok(exponents.into_iter().reduce(f32::min).unwrap_or(0.0))
}

/// From `(f_ck/20)^0.5`.
fn exponent_of_formula(cell: Cell<'_>) -> Result<f32> {
    if let Some((base, exponent)) = cell.text().split_once('^')
        && plain(base) == "fck/20"
        && let Some(exponent) = formula::decimal(exponent)
    {
        return cell.check(exponent, PLAUSIBLE_EXPONENTS, "as an exponent");
    }
    Err(cell.bad_value("is not of the form (f_ck/20)^0.5"))
}

/// From the ψ_c of one `class`.
fn exponent_of_class(cell: Cell<'_>, class: ConcreteClass) -> Result<f32> {
    let most = equations::strength_factor(class, *PLAUSIBLE_EXPONENTS.end());
    Ok(equations::strength_exponent(class, cell.number(1.0..=most)?))
}

/// ψ0_sus for each temperature range. A row that names no range holds for all.
pub fn psi0_sus(column: Column<'_>, kind: Kind) -> Result<[f32; 3]> {
    let general_key = Key::from(Symbol::Sustained);
    let usual = if kind == Kind::Bonded { DEFAULT_PSI0_SUS } else { 1.0 };
    let general = psi0_sus_or(usual, column, general_key)?;
    let mut factors = [general; 3];
    for (factor, &range) in factors.iter_mut().zip(TemperatureRange::ALL) {
        *factor = psi0_sus_or(general, column, general_key.in_range(range))?;
    }
    Ok(factors)
}

fn psi0_sus_or(default: f32, column: Column<'_>, key: Key) -> Result<f32> {
    match column.optional(key)? {
        Some(cell) => cell.number(0.2..=1.0),
        None => Ok(default),
    }
}

/// l_f in mm. `None` where the annex only repeats the standard's rule.
pub fn shear_length(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<Option<f32>> {
    if is_standards_shear_length(geometry, cell.text()) {
        return Ok(None);
    }
    let h_ef = geometry.h_ef();
    let most = if geometry.is_variable() { h_ef } else { 2.0 * h_ef };
    geometry.constant(cell, 0.2 * h_ef..=most, &geometry.for_depth()).map(Some)
}

/// l_f = h_ef, but at most 12 d up to d = 24 mm, and max(8 d; 300 mm) above. EN 1992-4, 7.2.2.5.
fn is_standards_shear_length(geometry: &Geometry<'_>, text: &str) -> bool {
    let words = plain(text).replace(['·', '×', '*'], "").replace("dnom", "d").replace("mm", "");
    let is_slim = geometry.diameters.d <= 24.0;
    match words.as_str() {
        "hef" => geometry.is_variable(),
        "minhef12d" => is_slim,
        "minhef300" | "minhefmax8d300" => !is_slim,
        _ => false,
    }
}
