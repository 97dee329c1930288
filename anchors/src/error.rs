//! Why an input is refused.

use core::fmt;

use crate::{Anchor, ConcreteClass, Mm, Quantity, TemperatureRange};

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
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Invalid { quantity, value } => {
                let ([name, unit, ..], (least, most)) = (quantity.words(), quantity.range());
                write!(f, "{name} {}{unit} is not a number from {least} to {most}{unit}", Short(value))
            }
            Self::TooSmall { quantity, value, limit } => {
                let [name, unit, lower, _] = quantity.words();
                write!(f, "{name} {value}{unit} is below {lower} {limit}{unit}")
            }
            Self::TooLarge { quantity, value, limit } => {
                let [name, unit, _, upper] = quantity.words();
                write!(f, "{name} {value}{unit} is above {upper} {limit}{unit}")
            }
            Self::Missing(quantity) => write!(f, "the {} is needed and not given", quantity.words()[0]),
            Self::EdgeAndSpacing { edge, spacing, needed_edge, needed_spacing } => write!(
                f,
                "edge distance {edge} with spacing {spacing} is not allowed: the sheet needs c ≥ {needed_edge} or s ≥ {needed_spacing}"
            ),
            Self::Embedment { anchor, given } => {
                match given {
                    Some(depth) => write!(f, "{anchor} has no embedment depth of {depth}: h_ef is ")?,
                    None => write!(f, "{anchor} needs an embedment depth: h_ef is ")?,
                }
                list(f, anchor.settings().map(|setting| Depths(setting.depth_range())))
            }
            Self::TemperatureRange { anchor, given } => {
                match given {
                    Some(range) => write!(f, "{anchor} has no temperature range {range}, only ")?,
                    None => write!(f, "{anchor} needs a temperature range: ")?,
                }
                list(f, anchor.temperature_ranges().iter())
            }
            Self::Concrete(class) => write!(f, "concrete {class} is below C20/25, the weakest class for anchors"),
            Self::Cracked(anchor) => write!(f, "{anchor} is for non-cracked concrete only"),
            Self::Group { columns, rows } => {
                write!(f, "a group of {columns} x {rows} is not covered: it must have 1, 2, 3, 4 or 6 anchors")
            }
            Self::Seismic(anchor) => write!(f, "{anchor} has no seismic data"),
            Self::LeverArm(anchor) => write!(f, "{anchor} cannot take a lever arm: its sheet gives no M0_Rk,s"),
            Self::SeismicLeverArm => f.write_str("the seismic data do not cover shear on a lever arm"),
            Self::NoMortar(anchor) => write!(f, "{anchor} is not set in mortar, so it has no curing time"),
            Self::NoLetters(anchor) => write!(f, "the sheet of {anchor} has no length letters"),
            Self::NoLoads => f.write_str("selection needs a tension, a shear or both"),
            Self::Bar(diameter) => {
                write!(f, "there is no post-installed bar of {diameter}: the diameter is ")?;
                list(f, crate::rebar::Bar::all().map(|bar| bar.diameter()))
            }
            Self::AirDrilling(diameter) => {
                write!(f, "a bar of {diameter} needs hammer drilling: it has no compressed air bit")
            }
            Self::FireAnchorage(diameter) => {
                write!(f, "the fire table for anchorages has no bar of {diameter}, only ")?;
                list(f, crate::rebar::Bar::all().filter(|bar| bar.has_fire_table()).map(|bar| bar.diameter()))
            }
        }
    }
}

impl core::error::Error for Error {}

/// Writes `a, b or c`.
fn list(f: &mut fmt::Formatter<'_>, items: impl Iterator<Item: fmt::Display>) -> fmt::Result {
    let mut items = items.enumerate().peekable();
    while let Some((nth, item)) = items.next() {
        match (nth, items.peek()) {
            (0, _) => write!(f, "{item}")?,
            (_, None) => write!(f, " or {item}")?,
            _ => write!(f, ", {item}")?,
        }
    }
    Ok(())
}

struct Depths((Mm, Mm));

impl fmt::Display for Depths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (least, most) = self.0;
        if least == most { write!(f, "{least}") } else { write!(f, "from {least} to {most}") }
    }
}

/// A number that takes an exponent where it would otherwise run to dozens of digits.
struct Short(f32);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_plain = self.0 == 0.0 || (1e-6..1e9).contains(&self.0.abs());
        if is_plain { write!(f, "{}", self.0) } else { write!(f, "{:e}", self.0) }
    }
}
