//! The concrete's resistances in one column, and their factors.
//!
//! A record holds design values for C20/25 in the catalogue's form, with γ = 1.5 γ_inst. The engine
//! goes back from there to any standard, class and γ_c.

use std::f32::consts::PI;

use anchors::{
    Approved, ConcreteClass,
    CrackState::{self, Cracked, Uncracked},
    Standard, TemperatureRange,
    record::guideline::{BOND_SPACING_DIAMETERS, BOND_SPACING_STRESS, DEFAULT_PSI0_SUS, GAMMA_C, K_1_EN, K_1_ETAG},
};

use crate::{
    column::{Cell, Column},
    error::Result,
    formula,
    geometry::Geometry,
    product::{Kind, in_range, ranges},
    symbol::{Key, Symbol, plain},
};

const K_EN: [f32; 2] = [K_1_EN.uncracked, K_1_EN.cracked];
const K_ETAG: [f32; 2] = [K_1_ETAG.uncracked, K_1_ETAG.cracked];

pub struct Resistances {
    pub approved: Approved,
    kind: Kind,
    d: f32,
    h_ef: f32,
    /// τ_Rk for each temperature range, or N_Rk,p if it is decisive: non-cracked, then cracked.
    characteristic: [Option<Vec<f32>>; 2],
}

impl Resistances {
    pub fn read(geometry: &Geometry<'_>, standard: Standard, kind: Kind) -> Result<Self> {
        let (column, h_ef) = (geometry.column, geometry.h_ef());
        let k_1 = k_1(column, standard)?;
        let cone = k_1.map(|k| k * (20.0 * h_ef).sqrt() * h_ef / 1000.0);
        let force = |cell: Cell<'_>| cell.number_for(0.02 * cone[0]..=10.0 * cone[0], &format!("for h_ef = {h_ef} mm"));
        let characteristic = if kind == Kind::Bonded { bond(column)? } else { pull_out(column, force, cone[1])? };
        let l_f = if kind == Kind::Bonded {
            column.optional(Symbol::ShearLength)?
        } else {
            Some(column.need(Symbol::ShearLength)?)
        };
        let approved = Approved {
            gamma_inst: column.need(Symbol::GammaInstallation)?.number(1.0..=2.0)?,
            k_7: column.need(Symbol::Ductility)?.number(0.5..=1.0)?,
            psi_c_exponent: exponent(column)?,
            psi0_sus: sustained(column, kind)?,
            k_1,
            l_f: l_f.map_or(Ok(None), |cell| shear_length(geometry, cell))?,
            splitting: [None; 2],
        };
        let mut all = Self { approved, kind, d: geometry.diameters.d, h_ef, characteristic };
        for state in [Uncracked, Cracked] {
            let key = column.key_in(Symbol::Splitting, state);
            let Some(cell) = column.optional(key)?.filter(|cell| !plain(cell.text()).starts_with("minn")) else {
                continue;
            };
            if geometry.is_variable() {
                return Err(cell.refuse("cannot hold at every depth; leave the row out, or give a fixed h_ef"));
            }
            let (kn, pull_out) = (force(cell)?, all.pull_out(state).unwrap_or_default());
            let usual = pull_out.iter().fold(cone[state as usize], |least, kn| least.min(kn * all.gamma()));
            // A value for no stated state is one for non-cracked concrete, and only lowers the cracked.
            all.approved.splitting[state as usize] =
                Some(kn).filter(|&kn| key.state.is_some() || state == Uncracked || kn < usual);
            if let [Some(uncracked), Some(cracked)] = all.approved.splitting {
                check_states(cell, cracked, uncracked)?;
            }
        }
        Ok(all)
    }

    fn gamma(&self) -> f32 {
        GAMMA_C * self.approved.gamma_inst
    }

    /// N0_Rd,p. `None` if the anchor is not for `state`.
    pub fn pull_out(&self, state: CrackState) -> Option<Vec<f32>> {
        let divisor = if self.kind == Kind::Bonded { self.bond_stress() } else { self.gamma() };
        Some(self.characteristic[state as usize].as_ref()?.iter().map(|value| value / divisor).collect())
    }

    /// N0_Rd,c by ETAG 001.
    pub fn cone(&self, state: CrackState) -> f32 {
        let k = K_ETAG[state as usize] * self.approved.k_1[state as usize] / K_EN[state as usize];
        k * (ConcreteClass::C20_25.cube_strength().0 * self.h_ef).sqrt() * self.h_ef / (1000.0 * self.gamma())
    }

    /// τ_Rk for each kN of N0_Rd,p.
    pub fn bond_stress(&self) -> f32 {
        if self.kind == Kind::Bonded { 1000.0 * self.gamma() / (PI * self.d * self.h_ef) } else { 0.0 }
    }

    /// s_cr,Np by TR 029, before its cap.
    pub fn bond_spacing(&self) -> f32 {
        let tau = self.characteristic[0].iter().flatten().next().filter(|_| self.kind == Kind::Bonded);
        tau.map_or(0.0, |tau| BOND_SPACING_DIAMETERS * self.d * (tau / BOND_SPACING_STRESS).sqrt())
    }
}

fn check_states(cell: Cell<'_>, cracked: f32, uncracked: f32) -> Result<()> {
    if cracked > uncracked {
        return Err(cell.refuse(format_args!("is implausible: the cracked value is above the non-cracked {uncracked}")));
    }
    Ok(())
}

/// The cracked cell of `key`, if it has a value.
fn cracked(column: Column<'_>, key: Key) -> Option<Cell<'_>> {
    column.find(key).filter(|cell| !cell.is_blank() && !cell.is_dash())
}

fn bond(column: Column<'_>) -> Result<[Option<Vec<f32>>; 2]> {
    let ranges = ranges(column.table, Kind::Bonded);
    let key = |state, range| in_range(column.table, Symbol::Bond.when(state), range);
    let has_cracked = ranges.iter().any(|&range| cracked(column, key(Cracked, range)).is_some());
    let mut values = [Vec::new(), Vec::new()];
    for &state in if has_cracked { &[Uncracked, Cracked][..] } else { &[Uncracked] } {
        for &range in ranges {
            let cell = column.need(key(state, range))?;
            let tau = cell.number(0.5..=40.0)?;
            if let Some(cooler) = values[state as usize].last().filter(|&&cooler| cooler < tau) {
                return Err(cell.refuse(format_args!("is implausible: it is above the cooler range's {cooler}")));
            }
            values[state as usize].push(tau);
            check_states(cell, tau, values[0][range as usize])?;
        }
    }
    Ok(values.map(|values| Some(values).filter(|values| !values.is_empty())))
}

fn pull_out(
    column: Column<'_>,
    force: impl Fn(Cell<'_>) -> Result<f32>,
    cracked_cone: f32,
) -> Result<[Option<Vec<f32>>; 2]> {
    let read = |cell: Cell<'_>| match plain(cell.text()).as_str() {
        "notdecisive" | "notgoverning" | "≥n0rkc" | "?n0rkc" => Ok(Vec::new()),
        _ if cell.entry.number.is_err() => Err(cell.refuse("is neither a number nor `not decisive`")),
        _ => Ok(vec![force(cell)?]),
    };
    let uncracked = read(column.need(Symbol::PullOut.when(Uncracked))?)?;
    let Some(cell) = cracked(column, Symbol::PullOut.when(Cracked)) else { return Ok([Some(uncracked), None]) };
    let cracked = read(cell)?;
    if let [uncracked] = uncracked[..] {
        // What is not decisive is at least the cone, but for the annex's rounding.
        check_states(cell, cracked.first().copied().unwrap_or(0.9 * cracked_cone), uncracked)?;
    }
    Ok([Some(uncracked), Some(cracked)])
}

/// On f_ck. An approval for ETAG 001 prints it for f_ck,cube.
fn k_1(column: Column<'_>, standard: Standard) -> Result<[f32; 2]> {
    let (usual, mut k_1) = (if standard == Standard::Etag { K_ETAG } else { K_EN }, K_EN);
    for (nth, symbol) in [Symbol::UncrackedCone, Symbol::CrackedCone].into_iter().enumerate() {
        if let Some(cell) = column.optional(symbol)? {
            k_1[nth] *= cell.number(0.75 * usual[nth]..=1.2 * usual[nth])? / usual[nth];
            check_states(cell, k_1[1], k_1[0])?;
        }
    }
    Ok(k_1)
}

/// From the exponent, a formula, or a table of classes. Without any, strength adds nothing.
fn exponent(column: Column<'_>) -> Result<f32> {
    const PLAUSIBLE: std::ops::RangeInclusive<f32> = 0.0..=0.55;
    let (mut exponents, mut has_table) = (Vec::new(), false);
    for row in column.table.rows.iter().filter(|row| matches!(row.key.symbol, Symbol::Exponent | Symbol::Increase)) {
        let Some(cell) = column.optional(row.key)? else { continue };
        exponents.push(match (row.key.symbol, row.key.class) {
            (Symbol::Exponent, _) => cell.number(PLAUSIBLE)?,
            (_, None) => {
                let power = cell.text().split_once('^').filter(|(base, _)| plain(base) == "fck/20");
                let power = power.and_then(|(_, power)| formula::decimal(power));
                cell.check(
                    power.ok_or_else(|| cell.refuse("is not of the form (f_ck/20)^0.5"))?,
                    PLAUSIBLE,
                    "as an exponent",
                )?
            }
            (_, Some(class)) if class <= ConcreteClass::C20_25 => {
                cell.number_for(1.0..=1.0, "for C20/25 and no weaker class")?;
                continue;
            }
            (_, Some(class)) => {
                let ratio = class.cylinder_strength().0 / 20.0;
                has_table = true;
                cell.number(1.0..=ratio.powf(*PLAUSIBLE.end()))?.ln() / ratio.ln()
            }
        });
    }
    if has_table {
        // Without the strongest class, the power would run on beyond what was tested.
        column.need(Key { class: Some(ConcreteClass::C50_60), ..Symbol::Increase.into() })?;
    }
    // The least exponent is above none of the printed factors.
    Ok(exponents.into_iter().reduce(f32::min).unwrap_or(0.0))
}

/// For each temperature range. A row that names no range holds for all.
fn sustained(column: Column<'_>, kind: Kind) -> Result<[f32; 3]> {
    let read = |key: Key| column.optional(key)?.map(|cell| cell.number(0.2..=1.0)).transpose();
    let mut factors =
        [read(Symbol::Sustained.into())?.unwrap_or(if kind == Kind::Bonded { DEFAULT_PSI0_SUS } else { 1.0 }); 3];
    for (factor, &range) in factors.iter_mut().zip(TemperatureRange::ALL) {
        *factor = read(Key::from(Symbol::Sustained).in_range(range))?.unwrap_or(*factor);
    }
    Ok(factors)
}

/// `None` where the annex only repeats the standard's rule.
fn shear_length(geometry: &Geometry<'_>, cell: Cell<'_>) -> Result<Option<f32>> {
    let (h_ef, words) =
        (geometry.h_ef(), plain(cell.text()).replace(['·', '×', '*'], "").replace("dnom", "d").replace("mm", ""));
    let rule = if geometry.diameters.d <= 24.0 { &["minhef12d"][..] } else { &["minhef300", "minhefmax8d300"] };
    if (words == "hef" && geometry.is_variable()) || rule.contains(&words.as_str()) {
        return Ok(None);
    }
    let most = if geometry.is_variable() { h_ef } else { 2.0 * h_ef };
    geometry.constant(cell, 0.2 * h_ef..=most, &format!("for h_ef = {h_ef} mm")).map(Some)
}
