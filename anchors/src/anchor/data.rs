//! What the typed lookups hold, and the entry in which the generator gathers it for each anchor.

use super::generated::VariantId;
use crate::{
    Anchor, Celsius, ConcreteClass, CrackState, Figure, Kn, LoadLevel, Minutes, Mm, Nm,
    record::{ByLoad, ByState, Length, SeismicRecord},
    source::{generated::SheetId, origin::Origin},
};

/// All that the catalogue holds of one anchor.
pub struct Entry {
    pub anchor: Anchor,
    pub variant: VariantId,
    pub sheet: SheetId,
    /// N_Rd,s and V_Rd,s.
    pub steel: ByLoad<Figure<Kn>>,
    /// A_s in mm².
    pub stress_area: f32,
    /// One for each of the anchor's embedments.
    pub depths: &'static [DepthEntry],
    pub letters: &'static [LetterRecord],
    /// The cells that its designs rest on.
    pub sources: &'static [CellPlace],
}

pub struct DepthEntry {
    /// One for each [`LoadLevel`].
    pub loads: &'static ByState<[Option<BasicLoads>; LoadLevel::ALL.len()]>,
    pub values: &'static ByState<Option<DesignValues>>,
    pub installation: &'static Installation,
    pub fixture: &'static FixtureLimits,
}

/// A cell on the anchor's sheet.
pub struct CellPlace {
    pub line: u16,
    /// Counted from 0.
    pub column: u8,
}

pub const fn cell(line: u16, column: u8) -> CellPlace {
    CellPlace { line, column }
}

/// An anchor's data in each seismic category.
pub struct SeismicData {
    /// The anchor's index.
    pub anchor: u16,
    pub c1: SeismicRecord,
    pub c2: SeismicRecord,
}

/// The printed loads of a single anchor, far from edges, in temperature range I.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BasicLoads {
    /// Their level.
    pub level: LoadLevel,
    /// The crack state that they hold for.
    pub state: CrackState,
    /// The depth that they hold for.
    pub h_ef: Mm,
    /// The concrete class that they hold for.
    pub concrete: ConcreteClass,
    /// In tension.
    pub tension: Figure<Kn>,
    /// In shear.
    pub shear: Figure<Kn>,
}

/// The basic concrete resistances and the limits of a setting in one crack state.
///
/// The resistances are for C20/25 and the depth `h_ef`, before any influencing factor.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct DesignValues {
    /// The depth that the resistances are printed for: the typical one, where the depth varies.
    pub h_ef: Mm,
    /// N0_Rd,p, once for each temperature range if the anchor is bonded. Empty if not decisive.
    pub pull_out: &'static [Figure<Kn>],
    /// N0_Rd,c.
    pub cone: Figure<Kn>,
    /// V0_Rd,c.
    pub edge: Figure<Kn>,
    /// The least spacing.
    pub s_min: Figure<Mm>,
    /// The edge distance that `s_min` needs.
    pub c_for_s_min: Figure<Mm>,
    /// The least edge distance.
    pub c_min: Figure<Mm>,
    /// The spacing that `c_min` needs.
    pub s_for_c_min: Figure<Mm>,
}

/// The setting details of an anchor at one depth. `None` marks what its sheet does not print.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Installation {
    /// h_min, with the larger drill bit.
    pub min_thickness: Figure<Mm>,
    /// The nominal diameter of the drill bit, d_0: the larger, where two are allowed.
    pub drill_bit: Option<Figure<Mm>>,
    /// The other bit, where two are allowed.
    pub smaller_drill_bit: Option<Figure<Mm>>,
    /// The least depth of the hole.
    pub hole_depth: Option<Figure<Mm>>,
    /// The nominal anchorage depth, h_nom.
    pub nominal_depth: Option<Figure<Mm>>,
    /// The widest clearance hole in the fixture, d_f.
    pub clearance_hole: Option<Figure<Mm>>,
    /// The torque that sets the anchor, T_inst.
    pub torque: Option<Figure<Nm>>,
    /// The torque not to exceed, T_max.
    pub max_torque: Option<Figure<Nm>>,
    /// The width across flats, SW.
    pub width_across: Option<Figure<Mm>>,
    /// The rotary hammers to drill with.
    pub rotary_hammer: Option<&'static str>,
}

/// The limits of all that an anchor clamps: the fixture, and any gap or grout under it. `None`
/// marks what its sheet does not print.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct FixtureLimits {
    /// t_fix,min.
    pub least: Option<Figure<Mm>>,
    /// t_fix of the longest anchor.
    pub most: Option<Figure<Mm>>,
}

/// The mortar's times in one band of base material temperature.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Curing {
    /// The band's lowest temperature.
    pub from: Celsius,
    /// Where it ends. Only the warmest band includes this temperature.
    pub to: Celsius,
    /// t_gel, within which the element must be set. Not every sheet prints it.
    pub working_time: Option<Figure<Minutes>>,
    /// t_cure, before which it must carry no load.
    pub curing_time: Figure<Minutes>,
}

pub struct LetterRecord {
    pub letter: char,
    /// The thickest fixture at each depth, as far as the anchor reaches.
    pub fixtures: &'static [Length],
    pub origin: Origin,
}
