//! Working and curing times by temperature.

use super::fact::{Fact, Figure};
use crate::{
    error::Result,
    model::{Manual, Row, Table},
};

/// From `from` °C up to `to` °C, which only the warmest band includes. Times are in minutes.
pub struct Band {
    pub from: f64,
    pub to: f64,
    pub working: Option<Figure>,
    pub curing: Figure,
}

/// A band as its row prints it.
struct PrintedBand<'a> {
    band: Band,
    temperatures: Fact<'a>,
    includes_top: bool,
}

/// The bands of a sheet, coldest first and without gaps.
pub fn bands(manual: &Manual, sheet: usize) -> Result<Vec<Band>> {
    let mut bands = Vec::new();
    for table in manual.tables_of(sheet) {
        for row in table.rows.iter().filter(|row| row.symbol == "times") {
            bands.push(printed_band(table, row)?);
        }
    }
    bands.sort_by(|one, other| one.band.from.total_cmp(&other.band.from));
    for (at, printed) in bands.iter().enumerate() {
        let is_sound = match bands.get(at + 1) {
            Some(warmer) => warmer.band.from == printed.band.to && !printed.includes_top,
            None => printed.includes_top,
        };
        if !is_sound {
            let detail = "the temperature bands must join, and only the warmest includes its top";
            return Err(printed.temperatures.bad_value(detail));
        }
    }
    Ok(bands.into_iter().map(|printed| printed.band).collect())
}

fn printed_band<'a>(table: &'a Table, row: &'a Row) -> Result<PrintedBand<'a>> {
    let temperatures = Fact::named(table, row, "T_BM")?;
    let shape = temperatures.shape();
    let includes_top = matches!(&*shape.pattern, "# °C ≤ T_BM ≤ # °C" | "# °C to # °C");
    let excludes_top = matches!(&*shape.pattern, "# °C ≤ T_BM < # °C" | "# °C to <# °C");
    match shape.numbers[..] {
        [from, to] if from < to && (includes_top || excludes_top) => {
            // Not every sheet has a column of working times.
            let working = Fact::named(table, row, "t_gel").ok().map(minutes).transpose()?;
            let curing = minutes(Fact::named(table, row, "t_cure")?)?;
            Ok(PrintedBand { band: Band { from, to, working, curing }, temperatures, includes_top })
        }
        _ => Err(temperatures.is_not("a rising range such as `5 °C ≤ T_BM < 20 °C`")),
    }
}

fn minutes(fact: Fact<'_>) -> Result<Figure> {
    match fact.shape().parts() {
        ("# min", &[minutes]) if minutes > 0.0 => Ok(fact.printing(minutes)),
        ("# h", &[hours]) if hours > 0.0 => Ok(fact.implying(60.0 * hours)),
        _ => Err(fact.is_not("a time such as `40 min` or `4 h`")),
    }
}
