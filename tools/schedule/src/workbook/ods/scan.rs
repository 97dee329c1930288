//! What `calamine` does not tell of the sheets: hidden rows, merges, fonts and number formats. Rows and cells may be
//! repeated, so that a small file can stand for billions of cells; the scan counts them first.
//!
//! Cells are placed by the rules of its `read_table`. Elements are known by their full names, and a table without
//! a name is no sheet. What it would shift or cut off in silence is refused.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use quick_xml::events::{BytesStart, Event};

use super::{
    cell::{CellScan, repeats},
    display,
    styles::{CellFormats, Styles},
};
use crate::workbook::{
    archive::Archive,
    builder::{Correction, Facts},
    error::{Damage, WorkbookError},
    format::Shown,
    formulas::ArrayFormula,
    limits,
    position::{Area, Position},
    xml::{attribute, raw_attribute},
};

pub const CONTENT: &str = "content.xml";
const STYLES: &str = "styles.xml";
/// `calamine` holds every cell of a row but an empty one at its end, and takes about 56 bytes for each.
const MAX_HELD_CELLS: usize = 20_000_000;
const MAX_SHEETS: usize = 10_000;

#[derive(Default)]
pub struct SheetScan {
    /// Without the cells that have formulas, which `calamine` reads.
    pub facts: Facts,
    /// For the cells that are not shown plainly.
    pub shown: HashMap<Position, Shown>,
    pub undisplayed_formulas: HashSet<Position>,
}

/// The scan of each sheet, by its name.
pub fn sheets(archive: &mut Archive<'_>) -> Result<HashMap<String, SheetScan>, WorkbookError> {
    let mut scanner = Scanner::default();
    if archive.has(STYLES) {
        archive.walk(STYLES, |event| scanner.styles.take(event))?;
    }
    archive.walk(CONTENT, |event| scanner.take(event))?;
    Ok(scanner.sheets)
}

#[derive(Default)]
struct Scanner {
    sheets: HashMap<String, SheetScan>,
    styles: Styles,
    table: Option<Table>,
    size: Size,
}

/// What all the sheets so far take.
#[derive(Default)]
struct Size {
    /// In the sheets that have ended, from A1 to the last filled row and column.
    earlier_cells: usize,
    held_cells: usize,
    text_bytes: usize,
    hidden_row_runs: usize,
}

impl Scanner {
    fn take(&mut self, event: &Event<'_>) -> Result<(), WorkbookError> {
        match (event, &mut self.table) {
            (Event::Start(element), table) if element.name().as_ref() == "table:table" => {
                if let Some(outer) = table {
                    // `calamine` would take the inner table's end for the sheet's, and drop the rows after it.
                    return Err(WorkbookError::NestedTable { sheet: outer.name.clone() });
                }
                *table = attribute(element, "table:name").map(|name| Table { name, ..Table::default() });
                Ok(())
            }
            (Event::End(element), _) if element.name().as_ref() == "table:table" => self.end_table(),
            (_, Some(table)) => table.take(event, &mut self.styles, &mut self.size),
            (_, None) => self.styles.take(event),
        }
    }

    fn end_table(&mut self) -> Result<(), WorkbookError> {
        let Some(table) = self.table.take() else { return Ok(()) };
        if table.row.is_some() {
            return Err(Damage::UnclosedRow { sheet: table.name }.into());
        }
        self.size.earlier_cells = self.size.earlier_cells.saturating_add(table.filled_cells());
        self.sheets.insert(table.name, table.scan);
        limits::check_count(self.sheets.len(), MAX_SHEETS, "sheets")
    }
}

/// The row that is being read.
struct Row {
    repeats: u32,
    /// For the cells that have no style of their own.
    formats: Option<Rc<CellFormats>>,
    /// The empty cells since the last one that `calamine` holds.
    trailing_cells: u32,
}

/// A run of columns with one style, for the cells that have none of their own or of their row.
struct Columns {
    /// The first column after them.
    end: u32,
    formats: Rc<CellFormats>,
}

/// The sheet that is being read.
#[derive(Default)]
struct Table {
    name: String,
    scan: SheetScan,
    columns: Vec<Columns>,
    row: Option<Row>,
    cell: Option<CellScan>,
    next: Position,
    /// How far the filled cells reach.
    filled_rows: u32,
    filled_columns: u32,
}

impl Table {
    fn take(&mut self, event: &Event<'_>, styles: &mut Styles, size: &mut Size) -> Result<(), WorkbookError> {
        if let Some(cell) = &mut self.cell {
            return match event {
                Event::End(element) if is_cell(element.name().as_ref()) => self.end_cell(styles, size),
                Event::Start(element) if is_cell(element.name().as_ref()) => Err(Damage::NestedCell.into()),
                _ => {
                    cell.take(event);
                    limits::check_text(cell.text_bytes)
                }
            };
        }
        match event {
            Event::Start(element) => match element.name().as_ref() {
                "table:table-column" => self.add_columns(element, styles),
                "table:table-row" => self.start_row(element, styles, size)?,
                name if is_cell(name) && self.row.is_some() => self.cell = Some(CellScan::new(element)?),
                _ => {}
            },
            Event::End(element) if element.name().as_ref() == "table:table-row" => {
                if let Some(row) = self.row.take() {
                    self.next = Position { row: self.next.row.saturating_add(row.repeats), column: 0 };
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn filled_cells(&self) -> usize {
        (self.filled_rows as usize).saturating_mul(self.filled_columns as usize)
    }

    fn add_columns(&mut self, element: &BytesStart<'_>, styles: &mut Styles) {
        let start = self.columns.last().map_or(0, |columns| columns.end);
        if start < limits::COLUMNS {
            let count = repeats(element, "table:number-columns-repeated").unwrap_or(1);
            let formats = default_formats(element, styles).unwrap_or_default();
            self.columns.push(Columns { end: start.saturating_add(count), formats });
        }
    }

    fn start_row(
        &mut self,
        element: &BytesStart<'_>,
        styles: &mut Styles,
        size: &mut Size,
    ) -> Result<(), WorkbookError> {
        let repeats = repeats(element, "table:number-rows-repeated")?;
        self.row = Some(Row { repeats, formats: default_formats(element, styles), trailing_cells: 0 });
        if raw_attribute(element, "table:visibility").is_some_and(|visibility| visibility != "visible") {
            self.scan.facts.hidden_rows.push(self.next.row..self.next.row.saturating_add(repeats));
            size.hidden_row_runs += 1;
        }
        limits::check_cell_count(size.hidden_row_runs)
    }

    fn end_cell(&mut self, styles: &mut Styles, size: &mut Size) -> Result<(), WorkbookError> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let Some(row) = &mut self.row else { return Ok(()) };
        let area = Area::spanning(self.next, row.repeats, cell.repeats);
        self.next.column = self.next.column.saturating_add(cell.repeats);

        size.held_cells += row.trailing_cells as usize;
        limits::check_count(size.held_cells, MAX_HELD_CELLS, "empty cells within its rows")?;
        let columns_left = limits::COLUMNS.saturating_sub(area.first.column);
        row.trailing_cells = if cell.is_filled() { 0 } else { cell.repeats.min(columns_left) };
        let row_formats = row.formats.clone();

        if !cell.is_filled() && cell.correction().is_none() {
            return Ok(());
        }
        self.filled_rows = self.filled_rows.max(area.last.row.saturating_add(1));
        self.filled_columns = self.filled_columns.max(area.last.column.saturating_add(1));
        size.text_bytes = size.text_bytes.saturating_add(cell.text_bytes.saturating_mul(area.cell_count()));
        limits::check_cells(size.earlier_cells.saturating_add(self.filled_cells()), size.text_bytes)?;
        limits::check_position(area.last)?;

        let own_formats = cell.style.as_ref().map(|style| styles.formats_of(style)).or(row_formats);
        for position in area.positions() {
            let formats = own_formats.clone().unwrap_or_else(|| self.column_formats(position.column));
            self.add_facts(&cell, position, &formats);
        }
        Ok(())
    }

    fn column_formats(&self, column: u32) -> Rc<CellFormats> {
        let runs_before = self.columns.partition_point(|columns| columns.end <= column);
        self.columns.get(runs_before).map(|columns| Rc::clone(&columns.formats)).unwrap_or_default()
    }

    fn add_facts(&mut self, cell: &CellScan, position: Position, formats: &CellFormats) {
        let facts = &mut self.scan.facts;
        if cell.merge.has_several_cells() {
            facts.merges.push(Area::spanning(position, cell.merge.rows, cell.merge.columns));
        }
        if cell.array.has_several_cells() && cell.is_undisplayed_formula() {
            let area = Area::spanning(position, cell.array.rows, cell.array.columns);
            facts.formulas.arrays.push(ArrayFormula { area, is_suspect: true });
        }
        if cell.runs > 1 {
            facts.in_several_fonts.insert(position);
        }
        if let Some(kind) = cell.correction() {
            facts.corrections.push(Correction { position, kind, text: cell.display.clone() });
        }
        if cell.is_undisplayed_formula() {
            self.scan.undisplayed_formulas.insert(position);
        }
        let shown = display::shown(cell, formats);
        if shown != Shown::Plain {
            self.scan.shown.insert(position, shown);
        }
    }
}

fn is_cell(name: &str) -> bool {
    matches!(name, "table:table-cell" | "table:covered-table-cell")
}

/// The formats that a row or a column gives its cells.
fn default_formats(element: &BytesStart<'_>, styles: &mut Styles) -> Option<Rc<CellFormats>> {
    let style = raw_attribute(element, "table:default-cell-style-name")?;
    Some(styles.formats_of(&style))
}
