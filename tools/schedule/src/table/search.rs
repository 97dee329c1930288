//! Finds the header among a file's first records.

use anchors::Anchor;

use super::error::TableError;
use crate::{
    names::{Evidence, Names, Role},
    offers::{example_pairs, missing_over},
    record::Record,
};

/// The most lines above a header.
pub const MAX_TITLES: usize = 100;

/// A header, and how it was found.
#[derive(Clone, Copy)]
pub struct Found {
    /// Which of the readings has it.
    pub reading: usize,
    /// Its place among that reading's records.
    pub at: usize,
    pub evidence: Evidence,
}

/// `readings` are the same records, split in each way that the file could be. The earliest header counts.
pub fn find(names: &Names, readings: &[Vec<Record>]) -> Result<Found, TableError> {
    let earliest = |least: Evidence| {
        let headers = (0..readings.len()).filter_map(|reading| first_header(names, readings, reading, least));
        headers.min_by_key(|found| found.at)
    };
    let found = earliest(Evidence::Usual).or_else(|| earliest(Evidence::Ambiguous));
    let titles = found.map_or(usize::MAX, |found| found.at);
    if names.role == Role::Schedule {
        for records in readings {
            refuse_fastenings(names, &records[..titles.min(records.len())])?;
        }
    }
    if readings.iter().all(Vec::is_empty) {
        return Err(TableError::Empty { role: names.role });
    }
    found.ok_or_else(|| TableError::NoHeader {
        role: names.role,
        lines: MAX_TITLES,
        is_csv: readings.len() > 1,
        example: example_pairs(names),
    })
}

fn first_header(names: &Names, readings: &[Vec<Record>], reading: usize, least: Evidence) -> Option<Found> {
    let records = &readings[reading];
    let header_at = |at: usize| {
        let above = at.checked_sub(1).and_then(|above| records.get(above));
        let record = records.get(at).filter(|record| record.len() > 1)?;
        let evidence = names.header_evidence(above, record).filter(|&evidence| evidence >= least)?;
        Some(Found { reading, at, evidence })
    };
    let first = (0..records.len()).find_map(header_at)?;
    // A translation may stand over the inputs' own names.
    let is_surer = |next: &Found| next.evidence > first.evidence && names.is_header(&records[next.at]);
    Some(header_at(first.at + 1).filter(is_surer).unwrap_or(first))
}

/// A fastening above the header would go unchecked.
fn refuse_fastenings(names: &Names, titles: &[Record]) -> Result<(), TableError> {
    let has_anchor = |record: &Record| record.cells().any(|cell| Anchor::from_name(cell).is_some());
    let Some(at) = titles.iter().position(|record| record.filled().count() >= 4 && has_anchor(record)) else {
        return Ok(());
    };
    let row = &titles[at];
    let is_like_header = |record: &&Record| record.filled().count() >= 4 && !record.has_number();
    let header = titles[..at].iter().rfind(is_like_header);
    let missing = header.map(|header| missing_over(names, header, row));
    Err(TableError::FasteningAboveHeader { place: row.place(), missing })
}
