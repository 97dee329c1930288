//! The checked tables to the typed records that lookups and design use.

pub mod anchor;
mod area;
mod critical;
pub mod curing;
pub mod curves;
pub mod embedment;
pub mod fact;
pub mod fixture;
pub mod installation;
mod length;
pub mod letters;
pub mod loads;
pub mod names;
pub mod query;
pub mod rebar;
pub mod scope;
pub mod seismic;
pub mod values;

use crate::{error::Result, model::Manual};

pub struct Derived {
    /// Variant by variant, sizes rising.
    pub anchors: Vec<anchor::Anchor>,
    /// The working and curing times of each sheet; empty where it has none.
    pub curing: Vec<Vec<curing::Band>>,
    pub curves: Vec<curves::Curve>,
    pub f_4: curves::Surface,
    pub names: names::Names,
    pub rebar: rebar::Rebar,
    /// The anchors that each erratum concerns.
    pub scopes: Vec<scope::Scope>,
}

impl Derived {
    pub fn has_anchors(&self, sheet: usize) -> bool {
        self.anchors.iter().any(|anchor| anchor.sheet == sheet)
    }
}

pub fn all(manual: &Manual) -> Result<Derived> {
    let anchors = anchor::all(manual)?;
    Ok(Derived {
        curing: (0..manual.sheets.len()).map(|sheet| curing::bands(manual, sheet)).collect::<Result<_>>()?,
        curves: curves::all(manual)?,
        f_4: curves::f_4(manual)?,
        names: names::all(manual, &anchors)?,
        rebar: rebar::derive(manual)?,
        scopes: scope::all(manual, &anchors),
        anchors,
    })
}
