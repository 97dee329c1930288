//! Whether figures stand in their columns. Order settles that in a full row, but not beside blank or merged cells.
//!
//! A PDF may show the columns by lining them up in a `grid`, or by the width of the `gaps` in its lines. A rule is
//! applied only if the PDF as a whole keeps it.

mod gaps;
mod grid;
mod spot;

use anchors::tables::{Cell, Printing, Row};

pub use self::spot::RowId;
use self::{
    grid::{Grids, MergedCells},
    spot::Spot,
};
use super::{
    document::Document,
    place::{Hit, Place},
};

/// What the PDF's layout shows about the figures beside blank or merged cells.
pub struct Columns {
    /// Row by row, from the left.
    misplaced: Vec<Spot>,
    /// Whether it would show any such figure that had moved by a column.
    is_conclusive: bool,
}

impl Columns {
    /// Whether a figure of the row would be found out if it stood in another column.
    pub fn are_checked(&self, row: Row) -> bool {
        !spot::has_figures_beside_gaps(row) || (self.is_conclusive && spot::has_known_columns(row))
    }

    pub fn misplaced_in(&self, row: RowId) -> impl Iterator<Item = Cell> {
        self.misplaced.iter().filter(move |spot| spot.row == row).map(|spot| spot.cell)
    }
}

pub fn check(document: &Document, printings: &[Printing], places: &[Option<Place>]) -> Columns {
    let spots = spots(document, printings, places);
    let grids = Grids::new(&spots);
    if grids.are_aligned() {
        let merged_cells = grids.merged_cells();
        return Columns {
            misplaced: grids.misplaced(merged_cells),
            is_conclusive: merged_cells == MergedCells::AtLeft,
        };
    }
    match gaps::misplaced(&spots) {
        Some(misplaced) => Columns { misplaced, is_conclusive: true },
        None => Columns { misplaced: Vec::new(), is_conclusive: false },
    }
}

/// Those of every row that reads exactly, in the manual's order.
fn spots(document: &Document, printings: &[Printing], places: &[Option<Place>]) -> Vec<Spot> {
    let mut spots = Vec::new();
    for (table, printing) in printings.iter().enumerate() {
        let Some(place) = &places[table] else { continue };
        for (index, row) in printing.rows().enumerate() {
            if let Hit::Exact(trace) = &place.hits[index] {
                spots.extend(spot::of_row(document, RowId { table, row: index }, row, trace));
            }
        }
    }
    spots
}
