//! Tables saved again by a spreadsheet give the same code, or an error. Never another number.

use std::{fs, path::Path};

use anchors_codegen::{DataError, File, generate};
use anchors_tests::scratch::Scratch;

fn original() -> Vec<File> {
    generate(Path::new(anchors_data::DIR)).unwrap()
}

/// Saves every file again with `writer`, with `start` before it and `cell` applied to each cell.
fn resaved(writer: &csv::WriterBuilder, start: &str, cell: fn(&str) -> String) -> Result<Vec<File>, DataError> {
    let tables = Scratch::tables();
    for path in tables.files() {
        let mut out = writer.from_writer(start.as_bytes().to_vec());
        for record in csv::ReaderBuilder::new().has_headers(false).from_path(&path).unwrap().records() {
            out.write_record(record.unwrap().iter().map(cell)).unwrap();
        }
        fs::write(path, out.into_inner().unwrap()).unwrap();
    }
    generate(tables.path())
}

fn decimal_comma(cell: &str) -> String {
    if cell.parse::<f64>().is_ok() { cell.replace('.', ",") } else { cell.to_owned() }
}

#[test]
fn the_same_tables_give_the_same_bytes() {
    assert!(original() == original());
}

#[test]
fn a_byte_order_mark_and_crlf() {
    assert!(
        resaved(csv::WriterBuilder::new().terminator(csv::Terminator::CRLF), "\u{feff}", str::to_owned).unwrap()
            == original()
    );
}

#[test]
fn semicolons_or_tabs_with_decimal_commas() {
    for delimiter in [b';', b'\t'] {
        assert!(resaved(csv::WriterBuilder::new().delimiter(delimiter), "", decimal_comma).unwrap() == original());
    }
}

#[test]
fn every_cell_quoted_with_decimal_commas() {
    assert!(
        resaved(csv::WriterBuilder::new().quote_style(csv::QuoteStyle::Always), "", decimal_comma).unwrap()
            == original()
    );
}

#[test]
fn figures_turned_into_dates_are_an_error() {
    let error = resaved(&csv::WriterBuilder::new(), "", |cell| {
        if cell == "10-12" { "12.10.2026".to_owned() } else { cell.to_owned() }
    });
    let expected = "data-csv/rebar/setting-details.csv:3, column `Ø8`: `12.10.2026` is not a figure in [mm]";
    assert_eq!(error.map(drop).unwrap_err().to_string(), expected);
}

#[test]
fn a_code_page_is_an_error() {
    let tables = Scratch::tables();
    let path = tables.path().join("rebar/cone.csv");
    fs::write(&path, fs::read_to_string(&path).unwrap().chars().map(|c| c as u8).collect::<Vec<_>>()).unwrap();
    let error = generate(tables.path()).map(drop).unwrap_err();
    assert_eq!(error.to_string(), "data-csv/rebar/cone.csv:1: the file is not UTF-8; save it as \"CSV UTF-8\"");
}
