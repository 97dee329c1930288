//! The basic loading data: four levels of load for a single anchor.

use super::{
    embedment::Embedment,
    facts::{Fact, Figure, Query},
};
use crate::{
    error::Result,
    model::{Role, Sheet, State},
    read::shape,
};

/// The library's name for each level, and the subscript of its symbols.
const LEVELS: [(&str, &str); 4] =
    [("MeanUltimate", "Ru,m"), ("Characteristic", "Rk"), ("Design", "Rd"), ("Recommended", "rec")];

pub struct Loads {
    pub level: &'static str,
    pub state: State,
    pub h_ef: f64,
    /// The name of the library's `ConcreteClass`.
    pub concrete: String,
    pub tension: Figure,
    pub shear: Figure,
}

/// The loads at one depth: non-cracked and then cracked, each level by level.
pub fn at(query: Query<'_>, embedment: &Embedment, sheet: &Sheet) -> Result<Vec<Option<Loads>>> {
    if !sheet.basis.strip_prefix('C').is_some_and(|class| shape(class).0 == "#/#" && !class.contains(['.', '-'])) {
        return Err(sheet.place.error_in("basis", format!("`{}` is not a concrete class such as C20/25", sheet.basis)));
    }
    let mut all = Vec::new();
    for (state, data) in State::BOTH.into_iter().zip(&embedment.states) {
        let query = query.role(Role::Basic).depth(embedment.h_ef).state(state);
        for (level, subscript) in LEVELS {
            let loads = |tension: Fact<'_>| {
                let (tension, shear) = (tension.figure("kN")?, query.require(&format!("V_{subscript}"))?.figure("kN")?);
                Ok(Loads {
                    level,
                    state,
                    h_ef: embedment.h_ef,
                    concrete: sheet.basis.replace('/', "_"),
                    tension,
                    shear,
                })
            };
            all.push(query.offered(&format!("N_{subscript}"))?.filter(|_| data.is_some()).map(loads).transpose()?);
        }
    }
    Ok(all)
}
