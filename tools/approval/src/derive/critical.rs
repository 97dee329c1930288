//! The critical distances of one column: those of the cone, and those of splitting.

use std::ops::RangeInclusive;

use anchors::{
    Anchor,
    record::{CriticalDistances, Splitting, SplittingRule},
};

use super::{equations, geometry::Geometry, leak::leak, length::at_least};
use crate::{
    error::{Fault, Result},
    read::{
        cell::Cell,
        formula::{self, Sum},
        symbol::Symbol,
    },
    text::plain,
};

/// c_cr,N and s_cr,N: the standards' 1.5 h_ef and 3 h_ef, unless the file has others.
pub fn cone(geometry: &Geometry<'_>) -> Result<CriticalDistances> {
    let edge_cell = geometry.column.optional(Symbol::ConeEdge)?;
    let spacing_cell = geometry.column.optional(Symbol::ConeSpacing)?;
    let usual = equations::cone_edge(geometry.h_ef());

    // Annexes round these to whole millimetres, so they may lie a little below the usual ones.
    let mut c_cr = match edge_cell {
        Some(cell) => edge_distance(geometry, cell, usual - 1.0..=2.0 * usual)?,
        None => usual,
    };
    let s_cr = match spacing_cell {
        Some(cell) => spacing(geometry, cell, c_cr, 2.0 * usual - 2.0..=4.0 * usual)?,
        None => 2.0 * c_cr,
    };
    if edge_cell.is_none() {
        c_cr = 0.5 * s_cr;
    }

    let cited = match edge_cell.or(spacing_cell) {
        Some(cell) => cell,
        None => geometry.column.need(Symbol::Diameter)?,
    };
    Ok(CriticalDistances { edge: at_least(cited, c_cr)?, spacing: at_least(cited, s_cr)? })
}

/// c_cr,sp and s_cr,sp.
pub fn splitting(geometry: &Geometry<'_>) -> Result<Splitting> {
    let edge_cell = geometry.column.need(Symbol::SplittingEdge)?;
    let spacing_cell = geometry.column.optional(Symbol::SplittingSpacing)?;

    let rule = if plain(edge_cell.text()) == "bythickness" {
        refuse_bounds(geometry)?;
        rule_of_catalogue()
            .ok_or_else(|| edge_cell.error(Fault::BadValue, "no sheet of the catalogue has this rule"))?
    } else if let Some(rule) = bounded_rule(geometry, edge_cell)? {
        leak(rule)
    } else {
        refuse_bounds(geometry)?;
        let c_cr = edge_distance(geometry, edge_cell, plausible_splitting_edges(geometry))?;
        if !geometry.is_variable() {
            return fixed_splitting(geometry, edge_cell, spacing_cell, c_cr);
        }
        leak(SplittingRule::multiple(c_cr / geometry.h_ef()))
    };

    if let Some(cell) = spacing_cell
        && !is_twice(rule, &formula::sums(cell, geometry.diameters)?)
    {
        return Err(cell.bad_value("must be 2 c_cr,sp, as c_cr,sp varies"));
    }
    Ok(Splitting::ByThickness(rule))
}

/// Where `c_cr` depends on neither the depth nor the thickness.
fn fixed_splitting(
    geometry: &Geometry<'_>,
    edge_cell: Cell<'_>,
    spacing_cell: Option<Cell<'_>>,
    c_cr: f32,
) -> Result<Splitting> {
    let s_cr = match spacing_cell {
        Some(cell) => spacing(geometry, cell, c_cr, c_cr..=4.0 * c_cr)?,
        None => 2.0 * c_cr,
    };
    Ok(Splitting::Fixed(CriticalDistances {
        edge: at_least(edge_cell, c_cr)?,
        spacing: at_least(spacing_cell.unwrap_or(edge_cell), s_cr)?,
    }))
}

/// The rule of the catalogue's bonded sheets.
fn rule_of_catalogue() -> Option<&'static SplittingRule> {
    for embedment in Anchor::all().flat_map(|anchor| anchor.record().embedments) {
        if let Splitting::ByThickness(rule) = embedment.splitting {
            return Some(rule);
        }
    }
    None
}

/// The rule, if `cell` has the form `a h_ef - b h`. The rows `c_cr,sp,min` and `c_cr,sp,max` then bound it.
fn bounded_rule(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<Option<SplittingRule>> {
    let (a, b) = match formula::sums(cell, geometry.diameters)?[..] {
        [Sum { mm: 0.0, h_ef, h, c_cr: 0.0 }] if h < 0.0 => (h_ef, -h),
        _ => return Ok(None),
    };
    let h_ef = geometry.h_ef();
    let plausible = plausible_splitting_edges(geometry);
    let least = edge_distance(geometry, geometry.column.need(Symbol::LeastSplittingEdge)?, plausible.clone())?;
    let most = edge_distance(geometry, geometry.column.need(Symbol::GreatestSplittingEdge)?, least..=*plausible.end())?;
    let in_thinnest_member = (a - b) * h_ef;
    cell.check(in_thinnest_member, most - 0.01 * h_ef..=20.0 * h_ef, "at h = h_ef, to reach c_cr,sp,max")?;
    Ok(Some(SplittingRule { thick: least / h_ef, a, b, thin: most / h_ef }))
}

/// For a c_cr,sp that would take no notice of them.
fn refuse_bounds(geometry: &Geometry<'_>) -> Result<()> {
    for bound in [Symbol::LeastSplittingEdge, Symbol::GreatestSplittingEdge] {
        if let Some(cell) = geometry.column.optional(bound)? {
            return Err(cell.error(Fault::Conflict, "the row only bounds a c_cr,sp such as 4.6 h_ef - 1.8 h"));
        }
    }
    Ok(())
}

/// Whether `spacing` is twice what `rule` gives: as `2 c_cr,sp`, or as that multiple of h_ef.
fn is_twice(rule: &SplittingRule, spacing: &[Sum]) -> bool {
    let &[sum] = spacing else { return false };
    let are_multiples_of_depth = rule.b == 0.0 && sum.is_multiple_of_depth();
    sum == Sum { c_cr: 2.0, ..Sum::ZERO } || (are_multiples_of_depth && (sum.h_ef - 2.0 * rule.a).abs() < 1e-4)
}

fn plausible_splitting_edges(geometry: &Geometry<'_>) -> RangeInclusive<f32> {
    0.75 * geometry.h_ef()..=10.0 * geometry.h_ef()
}

/// A critical edge distance at the least depth. It cannot build on itself, so c_cr counts as nothing in it.
fn edge_distance(geometry: &Geometry<'_>, cell: Cell<'_>, plausible: RangeInclusive<f32>) -> Result<f32> {
    spacing(geometry, cell, 0.0, plausible)
}

/// A critical spacing at the least depth, which may name `c_cr`. Where the depth varies, it must grow in proportion.
fn spacing(geometry: &Geometry<'_>, cell: Cell<'_>, c_cr: f32, plausible: RangeInclusive<f32>) -> Result<f32> {
    match geometry.sums(cell)?[..] {
        [sum] if sum.h == 0.0 && (sum.mm == 0.0 || !geometry.is_variable()) => {
            let mm = sum.mm + sum.h_ef * geometry.h_ef() + sum.c_cr * c_cr;
            cell.check(mm, plausible, &geometry.for_depth())
        }
        _ if geometry.is_variable() => Err(cell.bad_value("must be a multiple of h_ef, as the depth varies")),
        _ => Err(cell.bad_value("must be one length, or a multiple of h_ef")),
    }
}
