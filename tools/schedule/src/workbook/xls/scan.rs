//! What `calamine` does not tell of a sheet: hidden rows, fonts and number formats. It is not shown the formulas.
//!
//! Every record names its own row and column. As in `calamine`, the records of a chart in the sheet are passed over.

use std::collections::HashMap;

use super::{
    globals::Globals,
    records::{FORMULA, RICH_TEXT, ROW, Record, SHARED_STRING, UNCALCULATED, records, u16_at, usize_at},
};
use crate::workbook::{builder::Facts, format::NumberFormat, formulas::Formula, position::Position};

const ROW_IS_HIDDEN: u16 = 0x20;
/// Both "always calculate" and "calculate on opening". LibreOffice sets the second on every formula.
const FORMULA_WANTS_CALCULATION: u16 = 0x03;

#[derive(Default)]
pub struct Scan<'a> {
    /// Without the merges, which `calamine` reads.
    pub facts: Facts,
    /// For the cells whose format is not plain.
    pub formats: HashMap<Position, &'a NumberFormat>,
}

impl<'a> Scan<'a> {
    /// Scans the sheet that begins at `start`.
    pub fn read(stream: &[u8], start: usize, globals: &'a Globals) -> Self {
        let mut scan = Self::default();
        let mut is_uncalculated = false;
        for record in records(stream, start) {
            scan.add_formats(record, globals);
            let position = record.position();
            let facts = &mut scan.facts;
            match record.id {
                UNCALCULATED => is_uncalculated = true,
                FORMULA => {
                    let is_suspect = is_uncalculated || may_hold_placeholder(record);
                    facts.formulas.cells.push(Formula { position, is_suspect });
                }
                ROW if u16_at(record.data, 12) & ROW_IS_HIDDEN != 0 => {
                    facts.hidden_rows.push(position.row..position.row + 1);
                }
                _ if is_in_several_fonts(record, globals) => {
                    facts.in_several_fonts.insert(position);
                }
                _ => {}
            }
        }
        scan
    }

    /// Of two cells in one place the later stands, and so does its format.
    fn add_formats(&mut self, record: Record<'_>, globals: &'a Globals) {
        for cell in record.cells() {
            match globals.style_formats.get(cell.style) {
                Some(Some(format)) => self.formats.insert(cell.position, format),
                _ => self.formats.remove(&cell.position),
            };
        }
    }
}

/// A program that cannot calculate saves an empty text for a formula, or asks for a calculation.
fn may_hold_placeholder(formula: Record<'_>) -> bool {
    let holds_text = matches!(formula.data.get(6..14), Some([0 | 3, .., 0xFF, 0xFF]));
    let flags = u16_at(formula.data, 14);
    holds_text || flags & FORMULA_WANTS_CALCULATION == FORMULA_WANTS_CALCULATION
}

fn is_in_several_fonts(record: Record<'_>, globals: &Globals) -> bool {
    match record.id {
        SHARED_STRING => globals.strings.get(usize_at(record.data, 6)).is_some_and(|text| text.is_in_several_fonts),
        RICH_TEXT => true,
        _ => false,
    }
}
