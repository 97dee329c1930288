//! The names of columns, read from their headings.

use super::{
    print::{Print, PrintedRow, is_size},
    words::Words,
};

/// For each column, the names that say what is printed over it.
pub fn read(print: &Print) -> Vec<Vec<String>> {
    let column_count = print.rows.first().map_or(0, |row| row.cells.len());
    let sizes: Vec<_> = (0..column_count).map(|column| size_over(print, column)).collect();
    let depth_rows: Vec<_> = ["h_ef", "h_nom"].into_iter().filter_map(|symbol| DepthRow::find(print, symbol)).collect();

    let mut columns = Vec::new();
    for (column, size) in sizes.iter().enumerate() {
        let Some(size) = size else {
            columns.push(names_from_heading(print, column));
            continue;
        };
        let mut names = Vec::new();
        // A size that stands twice needs its depth.
        let is_unique = sizes.iter().flatten().filter(|&other| other == size).count() == 1;
        if is_unique {
            names.push(size.clone());
        }
        for depths in &depth_rows {
            names.push(format!("{size} {}={}", depths.symbol, depths.row.cells[column]));
        }
        columns.push(names);
    }
    columns
}

/// A row that gives a depth for each column.
struct DepthRow<'a> {
    symbol: &'static str,
    row: &'a PrintedRow<'a>,
}

impl<'a> DepthRow<'a> {
    /// The first row whose own label names `symbol`.
    fn find(print: &'a Print<'a>, symbol: &'static str) -> Option<Self> {
        let names_it = |&index: &usize| {
            print.symbol_of(index).is_some_and(|found| found.is_in_own_label && found.rule.symbol == symbol)
        };
        let index = (0..print.rows.len()).find(names_it)?;
        Some(Self { symbol, row: &print.rows[index] })
    }
}

/// `M12` or `M12 cracked`, if the column is for a size.
fn size_over(print: &Print, column: usize) -> Option<String> {
    let headings = print.headings_over(column);
    let size = if let Some(size) = headings.iter().find(|heading| is_size(heading)) {
        size.to_string()
    } else if let ["Bar diameter", diameter, ..] = headings[..] {
        format!("Ø{diameter}")
    } else {
        return None;
    };
    match print.state_over(column) {
        Some(state) => Some(format!("{size} {state}")),
        None => Some(size),
    }
}

/// The lowest heading: as `wordings.csv` names it, or as it stands, with the unit of one above.
fn names_from_heading(print: &Print, column: usize) -> Vec<String> {
    let headings = print.headings_over(column);
    let Some(&lowest) = headings.last() else { return Vec::new() };
    if let Some(name) = print.rules.value_said("column", &Words::of(lowest)) {
        return vec![name.to_owned()];
    }
    let has_own_unit = lowest.ends_with(']');
    if !has_own_unit && let Some(unit) = headings.iter().find_map(|heading| unit_suffix(heading)) {
        return vec![format!("{lowest}{unit}")];
    }
    vec![lowest.replace([' ', '°'], ""), lowest.to_owned(), lowest.to_lowercase()]
}

/// The ` [kN]` that a heading ends with.
fn unit_suffix(heading: &str) -> Option<&str> {
    if !heading.ends_with(']') {
        return None;
    }
    let start = heading.rfind(" [")?;
    Some(&heading[start..])
}
