//! The records' numbers and layouts are those of [MS-XLS], and of OpenOffice's description of the older versions.

use std::io::{Cursor, Write};

use super::{FASTENING, HEADER, READABLE_FORMATS, UNCLEAR_FORMATS, UNSAVED};
use crate::{Run, schedule::check};

const EXCEL_95: u16 = 0x0500;
const EXCEL_97: u16 = 0x0600;
const TENSION: u16 = 5;
const SHEAR: u16 = 6;
const WORKSHEET: u8 = 0;

fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn record(id: u16, data: &[u8]) -> Vec<u8> {
    [&words(&[id, data.len() as u16]), data].concat()
}

/// A number in the second row, in the workbook's format.
fn number(column: u16, value: f64) -> Vec<u8> {
    record(0x0203, &[words(&[1, column, 1]), value.to_le_bytes().to_vec()].concat())
}

fn formula(column: u16, result: [u8; 8], flags: u16) -> Vec<u8> {
    record(0x0006, &[words(&[1, column, 0]), result.to_vec(), words(&[flags, 0, 0, 3]), vec![0x1E, 20, 0]].concat())
}

struct OtherSheet {
    name: &'static str,
    kind: u8,
}

struct Xls<'a> {
    version: u16,
    format: &'a str,
    /// The records of the cells from F2 on.
    loads: Vec<u8>,
    /// It is listed first, and points at the table's cells.
    other_sheet: Option<OtherSheet>,
}

impl Xls<'_> {
    fn new(version: u16, loads: Vec<u8>) -> Self {
        Self { version, format: "0", loads, other_sheet: None }
    }

    /// From Excel 97 on, a byte of flags stands before the characters.
    fn characters(&self, text: &str) -> Vec<u8> {
        let flags: &[u8] = if self.version == EXCEL_97 { &[0] } else { &[] };
        [flags, text.as_bytes()].concat()
    }

    fn part(&self, kind: u16, records: &[u8]) -> Vec<u8> {
        [&record(0x0809, &words(&[self.version, kind, 0, 0])), records, &record(0x000A, &[])].concat()
    }

    fn globals(&self, sheet_start: u32) -> Vec<u8> {
        let length = self.format.len() as u8;
        let length = if self.version == EXCEL_97 { vec![length, 0] } else { vec![length] };
        let mut records = record(0x0042, &words(&[1252]));
        records.extend(record(0x041E, &[words(&[164]), length, self.characters(self.format)].concat()));
        for format_id in [0, 164, 9] {
            records.extend(record(0x00E0, &words(&[0, format_id, 0, 0, 0, 0, 0, 0])));
        }
        for sheet in self.other_sheet.iter().chain([&OtherSheet { name: "S", kind: WORKSHEET }]) {
            let head = [0, sheet.kind, sheet.name.len() as u8];
            records.extend(record(
                0x0085,
                &[&sheet_start.to_le_bytes()[..], &head, &self.characters(sheet.name)].concat(),
            ));
        }
        self.part(0x0005, &records)
    }

    fn check(&self) -> Run {
        let mut cells = Vec::new();
        for (row, texts) in (0..).zip([&HEADER[..], &FASTENING]) {
            for (column, text) in (0..).zip(texts) {
                cells.extend(record(
                    0x0204,
                    &[words(&[row, column, 0, text.len() as u16]), self.characters(text)].concat(),
                ));
            }
        }
        cells.extend(&self.loads);
        let stream = [self.globals(self.globals(0).len() as u32), self.part(0x0010, &cells)].concat();

        let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        let name = if self.version == EXCEL_97 { "Workbook" } else { "Book" };
        file.create_stream(name).unwrap().write_all(&stream).unwrap();
        check(file.into_inner().into_inner())
    }
}

#[test]
fn a_number_is_read_as_its_format_shows_it_in_each_version() {
    for version in [EXCEL_95, EXCEL_97] {
        let check = |format, value| Xls { format, ..Xls::new(version, number(TENSION, value)) }.check();
        for (format, value, shown) in READABLE_FORMATS {
            check(format, value).reads_as(&format!("{shown},"));
        }
        for (format, value, cause) in UNCLEAR_FORMATS {
            check(format, value).refuses_row(cause);
        }
        check("d", 5.0).refuses_row("cell F2 holds a date");
    }
}

#[test]
fn each_number_of_a_run_has_its_own_format() {
    // A whole number is shifted by two bits, and marked by the second.
    let run = |shear_style| record(0x00BD, &words(&[1, TENSION, 0, 5 << 2 | 2, 0, shear_style, 1 << 2 | 2, 0, SHEAR]));
    let check = |shear_style| Xls { format: r#"0" N""#, ..Xls::new(EXCEL_97, run(shear_style)) }.check();
    check(0).reads_as("5,1");
    check(1).reads_as("5,1 N");
    check(2).refuses_row("is shown as a percentage, where shear belongs");
}

#[test]
fn a_formula_needs_a_saved_value() {
    let zero = [0; 8];
    let empty_text = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF];
    let text_to_follow = [0, 0, 0, 0, 0, 0, 0xFF, 0xFF];
    let five = formula(TENSION, 5_f64.to_le_bytes(), 0);
    let unsaved = [
        formula(SHEAR, empty_text, 0),
        formula(SHEAR, zero, 3),
        [record(0x005E, &[0, 0]), formula(SHEAR, zero, 0)].concat(),
        [five.clone(), formula(SHEAR, text_to_follow, 0)].concat(),
    ];
    for loads in unsaved {
        Xls::new(EXCEL_97, loads).check().refuses_row(&format!("cell G2 {UNSAVED}"));
    }
    Xls::new(EXCEL_97, [five, formula(SHEAR, empty_text, 0)].concat()).check().reads_as("5,");
    Xls::new(EXCEL_97, [number(TENSION, 5.0), formula(SHEAR, zero, 2)].concat()).check().reads_as("5,0");
}

#[test]
fn a_number_in_several_fonts_is_refused_in_excel_95() {
    let loads = record(0x00D6, &[&words(&[1, TENSION, 0, 2])[..], b"12", &[1, 1, 5]].concat());
    Xls::new(EXCEL_95, loads).check().refuses_row("cell F2 has `12` in several fonts");
}

#[test]
fn macro_sheets_charts_and_modules_are_passed_over() {
    for version in [EXCEL_95, EXCEL_97] {
        for kind in [1, 2, 6] {
            let other_sheet = Some(OtherSheet { name: "Other", kind });
            Xls { other_sheet, ..Xls::new(version, number(TENSION, 5.0)) }.check().reads_as("5,");
        }
    }
}

#[test]
fn a_file_of_excel_4_or_earlier_is_refused_with_advice() {
    let advice = "Excel 4 or earlier; open it, and save it as xlsx or CSV";
    Xls::new(0x0400, number(TENSION, 5.0)).check().refuses(advice);
    check(record(0x0009, &words(&[2, 0x10]))).refuses(advice);
    check(record(0x0409, &words(&[0, 0x10, 0]))).refuses(advice);
}
