//! What a cell is about, and its neighbours.

use anchors::{
    Anchor, Setting,
    tables::{self, Cell, Role, Row, Table},
};

/// The rows of a table that are not headings.
pub fn body_rows(table: &'static Table) -> impl Iterator<Item = Row> {
    table.rows().filter(|row| !row.is_heading())
}

/// Every cell that is not in a heading, once however often its table is printed.
pub fn body_cells() -> impl Iterator<Item = Cell> {
    tables::all().flat_map(body_rows).flat_map(Row::cells)
}

/// The role of the cell's table.
pub fn role(cell: Cell) -> Role {
    cell.row().table().role()
}

/// Whether two keys are equal, or one is left open.
pub fn agree<T: PartialEq>(one: Option<T>, other: Option<T>) -> bool {
    one.is_none() || other.is_none() || one == other
}

/// Whether two cells are about the same anchors at the same depth, whatever their sheet and crack state.
pub fn same_anchor(one: Cell, other: Cell) -> bool {
    one.column().size.is_some()
        && one.column().size == other.column().size
        && agree(one.column().h_ef, other.column().h_ef)
        && share_a_variant(one.row(), other.row())
}

fn share_a_variant(one: Row, other: Row) -> bool {
    if !names_variants(one) || !names_variants(other) {
        return true;
    }
    one.variants().any(|variant| other.variants().any(|each| each == variant))
}

/// A row that names no variant holds for every variant of its sheet.
pub fn names_variants(row: Row) -> bool {
    row.variants().next().is_some()
}

/// The figure in the cell's column, in the nearest row above it that gives `symbol`.
pub fn figure_above(cell: Cell, symbol: &str) -> Option<f32> {
    let rows_above = cell.row().table().rows().take_while(|row| row.source().line < cell.source().line);
    let nearest = rows_above.filter(|row| row.symbol() == symbol).last()?;
    nearest.cell(cell.column().name)?.number()
}

/// The settings of the cell's anchors, at its column's depth if that names one.
pub fn settings(cell: Cell) -> impl Iterator<Item = Setting> {
    let depth = cell.column().h_ef;
    cell.anchors().flat_map(Anchor::settings).filter(move |setting| agree(depth, Some(setting.h_ef())))
}
