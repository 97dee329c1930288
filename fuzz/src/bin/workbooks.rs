//! A workbook with one part replaced. Packing it here gets the input past checksums and compression.

#![no_main]

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

const XLSX: &[u8] = include_bytes!("../../../cli/tests/files/project.xlsx");
const ODS: &[u8] = include_bytes!("../../../cli/tests/files/project.ods");

fn with_part(book: &[u8], name: &str, content: &[u8]) -> Vec<u8> {
    let (mut old, mut new) = (ZipArchive::new(Cursor::new(book)).unwrap(), ZipWriter::new(Cursor::new(Vec::new())));
    let replaced = old.index_for_name(name);
    for index in (0..old.len()).filter(|&index| Some(index) != replaced) {
        new.raw_copy_file(old.by_index_raw(index).unwrap()).unwrap();
    }
    new.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
    new.write_all(content).unwrap();
    new.finish().unwrap().into_inner()
}

fn xls(stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let has = |tag: &[u8]| bytes.windows(tag.len()).take(200).any(|window| window == tag);
    let book = match () {
        () if has(b"<worksheet") => with_part(XLSX, "xl/worksheets/sheet2.xml", bytes),
        () if has(b"<workbook") => with_part(XLSX, "xl/workbook.xml", bytes),
        () if has(b"<office:") => with_part(ODS, "content.xml", bytes),
        () if bytes.starts_with(b"\xD0\xCF") => bytes.to_vec(),
        () => xls(bytes),
    };
    concrete_anchors_fuzz::check(&book, Some("Anchors"), None);
});
