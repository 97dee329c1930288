//! Single cells, as various programs save them.

use std::io::Write;

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use super::*;
use crate::record::{Kind, Record, Source};

/// The kind and the text that are read from a cell's attributes and content.
fn read(attributes: &str, content: &str, rows: Option<usize>) -> (Kind, String) {
    let sheet = format!(
        "<office:document-content><table:table table:name=\"S\"><table:table-row><table:table-cell {attributes}>\
         {content}</table:table-cell></table:table-row></table:table></office:document-content>"
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("mimetype", kind), ("META-INF/manifest.xml", "<manifest/>"), ("content.xml", &sheet)] {
        zip.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    let bytes = zip.finish().unwrap().into_inner();
    let mut record = Record::default();
    let mut book = open(&bytes, Archive::open(&bytes).unwrap()).unwrap();
    book.sheet("S", rows).unwrap().read(&mut record).unwrap();
    (record.kind(0), record.cell(0).to_owned())
}

#[test]
fn a_text_without_a_type_is_read() {
    for rows in [None, Some(1)] {
        assert_eq!(read("", "<text:p>60<text:s/>&quot;</text:p>", rows), (Kind::Text, "60 \"".into()));
    }
}

#[test]
fn an_error_that_is_saved_as_zero_is_an_error() {
    let zero = r#"table:formula="of:=1/0" office:value-type="float" office:value="0""#;
    for shown in ["#DIV/0!", "Err:502"] {
        assert_eq!(read(zero, &format!("<text:p>{shown}</text:p>"), None), (Kind::Error, shown.into()));
    }
    assert_eq!(read(zero, "<text:p>###</text:p>", None), (Kind::Number, "0".into()));
}

#[test]
fn a_number_in_several_fonts_is_marked() {
    let kind = |content: &str| {
        let (kind, _) = read(r#"office:value-type="string""#, &format!("<text:p>{content}</text:p>"), None);
        kind
    };
    let contents = ["<text:span>90</text:span>60", "60<text:span>1</text:span>", "<text:span>60</text:span>"];
    assert_eq!(contents.map(kind), [Kind::Patched, Kind::Patched, Kind::Text]);
}

#[test]
fn a_comment_is_neither_a_unit_nor_a_value() {
    let comment = "<office:annotation><text:p>was 5 N</text:p></office:annotation>";
    let five = r#"office:value-type="float" office:value="5""#;
    assert_eq!(read(five, &format!("{comment}<text:p>5</text:p>"), None), (Kind::Number, "5".into()));
    assert_eq!(read(five, &format!("{comment}<text:p>5&quot;</text:p>"), None), (Kind::Number, "5 in".into()));
    assert_eq!(read("", comment, None), (Kind::Text, String::new()));
}

#[test]
fn a_drawing_in_a_cell_is_no_part_of_its_text() {
    let content = "<draw:custom-shape><text:p>1</text:p></draw:custom-shape><text:p>60</text:p>";
    assert_eq!(read(r#"office:value-type="string""#, content, None), (Kind::Text, "60".into()));
}
