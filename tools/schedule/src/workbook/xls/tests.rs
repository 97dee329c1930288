//! Workbooks that no spreadsheet program would save, made record by record.

use calamine::{Reader, Xls};

use super::{
    globals::Globals,
    records::*,
    screen::{compound_file, screened},
    strings::{SharedString, measure},
};
use crate::{
    names::{Map, Names, Role},
    remedy::Wording,
    table,
};

fn record(id: u16, data: &[u8]) -> Vec<u8> {
    [&id.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

fn part(records: &[u8]) -> Vec<u8> {
    [&record(BEGIN, &[0, 6, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]), records, &record(END, &[])].concat()
}

/// Why a workbook is refused whose `count` sheets all start at the same `cells`.
fn refusal(head: &[u8], count: u8, cells: &[u8]) -> String {
    let head = |start: u32| {
        let sheets =
            (0..count).map(|nth| record(SHEET, &[&start.to_le_bytes()[..], &[0, 0, 1, 0, b'A' + nth]].concat()));
        part(&[head.to_vec(), sheets.flatten().collect()].concat())
    };
    let stream = [head(head(0).len() as u32), part(cells)].concat();
    let bytes = compound_file(&stream).unwrap().into_inner();
    let names = Names { role: Role::Schedule, map: Map::default(), wording: Wording::default() };
    table::open(Box::new(&bytes[..]), &names, None).err().unwrap().to_string()
}

fn cells(id: u16, count: u16, rest: &[u8]) -> Vec<u8> {
    (0..count).flat_map(|row| record(id, &[&row.to_le_bytes()[..], &[0; 4], rest].concat())).collect()
}

#[test]
fn a_shared_string_counts_for_each_cell_that_has_it() {
    let start = [&[0; 8][..], &60_000_u16.to_le_bytes(), &[0], &[b'x'; 6000]].concat();
    let strings = [record(STRINGS, &start), record(CONTINUE, &[&[0][..], &[b'x'; 6000]].concat()).repeat(9)].concat();
    assert!(refusal(&strings, 1, &cells(SHARED_STRING, 3, &[0; 4])).contains("no header"));
    // 65,000 cells of 60,000 letters are 3.9 GB, in a file of one megabyte.
    let repeated = cells(SHARED_STRING, 65_000, &[0; 4]);
    assert!(refusal(&strings, 1, &repeated).contains("over the limit of 128 MB"));
    assert!(refusal(&strings, 1, &[part(&[]), repeated].concat()).contains("over the limit of 128 MB"));
    assert!(refusal(&strings[..strings.len() - 6005], 1, &[]).contains("its texts break off"));
}

#[test]
fn strings_are_measured_across_records_and_past_their_formats() {
    let parts: [&[u8]; 4] = [
        // `ab`, and the first of three letters, with one run of formats and two phonetic bytes.
        b"12345678\x02\0\0ab\x03\0\x0C\x01\0\x02\0\0\0c",
        b"\x01d\0e\0ru",
        b"n!ph\0\0\0",
        b"\x01\0\x01f\0",
    ];
    let plain = |characters| SharedString { characters, is_in_several_fonts: false };
    let rich = SharedString { characters: 3, is_in_several_fonts: true };
    assert_eq!(measure(parts.into_iter()), Some(vec![plain(2), rich, plain(0), plain(1)]));
    assert_eq!(measure(parts.into_iter().take(2)), None);
}

#[test]
fn a_misplaced_sheet_a_missing_text_and_a_password_are_refused() {
    assert!(refusal(&part(&[]), 1, &[]).contains("a sheet is out of place"));
    assert!(refusal(&[], 1, &cells(SHARED_STRING, 1, &[0; 4])).contains("a cell's text is missing"));
    assert!(refusal(&[], 2, &[]).contains("a sheet is out of place"));
    assert!(refusal(&record(STRINGS, &[0; 8]).repeat(2), 1, &[]).contains("its texts twice"));
    assert!(refusal(&record(PASSWORD, &[0; 6]), 1, &[]).contains("has a password"));
}

#[test]
fn a_formula_reaches_the_library_as_its_value_alone() {
    let formula = [&1.5_f64.to_le_bytes()[..], &[0; 6], &[3, 0, 0x1E, 7, 0]].concat();
    let stream = [part(&record(SHEET, &[37, 0, 0, 0, 0, 0, 1, 0, b'A'])), part(&cells(FORMULA, 1, &formula))].concat();
    let has_formula = |file| {
        let mut book = Xls::new(file).unwrap();
        assert_eq!(book.worksheet_range("A").unwrap()[(0, 0)], 1.5);
        book.worksheet_formula("A").unwrap().cells().any(|(.., text)| text == "7")
    };
    assert!(has_formula(compound_file(&stream).unwrap()));
    assert!(!has_formula(screened(&stream, &Globals::read(&stream).unwrap()).unwrap()));
}

#[test]
fn a_record_with_less_than_it_counts_is_refused() {
    assert!(refusal(&[], 1, &record(MERGES, &[1, 0])).contains("is cut short"));
    // From the third column to the first.
    assert!(refusal(&[], 1, &record(NUMBERS, &[0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0])).contains("is cut short"));
}
