//! What `calamine` does not tell of a sheet: hidden rows, fonts within a text, the extent of array formulas,
//! and conditional number formats.
//!
//! Cells are placed by the rules of its `XlsxCellReader`. Only the first `sheetData` holds any. A row without an `r`
//! follows the row before, and a cell without one follows the cell before, in the row that is open.

use std::sync::Arc;

use quick_xml::events::{BytesStart, Event};

use super::{cell::CellScan, fonts, package::Package, styles};
use crate::{
    record::Kind,
    workbook::{
        archive::Archive,
        builder::{Correction, Facts},
        error::{Damage, WorkbookError},
        format::{ConditionalFormats, NumberFormat},
        limits,
        position::{Area, Position, parse_row},
        xml::{attribute, is_set, raw_attribute},
    },
};

/// For those that set a number format with a unit or a scale.
const MAX_RULES_IN_GROUP: usize = 1000;

#[derive(Default)]
pub struct Scan {
    /// Without the formulas and the merges, which `calamine` reads.
    pub facts: Facts,
    pub has_formulas: bool,
    pub array_formulas: Vec<Area>,
    pub merge_count: usize,
    pub conditional_formats: ConditionalFormats,
}

impl Scan {
    pub fn read(archive: &mut Archive<'_>, package: &Package, sheet_part: &str) -> Result<Self, WorkbookError> {
        let mut scanner = Scanner {
            shared_strings: fonts::of_shared_strings(archive, &package.strings_part())?,
            conditional_styles: styles::conditional_formats(archive, &package.styles_part())?,
            ..Scanner::default()
        };
        archive.walk(sheet_part, |event| scanner.take(event))?;
        Ok(scanner.scan)
    }
}

/// Where the scan stands, seen from the `sheetData` element.
#[derive(Default, PartialEq)]
enum Stage {
    #[default]
    Before,
    Within,
    After,
}

/// A `conditionalFormatting` element.
#[derive(Default)]
struct RuleGroup {
    /// Such as `A1:A9 C2`. In an extension they stand after the rules, in an element of their own.
    areas: String,
    is_in_areas: bool,
    formats: Vec<Arc<NumberFormat>>,
}

#[derive(Default)]
struct Scanner {
    scan: Scan,
    /// Whether each is in several fonts.
    shared_strings: Vec<bool>,
    conditional_styles: Vec<Option<Arc<NumberFormat>>>,
    stage: Stage,
    /// The place of the next cell, unless it gives its own.
    next: Position,
    cell: Option<CellScan>,
    rule_group: RuleGroup,
}

impl Scanner {
    fn take(&mut self, event: &Event<'_>) -> Result<(), WorkbookError> {
        if let Some(cell) = &mut self.cell {
            match event {
                Event::End(element) if element.local_name().as_ref() == "c" => self.end_cell()?,
                _ => cell.take(event),
            }
            return Ok(());
        }
        match event {
            Event::Start(element) => self.start(element)?,
            Event::End(element) => self.end(element.local_name().as_ref())?,
            Event::Text(text) if self.rule_group.is_in_areas => self.rule_group.areas = text.to_string(),
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, element: &BytesStart<'_>) -> Result<(), WorkbookError> {
        match element.local_name().as_ref() {
            "sheetData" if self.stage == Stage::Before => self.stage = Stage::Within,
            "row" if self.stage == Stage::Within => self.start_row(element)?,
            "c" if self.stage == Stage::Within => self.start_cell(element)?,
            "mergeCell" => {
                self.scan.merge_count += 1;
                limits::check_cell_count(self.scan.merge_count)?;
            }
            "conditionalFormatting" => {
                let areas = attribute(element, "sqref").unwrap_or_default();
                self.rule_group = RuleGroup { areas, ..RuleGroup::default() };
            }
            "sqref" => self.rule_group.is_in_areas = true,
            "cfRule" => {
                let style = attribute::<usize>(element, "dxfId").and_then(|id| self.conditional_styles.get(id));
                self.add_rule(style.cloned().flatten())?;
            }
            // A rule in an extension holds its style itself.
            "numFmt" => self.add_rule(styles::format_unless_plain(element))?,
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<(), WorkbookError> {
        match name {
            "sheetData" if self.stage == Stage::Within => self.stage = Stage::After,
            "row" if self.stage == Stage::Within => {
                self.next = Position { row: self.next.row.saturating_add(1), column: 0 };
            }
            "sqref" => self.rule_group.is_in_areas = false,
            "conditionalFormatting" => self.end_rule_group()?,
            _ => {}
        }
        Ok(())
    }

    fn start_row(&mut self, element: &BytesStart<'_>) -> Result<(), WorkbookError> {
        if let Some(number) = raw_attribute(element, "r") {
            self.next.row = parse_row(&number).ok_or_else(|| Damage::BadRowNumber { text: number.to_string() })?;
        }
        if is_set(element, "hidden") || attribute(element, "ht") == Some(0.0) {
            let hidden_rows = &mut self.scan.facts.hidden_rows;
            hidden_rows.push(self.next.row..self.next.row.saturating_add(1));
            limits::check_cell_count(hidden_rows.len())?;
        }
        Ok(())
    }

    fn start_cell(&mut self, element: &BytesStart<'_>) -> Result<(), WorkbookError> {
        let position = match raw_attribute(element, "r") {
            Some(address) => parse_address(&address)?,
            None => self.next,
        };
        self.next.column = position.column.saturating_add(1);
        self.cell = Some(CellScan::new(element, position));
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), WorkbookError> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let scan = &mut self.scan;
        scan.has_formulas |= cell.has_formula;
        if let Some(area) = cell.array {
            scan.array_formulas.push(area);
            limits::check_cell_count(scan.array_formulas.len())?;
        }
        if cell.is_in_several_fonts(&self.shared_strings) {
            scan.facts.in_several_fonts.insert(cell.position);
            limits::check_cell_count(scan.facts.in_several_fonts.len())?;
        }
        if cell.is_misread() {
            let text = "unreadable value; open the workbook and save it".to_owned();
            scan.facts.corrections.push(Correction { position: cell.position, kind: Kind::Error, text });
            limits::check_cell_count(scan.facts.corrections.len())?;
        }
        Ok(())
    }

    fn add_rule(&mut self, format: Option<Arc<NumberFormat>>) -> Result<(), WorkbookError> {
        let Some(format) = format else { return Ok(()) };
        self.rule_group.formats.push(format);
        limits::check_count(self.rule_group.formats.len(), MAX_RULES_IN_GROUP, "conditional number formats for a cell")
    }

    fn end_rule_group(&mut self) -> Result<(), WorkbookError> {
        let group = std::mem::take(&mut self.rule_group);
        for format in &group.formats {
            for text in group.areas.split_whitespace() {
                // Whole rows or columns, such as `F:F`, are rare enough to be taken for the whole sheet.
                let area = Area::parse(text).unwrap_or(Area::spanning(Position::default(), u32::MAX, u32::MAX));
                self.scan.conditional_formats.add(area, Arc::clone(format))?;
            }
        }
        Ok(())
    }
}

fn parse_address(address: &str) -> Result<Position, WorkbookError> {
    Position::parse(address).ok_or_else(|| Damage::BadAddress { text: address.to_owned() }.into())
}
