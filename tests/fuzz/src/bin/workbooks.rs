//! A workbook with one part replaced. Packing it here gets the input past checksums and compression.

#![no_main]

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

const XLSX: &[u8] = include_bytes!("../../../../tools/cli/tests/files/project.xlsx");
const ODS: &[u8] = include_bytes!("../../../../tools/cli/tests/files/project.ods");

/// An input with `tag` near its start replaces the part at `path` in `book`.
struct Part {
    tag: &'static [u8],
    book: &'static [u8],
    path: &'static str,
}

const PARTS: [Part; 7] = [
    Part { tag: b"<worksheet", book: XLSX, path: "xl/worksheets/sheet2.xml" },
    Part { tag: b"<workbook", book: XLSX, path: "xl/workbook.xml" },
    Part { tag: b"<Relationships", book: XLSX, path: "xl/_rels/workbook.xml.rels" },
    Part { tag: b"<styleSheet", book: XLSX, path: "xl/styles.xml" },
    Part { tag: b"<sst", book: XLSX, path: "xl/sharedStrings.xml" },
    Part { tag: b"<office:document-styles", book: ODS, path: "styles.xml" },
    Part { tag: b"<office:", book: ODS, path: "content.xml" },
];

fn with_part(part: &Part, content: &[u8]) -> Vec<u8> {
    let mut old = ZipArchive::new(Cursor::new(part.book)).unwrap();
    let mut new = ZipWriter::new(Cursor::new(Vec::new()));
    let replaced = old.index_for_name(part.path);
    for index in (0..old.len()).filter(|&index| Some(index) != replaced) {
        new.raw_copy_file(old.by_index_raw(index).unwrap()).unwrap();
    }
    new.start_file(part.path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
    new.write_all(content).unwrap();
    new.finish().unwrap().into_inner()
}

fn xls(stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

/// An input that is neither XML nor a compound file is taken for the stream of an xls file.
fn workbook(bytes: &[u8]) -> Vec<u8> {
    let is_near_start = |tag: &[u8]| bytes.windows(tag.len()).take(200).any(|window| window == tag);
    match PARTS.iter().find(|part| is_near_start(part.tag)) {
        Some(part) => with_part(part, bytes),
        None if bytes.starts_with(b"\xD0\xCF") => bytes.to_vec(),
        None => xls(bytes),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // With no sheet named, the start of each is read to find the table.
    let mut settings = anchors_schedule::Settings::default();
    if !bytes.len().is_multiple_of(4) {
        settings.sheet = Some("Anchors".to_owned());
    }
    concrete_anchors_fuzz::check(&workbook(bytes), None, settings);
});
