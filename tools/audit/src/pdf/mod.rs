//! The compiled tables against a PDF of the manual.
//!
//! `poppler` gives words with their boxes, and `document` puts them in lines. `search` finds each row wherever it reads
//! exactly, `place` gives each table lines of its own, and `findings` says what that leaves.

mod chain;
mod columns;
mod document;
mod findings;
mod glyphs;
mod identify;
mod leftovers;
mod likeness;
mod pattern;
mod place;
mod poppler;
mod search;
mod straighten;
mod titles;
mod trace;

use std::path::Path;

use anchors::tables;
use anchors_report::{format::join, review::PdfReview};
use sha2::{Digest, Sha256};

pub use self::identify::Named;
use self::{document::Document, findings::Findings, leftovers::Leftovers, place::Placer, trace::Tracer};

/// An error is a file that cannot be used.
pub fn review(path: &Path, named: Named) -> anyhow::Result<PdfReview> {
    let bytes = poppler::read(path)?;
    let pages = poppler::pages(&bytes)?;
    let blank_pages = (1..).zip(&pages).filter(|(_, words)| words.is_empty()).map(|(page, _)| page).collect();
    let (count, document) = (pages.len(), &Document::new(pages));
    let tracer = &Tracer::new(document);
    let text = identify::text(tracer, named)?;
    let printings = &tables::printings().filter(|printing| printing.sheet().text == text).collect::<Vec<_>>();
    let leftovers = &Leftovers::new(tracer, printings);
    let places = Placer { tracer, leftovers, printings }.places();
    let columns = columns::check(document, printings, &places);
    let findings = Findings { document, leftovers, printings, places, columns };
    let (unexplained, unaudited) = findings.strays();
    let (file, tables) = (path.display().to_string(), findings.tables());
    Ok(PdfReview { file, sha256: sha256(&bytes), pages: count, blank_pages, text, tables, unexplained, unaudited })
}

/// In hexadecimal, as `sha256sum` prints it.
pub fn sha256(bytes: &[u8]) -> String {
    join(Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")), "")
}
