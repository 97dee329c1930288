//! The factor tables as nodes for interpolation.

use anchors_core::tables::Unit;

use super::fact::Fact;
use crate::{
    error::Result,
    model::{Manual, SHARED_FOLDER, Table},
};

/// Where a curve is printed.
struct Printed {
    /// The curve's name in the library.
    name: &'static str,
    symbol: &'static str,
    /// The tables that print it, end to end.
    tables: &'static [&'static str],
}

const CURVES: [Printed; 13] = [
    Printed { name: "F_B", symbol: "f_B", tables: &["f-b"] },
    Printed { name: "F_B_P", symbol: "f_B,p", tables: &["f-b-p"] },
    Printed { name: "F_1", symbol: "f_1", tables: &["f-1-f-2"] },
    Printed { name: "F_2", symbol: "f_2", tables: &["f-1-f-2"] },
    Printed { name: "F_3", symbol: "f_3", tables: &["f-3"] },
    Printed { name: "F_H_SP", symbol: "f_h,sp", tables: &["f-h-sp"] },
    Printed { name: "F_H_SP_MIN", symbol: "f_h,sp", tables: &["f-h-sp-min"] },
    Printed { name: "F_RE", symbol: "f_re,N", tables: &["f-re"] },
    Printed { name: "F_BETA", symbol: "f_beta", tables: &["f-beta"] },
    Printed { name: "F_H", symbol: "f_h", tables: &["f-h"] },
    Printed { name: "F_H_TZ", symbol: "f_h", tables: &["f-h-tz"] },
    Printed { name: "F_HEF", symbol: "f_hef", tables: &["f-hef-4-11", "f-hef-12-20"] },
    Printed { name: "F_C", symbol: "f_c", tables: &["f-c"] },
];

pub struct Curve {
    pub name: &'static str,
    pub symbol: &'static str,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    /// The last column is headed `≥`.
    pub holds_last: bool,
}

/// f_4.
pub struct Surface {
    /// For a single anchor, by c/h_ef.
    pub single: Curve,
    /// s/h_ef.
    pub spacings: Vec<f64>,
    /// A row for each node of `single`, and a column for each of `spacings`.
    pub pair: Vec<Vec<f64>>,
}

impl Curve {
    fn new(name: &'static str, symbol: &'static str) -> Self {
        Self { name, symbol, x: Vec::new(), y: Vec::new(), holds_last: false }
    }

    fn extend_from(&mut self, table: &Table) -> Result<()> {
        let facts: Vec<_> = Fact::all(table).filter(|fact| fact.row.symbol == self.symbol).collect();
        if facts.len() != table.columns.len() || facts.len() < 2 {
            return Err(table.place.missing_input(format!("one row of {} with two nodes or more", self.symbol)));
        }
        for fact in facts {
            if self.holds_last {
                return Err(fact.bad_value("only the last column can be headed ≥"));
            }
            let x = fact.column().axis.ok_or_else(|| fact.bad_value("the column's name is no point on an axis"))?;
            fact.extend_axis(&mut self.x, x)?;
            self.y.push(fact.positive(Unit::Pure)?);
            self.holds_last = fact.column().name.starts_with('≥');
        }
        Ok(())
    }
}

fn factor_table<'a>(manual: &'a Manual, name: &str) -> Result<&'a Table> {
    manual.table(&format!("{SHARED_FOLDER}/{name}"))
}

pub fn all(manual: &Manual) -> Result<Vec<Curve>> {
    let mut curves = Vec::new();
    for printed in CURVES {
        let mut curve = Curve::new(printed.name, printed.symbol);
        for name in printed.tables {
            curve.extend_from(factor_table(manual, name)?)?;
        }
        curves.push(curve);
    }
    Ok(curves)
}

pub fn f_4(manual: &Manual) -> Result<Surface> {
    let table = factor_table(manual, "f-4")?;
    let spacings: Vec<_> = table.columns.iter().filter_map(|column| column.axis).collect();
    let mut single = Curve::new("F_4_SINGLE", "f_4");
    let mut pair = Vec::new();
    for row in table.data_rows() {
        let edge_distance = Fact::named(table, row, "c/h_ef")?;
        edge_distance.extend_axis(&mut single.x, edge_distance.positive(Unit::Pure)?)?;
        single.y.push(Fact::named(table, row, "single")?.positive(Unit::Pure)?);
        let by_spacing = Fact::in_row(table, row).filter(|fact| fact.column().axis.is_some());
        pair.push(by_spacing.map(|fact| fact.positive(Unit::Pure)).collect::<Result<_>>()?);
    }
    if single.x.len() < 2 || spacings.len() < 2 {
        return Err(table.place.missing_input("two nodes or more on each axis"));
    }
    Ok(Surface { single, spacings, pair })
}
