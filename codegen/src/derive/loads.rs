//! The basic loading data: four levels of load for a single anchor.

use anchors_core::{
    classes::LoadLevel,
    concrete::{ConcreteClass, CrackState},
    parts::ByState,
    tables::{Role, Unit},
};

use super::{fact::Figure, query::Query};
use crate::{error::Result, model::Sheet, record::Embedment};

pub struct Loads {
    pub level: LoadLevel,
    pub state: CrackState,
    pub concrete: ConcreteClass,
    pub tension: Figure,
    pub shear: Figure,
}

/// The loads at one depth, level by level.
pub fn at(query: Query<'_>, embedment: &Embedment, sheet: &Sheet) -> Result<ByState<Vec<Option<Loads>>>> {
    let Some(concrete) = sheet.basis else {
        return Err(sheet.place.bad_value("basis", "a sheet with variants needs a concrete class such as C20/25"));
    };
    ByState::try_new(|state| {
        let query = query.role(Role::Basic).state(state);
        let has_state = embedment.states.get(state).is_some();
        let of_level = |&level| match query.offered(&format!("N_{}", subscript(level)))? {
            Some(tension) if has_state => {
                let tension = tension.figure(Unit::Kn)?;
                let shear = query.figure(&format!("V_{}", subscript(level)), Unit::Kn)?;
                Ok(Some(Loads { level, state, concrete, tension, shear }))
            }
            _ => Ok(None),
        };
        LoadLevel::ALL.iter().map(of_level).collect()
    })
}

fn subscript(level: LoadLevel) -> &'static str {
    match level {
        LoadLevel::MeanUltimate => "Ru,m",
        LoadLevel::Characteristic => "Rk",
        LoadLevel::Design => "Rd",
        LoadLevel::Recommended => "rec",
    }
}
