//! One CSV file, as committed or as a spreadsheet saves it again.

use csv::StringRecord;
use serde::de::{self, DeserializeOwned, Visitor};
use serde_path_to_error::Segment;

use crate::{
    error::{DataError, Fault, Place, Result},
    folder::Folder,
};

pub struct CsvFile {
    pub header: Record,
    pub records: Vec<Record>,
}

/// A line that holds anything.
pub struct Record {
    pub place: Place,
    pub fields: StringRecord,
}

/// The rows of a list, each with its place. Its columns are the fields of `Row`, in any order.
pub fn rows<Row: DeserializeOwned>(folder: Folder<'_>, path: &str) -> Result<Vec<(Place, Row)>> {
    let file = CsvFile::open(folder, path)?;
    file.check_columns(columns_of::<Row>())?;
    file.records.iter().map(|record| Ok((record.place.clone(), file.row(record)?))).collect()
}

impl CsvFile {
    /// Reads UTF-8 with or without a BOM, any line ending, and commas, semicolons or tabs.
    pub fn open(folder: Folder<'_>, path: &str) -> Result<Self> {
        let text = text(folder, path)?;
        let mut records = records(&text, path)?.into_iter();
        let header = records.next().ok_or_else(|| Place::new(path, 1).error(Fault::BadFile, "the file is empty"))?;
        let records: Vec<_> = records.collect();
        if let Some(ragged) = records.iter().find(|record| record.fields.len() != header.fields.len()) {
            let detail = format!("{} fields under a header of {}", ragged.fields.len(), header.fields.len());
            return Err(ragged.place.error(Fault::RaggedRow, detail));
        }
        Ok(Self { header, records })
    }

    /// The fields of `Row`, each from the first column of its name. The header has been checked.
    pub fn row<Row: DeserializeOwned>(&self, record: &Record) -> Result<Row> {
        let names = columns_of::<Row>();
        let field = |name: &str| record.fields.get(self.header.fields.iter().position(|column| column == name)?);
        let fields: StringRecord = names.iter().filter_map(|name| field(name)).collect();
        match fields.deserialize(None) {
            Ok(Traced::Row(row)) => Ok(row),
            Ok(Traced::Fault { field, detail }) => Err(record.place.bad_value(names[field], detail)),
            Err(error) => Err(record.place.error(Fault::BadValue, error)),
        }
    }

    fn check_columns(&self, wanted: &[&str]) -> Result<()> {
        let Record { place, fields } = &self.header;
        if let Some(missing) = wanted.iter().find(|&&name| !fields.iter().any(|found| found == name)) {
            return Err(place.error(Fault::BadFile, format!("missing field `{missing}`")));
        }
        for (at, name) in fields.iter().enumerate() {
            let is_repeated = fields.iter().take(at).any(|earlier| earlier == name);
            if is_repeated || !wanted.contains(&name) {
                let detail = format!("unknown or repeated field: the columns are `{}`", wanted.join(","));
                return Err(place.error(Fault::BadFile, detail).in_column(name));
            }
        }
        Ok(())
    }
}

/// With a line feed at the end of each line.
fn text(folder: Folder<'_>, path: &str) -> Result<String> {
    let bad_file = |line: usize, detail: &str| Place::new(path, line).error(Fault::BadFile, detail);
    let bytes = folder.read(path).map_err(|error| bad_file(1, &format!("cannot read: {error}")))?;
    match str::from_utf8(&bytes) {
        Ok(text) => Ok(with_line_feeds(text.trim_start_matches('\u{feff}'))),
        Err(error) => {
            let valid = with_line_feeds(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]));
            Err(bad_file(1 + valid.matches('\n').count(), "the file is not UTF-8; save it as \"CSV UTF-8\""))
        }
    }
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn records(text: &str, path: &str) -> Result<Vec<Record>> {
    // Every header starts with a plain word, so the first separator is the file's.
    let delimiter = text.bytes().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(text.as_bytes());
    let unreadable = |error: csv::Error| -> DataError { Place::new(path, 1).error(Fault::BadFile, error) };

    let mut records = Vec::new();
    for fields in reader.into_records() {
        let fields = fields.map_err(unreadable)?;
        if fields.iter().any(|field| !field.is_empty()) {
            let line = fields.position().map_or(1, |position| first_line(text, position));
            records.push(Record { place: Place::new(path, line), fields });
        }
    }
    Ok(records)
}

/// `csv` gives a record the position of the blank lines before it.
fn first_line(text: &str, position: &csv::Position) -> usize {
    let from_there = text.bytes().skip(position.byte() as usize);
    position.line() as usize + from_there.take_while(|&byte| byte == b'\n').count()
}

/// A row, or the index of the field that could not be read. `csv` does not say which that is.
enum Traced<Row> {
    Row(Row),
    Fault { field: usize, detail: String },
}

impl<'de, Row: de::Deserialize<'de>> de::Deserialize<'de> for Traced<Row> {
    fn deserialize<D: de::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let error = match serde_path_to_error::deserialize(deserializer) {
            Ok(row) => return Ok(Self::Row(row)),
            Err(error) => error,
        };
        match error.path().iter().next() {
            Some(&Segment::Seq { index }) => Ok(Self::Fault { field: index, detail: error.inner().to_string() }),
            _ => Err(error.into_inner()),
        }
    }
}

/// The names of the fields of `Row`. A derived `Deserialize` hands them to its deserializer.
pub fn columns_of<Row: DeserializeOwned>() -> &'static [&'static str] {
    let mut names: &[&str] = &[];
    // This always fails, once it has the names.
    _ = Row::deserialize(FieldNames(&mut names));
    names
}

struct FieldNames<'a>(&'a mut &'static [&'static str]);

impl<'de> de::Deserializer<'de> for FieldNames<'_> {
    type Error = de::value::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> std::result::Result<V::Value, Self::Error> {
        *self.0 = fields;
        self.deserialize_any(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _visitor: V) -> std::result::Result<V::Value, Self::Error> {
        Err(de::Error::custom("there is no data"))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}
