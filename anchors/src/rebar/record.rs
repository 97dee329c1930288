//! How the generator stores the bars' data.

use crate::{Figure, Mm, Mpa};

#[derive(Debug, PartialEq)]
pub struct BarRecord {
    pub diameter: f32,
    pub f_yk: f32,
    pub l_max: Figure<Mm>,
    /// f_bd for each of `BOND_CLASSES`.
    pub bond: &'static [Figure<Mpa>],
    pub hammer_bit: Figure<Mm>,
    pub small_hammer_bit: Option<Figure<Mm>>,
    pub air_bit: Option<Figure<Mm>>,
    /// The most that the steel carries in fire, in kN.
    pub fire_limit: f32,
}

/// A row of a fire table: it holds from this length or cover up, for R30 to R180.
pub struct FireRow<T> {
    pub from: f32,
    pub values: [Figure<T>; 5],
}
