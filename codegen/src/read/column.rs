//! Column names, and the keys that they carry.

use super::cell::{decimal_points, number};
use crate::{
    error::Result,
    model::{Column, Size, State, Table, Value},
};

/// Reads `M12 cracked`, `M6 h_ef=30`, `≥3.68`, `C20/25`, `R30 [kN]` or a plain name.
pub fn parse(name: &str) -> std::result::Result<Column, String> {
    let name = decimal_points(name);
    let mut column = Column::default();
    let mut words = name.split(' ');
    if let Some(size) = words.next().and_then(size) {
        column.size = Some(size);
        for word in words {
            let depth = |key: &str| word.strip_prefix(key).and_then(number);
            match (State::from_word(word), depth("h_ef="), depth("h_nom=")) {
                (Some(state), ..) => column.state = Some(state),
                (_, Some(h_ef), _) => column.h_ef = Some(h_ef),
                (.., Some(h_nom)) => column.h_nom = Some(h_nom),
                _ => return Err(format!("unknown key `{word}`: expected cracked, non-cracked, h_ef=N or h_nom=N")),
            }
        }
    } else if let Some((_, unit)) = name.strip_suffix(']').and_then(|name| name.rsplit_once('[')) {
        column.unit = unit.to_owned();
    } else if name.is_empty() {
        return Err("a column has no name".to_owned());
    } else {
        let cube = name.strip_prefix('C').and_then(|class| class.split_once('/')).map(|(_, cube)| cube);
        column.axis = number(cube.unwrap_or(name.trim_start_matches('≥')));
    }
    Ok(Column { name, ..column })
}

/// `M12`, `M12x125` or `Ø12`.
fn size(word: &str) -> Option<Size> {
    let digits = word.strip_prefix(['M', 'Ø'])?.split('x').next()?;
    Some(Size { mm: digits.parse().ok().filter(|&mm| mm > 0)?, is_bar: word.starts_with('Ø') })
}

/// Gives each `h_nom=` column its `h_ef`, from a table of the same sheet that prints both.
pub fn resolve_nominal_depths(tables: &mut [Table]) -> Result<()> {
    let mut known = Vec::new();
    for table in tables.iter() {
        for row in table.rows.iter().filter(|row| row.symbol == "h_nom") {
            for (column, cell) in table.columns.iter().zip(&row.cells) {
                if let (Some(h_ef), Value::Number(h_nom)) = (column.h_ef, &cell.value) {
                    known.push(((table.sheet, column.size, *h_nom), h_ef));
                }
            }
        }
    }
    for table in tables {
        for column in &mut table.columns {
            let Some(h_nom) = column.h_nom else { continue };
            let found = known.iter().find(|(key, _)| *key == (table.sheet, column.size, h_nom));
            let missing = || table.place.error_in(&column.name, "no table of this sheet gives h_ef for this h_nom");
            column.h_ef = Some(found.ok_or_else(missing)?.1);
        }
    }
    Ok(())
}
