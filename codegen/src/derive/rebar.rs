//! The data of post-installed reinforcing bars.

use anchors_core::tables::Unit;

use super::fact::{Fact, Figure};
use crate::{
    error::Result,
    model::{Column, Manual, Row, Table},
    record::Number,
    shape::Shape,
};

const FIRE_CLASSES: [&str; 5] = ["R30", "R60", "R90", "R120", "R180"];

pub struct Rebar {
    pub sheet: usize,
    pub bars: Vec<Bar>,
    /// The cube strength of each column of `Bar::bond`.
    pub classes: Vec<f64>,
    /// The deepest hole that the smaller drill bit may drill.
    pub small_bit_depth: f64,
    /// By clear cover: the bond stress in fire.
    pub fire_bond: Vec<FireRow>,
}

pub struct Bar {
    pub diameter: f64,
    pub f_yk: f64,
    pub l_max: Figure,
    pub bond: Vec<Figure>,
    pub hammer_bits: HammerBits,
    pub air_bit: Option<Figure>,
    /// The largest force in fire, in kN.
    pub fire_limit: Number,
    /// By embedded length: the force in fire. Empty for bars that the table leaves out.
    pub fire_force: Vec<FireRow>,
}

pub struct HammerBits {
    pub usual: Figure,
    pub small: Option<Figure>,
}

/// It holds from this length or cover up.
pub struct FireRow {
    pub from: f64,
    /// One for each class of fire.
    pub values: Vec<Figure>,
}

/// The sheet's tables that hold a bar's data.
struct BarTables<'a> {
    lengths: &'a Table,
    bond: &'a Table,
    drilling: &'a Table,
    fire: &'a Table,
}

pub fn derive(manual: &Manual) -> Result<Rebar> {
    let table = |name: &str| manual.table(&format!("post-installed/{name}"));
    let tables = BarTables {
        lengths: table("minimum-lengths")?,
        bond: table("bond-strength")?,
        drilling: table("drilling")?,
        fire: table("fire-anchorage")?,
    };
    let fire_lap = table("fire-lap")?;
    let small_bit = table("small-bit")?;

    let mut bars = Vec::new();
    let mut diameters = Vec::new();
    for row in tables.lengths.data_rows() {
        let size = Fact::named(tables.lengths, row, "d_s [mm]")?;
        let diameter = size.positive(Unit::Mm)?;
        size.extend_axis(&mut diameters, diameter)?;
        bars.push(bar(&tables, row, diameter)?);
    }
    let cube_strength =
        |column: &Column| column.axis.ok_or_else(|| tables.bond.place.bad_value(&column.name, "not a concrete class"));
    let depth = Fact::all(small_bit).next().ok_or_else(|| small_bit.place.missing_input("l_max"))?;
    let [small_bit_depth] = depth.formula("# mm")?;
    Ok(Rebar {
        sheet: tables.lengths.sheet,
        bars,
        classes: tables.bond.columns.iter().map(cube_strength).collect::<Result<_>>()?,
        small_bit_depth,
        fire_bond: fire_rows(fire_lap, fire_lap.data_rows(), "c [mm]", Unit::Mpa)?,
    })
}

/// `row` is the bar's in the table of lengths.
fn bar(tables: &BarTables<'_>, row: &Row, diameter: f64) -> Result<Bar> {
    let bond_row = row_for(tables.bond, diameter)?;
    let drilling_row = row_for(tables.drilling, diameter)?;
    let hammer_bits = hammer_bits(Fact::named(tables.drilling, drilling_row, "hammer [mm]")?)?;
    let air = Fact::named(tables.drilling, drilling_row, "compressed air [mm]")?;
    let in_fire = in_fire(tables.fire, diameter)?;
    Ok(Bar {
        diameter,
        f_yk: Fact::named(tables.lengths, row, "f_yk [N/mm2]")?.positive(Unit::Mpa)?,
        l_max: Fact::named(tables.lengths, row, "l_max [mm]")?.figure(Unit::Mm)?,
        bond: Fact::in_row(tables.bond, bond_row).map(|fact| fact.figure(Unit::Mpa)).collect::<Result<_>>()?,
        hammer_bits,
        air_bit: if air.is_offered() { Some(air.figure(Unit::Mm)?) } else { None },
        fire_limit: in_fire.limit,
        fire_force: fire_rows(tables.fire, in_fire.rows, "l_inst [mm]", Unit::Kn)?,
    })
}

/// The row whose case is `diameter`, or a span such as `8 - 24` around it.
fn row_for(table: &Table, diameter: f64) -> Result<&Row> {
    let covers = |row: &&Row| match Shape::of(&row.case).numbers[..] {
        [only] => only == diameter,
        [low, high] => (low..=high).contains(&diameter),
        _ => false,
    };
    table.data_rows().find(covers).ok_or_else(|| table.place.missing_input(format!("a row for Ø{diameter}")))
}

fn hammer_bits(fact: Fact<'_>) -> Result<HammerBits> {
    Ok(match fact.shape().parts() {
        ("# (#)", &[usual, small]) => HammerBits { usual: fact.printing(usual), small: Some(fact.printing(small)) },
        _ => HammerBits { usual: fact.figure(Unit::Mm)?, small: None },
    })
}

/// What the table of anchorages in fire has for one bar.
struct InFire<'a> {
    /// The largest force, in kN.
    limit: Number,
    rows: Vec<&'a Row>,
}

/// A bar without rows takes the lowest steel stress of the others.
fn in_fire(table: &Table, diameter: f64) -> Result<InFire<'_>> {
    let mut rows = Vec::new();
    let mut least_of_its_own = f64::INFINITY;
    let mut least_scaled = f64::INFINITY;
    for row in table.data_rows() {
        let bar = Fact::named(table, row, "bar [mm]")?.positive(Unit::Mm)?;
        let force = Fact::named(table, row, "F_s,T,max [kN]")?.positive(Unit::Kn)?;
        least_scaled = least_scaled.min(force * (diameter / bar).powi(2));
        if bar == diameter {
            least_of_its_own = least_of_its_own.min(force);
            rows.push(row);
        }
    }
    if least_scaled.is_infinite() {
        return Err(table.place.missing_input("the table has no rows"));
    }
    let limit = if rows.is_empty() {
        Number::derived(least_scaled, "at the least stress of the printed bars")
    } else {
        Number::printed(least_of_its_own)
    };
    Ok(InFire { limit, rows })
}

/// Taking the lower row is safe only while no column falls, so that is checked here.
fn fire_rows<'a>(
    table: &Table,
    rows: impl IntoIterator<Item = &'a Row>,
    axis: &str,
    unit: Unit,
) -> Result<Vec<FireRow>> {
    let mut all: Vec<FireRow> = Vec::new();
    let mut places = Vec::new();
    for row in rows {
        let key = Fact::named(table, row, axis)?;
        let from = key.positive(Unit::Mm)?;
        key.extend_axis(&mut places, from)?;
        let mut values = Vec::new();
        for (at, class) in FIRE_CLASSES.iter().enumerate() {
            let fact = Fact::named(table, row, &format!("{class} [{unit}]"))?;
            let value = fact.number(unit)?;
            if all.last().is_some_and(|above| value < above.values[at].value()) {
                return Err(fact.bad_value(format!("{value} is less than the value above it")));
            }
            values.push(fact.printing(value));
        }
        all.push(FireRow { from, values });
    }
    Ok(all)
}
