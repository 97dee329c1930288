//! What the user has said of one file's columns.

use crate::{names::Names, units::LoadUnits};

/// What the user has said of one file's columns.
#[derive(Clone)]
pub struct Instructions {
    pub names: Names,
    /// The columns that are no input, whatever they look like.
    pub carry: Vec<String>,
    /// The units of loads that have none.
    pub load_units: Option<LoadUnits>,
}
