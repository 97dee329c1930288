//! The thickest fixture that an ordered anchor clamps, by its name's thicknesses and by its length.

use std::fmt;

use anchors::{Anchor, Mm, Setting, tables};

use super::{
    lengths::{is_fixed, rounded},
    ordered::Order,
    suffix::Thickness,
};

/// The most that an order clamps at one depth. It displays as a phrase to follow the order's name.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Limit {
    /// Below zero, the anchor is too short for any fixture.
    pub(super) thickest: Mm,
    h_ef: Mm,
    basis: Basis,
}

/// What a [`Limit`] rests on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Basis {
    /// The name gives it for this depth.
    Name,
    /// The name has too few thicknesses, and its last is taken to be for the depth `h_ef`.
    Shallower { thickness: Mm, h_ef: Mm },
    /// The sheet gives t_fix,max for its longest anchor.
    Longest { length: Mm, thickness: Mm },
    /// So much of the length is in the concrete.
    Embedded(Mm),
    /// No anchor of the sheet clamps more.
    Sheet,
}

/// What a name's thicknesses say of one depth.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Named {
    Nothing,
    UpTo {
        thickest: Mm,
        basis: Basis,
    },
    NotReached,
    /// They cannot be matched to the anchor's depths.
    Unclear,
}

impl Named {
    pub fn at(order: &Order, setting: Setting) -> Self {
        let Some(mut listed) = order.suffix.thicknesses.as_slice() else { return Self::Unclear };
        let depths = order.anchor.settings().len();
        // HSA-F M6 has two depths, and is marked `20/10/-`.
        while listed.len() > depths
            && let [rest @ .., Thickness::Dash] = listed
        {
            listed = rest;
        }
        let Some(&last) = listed.last() else { return Self::Nothing };
        let is_shallower = |other: &Setting| {
            let (_, deepest) = other.depth_range();
            deepest < setting.h_ef()
        };
        let position = order.anchor.settings().take_while(is_shallower).count();
        if listed.len() == depths && listed.get(position) == Some(&Thickness::Dash) {
            return Self::NotReached;
        }
        // One anchor clamps less the deeper it is set. A dash counts as least.
        let is_falling = listed.is_sorted_by(|shallower, deeper| shallower.mm() >= deeper.mm());
        let has_stray_dash = listed.len() < depths && last == Thickness::Dash;
        if listed.len() > depths || !is_falling || has_stray_dash {
            return Self::Unclear;
        }
        let is_for_this_depth = listed.len() == 1 && is_length_the_depth(order, setting);
        let entry = if is_for_this_depth { Some(&last) } else { listed.get(position) };
        match entry.and_then(|entry| entry.mm()) {
            Some(thickest) => Self::UpTo { thickest, basis: Basis::Name },
            None => Self::beyond(listed, setting).unwrap_or(Self::Unclear),
        }
    }

    /// At a depth that `listed` stops short of. Its figures are taken for the shallowest depths, since
    /// every other reading gives a thicker fixture.
    fn beyond(listed: &[Thickness], setting: Setting) -> Option<Self> {
        let thickness = listed.last()?.mm()?;
        let h_ef = setting.anchor().setting(listed.len() - 1)?.h_ef();
        let deeper_by = setting.h_ef().0 - h_ef.0;
        Some(Self::UpTo { thickest: rounded(thickness.0 - deeper_by), basis: Basis::Shallower { thickness, h_ef } })
    }
}

/// The least of all that limits `order` at `setting`. `None` if its name sets no limit.
pub fn least(order: &Order, setting: Setting) -> Option<Limit> {
    let limit = |thickest: f32, basis| Limit { thickest: rounded(thickest), h_ef: setting.h_ef(), basis };
    let most = setting.fixture_limits().most.map(|most| most.value());
    // Of equal limits, the first is quoted.
    let mut limits = Vec::new();
    let named = Named::at(order, setting);
    if let Named::UpTo { thickest, basis } = named {
        limits.push(limit(thickest.0, basis));
    }
    if let Some(length) = order.length()
        && !is_length_the_depth(order, setting)
    {
        // What the longest anchor implies is only an estimate, so the name's own thickness goes before it.
        if named == Named::Nothing
            && let Some(thickness) = most
            && let Some(longest) = greatest_length(order.anchor)
        {
            let shorter_by = longest.0 - length.0;
            limits.push(limit(thickness.0 - shorter_by, Basis::Longest { length: longest, thickness }));
        }
        let embedded = setting.installation().nominal_depth.map_or(setting.h_ef(), |h_nom| h_nom.value());
        limits.push(limit(length.0 - embedded.0, Basis::Embedded(embedded)));
    }
    if limits.is_empty() {
        return None;
    }
    if let Some(most) = most {
        limits.push(limit(most.0, Basis::Sheet));
    }
    limits.into_iter().min_by(|left, right| left.thickest.0.total_cmp(&right.thickest.0))
}

/// Whether the figure after the `x` is the anchor's fixed depth, as in `HAS-R M12x110/28`.
/// A stud's is its length, even where that equals one of its depths: `HSA M12x100`.
fn is_length_the_depth(order: &Order, setting: Setting) -> bool {
    let anchor = order.anchor;
    let may_be_named_by_depth = anchor.is_bonded() || (anchor.is_own() && anchor.settings().len() == 1);
    may_be_named_by_depth && is_fixed(setting) && order.length() == Some(setting.h_ef())
}

/// l_1,max, where the anchor's sheet prints it.
fn greatest_length(anchor: Anchor) -> Option<Mm> {
    let of_sheet = tables::all().filter(|table| table.sheet() == anchor.sheet());
    let rows = of_sheet.flat_map(|table| table.rows()).filter(|row| row.symbol() == "l_1,max");
    let mut of_size = rows.flat_map(|row| row.cells()).filter(|cell| cell.column().size == Some(anchor.size()));
    of_size.find(|cell| cell.anchors().any(|each| each == anchor))?.number().map(Mm)
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.thickest.0 > 0.0 {
            write!(f, "clamps at most {} at h_ef = {}", self.thickest, self.h_ef)?;
        } else {
            write!(f, "clamps nothing at h_ef = {}", self.h_ef)?;
        }
        match self.basis {
            Basis::Name => Ok(()),
            Basis::Shallower { thickness, h_ef } => {
                write!(f, " (the name has no thickness for each depth, so its {thickness} is taken for h_ef = {h_ef})")
            }
            Basis::Longest { length, thickness } => {
                write!(f, " (the sheet gives {thickness} for a length of {length})")
            }
            Basis::Embedded(depth) => write!(f, " ({depth} of its length is in the concrete)"),
            Basis::Sheet => write!(f, " (the sheet's limit for any length)"),
        }
    }
}
