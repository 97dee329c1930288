//! Seismic design resistances, for the categories C1 and C2.

use anchors_core::{classes::Seismic, guideline::GAMMA_C, parts::ByLoad, tables::Unit};

use super::{fact::Figure, query::Query};
use crate::{error::Result, record::Number};

pub struct Categories {
    pub c1: Category,
    pub c2: Category,
}

/// Resistances are in kN, and displacements in mm.
pub struct Category {
    pub steel_tension: Number,
    pub pull_out: Number,
    pub steel_shear: Number,
    pub displacement: ByLoad<Number>,
    /// The same at the damage limitation state.
    pub displacement_dls: Option<ByLoad<Number>>,
}

/// `None` if the anchor has no seismic data.
pub fn categories(query: Query<'_>, static_steel: &ByLoad<Figure>) -> Result<Option<Categories>> {
    if query.all("N_Rk,s,seis").is_empty() {
        return Ok(None);
    }
    let c1 = category(query.case(Seismic::C1.name()), static_steel)?;
    let c2 = category(query.case(Seismic::C2.name()), static_steel)?;
    Ok(Some(Categories { c1, c2 }))
}

fn category(query: Query<'_>, static_steel: &ByLoad<Figure>) -> Result<Category> {
    // Design takes the concrete's seismic resistances from the static ones, so their factors must agree.
    for symbol in ["gamma_Mc,N,seis", "gamma_Mc,V,seis"] {
        let fact = query.require(symbol)?;
        if fact.positive(Unit::Pure)? != f64::from(GAMMA_C) {
            return Err(fact.is_not(&format!("{GAMMA_C}, the factor of the static concrete resistances")));
        }
    }
    let has_dls = query.find("delta_N,seis(DLS)")?.is_some();
    Ok(Category {
        steel_tension: at_most(design_value(query, "N_Rk,s,seis", "gamma_Ms,N,seis")?, &static_steel.tension),
        pull_out: design_value(query, "N_Rk,p,seis", "gamma_Mp,seis")?,
        steel_shear: at_most(design_value(query, "V_Rk,s,seis", "gamma_Ms,V,seis")?, &static_steel.shear),
        displacement: displacement(query, "")?,
        displacement_dls: if has_dls { Some(displacement(query, "(DLS)")?) } else { None },
    })
}

fn design_value(query: Query<'_>, characteristic: &str, partial_factor: &str) -> Result<Number> {
    let resistance = query.figure(characteristic, Unit::Kn)?.value();
    let gamma = query.figure(partial_factor, Unit::Pure)?.value();
    Ok(Number::derived(resistance / gamma, format!("{characteristic} / γ = {resistance} / {gamma}")))
}

/// An earthquake makes no steel stronger, so the static resistance caps the seismic one.
fn at_most(seismic: Number, static_steel: &Figure) -> Number {
    if seismic.value <= static_steel.value() {
        seismic
    } else {
        Number::derived(static_steel.value(), "the static resistance, which is less")
    }
}

fn displacement(query: Query<'_>, suffix: &str) -> Result<ByLoad<Number>> {
    Ok(ByLoad {
        tension: query.figure(&format!("delta_N,seis{suffix}"), Unit::Mm)?.number,
        shear: query.figure(&format!("delta_V,seis{suffix}"), Unit::Mm)?.number,
    })
}
