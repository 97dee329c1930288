//! The steel of one size.

use std::f32::consts::PI;

use anchors::record::{Bending, ByLoad};

use super::equations;
use crate::{
    error::Result,
    read::{column::Column, symbol::Symbol},
};

pub struct Steel {
    /// A_s in mm².
    pub area: f32,
    /// f_uk in N/mm², at the least.
    pub strength: f32,
    /// N_Rd,s and V_Rd,s in kN.
    pub design: ByLoad<f32>,
    /// The file's lines of N_Rk,s and V_Rk,s.
    pub lines: ByLoad<u16>,
    pub bending: Option<Bending>,
}

/// `d` is the diameter in mm.
pub fn read(column: Column<'_>, d: f32) -> Result<Steel> {
    let circle = PI * d * d / 4.0;
    let area = column.need(Symbol::Area)?.number_for(0.1 * circle..=1.5 * circle, &format!("for d = {d} mm"))?;

    let tension_cell = column.need(Symbol::SteelTension)?;
    let shear_cell = column.need(Symbol::SteelShear)?;
    // Steels of anchors break at 400 to 1200 N/mm², some in a neck that is narrower than A_s.
    let n_rk = tension_cell.number_for(0.1 * area..=2.0 * area, &format!("for A_s = {area} mm2"))?;
    let for_tension = format!("for N_Rk,s = {n_rk} kN");
    let v_rk = shear_cell.number_for(0.1 * n_rk..=3.0 * n_rk, &for_tension)?;
    let gamma_tension = column.need(Symbol::GammaTension)?.number(1.0..=4.0)?;
    let gamma_shear = column.need(Symbol::GammaShear)?.number(1.0..=4.0)?;

    let mut bending = None;
    if let Some(cell) = column.optional(Symbol::Moment)? {
        // A round bar has 1.2 W_el f_uk = 0.15 d N_Rk,s.
        let moment = cell.number_for(0.015 * d * n_rk..=0.9 * d * n_rk, &for_tension)?;
        bending = Some(Bending { moment, gamma: gamma_shear });
    }
    Ok(Steel {
        area,
        strength: equations::least_steel_strength(n_rk, area),
        design: ByLoad { tension: n_rk / gamma_tension, shear: v_rk / gamma_shear },
        lines: ByLoad { tension: tension_cell.row.line, shear: shear_cell.row.line },
        bending,
    })
}
