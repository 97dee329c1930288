//! The files of `data-csv` that the audit reads for itself.

use serde::de::DeserializeOwned;

use crate::error::Error;

/// A CSV file, as it was when this crate was built.
pub struct DataFile {
    name: &'static str,
    bytes: &'static [u8],
}

/// The library builds without the audit's own files, so one that is missing counts as empty.
const fn data_file(name: &'static str) -> DataFile {
    match anchors_data::file(name) {
        Some(bytes) => DataFile { name, bytes },
        None => DataFile { name, bytes: &[] },
    }
}

pub static CONDITIONS: DataFile = data_file("conditions.csv");
pub static ERRATA: DataFile = data_file("errata.csv");
pub static EXCEPTIONS: DataFile = data_file("exceptions.csv");
pub static SHEETS: DataFile = data_file("sheets.csv");
pub static SYMBOLS: DataFile = data_file("symbols.csv");
pub static VARIANTS: DataFile = data_file("variants.csv");
pub static WORDINGS: DataFile = data_file("wordings.csv");

impl DataFile {
    /// The rows that are not blank, by the names in the header.
    pub fn rows<T: DeserializeOwned>(&self) -> Result<Vec<T>, Error> {
        read_rows(self.bytes).map_err(|source| Error::Data { file: self.name, source })
    }
}

/// Reads what the generator reads: commas, semicolons or tabs, with or without a byte order mark.
fn read_rows<T: DeserializeOwned>(bytes: &[u8]) -> csv::Result<Vec<T>> {
    let delimiter = bytes.iter().copied().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).trim(csv::Trim::All).from_reader(bytes);
    let header = reader.headers()?.clone();
    let mut rows = Vec::new();
    for record in reader.records() {
        let record = record?;
        let is_blank = record.iter().all(str::is_empty);
        if !is_blank {
            rows.push(record.deserialize(Some(&header))?);
        }
    }
    Ok(rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Row {
        id: String,
        line: u16,
    }

    #[test]
    fn a_file_that_a_spreadsheet_saved_is_read_by_its_header() {
        let file = DataFile { name: "saved.csv", bytes: "\u{feff}line;id\n;\n 12 ;a,b\n".as_bytes() };
        assert_eq!(file.rows::<Row>().unwrap(), [Row { id: "a,b".to_owned(), line: 12 }]);
    }

    #[test]
    fn a_fault_names_the_file_and_the_line() {
        let file = DataFile { name: "faulty.csv", bytes: b"id,line\na,1\nb,many\n" };
        let Err(Error::Data { file, source }) = file.rows::<Row>() else { panic!("`many` is no line") };
        assert_eq!(file, "faulty.csv");
        assert_eq!(source.position().unwrap().line(), 3);
    }
}
