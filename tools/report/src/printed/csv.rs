//! A printed table, for a spreadsheet.

use anchors::Erratum;

use super::{entry::errata_on, view::View};
use crate::format::{document::Table, join, yes_no};

/// The table for CSV. A source adds the column `marked`.
pub fn grid(view: &View) -> Table {
    let has_marks = view.printing().is_some();
    let mut header = vec!["line", "label", "row"];
    header.extend(view.table().columns().iter().map(|column| column.name));
    header.push("errata");
    if has_marks {
        header.push("marked");
    }
    let mut grid = Table::with_header(&header, []);
    for row in view.rows() {
        let mut cells = vec![row.source().line.to_string(), row.label().to_owned(), row.name().to_owned()];
        cells.extend(row.cells().map(|cell| cell.printed().to_owned()));
        cells.push(join(errata_on(row.source().sheet, row.lines()).map(Erratum::id), " "));
        if has_marks {
            cells.push(yes_no(view.marks(row)).to_owned());
        }
        grid.push(cells);
    }
    grid
}
