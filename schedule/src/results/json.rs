//! Results as an array with one object on each line.

use std::io::{self, Write};

use anchors::Erratum;
use anchors_report::format::NOT_CHECKED;
use serde::{Serializer, ser::SerializeMap};
use serde_json::json;

use super::{Layout, Row, Writer};
use crate::Summary;

/// Each object has it, since the array round them has no fields.
pub const NOT_CHECKED_FIELD: &str = "not_checked";

pub struct Json<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    opening: &'static str,
}

impl<'a> Json<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> Self {
        Self { layout, out, opening: "[\n" }
    }

    fn object(&mut self, row: &Row<'_>) -> serde_json::Result<()> {
        let mut serializer = serde_json::Serializer::new(&mut *self.out);
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("id", row.id)?;
        map.serialize_entry("line", &row.origin.map(|origin| origin.line))?;
        map.serialize_entry("anchor", row.anchor())?;
        if let Some(design) = row.design {
            map.serialize_entry("n_rd", &design.n_rd())?;
            map.serialize_entry("v_rd", &design.v_rd())?;
            map.serialize_entry("n_mode", design.n_mode().name())?;
            map.serialize_entry("v_mode", design.v_mode().name())?;
        }
        row.utilisation().map(|used| map.serialize_entry("utilisation", &used)).transpose()?;
        row.ok().map(|ok| map.serialize_entry("ok", &ok)).transpose()?;
        row.error.map(|error| map.serialize_entry("error", error)).transpose()?;
        let designs = || row.design.into_iter();
        map.serialize_entry("design_notes", &designs().flat_map(|design| design.notes()).collect::<Vec<_>>())?;
        map.serialize_entry(
            "errata",
            &designs().flat_map(|design| design.errata()).map(Erratum::id).collect::<Vec<_>>(),
        )?;
        let warnings = row.warnings().map(|warning| json!({ "id": warning.id(), "text": warning.text() }));
        map.serialize_entry("warnings", &warnings.collect::<Vec<_>>())?;
        map.serialize_entry("input_notes", &row.input_notes().map(|note| note.to_string()).collect::<Vec<_>>())?;
        if self.layout.has_combinations {
            map.serialize_entry("combination", row.combination)?;
        }
        if let Some((_, joined, loads)) = row.joined {
            map.serialize_entry("loads_line", &joined.line)?;
            loads
                .values()
                .filter(|(_, value)| value.is_some())
                .try_for_each(|(load, value)| map.serialize_entry(load.name(), &value))?;
        }
        map.serialize_entry(NOT_CHECKED_FIELD, NOT_CHECKED)?;
        self.layout.carried(row).try_for_each(|(name, text, _)| map.serialize_entry(name, text))?;
        map.end()
    }
}

impl Writer for Json<'_> {
    fn row(&mut self, row: &Row<'_>) -> anyhow::Result<()> {
        self.out.write_all(std::mem::replace(&mut self.opening, ",\n").as_bytes())?;
        // As an I/O error, a closed pipe is known for one.
        Ok(self.object(row).map_err(io::Error::from)?)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn finish(&mut self, summary: &Summary) -> anyhow::Result<()> {
        Ok(writeln!(self.out, "{}]", if summary.tally.rows() == 0 { "[" } else { "\n" })?)
    }
}
