//! Columns in a PDF that lines them up.

use std::collections::BTreeMap;

use super::spot::Spot;

/// Fewer cases do not show that the PDF keeps a rule.
const MIN_CASES: usize = 5;
/// The PDF is set in grids if the full rows line up in this share of its tables.
const SHARE_ALIGNED: f32 = 0.7;
/// It sets merged cells at the left if this share of them line up with their first column.
const SHARE_AT_LEFT: f32 = 0.9;
/// Rows with fewer columns may line up by chance.
const MIN_COLUMNS: usize = 3;
/// Two edges line up within this share of the font's height.
const ALIGNMENT_TOLERANCE: f32 = 0.1;
/// The end of a wide figure may fill a merged cell, so no more than this share of the font's height counts of its
/// width.
const MAX_WIDTH_COUNTED: f32 = 0.7;

/// Where the PDF prints the figure of a cell that spans columns.
#[derive(Clone, Copy, PartialEq)]
pub enum MergedCells {
    /// In the first of them.
    AtLeft,
    /// Centred, or in no one way.
    Anywhere,
}

/// The spots of a PDF by grid. A grid is what one frame has of one table.
pub struct Grids<'a> {
    grids: Vec<&'a [Spot]>,
}

impl<'a> Grids<'a> {
    pub fn new(spots: &'a [Spot]) -> Self {
        let is_same_grid = |one: &Spot, next: &Spot| one.row.table == next.row.table && one.frame == next.frame;
        Self { grids: spots.chunk_by(is_same_grid).collect() }
    }

    /// Whether the PDF lines up its columns, as its full rows show.
    pub fn are_aligned(&self) -> bool {
        let cases: Vec<_> = self.grids.iter().filter_map(|grid| full_rows_line_up(grid)).collect();
        is_rule(&cases, SHARE_ALIGNED)
    }

    pub fn merged_cells(&self) -> MergedCells {
        let mut cases = Vec::new();
        for grid in &self.grids {
            let merged = grid.iter().filter(|spot| spot.may_span_columns());
            cases.extend(merged.filter_map(|spot| lines_up_with_first_column(spot, grid)));
        }
        if is_rule(&cases, SHARE_AT_LEFT) { MergedCells::AtLeft } else { MergedCells::Anywhere }
    }

    /// The figures beside blank or merged cells that stand in another column than their own.
    pub fn misplaced(&self, merged_cells: MergedCells) -> Vec<Spot> {
        let mut misplaced = Vec::new();
        for grid in &self.grids {
            misplaced.extend(grid.iter().filter(|spot| !spot.is_in_full_row && is_misplaced(spot, grid, merged_cells)));
        }
        misplaced
    }
}

/// Whether there are enough cases, and at least this share of them hold.
fn is_rule(cases: &[bool], share: f32) -> bool {
    let holding = cases.iter().filter(|&&holds| holds).count();
    cases.len() >= MIN_CASES && holding as f32 >= share * cases.len() as f32
}

/// Whether the later full rows line up with the first. `None` if the grid has too few rows or columns to tell.
fn full_rows_line_up(grid: &[Spot]) -> Option<bool> {
    let in_full_rows = grid.iter().filter(|spot| spot.is_in_full_row);
    let first_row = in_full_rows.clone().next()?.row;
    let (in_first, in_later): (Vec<&Spot>, Vec<&Spot>) = in_full_rows.partition(|spot| spot.row == first_row);
    if in_first.len() < MIN_COLUMNS || in_later.is_empty() {
        return None;
    }
    let lines_up = |spot: &Spot| in_first.iter().all(|first| !are_crossed(spot, first, MergedCells::AtLeft));
    Some(in_later.into_iter().all(lines_up))
}

/// Whether it lines up with an unmerged cell of its first column. `None` if there is no such cell.
fn lines_up_with_first_column(spot: &Spot, grid: &[Spot]) -> Option<bool> {
    let in_column: Vec<_> =
        grid.iter().filter(|other| other.column == spot.column && !other.may_span_columns()).collect();
    if in_column.is_empty() {
        return None;
    }
    Some(in_column.into_iter().any(|other| line_up(spot, other)))
}

/// By their left edges, their right edges or their middles.
fn line_up(spot: &Spot, other: &Spot) -> bool {
    let tolerance = ALIGNMENT_TOLERANCE * spot.height;
    let left_offset = spot.left - other.left;
    let right_offset = spot.right - other.right;
    left_offset.abs() < tolerance || right_offset.abs() < tolerance || (left_offset + right_offset).abs() < tolerance
}

/// Whether it is on the wrong side of most cells of some column.
fn is_misplaced(spot: &Spot, grid: &[Spot], merged_cells: MergedCells) -> bool {
    let mut majority_by_column: BTreeMap<usize, isize> = BTreeMap::new();
    for other in grid {
        let shows_its_column = merged_cells == MergedCells::AtLeft || !other.may_span_columns();
        if other.row != spot.row && shows_its_column {
            let vote = if are_crossed(spot, other, merged_cells) { 1 } else { -1 };
            *majority_by_column.entry(other.column).or_default() += vote;
        }
    }
    majority_by_column.into_values().any(|majority| majority > 0)
}

/// Whether one should be left of the other, and is not.
fn are_crossed(one: &Spot, other: &Spot, merged_cells: MergedCells) -> bool {
    has_overtaken(one, other, merged_cells) || has_overtaken(other, one, merged_cells)
}

/// Whether `spot` belongs to the left of `other`, and yet reaches past its start.
fn has_overtaken(spot: &Spot, other: &Spot, merged_cells: MergedCells) -> bool {
    let last_possible_column = match merged_cells {
        MergedCells::AtLeft => spot.column,
        MergedCells::Anywhere => spot.last_column,
    };
    let middle = f32::midpoint(spot.left, spot.right);
    let position = middle.min(spot.left + MAX_WIDTH_COUNTED * spot.height);
    last_possible_column < other.column && position > other.left
}
