//! A table being read: its rows of data, each under the header that it belongs to.

mod carried;
mod cells;
mod error;
mod headers;
mod kinds;
mod other_rows;
mod state;
mod values;
mod words;

use anchors_dialect::{Mark, Numbers};
use foldhash::HashSet;

use self::{carried::CarriedColumns, state::Heading, values::Values, words::Words};
pub use self::{
    cells::append,
    error::{CellFault, InputError, NumberFault, ReadError, RefusedNumber, RowError},
    kinds::CaseKinds,
    state::Reader,
    values::excuse,
};
use crate::{
    claim::Claim,
    header::{Header, Instructions},
    notices::Notices,
    record::Record,
    table::Table,
};

impl<'a> Reader<'a> {
    /// Reads the first header. A fault in it refuses the whole file.
    pub fn open(table: Table<'a>, instructions: Instructions, decimal: Option<Mark>) -> Result<Self, ReadError> {
        let delimiter = table.dialect.map_or(b'\t', |dialect| dialect.delimiter);
        let mut reader = Self {
            table,
            values: Values::new(&instructions.names, Numbers::new(decimal, delimiter)),
            instructions,
            header: Header::default(),
            section: 0,
            broken: None,
            heading: Heading::default(),
            heading_claim: None,
            record: Record::default(),
            as_typed: None,
            words: Words::default(),
            carried: CarriedColumns::default(),
            has_combinations: false,
            pairs: HashSet::default(),
            notices: Notices::default(),
        };
        if let Some(name) = reader.table.sheet_name.clone() {
            reader.take_claim(Claim::of_sheet(reader.names(), &name));
        }
        reader.read_header()?;
        reader.look_at_later_headers()?;
        Ok(reader)
    }

    /// Moves to the next row of data, past further headers, headings and totals.
    pub fn advance(&mut self) -> Result<bool, ReadError> {
        loop {
            let place = self.record.place();
            let has_record =
                self.table.read(&mut self.record).map_err(|cause| ReadError::BrokenOff { place, cause })?;
            if !has_record {
                return Ok(false);
            }
            if self.is_data()? {
                break;
            }
        }
        let translated = self.words.translate(&self.instructions.names, &self.header, &self.record);
        self.as_typed = translated.map(|translated| std::mem::replace(&mut self.record, translated));
        Ok(true)
    }
}
