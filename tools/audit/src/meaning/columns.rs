//! The names of columns, read from their headings.

use super::{
    print::{Print, is_size},
    rows,
    words::Words,
};

/// For each column, the names that say what is printed over it.
pub fn read(print: &Print<'_>) -> Vec<Vec<String>> {
    let count = print.rows.first().map_or(0, |row| row.cells.len());
    let sizes: Vec<_> = (0..count).map(|column| sized(print, column)).collect();
    let is =
        |at: usize, symbol: &str| rows::symbol(print, at).is_some_and(|(rule, is_own)| is_own && rule.symbol == symbol);
    let depths: Vec<_> = ["h_ef", "h_nom"]
        .into_iter()
        .filter_map(|symbol| Some((symbol, &print.rows[(0..print.rows.len()).find(|&at| is(at, symbol))?])))
        .collect();
    let names = |(column, size): (usize, &Option<String>)| {
        let Some(size) = size else { return worded(print, column) };
        // A size that stands twice needs its depth.
        let bare = (sizes.iter().flatten().filter(|other| *other == size).count() == 1).then(|| size.clone());
        bare.into_iter()
            .chain(depths.iter().map(|(symbol, row)| format!("{size} {symbol}={}", row.cells[column])))
            .collect()
    };
    sizes.iter().enumerate().map(names).collect()
}

/// `M12` or `M12 cracked`, if the column is for a size.
fn sized(print: &Print<'_>, column: usize) -> Option<String> {
    let mut over = print.over(column);
    let size = match (over.clone().find(|cell| is_size(cell)), over.next(), over.next()) {
        (Some(size), ..) => size.to_owned(),
        (_, Some("Bar diameter"), Some(diameter)) => format!("Ø{diameter}"),
        _ => return None,
    };
    Some(print.state_over(column).map_or(size.clone(), |state| format!("{size} {state}")))
}

/// The lowest heading: as `wordings.csv` names it, or as it stands, with the unit of the one above.
fn worded(print: &Print<'_>, column: usize) -> Vec<String> {
    let Some(heading) = print.over(column).next_back() else { return Vec::new() };
    if let Some(name) = print.rules.value("column", &Words::of(heading)) {
        return vec![name.to_owned()];
    }
    let unit = print.over(column).find_map(|cell| Some(&cell[cell.rfind(" [").filter(|_| cell.ends_with(']'))?..]));
    match unit.filter(|_| !heading.ends_with(']')) {
        Some(unit) => vec![format!("{heading}{unit}")],
        None => vec![heading.replace([' ', '°'], ""), heading.to_owned(), heading.to_lowercase()],
    }
}
