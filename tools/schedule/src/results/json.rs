//! Results as an array with one object on each line.

use std::io::{self, Write};

use anchors::Erratum;
use anchors_report::format::NOT_CHECKED;
use serde::{Serializer, ser::SerializeMap};
use serde_json::json;

use super::{
    error::WriteError,
    layout::{Layout, NOT_CHECKED_FIELD},
    row::Row,
    writer::Writer,
};
use crate::summary::Summary;

pub struct Json<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    has_rows: bool,
}

impl<'a> Json<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> Self {
        Self { layout, out, has_rows: false }
    }

    fn object(&mut self, row: &Row<'_>) -> serde_json::Result<()> {
        let mut serializer = serde_json::Serializer::new(&mut *self.out);
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("id", row.id)?;
        map.serialize_entry("line", &row.origin.map(|origin| origin.record.line))?;
        map.serialize_entry("anchor", row.anchor())?;
        if let Some(design) = row.design {
            map.serialize_entry("n_rd", &design.n_rd())?;
            map.serialize_entry("v_rd", &design.v_rd())?;
            map.serialize_entry("n_mode", design.n_mode().name())?;
            map.serialize_entry("v_mode", design.v_mode().name())?;
        }
        if let Some(utilisation) = row.utilisation() {
            map.serialize_entry("utilisation", &utilisation)?;
        }
        if let Some(ok) = row.ok() {
            map.serialize_entry("ok", &ok)?;
        }
        if let Some(error) = row.error {
            map.serialize_entry("error", error)?;
        }
        let notes: Vec<_> = row.design.iter().flat_map(|design| design.notes()).collect();
        map.serialize_entry("design_notes", &notes)?;
        let errata: Vec<_> = row.design.iter().flat_map(|design| design.errata()).map(Erratum::id).collect();
        map.serialize_entry("errata", &errata)?;
        let warnings =
            row.warnings().map(|warning| json!({ "id": warning.id(), "text": warning.text(self.layout.wording) }));
        map.serialize_entry("warnings", &warnings.collect::<Vec<_>>())?;
        map.serialize_entry("input_notes", &row.input_notes().ids())?;
        if self.layout.has_combinations {
            map.serialize_entry("combination", row.combination)?;
        }
        if let Some(joined) = row.joined {
            map.serialize_entry("loads_line", &joined.place.line)?;
            for (load, value) in row.actions.given() {
                map.serialize_entry(load.name(), &value)?;
            }
        }
        map.serialize_entry(NOT_CHECKED_FIELD, NOT_CHECKED)?;
        for cell in self.layout.carried(row) {
            map.serialize_entry(cell.name, cell.text)?;
        }
        map.end()
    }
}

impl Writer for Json<'_> {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        self.out.write_all(if self.has_rows { b",\n" } else { b"[\n" })?;
        self.has_rows = true;
        // As an I/O error, a closed pipe is known for one.
        Ok(self.object(row).map_err(io::Error::from)?)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn finish(&mut self, _: &Summary) -> Result<(), WriteError> {
        let ending = if self.has_rows { "\n]" } else { "[]" };
        Ok(writeln!(self.out, "{ending}")?)
    }
}
