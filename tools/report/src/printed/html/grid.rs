//! The rows and cells of one printing, with cells merged as they are printed.

use anchors::{
    Erratum,
    tables::{Cell, Merge, Printing, Row},
};
use maud::{Markup, html};

use super::errata::mark;
use crate::{
    format::html::symbols,
    printed::{
        entry::{errata_on, is_caption},
        view::View,
    },
};

pub fn grid(printing: Printing, view: Option<&View>) -> Markup {
    let cells = Cells { rows: printing.rows().map(|row| row.cells().collect()).collect() };
    let columns = printing.table().columns();
    let has_labels = printing.rows().any(|row| !row.label().is_empty());
    let lacks_heading = printing.rows().next().is_some_and(|row| !row.is_heading());
    html! {
        table {
            @if lacks_heading {
                tr {
                    th.line {}
                    @if has_labels { th {} }
                    @for column in columns { th { (symbols(column.name)) } }
                }
            }
            @for (row_index, row) in printing.rows().enumerate() {
                @let class = format!("label {}", erratum_in_label(printing, row).map_or("", mark));
                @let label = symbols(row.label());
                @let is_marked = view.is_some_and(|view| view.marks(row));
                tr class=[is_marked.then_some("marked")] aria-current=[is_marked.then_some("true")] {
                    td.line { @if is_marked { mark { "▶ " (row.source().line) } } @else { (row.source().line) } }
                    @if is_caption(row) {
                        th class=(class) colspan=(columns.len() + 1) { (label) }
                    } @else {
                        @if has_labels {
                            @if row.is_heading() { th class=(class) { (label) } } @else { td class=(class) { (label) } }
                        }
                        @for column in 0..columns.len() { (cells.markup(row_index, column)) }
                    }
                }
            }
        }
    }
}

/// An erratum on the row's lines that is in none of its cells.
fn erratum_in_label(printing: Printing, row: Row) -> Option<&'static Erratum> {
    let is_in_cell = |erratum| row.cells().any(|cell| cell.erratum() == Some(erratum));
    errata_on(printing.sheet(), row.lines()).find(|&erratum| !is_in_cell(erratum))
}

/// A printing's cells. A cell spans across or down, never both, and never over one with another erratum.
struct Cells {
    rows: Vec<Vec<Cell>>,
}

impl Cells {
    /// Nothing, for a cell that a neighbour spans.
    fn markup(&self, row: usize, column: usize) -> Markup {
        if self.joins_left(row, column) || self.joins_above(row, column) {
            return html! {};
        }
        let colspan = span((column + 1..).take_while(|&next| self.joins_left(row, next)).count());
        let rowspan = span((row + 1..).take_while(|&next| self.joins_above(next, column)).count());
        let cell = self.rows[row][column];
        let class = cell.erratum().map(mark);
        let reading = cell.erratum().map(Erratum::reading);
        html! {
            @if cell.row().is_heading() {
                th colspan=[colspan] rowspan=[rowspan] class=[class] { (symbols(cell.printed())) }
            } @else {
                td colspan=[colspan] rowspan=[rowspan] class=[class] title=[reading] { (symbols(cell.printed())) }
            }
        }
    }

    fn joins_left(&self, row: usize, column: usize) -> bool {
        column > 0 && continues(self.get(row, column), self.get(row, column - 1), Merge::Left)
    }

    fn joins_above(&self, row: usize, column: usize) -> bool {
        row > 0
            && continues(self.get(row, column), self.get(row - 1, column), Merge::Above)
            && !self.spans_across(row, column)
            && !self.spans_across(row - 1, column)
    }

    fn spans_across(&self, row: usize, column: usize) -> bool {
        self.joins_left(row, column) || self.joins_left(row, column + 1)
    }

    fn get(&self, row: usize, column: usize) -> Option<&Cell> {
        self.rows.get(row)?.get(column)
    }
}

/// Whether `cell` is printed as part of its `neighbour`, which lies on the side that `merge` names.
fn continues(cell: Option<&Cell>, neighbour: Option<&Cell>, merge: Merge) -> bool {
    let Some((cell, neighbour)) = cell.zip(neighbour) else { return false };
    cell.merge() == Some(merge) && cell.erratum() == neighbour.erratum()
}

/// The value of `colspan` or `rowspan` for a cell that so many others join. A lone cell has none.
fn span(joined: usize) -> Option<usize> {
    if joined > 0 { Some(joined + 1) } else { None }
}
