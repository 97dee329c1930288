//! What a set of formulas gives.

use super::{
    case::{Case, Critical},
    chain::Chain,
};
use crate::{
    Kn,
    design::groups::{group::Group, row::Row},
};

/// Whose formulas they are.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Sheet,
    Etag,
    En,
}

/// Each formula gives a design resistance. Those that take a group or a row give its resistance, and
/// the others one anchor's. `printed` is N0_Rd,p.
pub trait Formulas<P: Chain> {
    fn source(&self) -> Source;

    fn steel_tension(&self, case: &Case) -> P;
    fn pull_out(&self, case: &Case, printed: Kn) -> P;
    fn cone(&self, case: &Case, group: &Group<'_>) -> P;

    fn bond_zone(&self, case: &Case) -> Critical;
    fn bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P;

    fn needs_splitting(&self, case: &Case) -> bool;
    fn splitting(&self, case: &Case, group: &Group<'_>) -> P;

    fn steel_shear(&self, case: &Case) -> P;
    fn pry_out(&self, case: &Case, group: &Group<'_>) -> P;

    /// A bonded anchor's pry-out may start from its bond in place of its cone.
    fn bond_zone_in_pry_out(&self, case: &Case) -> Critical;
    fn pry_out_from_bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P;

    fn edge(&self, case: &Case, row: &Row) -> P;
}

/// The clauses of one standard. Each is declared beside its formula.
pub struct Clauses {
    pub steel_tension: &'static str,
    pub pull_out: &'static str,
    pub bond: &'static str,
    pub cone: &'static str,
    pub splitting: &'static str,
    pub steel_shear: &'static str,
    pub pry_out: &'static str,
    pub edge: &'static str,
}
