//! The static design rules written out again in `f64`, from the pages under `docs/`, to hold the library to.
//!
//! It shares no code with the library and takes no shortcuts. From a design it takes the inputs, and under
//! a plate the axial forces and the compression, which have a check of their own. Units are mm, kN and N/mm².

mod areas;
mod basic;
mod bearing;
mod body;
mod case;
mod combined;
mod edge;
mod figures;
mod geometry;
mod groups;
mod pry_out;
mod ratios;
mod row;
mod sheet;
mod steel;
mod steps;
mod tension;

use anchors::{Design, Mode, Side};

use self::case::Case;
pub use self::{combined::utilisation, steps::Step};

/// Every mode that the reference knows.
pub const MODES: [Mode; 13] = [
    Mode::SteelTension,
    Mode::Buckling,
    Mode::PullOut,
    Mode::Bond,
    Mode::Cone,
    Mode::Splitting,
    Mode::SteelShear,
    Mode::PryOut,
    Mode::Edge(Side::Right),
    Mode::Edge(Side::Top),
    Mode::Edge(Side::Left),
    Mode::Edge(Side::Bottom),
    Mode::Bearing,
];

/// What the rules give for the inputs of one design.
pub struct Reference {
    case: Case,
}

impl Reference {
    /// `design` must be static and loaded. Its anchor is the catalogue's or one of [`crate::own::anchors`].
    pub fn of(design: &Design) -> Self {
        Self { case: Case::of(design) }
    }

    /// The load over the resistance in the check that governs `mode`. `None` if the mode cannot occur.
    pub fn ratio(&self, mode: Mode) -> Option<f64> {
        ratios::ratio(&self.case, mode)
    }

    /// The loads over the largest loads in the same proportions that pass.
    pub fn utilisation(&self) -> f64 {
        combined::overall(&self.case)
    }

    /// ψ_M of the whole fastening. It is 1 where EN 1992-4 has no part in the design.
    pub fn moment_factor(&self) -> f64 {
        tension::moment_factor(&self.case)
    }

    /// The steps that bear on `mode` and lie between this fastening and `other`, which has the same anchors.
    pub fn steps_to(&self, other: &Self, mode: Mode) -> Vec<Step> {
        steps::crossed(&self.case, &other.case, mode)
    }
}
