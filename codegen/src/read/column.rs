//! Column names, and the keys that they carry.

use anchors_core::{concrete::CrackState, tables::Unit};

use super::fields::exact_unit;
use crate::{
    error::Result,
    model::{Column, Size, Table, Value},
    shape::{decimal_points, number},
};

/// Reads `M12 cracked`, `M6 h_ef=30`, `≥3.68`, `C20/25`, `R30 [kN]` or a plain name.
pub fn parse(name: &str) -> std::result::Result<Column, String> {
    let name = decimal_points(name);
    if name.is_empty() {
        return Err("a column has no name".to_owned());
    }
    let mut column =
        Column { name: name.clone(), unit: Unit::None, size: None, state: None, h_ef: None, h_nom: None, axis: None };
    let mut words = name.split(' ');
    if let Some(size) = words.next().and_then(size) {
        column.size = Some(size);
        words.try_for_each(|word| add_key(&mut column, word))?;
    } else if let Some(unit) = bracketed_unit(&name) {
        column.unit = exact_unit(unit)?;
    } else {
        column.axis = place_on_axis(&name);
    }
    Ok(column)
}

/// What stands in square brackets at the end of `text`.
pub fn bracketed_unit(text: &str) -> Option<&str> {
    let (_, unit) = text.strip_suffix(']')?.rsplit_once('[')?;
    Some(unit)
}

/// `M12`, `M12x125` or `Ø12`.
fn size(word: &str) -> Option<Size> {
    let digits = word.strip_prefix(['M', 'Ø'])?.split('x').next()?;
    let mm = digits.parse().ok().filter(|&mm| mm > 0)?;
    Some(Size { mm, is_bar: word.starts_with('Ø') })
}

fn add_key(column: &mut Column, word: &str) -> std::result::Result<(), String> {
    let depth = |key: &str| word.strip_prefix(key).and_then(number);
    if let Ok(state) = word.parse::<CrackState>() {
        column.state = Some(state);
    } else if let Some(h_ef) = depth("h_ef=") {
        column.h_ef = Some(h_ef);
    } else if let Some(h_nom) = depth("h_nom=") {
        column.h_nom = Some(h_nom);
    } else {
        return Err(format!("unknown key `{word}`: expected cracked, non-cracked, h_ef=N or h_nom=N"));
    }
    Ok(())
}

/// A concrete class stands at its cube strength.
fn place_on_axis(name: &str) -> Option<f64> {
    match name.strip_prefix('C').and_then(|class| class.split_once('/')) {
        Some((_, cube_strength)) => number(cube_strength),
        None => number(name.trim_start_matches('≥')),
    }
}

/// Two depths that a table prints for one setting.
struct DepthPair {
    sheet: usize,
    size: Option<Size>,
    h_nom: f64,
    h_ef: f64,
}

/// Gives each `h_nom=` column its `h_ef`, from a table of the same sheet that prints both.
pub fn resolve_nominal_depths(tables: &mut [Table]) -> Result<()> {
    let pairs: Vec<_> = tables.iter().flat_map(depth_pairs).collect();
    for table in tables {
        for column in &mut table.columns {
            let Some(h_nom) = column.h_nom else { continue };
            let is_its =
                |pair: &&DepthPair| pair.sheet == table.sheet && pair.size == column.size && pair.h_nom == h_nom;
            let Some(pair) = pairs.iter().find(is_its) else {
                return Err(table.place.bad_value(&column.name, "no table of this sheet gives h_ef for this h_nom"));
            };
            column.h_ef = Some(pair.h_ef);
        }
    }
    Ok(())
}

fn depth_pairs(table: &Table) -> Vec<DepthPair> {
    let mut pairs = Vec::new();
    for row in table.rows.iter().filter(|row| row.symbol == "h_nom") {
        for (column, cell) in table.columns.iter().zip(&row.cells) {
            if let Some(h_ef) = column.h_ef
                && let Value::Number(h_nom) = cell.value
            {
                pairs.push(DepthPair { sheet: table.sheet, size: column.size, h_nom, h_ef });
            }
        }
    }
    pairs
}
