//! The record of one size, from its columns.

use anchors::{
    Anchor, CrackState,
    record::{AnchorRecord, EdgeRule, Extra, OWN_INDEX, Own, PullOutRule, Rules, SplittingBase},
};

use super::{
    embedment::{self, Depth},
    leak::leak,
    product::Product,
    steel,
};
use crate::{
    error::{Error, Fault, Result},
    read::{
        cell::Cell,
        column::Column,
        formula::Diameters,
        symbol::{Kind, Symbol},
        table::Table,
    },
};

/// What may stand before the number of a size.
const SIZE_PREFIXES: [char; 9] = ['M', 'm', 'Ø', 'ø', '⌀', '∅', 'D', 'd', ' '];

pub struct Size {
    pub anchor: Anchor,
    /// Its columns of the table, shallowest first.
    pub columns: Vec<usize>,
}

/// `indexes` are the size's columns, in the file's order.
pub fn read(table: &Table, indexes: &[usize], product: Product) -> Result<Size> {
    let columns: Vec<_> = indexes.iter().map(|&index| Column::new(table, index)).collect();
    let first = columns[0];
    for &further in &columns[1..] {
        check_may_repeat(further)?;
    }
    check_one_steel(&columns)?;
    let diameters = diameters(first)?;
    let depths = sorted_depths(&columns, diameters, product)?;
    let steel = steel::read(first, diameters.d)?;

    let mut columns = Vec::new();
    let mut embedments = Vec::new();
    let mut own_depths = Vec::new();
    for depth in depths {
        columns.push(depth.column.index);
        embedments.push(depth.embedment);
        own_depths.push(depth.own);
    }
    let own = Own {
        product: product.record,
        steel_lines: steel.lines,
        stress_area: steel.area,
        steel_strength: steel.strength,
        bending: steel.bending,
        depths: own_depths.leak(),
    };
    let record = AnchorRecord {
        name: format!("{} {}", product.record.variant.name, first.size()).leak(),
        index: OWN_INDEX,
        size: number_in(first.size()).unwrap_or(diameters.d.round() as u8),
        rules: rules(product.kind).packed(),
        steel_tension: steel.design.tension,
        steel_shear: steel.design.shear,
        extra: Some(leak(Extra::Own(leak(own)))),
        embedments: embedments.leak(),
    };
    Ok(Size { anchor: Anchor::from_record(leak(record)), columns })
}

fn rules(kind: Kind) -> Rules {
    let pull_out = match kind {
        Kind::Bonded => PullOutRule::BondWithShearFactor,
        Kind::Mechanical => PullOutRule::Strength,
    };
    Rules { pull_out, splitting: SplittingBase::MinThickness, edge: EdgeRule::Standard }
}

/// The 12 of `M12`, `Ø12` or `12`. `None` for a label of any other form.
fn number_in(label: &str) -> Option<u8> {
    label.trim_start_matches(SIZE_PREFIXES).parse().ok()
}

fn diameters(column: Column<'_>) -> Result<Diameters> {
    let label = column.size();
    let cell = column.need(Symbol::Diameter)?;
    let d = cell.number(3.0..=80.0)?;
    if let Some(size) = number_in(label).map(f32::from) {
        // A sleeve is wider than its thread, and a screw may be named by its bare outer diameter.
        let least_share = if label.starts_with(SIZE_PREFIXES) { 0.9 } else { 0.6 };
        cell.check(d, least_share * size..=2.5 * size, "for this size")?;
    }
    let d_0 = match column.optional(Symbol::DrillBit)? {
        Some(cell) => Some(cell.number_for(0.5 * d..=3.0 * d, &format!("for d = {d} mm"))?),
        None => None,
    };
    Ok(Diameters { d, d_0 })
}

/// Shallowest first.
fn sorted_depths<'a>(columns: &[Column<'a>], diameters: Diameters, product: Product) -> Result<Vec<Depth<'a>>> {
    let mut depths = Vec::new();
    for &column in columns {
        depths.push(embedment::read(column, diameters, product)?);
    }
    depths.sort_by(|one, other| one.embedment.h_ef.mm().total_cmp(&other.embedment.h_ef.mm()));
    for [shallower, deeper] in depths.array_windows() {
        check_order(shallower, deeper)?;
    }
    Ok(depths)
}

/// A size has a `further` column only for another fixed depth.
fn check_may_repeat(further: Column<'_>) -> Result<()> {
    if further.table.has_row(Symbol::Depth) {
        return Ok(());
    }
    Err(repeated_size(further.need(Symbol::LeastDepth)?))
}

/// A size has one steel at all its depths.
fn check_one_steel(columns: &[Column<'_>]) -> Result<()> {
    let table = columns[0].table;
    for row in table.rows.iter().filter(|row| row.key.symbol.is_of_size()) {
        let first = columns[0].in_row(row);
        for column in &columns[1..] {
            check_same(first, column.in_row(row))?;
        }
    }
    Ok(())
}

fn check_same(first: Cell<'_>, other: Cell<'_>) -> Result<()> {
    if other.entry.number == first.entry.number && other.is_dash() == first.is_dash() {
        return Ok(());
    }
    // If one of them cannot be read, that says more than that they differ.
    if !other.is_dash() {
        for cell in [other, first] {
            cell.entry.number.map_err(|error| cell.no_number(error))?;
        }
    }
    let rest = format!(
        "differs from the size's first column; if the approval's value depends on the depth, \
         head this one as a size of its own, such as {} deep",
        first.size
    );
    Err(other.refuse(Fault::Conflict, rest))
}

fn check_order(shallower: &Depth<'_>, deeper: &Depth<'_>) -> Result<()> {
    let cell = deeper.column.need(Symbol::Depth)?;
    let shallower = &shallower.embedment;
    let deeper = &deeper.embedment;
    if shallower.is_variable() || deeper.is_variable() || shallower.h_ef == deeper.h_ef {
        return Err(repeated_size(cell));
    }
    if shallower.in_state(CrackState::Cracked).is_some() && deeper.in_state(CrackState::Cracked).is_none() {
        let detail = format!("the cracked value is missing, though h_ef = {} mm has one", shallower.h_ef.mm());
        return Err(cell.error(Fault::MissingValue, detail));
    }
    Ok(())
}

fn repeated_size(depth_cell: Cell<'_>) -> Error {
    let detail = "the size's name clashes with another column's: repeat a size only for another fixed depth";
    depth_cell.error(Fault::NameClash, detail)
}
