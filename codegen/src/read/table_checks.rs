//! Checks that a table agrees with itself.

use super::cell::number;
use crate::{
    error::Result,
    model::{Cell, Column, Role, Row, State, Table, Value},
};

pub fn all(table: &Table) -> Result<()> {
    unique_keys(table)?;
    sorted_axis(table)?;
    for (at, column) in table.columns.iter().enumerate() {
        column_matches_headings(table, at, column)?;
    }
    for (at, row) in table.rows.iter().enumerate() {
        layout_matches_cells(table, row, at.checked_sub(1).map(|above| &table.rows[above]))?;
        unit_matches_label(table, row)?;
    }
    Ok(())
}

fn unique_keys(table: &Table) -> Result<()> {
    if table.columns.len() > usize::from(u8::MAX) {
        return Err(table.place.error("a table holds at most 255 columns"));
    }
    for (at, column) in table.columns.iter().enumerate() {
        if table.columns[..at].iter().any(|other| other.name == column.name) {
            return Err(table.place.error_in(&column.name, "duplicate key: the column stands twice"));
        }
    }
    let rows: Vec<_> = table.data_rows().collect();
    for (at, row) in rows.iter().enumerate() {
        let shares_variant = |other: &Row| row.variants.is_empty() || row.variants.iter().any(|v| other.covers(v));
        let same = |other: &&&Row| {
            (&other.symbol, other.state, &other.case) == (&row.symbol, row.state, &row.case) && shares_variant(other)
        };
        if let Some(other) = rows[..at].iter().find(same) {
            return Err(row.place.error(format!("duplicate key: `{}` is also at {}", row.name(), other.place)));
        }
    }
    match table.rows.windows(2).find(|pair| pair[1].lines.0 <= pair[0].lines.1) {
        Some(pair) => Err(pair[1].place.error_in("line", "the lines must rise from row to row")),
        None => Ok(()),
    }
}

fn sorted_axis(table: &Table) -> Result<()> {
    let axis: Vec<_> = table.columns.iter().filter_map(|column| Some((column.axis?, &column.name))).collect();
    match axis.windows(2).find(|pair| pair[1].0 <= pair[0].0) {
        Some(pair) => Err(table.place.error_in(pair[1].1, format!("unsorted axis: it follows {}", pair[0].1))),
        None => Ok(()),
    }
}

/// The audit compares headings with the manual, so column keys that match them are audited too.
fn column_matches_headings(table: &Table, at: usize, column: &Column) -> Result<()> {
    let headings: Vec<_> = table.rows.iter().filter(|row| row.is_heading()).map(|row| &row.cells[at].printed).collect();
    let bare = |text: &str| text.replace([' ', '°', 'Ø'], "").to_lowercase();
    let key = column.name.split(' ').next().filter(|_| column.size.is_some() || column.axis.is_some());
    let state = column.state.map(State::word).map(|word| format!("{word} concrete"));
    for key in key.into_iter().chain(state.as_deref()) {
        if !headings.is_empty() && !headings.iter().any(|heading| bare(heading) == bare(key)) {
            return Err(table.place.error_in(&column.name, format!("no heading of this column says `{key}`")));
        }
    }
    for (symbol, depth) in [("h_ef", column.h_ef), ("h_nom", column.h_nom)] {
        for row in table.rows.iter().filter(|row| row.symbol == symbol && depth.is_some()) {
            let printed = &row.cells[at].printed;
            if number(printed) != depth {
                return Err(row
                    .place
                    .error_in(&column.name, format!("{symbol} is `{printed}`, unlike the column's name")));
            }
        }
    }
    Ok(())
}

fn layout_matches_cells(table: &Table, row: &Row, above: Option<&Row>) -> Result<()> {
    let is_blank = |cell: &Cell| cell.value == Value::Blank;
    if row.is_heading() && row.layout.is_empty() && row.cells.iter().all(is_blank) {
        return Ok(());
    }
    let layout = if row.layout.is_empty() { "x".repeat(row.cells.len()) } else { row.layout.replace('!', "") };
    if layout.len() != row.cells.len() {
        return Err(row
            .place
            .error_in("layout", format!("`{}` does not cover {} columns", row.layout, row.cells.len())));
    }
    for (at, (mark, cell)) in layout.chars().zip(&row.cells).enumerate() {
        let repeats = |other: Option<&Cell>| other.is_some_and(|other| other.printed == cell.printed);
        let (holds, cause) = match mark {
            'x' => (!is_blank(cell), "the cell is empty; a printed blank is `_` in `layout`"),
            '_' => (is_blank(cell), "`layout` says that the cell is blank"),
            '<' => (
                repeats(at.checked_sub(1).map(|left| &row.cells[left])),
                "a merged cell must repeat the one to its left",
            ),
            '^' => (repeats(above.map(|above| &above.cells[at])), "a merged cell must repeat the one above"),
            _ => (false, "`layout` holds only x, <, ^, _ and !"),
        };
        if !holds {
            return Err(row.place.error_in(&table.columns[at].name, cause));
        }
    }
    Ok(())
}

fn unit_matches_label(table: &Table, row: &Row) -> Result<()> {
    let printed = row.label.strip_suffix(']').and_then(|label| label.rsplit_once('['));
    match printed {
        Some((_, unit)) if unit != row.unit && !row.is_heading() && table.role != Role::Factor => {
            Err(row.place.error_in("unit", format!("`{}` differs from the label's [{unit}]", row.unit)))
        }
        _ => Ok(()),
    }
}
