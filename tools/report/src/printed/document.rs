//! A printed table, to read.

use anchors::tables::{Cell, Merge, Printing, Row};

use super::{
    entry::{Entry, errata_of, is_caption},
    view::View,
};
use crate::{
    format::document::{Document, Table},
    parts,
};

/// The table with its printings and errata, to read.
pub fn document(view: &View) -> Document {
    let table = view.table();
    let mut document = Document::default();
    document.heading(format!("{}: {}", table.id(), view.printing().map_or(table.title(), Printing::title)));
    document.table(grid(view));
    document.paragraph("Each row starts with its line. < continues the cell to its left, and ! marks an erratum.");
    if let Some(legend) = view.legend(">") {
        document.paragraph(legend);
    }
    document.section("Printed at", table.printings().map(place_and_notes));
    document.section("Errata", errata_of(table).map(parts::erratum));
    document
}

/// Each row has its line, its label and then its cells.
fn grid(view: &View) -> Table {
    let columns = view.table().columns();
    let mut grid = Table { numeric: (2..2 + columns.len()).collect(), ..Table::default() };
    let lacks_heading = view.table().rows().next().is_some_and(|row| !row.is_heading());
    if lacks_heading {
        let mut names = vec!["", ""];
        names.extend(columns.iter().map(|column| column.name));
        grid.push(names);
    }
    for row in view.rows() {
        let line = marked_line(view, row);
        if is_caption(row) {
            grid.push([format!("{line}  {}", row.label())]);
        } else {
            let mut cells = vec![line, row.label().to_owned()];
            cells.extend(row.cells().map(cell_text));
            grid.push(cells);
        }
    }
    grid
}

fn marked_line(view: &View, row: Row) -> String {
    let mark = match view.printing() {
        None => "",
        Some(_) if view.marks(row) => "> ",
        Some(_) => "  ",
    };
    format!("{mark}{}", row.source().line)
}

fn cell_text(cell: Cell) -> String {
    let printed = if cell.merge() == Some(Merge::Left) { "<" } else { cell.printed() };
    let erratum = if cell.erratum().is_some() { "!" } else { "" };
    format!("{printed}{erratum}")
}

fn place_and_notes(printing: Printing) -> String {
    format!("{} ({}). {}", Entry::Printing(printing).place(), printing.sheet().title, printing.notes())
}
