//! The library's error.

use super::quantity::Quantity;
use crate::{Anchor, ConcreteClass, KnM, Mm, TemperatureRange};

/// An input that the sheets do not cover. The message names the value and the limit.
///
/// ```
/// use anchors::{Concrete, ConcreteClass, Fastening, Mm, Side, catalogue::HST_M12};
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
/// let error = fastening.edge(Side::Left, Mm(40.0)).design(HST_M12).unwrap_err();
/// assert_eq!(error.to_string(), "edge distance 40 mm is below c_min = 55 mm");
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's text explains its fields")]
pub enum Error {
    /// `value` is not a number, or makes no sense for any anchor.
    Invalid { quantity: Quantity, value: f32 },
    /// `value` is below a sheet's `limit`.
    TooSmall { quantity: Quantity, value: f32, limit: f32 },
    /// `value` is above a sheet's `limit`.
    TooLarge { quantity: Quantity, value: f32, limit: f32 },
    /// Another input makes this one necessary.
    Missing(Quantity),
    /// `edge` and `spacing` are allowed one at a time. Together, one must reach its `needed` value.
    EdgeAndSpacing { edge: Mm, spacing: Mm, needed_edge: Mm, needed_spacing: Mm },
    /// The anchor has several depths and none is `given`, or it has no such depth.
    Embedment { anchor: Anchor, given: Option<Mm> },
    /// The anchor has several temperature ranges and none is `given`, or it has no such range.
    TemperatureRange { anchor: Anchor, given: Option<TemperatureRange> },
    /// The concrete is too weak for anchors.
    Concrete(ConcreteClass),
    /// The anchor is not for cracked concrete.
    Cracked(Anchor),
    /// The group does not have 1, 2, 3, 4 or 6 anchors.
    Group { columns: u8, rows: u8 },
    /// The anchor has no seismic data.
    Seismic(Anchor),
    /// The anchor's sheet gives no bending resistance.
    LeverArm(Anchor),
    /// The seismic data do not cover shear on a lever arm.
    SeismicLeverArm,
    /// The anchor is not set in mortar.
    NoMortar(Anchor),
    /// The anchor's sheet has no length letters.
    NoLetters(Anchor),
    /// Selection needs a tension or a shear.
    NoLoads,
    /// The sheet has no bar of this diameter.
    Bar(Mm),
    /// The sheet allows no compressed air drilling for a bar of this diameter.
    AirDrilling(Mm),
    /// The fire table for anchorages has no bar of this diameter.
    FireAnchorage(Mm),
    /// These two inputs say the same thing in two ways, so only one may be given.
    Conflict(Quantity, Quantity),
    /// This input has no meaning without a base plate.
    NeedsPlate(Quantity),
    /// A plate has this many anchors, and not 1 to 9.
    AnchorCount(usize),
    /// The anchor at `x` and `y` does not lie under the plate, which reaches `reach_x` and `reach_y` from its centre.
    OutsidePlate { x: Mm, y: Mm, reach_x: Mm, reach_y: Mm },
    /// A single anchor cannot take this torsion about itself.
    Torsion(KnM),
    /// The simplified method is named, and the sheets' factors do not cover a moment, anchors outside a grid, EN 1992-4 or a user's own anchor.
    NeedsFullMethod,
    /// EN 1992-4 is offered for static loads only.
    SeismicStandard,
    /// The loads turn the plate about `hinge` with `moment`, and nothing can hold it.
    NoEquilibrium { moment: KnM, hinge: Hinge },
    /// No plane of strain was found that balances the loads within the precision of `f32`.
    NotConverged,
}

/// What a plate is free to turn about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Hinge {
    /// Its only anchor, over a stand-off.
    Anchor,
    /// Its only row of anchors, over a stand-off.
    Row,
    /// The side of the plate on which every anchor stands.
    Rim,
}
