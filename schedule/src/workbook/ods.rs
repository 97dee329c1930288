//! OpenDocument spreadsheets. Their rows and cells may be repeated, so a small file can stand for
//! billions of cells: they are counted before `calamine` lays them out.

use std::{collections::HashMap, io::Cursor};

use anyhow::Context;
use calamine::{Dimensions, Ods, Reader};
use quick_xml::{
    escape::unescape,
    events::{BytesStart, Event},
};

use super::{
    Book, limits,
    sheet::{Extras, Sheet},
    shown,
    xml::{Archive, attribute},
};
use crate::table::Kind;

pub struct OdsBook<'a> {
    values: Ods<Cursor<&'a [u8]>>,
    extras: HashMap<String, Extras>,
}

pub fn open<'a>(bytes: &'a [u8], mut archive: Archive<'a>) -> anyhow::Result<OdsBook<'a>> {
    let mut scan = Scan::default();
    archive.walk("content.xml", |event| scan.take(event))?;
    let values = Ods::new(Cursor::new(bytes)).context("the workbook is damaged, or is no spreadsheet")?;
    Ok(OdsBook { values, extras: scan.sheets })
}

impl Book for OdsBook<'_> {
    fn names(&self) -> Vec<String> {
        self.values.sheet_names()
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet> {
        let extras = match rows {
            None => self.extras.remove(name),
            Some(rows) => self.extras.get(name).map(|extras| {
                let first = extras.texts.chunk_by(|one, next| one.0.0 == next.0.0).take(rows);
                Extras { texts: first.flatten().cloned().collect(), ..Extras::default() }
            }),
        };
        Sheet::of_range(&self.values.worksheet_range(name)?, extras.unwrap_or_default(), rows)
    }
}

/// The cell that is being read.
#[derive(Default)]
struct Cell {
    repeats: u32,
    has_value: bool,
    is_number: bool,
    has_formula: bool,
    has_paragraph: bool,
    /// The length of its texts.
    bytes: usize,
    /// What it displays, if that is needed.
    shown: String,
    /// How many stretches of text it has, and whether the latest is open.
    runs: u32,
    is_in_run: bool,
    /// How many comments or drawings are open in it. Their texts are not its own.
    asides: u32,
}

impl Cell {
    fn show(&mut self, text: &str) {
        self.bytes += text.len();
        if self.asides == 0 && !text.trim().is_empty() {
            self.runs += u32::from(!std::mem::replace(&mut self.is_in_run, true));
        }
        if self.asides == 0 && self.has_paragraph && (self.is_number || !self.has_value) {
            self.shown.push_str(text);
        }
    }

    /// Some programs give a text no type, and some save an error as 0.
    fn misread(&self) -> Option<Kind> {
        let is_error = self.shown.starts_with("Err:")
            || self.shown.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphabetic));
        match (self.has_formula && is_error, self.has_value || self.shown.is_empty()) {
            (true, _) => Some(Kind::Error),
            (false, is_read) => (!is_read).then_some(Kind::Text),
        }
    }
}

fn is_aside(name: &str) -> bool {
    name == "office:annotation" || name.starts_with("draw:")
}

#[derive(Default)]
struct Scan {
    sheets: HashMap<String, Extras>,
    name: String,
    extras: Extras,
    row: u32,
    row_repeats: u32,
    column: u32,
    cell: Cell,
    /// How far the filled cells of this sheet reach.
    size: (u32, u32),
    /// The cells of the earlier sheets.
    cells: usize,
    text: usize,
}

impl Scan {
    fn take(&mut self, event: &Event<'_>) -> anyhow::Result<()> {
        match event {
            Event::Start(element) => self.start(element),
            Event::Text(text) => self.cell.show(text),
            Event::GeneralRef(name) => self.cell.show(&unescape(&format!("&{};", &**name)).unwrap_or_default()),
            Event::End(element) => match element.name().as_ref() {
                "table:table-cell" | "table:covered-table-cell" => self.end_cell()?,
                "table:table-row" => self.row = self.row.saturating_add(self.row_repeats),
                "table:table" => {
                    self.cells = self.cells.saturating_add(self.area());
                    self.size = (0, 0);
                    self.sheets.insert(std::mem::take(&mut self.name), std::mem::take(&mut self.extras));
                }
                "text:span" => self.cell.is_in_run = false,
                name => self.cell.asides = self.cell.asides.saturating_sub(is_aside(name).into()),
            },
            _ => {}
        }
        limits::check_cells(self.extras.hidden.len().max(self.extras.merges.len()), self.cell.bytes)
    }

    fn area(&self) -> usize {
        (self.size.0 as usize).saturating_mul(self.size.1 as usize)
    }

    fn start(&mut self, element: &BytesStart<'_>) {
        let count =
            |name: &str| attribute::<u64>(element, name).map_or(1, |count| count.try_into().unwrap_or(u32::MAX));
        match element.name().as_ref() {
            "table:table" => (self.name, self.row) = (attribute(element, "name").unwrap_or_default(), 0),
            "table:table-row" => {
                (self.row_repeats, self.column) = (count("number-rows-repeated"), 0);
                if attribute::<String>(element, "visibility").is_some_and(|shown| shown != "visible") {
                    self.extras.hidden.push(self.row..self.row.saturating_add(self.row_repeats));
                }
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let mut span = (1, 1);
                self.cell = Cell { repeats: 1, ..Cell::default() };
                for each in element.attributes().with_checks(false).map_while(Result::ok) {
                    match each.key.local_name().as_ref() {
                        "number-columns-repeated" => self.cell.repeats = count("number-columns-repeated"),
                        "number-rows-spanned" => span.0 = count("number-rows-spanned").max(1),
                        "number-columns-spanned" => span.1 = count("number-columns-spanned").max(1),
                        "value" => (self.cell.has_value, self.cell.is_number) = (true, true),
                        "formula" => {
                            (self.cell.has_formula, self.cell.bytes) = (true, self.cell.bytes + each.value.len())
                        }
                        name if name.contains("value") => {
                            (self.cell.has_value, self.cell.bytes) = (true, self.cell.bytes + each.value.len());
                        }
                        _ => {}
                    }
                }
                if span != (1, 1) {
                    let end = (self.row.saturating_add(span.0 - 1), self.column.saturating_add(span.1 - 1));
                    self.extras.merges.push(Dimensions { start: (self.row, self.column), end });
                }
            }
            "text:p" if self.cell.asides == 0 => {
                self.cell.show("\n");
                self.cell.has_paragraph = true;
            }
            "text:s" | "text:tab" | "text:line-break" => {
                self.cell.show(" ");
                self.cell.bytes += count("c") as usize;
            }
            "text:span" => self.cell.is_in_run = false,
            name => self.cell.asides += u32::from(is_aside(name)),
        }
    }

    fn end_cell(&mut self) -> anyhow::Result<()> {
        let cell = std::mem::take(&mut self.cell);
        let rows = self.row..self.row.saturating_add(self.row_repeats.max(1));
        let columns = self.column..self.column.saturating_add(cell.repeats);
        self.column = columns.end;
        let misread = cell.misread();
        if !cell.has_value && !cell.has_formula && misread.is_none() {
            return Ok(());
        }
        self.size = (self.size.0.max(rows.end), self.size.1.max(columns.end));
        self.text = self.text.saturating_add(cell.bytes.saturating_mul(rows.len().saturating_mul(columns.len())));
        limits::check_cells(self.cells.saturating_add(self.area()), self.text)?;
        // A formula that gives an empty text has no value either, but it has its paragraph.
        let is_unsaved = cell.has_formula && !cell.has_value && !cell.has_paragraph;
        let unit = shown::of_text(&cell.shown).filter(|_| cell.is_number);
        for position in rows.flat_map(|row| columns.clone().map(move |column| (row, column))) {
            self.extras.patched.extend((cell.runs > 1).then_some(position));
            self.extras.unsaved.extend(is_unsaved.then_some(position));
            self.extras.units.extend(unit.clone().map(|unit| (position, unit)));
            self.extras.texts.extend(misread.map(|kind| (position, kind, cell.shown.clone())));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

    use super::*;
    use crate::table::{Record, Source};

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
        let (bytes, mut record) = (zip.finish().unwrap().into_inner(), Record::default());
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
        let kind =
            |content: &str| read(r#"office:value-type="string""#, &format!("<text:p>{content}</text:p>"), None).0;
        let contents = ["<text:span>90</text:span>60", "60<text:span>1</text:span>", "<text:span>60</text:span>"];
        assert_eq!(contents.map(kind), [Kind::Patched, Kind::Patched, Kind::Text]);
    }

    #[test]
    fn a_comment_is_neither_a_unit_nor_a_value() {
        let comment = "<office:annotation><text:p>was 5 N</text:p></office:annotation>";
        let five = r#"office:value-type="float" office:value="5""#;
        assert_eq!(read(five, &format!("{comment}<text:p>5</text:p>"), None).1, "5");
        assert_eq!(read(five, &format!("{comment}<text:p>5&quot;</text:p>"), None).1, "5 in");
        assert_eq!(read("", comment, None).1, "");
    }
}
