//! The basic loading data: four levels of load for a single anchor.

use super::{
    embedment::Embedment,
    facts::{Figure, Query},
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

pub fn all(query: Query<'_>, embedments: &[Embedment], sheet: &Sheet) -> Result<Vec<Loads>> {
    if !sheet.basis.strip_prefix('C').is_some_and(|class| shape(class).0 == "#/#" && !class.contains(['.', '-'])) {
        return Err(sheet.place.error_in("basis", format!("`{}` is not a concrete class such as C20/25", sheet.basis)));
    }
    let mut all = Vec::new();
    for embedment in embedments {
        for (state, _) in State::BOTH.into_iter().zip(&embedment.states).filter(|(_, data)| data.is_some()) {
            let query = query.role(Role::Basic).depth(embedment.h_ef).state(state);
            for (level, subscript) in LEVELS {
                let Some(tension) = query.offered(&format!("N_{subscript}"))? else { continue };
                all.push(Loads {
                    level,
                    state,
                    h_ef: embedment.h_ef,
                    concrete: sheet.basis.replace('/', "_"),
                    tension: tension.figure("kN")?,
                    shear: query.require(&format!("V_{subscript}"))?.figure("kN")?,
                });
            }
        }
    }
    Ok(all)
}
