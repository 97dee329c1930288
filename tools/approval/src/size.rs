//! The record of one size, from its columns.

use std::f32::consts::PI;

use anchors::{
    Anchor, CrackState,
    record::{
        AnchorRecord, Bending, ByLoad, ByState, EdgeRule, Embedment, Extra, InState, OWN_INDEX, Own, OwnDepth,
        OwnInstallation, Product, PullOutRule, Rules, SplittingBase,
    },
};

use crate::{
    column::Column, error::Result, formula::Diameters, geometry::Geometry, leak, product::Kind,
    resistance::Resistances, symbol::Symbol, table::Table,
};

const REPEATED: &str = "the size's name clashes with another column's: repeat a size only for another fixed depth";

/// The anchor in the columns `places`, and those in the order of their depths.
pub fn read(table: &Table, places: &[usize], product: &'static Product, kind: Kind) -> Result<(Anchor, Vec<usize>)> {
    let column = Column::new(table, places[0]);
    check_repeats(table, places)?;
    let (size, diameters) = diameters(column)?;
    let mut depths = Vec::new();
    for &at in places {
        depths.push((at, depth(Geometry::new(Column::new(table, at), diameters, kind)?, product, kind)?));
    }
    depths.sort_by(|(_, (one, _)), (_, (other, _))| one.h_ef.mm().total_cmp(&other.h_ef.mm()));
    for ((_, (shallower, _)), (at, (deeper, _))) in depths.iter().zip(&depths[1..]) {
        check_order(Column::new(table, *at), shallower, deeper)?;
    }
    let (places, (embedments, own_depths)): (Vec<_>, (Vec<_>, Vec<_>)) = depths.into_iter().unzip();

    let (d, number) = (diameters.d, |symbol: Symbol, plausible| column.need(symbol)?.number(plausible));
    let circle = PI * d * d / 4.0;
    let area = column.need(Symbol::Area)?.number_for(0.1 * circle..=1.5 * circle, &format!("for d = {d} mm"))?;
    let (tension, shear) = (column.need(Symbol::SteelTension)?, column.need(Symbol::SteelShear)?);
    // Steels of anchors break at 400 to 1200 N/mm², some in a neck that is narrower than A_s.
    let n_rk = tension.number_for(0.1 * area..=2.0 * area, &format!("for A_s = {area} mm2"))?;
    let basis = format!("for N_Rk,s = {n_rk} kN");
    let v_rk = shear.number_for(0.1 * n_rk..=3.0 * n_rk, &basis)?;
    let (gamma_n, gamma_v) = (number(Symbol::GammaTension, 1.0..=4.0)?, number(Symbol::GammaShear, 1.0..=4.0)?);
    // A round bar has 1.2 W_el f_uk = 0.15 d N_Rk,s.
    let moment =
        column.optional(Symbol::Moment)?.map(|cell| cell.number_for(0.015 * d * n_rk..=0.9 * d * n_rk, &basis));

    let bending = moment.transpose()?.map(|moment| Bending { moment, gamma: gamma_v });
    let pull_out = if kind == Kind::Bonded { PullOutRule::BondWithShearFactor } else { PullOutRule::Strength };
    let own = Own {
        product,
        steel_lines: ByLoad { tension: tension.row.line, shear: shear.row.line },
        stress_area: area,
        steel_strength: 1000.0 * (n_rk - rounding(n_rk)) / area,
        bending,
        depths: own_depths.leak(),
    };
    let record = AnchorRecord {
        name: format!("{} {}", product.variant.name, column.size()).leak(),
        index: OWN_INDEX,
        size,
        rules: Rules { pull_out, splitting: SplittingBase::MinThickness, edge: EdgeRule::Standard }.packed(),
        steel_tension: n_rk / gamma_n,
        steel_shear: v_rk / gamma_v,
        extra: Some(leak(Extra::Own(leak(own)))),
        embedments: embedments.leak(),
    };
    Ok((Anchor::from_record(leak(record)), places))
}

/// The most by which an annex has rounded a force up: it prints whole kN, or tenths.
fn rounding(kn: f32) -> f32 {
    if kn.fract() == 0.0 { 0.5 } else { 0.05 }
}

/// The number in the size, or where it has none the whole millimetres of d.
fn diameters(column: Column<'_>) -> Result<(u8, Diameters)> {
    let (label, cell) = (column.size(), column.need(Symbol::Diameter)?);
    let digits = label.trim_start_matches(['M', 'm', 'Ø', 'ø', '⌀', '∅', 'D', 'd', ' ']);
    let size = digits.parse::<u8>().ok();
    let d = cell.number(3.0..=80.0)?;
    if let Some(size) = size.map(f32::from) {
        // A sleeve is wider than its thread, and a screw may be named by its outer diameter.
        let least = if digits == label { 0.6 } else { 0.9 };
        cell.check(d, least * size..=2.5 * size, "for this size")?;
    }
    let bit =
        column.optional(Symbol::DrillBit)?.map(|cell| cell.number_for(0.5 * d..=3.0 * d, &format!("for d = {d} mm")));
    Ok((size.unwrap_or(d.round() as u8), Diameters { d, d_0: bit.transpose()? }))
}

fn depth(geometry: Geometry<'_>, product: &Product, kind: Kind) -> Result<(Embedment, OwnDepth)> {
    let resistances = Resistances::read(&geometry, product.standard, kind)?;
    let in_state = |state: CrackState| {
        let Some(pull_out) = resistances.pull_out(state) else { return Ok(None) };
        let (cone, bond_stress) = (resistances.cone(state), resistances.bond_stress());
        Ok(Some(leak(InState {
            pull_out: pull_out.leak(),
            cone,
            edge: 0.0,
            limits: geometry.limits(state)?,
            bond_stress,
        })))
    };
    let (thickness, thickness_line) = geometry.thickness()?;
    let embedment = Embedment {
        h_ef: geometry.range.least,
        range: geometry.range,
        thickness,
        cone: geometry.cone()?,
        splitting: geometry.splitting()?,
        diameter: geometry.diameters.d,
        k: geometry.column.need(Symbol::PryOut)?.number(0.5..=5.0)?,
        f_hef: 0.0,
        bond_spacing: resistances.bond_spacing(),
        states: ByState::try_new(in_state)?,
    };
    let installation = Some(geometry.installation()?).filter(|details| *details != OwnInstallation::NONE);
    Ok((embedment, OwnDepth { approved: resistances.approved, thickness_line, installation: installation.map(leak) }))
}

/// A size is repeated for its fixed depths, and has one steel at all of them.
fn check_repeats(table: &Table, places: &[usize]) -> Result<()> {
    if let (Some(&second), None) = (places.get(1), table.row(Symbol::Depth.into())) {
        return Err(Column::new(table, second).need(Symbol::LeastDepth)?.error(REPEATED));
    }
    for row in table.rows.iter().filter(|row| row.key.symbol.is_of_size()) {
        let first = Column::new(table, places[0]).in_row(row);
        let mut cells = places.iter().map(|&at| Column::new(table, at).in_row(row));
        if let Some(other) =
            cells.find(|cell| cell.entry.number != first.entry.number || cell.is_dash() != first.is_dash())
        {
            if let Some(cause) = other.entry.number.err().or(first.entry.number.err()).filter(|_| !other.is_dash()) {
                return Err(if other.entry.number.is_err() { other } else { first }.refuse(cause));
            }
            return Err(other.refuse(format_args!(
                "differs from the size's first column; if the approval's value depends on the depth, head this one as a size of its own, such as {} deep",
                table.labels[places[0]]
            )));
        }
    }
    Ok(())
}

fn check_order(column: Column<'_>, shallower: &Embedment, deeper: &Embedment) -> Result<()> {
    let cell = column.need(Symbol::Depth)?;
    let is_cracked = |depth: &Embedment| depth.in_state(CrackState::Cracked).is_some();
    if shallower.is_variable() || deeper.is_variable() || shallower.h_ef == deeper.h_ef {
        Err(cell.error(REPEATED))
    } else if is_cracked(shallower) && !is_cracked(deeper) {
        Err(cell.error(format_args!("the cracked value is missing, though h_ef = {} mm has one", shallower.h_ef.mm())))
    } else {
        Ok(())
    }
}
