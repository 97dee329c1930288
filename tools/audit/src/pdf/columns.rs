//! Whether figures stand in their columns. Order settles that in a full row, but not beside blank or merged cells.

use std::collections::BTreeMap;

use anchors::tables::{Cell, Printing, Row, Value};

use super::{
    document::Document,
    pattern::printed_cells,
    place::{Hit, Place},
    trace::Trace,
};

/// A figure, and where it is printed.
pub struct Spot {
    /// Which printing, and which of its rows.
    pub row: (usize, usize),
    pub cell: Cell,
    column: usize,
    /// The last column before the row's next printed cell.
    reach: usize,
    is_in_full_row: bool,
    frame: usize,
    left: f32,
    right: f32,
    height: f32,
    /// The empty fields between it and the figure before it on its line, and their width in the font's height.
    gap: Option<(usize, f32)>,
}

/// What the PDF's layout shows about the figures beside blank or merged cells.
pub struct Columns {
    pub misplaced: Vec<Spot>,
    /// Whether it would show any such figure that had moved by a column.
    is_certain: bool,
}

impl Columns {
    pub fn are_checked(&self, row: Row) -> bool {
        !has_gaps(row) || (self.is_certain && !is_shifted(row))
    }
}

/// The extracted line has a field of no column among its cells, so it does not show where they stand.
fn is_shifted(row: Row) -> bool {
    row.layout().trim_matches('!').contains('!')
}

fn has_gaps(row: Row) -> bool {
    let mut cells = printed_cells(row);
    !row.is_heading()
        && cells.clone().count() < row.cells().count()
        && cells.any(|(_, cell)| cell.printed_value() != Value::Text)
}

/// The full rows show whether the PDF is set in a grid, and the other rows how it sets a merged cell. A rule is
/// applied only if the PDF as a whole keeps it.
pub fn check(document: &Document, printings: &[Printing], places: &[Option<Place>]) -> Columns {
    let mut spots = Vec::new();
    for (table, (printing, place)) in printings.iter().zip(places).enumerate() {
        for (nth, (row, hit)) in printing.rows().zip(place.iter().flat_map(|place| &place.hits)).enumerate() {
            if let Hit::Exact(trace) = hit {
                spots.extend(spots_of(document, (table, nth), row, trace));
            }
        }
    }
    let grids: Vec<_> = spots.chunk_by(|a, b| (a.row.0, a.frame) == (b.row.0, b.frame)).collect();
    let in_gaps =
        || grids.iter().flat_map(|&grid| grid.iter().filter(|spot| !spot.is_in_full_row).map(move |spot| (spot, grid)));
    let (misplaced, is_certain): (Vec<&Spot>, _) = if holds(0.7, grids.iter().filter_map(|grid| is_aligned(grid))) {
        let merged = in_gaps().filter(|(spot, _)| spot.reach > spot.column);
        let keeps_left = holds(0.9, merged.filter_map(|(spot, grid)| is_in_first_column(spot, grid)));
        (in_gaps().filter(|(spot, grid)| is_astray(spot, grid, keeps_left)).map(|(spot, _)| spot).collect(), keeps_left)
    } else {
        odd_gaps(&spots).map_or((Vec::new(), false), |odd| (odd, true))
    };
    let misplaced: Vec<_> = misplaced.iter().map(|spot| (spot.row, spot.column)).collect();
    spots.retain(|spot| misplaced.contains(&(spot.row, spot.column)));
    Columns { misplaced: spots, is_certain }
}

fn spots_of(document: &Document, place: (usize, usize), row: Row, trace: &Trace) -> Vec<Spot> {
    let (cells, width): (Vec<_>, _) = (printed_cells(row).collect(), row.cells().count());
    let fields: Vec<_> = row.layout().match_indices('x').map(|(at, _)| at).collect();
    let is_in_full_row = cells.len() == width;
    let spot = |(nth, &(column, cell)): (usize, &(usize, Cell))| {
        let at = trace.words.iter().position(|&(_, field)| field == nth + 1)?;
        let words = trace.words[at..]
            .iter()
            .take_while(|&&(_, field)| field == nth + 1)
            .map(|&(word, _)| &document.words[word]);
        let (first, word) = (trace.words[at].0, &document.words[trace.words[at].0]);
        let gap = || {
            let (before, _) = trace.words[at.checked_sub(1)?];
            let empty = fields.get(nth).zip(fields.get(nth.checked_sub(1)?)).map_or(0, |(this, last)| this - last - 1);
            let (last, is_figure) = (&document.words[before], |nth: usize| cells[nth].1.printed_value() != Value::Text);
            let is_plain = before + 1 == first && last.line == word.line && is_figure(nth) && is_figure(nth - 1);
            is_plain.then(|| (empty, (word.left - last.right) / word.height))
        };
        (is_in_full_row || (has_gaps(row) && !is_shifted(row) && cell.printed_value() != Value::Text)).then(|| Spot {
            row: place,
            cell,
            column,
            reach: cells.get(nth + 1).map_or(width, |&(next, _)| next) - 1,
            is_in_full_row,
            frame: document.lines[trace.line].frame,
            left: words.clone().map(|word| word.left).fold(f32::MAX, f32::min),
            right: words.map(|word| word.right).fold(f32::MIN, f32::max),
            height: word.height,
            gap: gap(),
        })
    };
    cells.iter().enumerate().filter_map(spot).collect()
}

/// Whether at least this share of the answers, of which there are several, is yes.
fn holds(share: f32, answers: impl Iterator<Item = bool>) -> bool {
    let (yes, all) = answers.fold((0, 0), |(yes, all), answer| (yes + usize::from(answer), all + 1));
    all >= 5 && yes as f32 >= share * all as f32
}

/// Whether a table's full rows line up, if it has two.
fn is_aligned(grid: &[Spot]) -> Option<bool> {
    let full = || grid.iter().filter(|spot| spot.is_in_full_row);
    let first: Vec<_> = full().take_while(|spot| full().next().is_some_and(|first| first.row == spot.row)).collect();
    let mut rest = full().skip(first.len()).peekable();
    rest.peek().filter(|_| first.len() > 2)?;
    Some(rest.all(|spot| first.iter().all(|other| !cross(spot, other, true))))
}

/// Whether it lines up with a figure of its first column, if there is one.
fn is_in_first_column(spot: &Spot, grid: &[Spot]) -> Option<bool> {
    let mut own = grid.iter().filter(|other| other.column == spot.column && other.reach == other.column).peekable();
    own.peek()?;
    Some(own.any(|other| {
        let (left, right) = (spot.left - other.left, spot.right - other.right);
        [left, right, left + right].iter().any(|offset| offset.abs() < 0.1 * spot.height)
    }))
}

/// Whether it is on the wrong side of most figures of some other column.
fn is_astray(spot: &Spot, grid: &[Spot], keeps_left: bool) -> bool {
    let mut votes = BTreeMap::new();
    for other in grid.iter().filter(|other| other.row != spot.row && (keeps_left || other.reach == other.column)) {
        *votes.entry(other.column).or_insert(0) += if cross(spot, other, keeps_left) { 1 } else { -1 };
    }
    votes.into_values().any(|votes| votes > 0)
}

/// Whether one should be left of the other, and is not. The end of a wide figure may fill a merged cell.
fn cross(a: &Spot, b: &Spot, keeps_left: bool) -> bool {
    let passes = |a: &Spot, b: &Spot| {
        (if keeps_left { a.column } else { a.reach }) < b.column
            && f32::midpoint(a.left, a.right).min(a.left + 0.7 * a.height) > b.left
    };
    passes(a, b) || passes(b, a)
}

/// In lines that keep their tabs or rules, more empty fields make a wider gap. These are the few figures that break
/// that rule, or `None` if the PDF does not keep it.
fn odd_gaps(spots: &[Spot]) -> Option<Vec<&Spot>> {
    let mut gaps: Vec<_> = spots.iter().filter_map(|spot| Some((spot.gap?, spot))).collect();
    gaps.sort_by_key(|&((empty, _), _)| std::cmp::Reverse(empty));
    let mut odd = Vec::new();
    while odd.len() <= 4 {
        let wide = gaps.partition_point(|&((empty, _), _)| empty > 0);
        if wide < 10 {
            return None;
        }
        let mut clashes = vec![0; gaps.len()];
        for (at, &((empty, width), _)) in gaps[..wide].iter().enumerate() {
            for (other, _) in gaps.iter().enumerate().filter(|(_, (gap, _))| gap.0 < empty && gap.1 > width - 0.005) {
                (clashes[at], clashes[other]) = (clashes[at] + 1, clashes[other] + 1);
            }
        }
        match (0..gaps.len()).filter(|&at| clashes[at] > 0).max_by_key(|&at| clashes[at]) {
            Some(worst) => odd.push(gaps.remove(worst).1),
            None => return odd.iter().all(|spot| !spot.is_in_full_row).then_some(odd),
        }
    }
    None
}
