//! The compiled tables against a PDF of the manual. It needs poppler's `pdftotext` on the `PATH`.

// The work has four stages.
//
// 1. The PDF becomes words in lines:          file, word_boxes, poppler, frames, word, lines, document
// 2. Each row is found wherever it reads so:  fields, pattern, trace, path, search, tracer, identify
// 3. Each table is given lines of its own:    leftovers, likeness, chain, place, fit, placer
// 4. What remains is reported:                columns, differences, titles, table_review, strays
//
// Both the PDF's words and the tables' rows are compared as `glyphs`, which `spelling` makes.
mod chain;
mod columns;
mod differences;
mod document;
mod error;
mod fields;
mod file;
mod fit;
mod frames;
mod glyphs;
mod identify;
mod leftovers;
mod likeness;
mod lines;
mod path;
mod pattern;
mod place;
mod placer;
mod poppler;
mod search;
mod spelling;
mod strays;
mod table_review;
mod titles;
mod trace;
mod tracer;
mod word;
mod word_boxes;

use std::path::Path;

use anchors::tables;
pub use anchors_report::review::{Difference, Finding, PdfReview, State, Stray, TableReview};

use self::{document::Document, leftovers::Leftovers, table_review::Reviewer, tracer::Tracer};
pub use self::{error::Error, identify::Expected};
use crate::checksum::sha256;

/// Compares a PDF with every table of the text that it is.
///
/// An error is a file that cannot be used. What differs in a usable one is in the [`PdfReview`].
pub fn review(path: &Path, expected: Expected) -> Result<PdfReview, Error> {
    let bytes = file::read(path)?;
    let pages = poppler::pages(&bytes)?;
    let page_count = pages.len();
    let blank_pages = (1..=page_count).filter(|number| pages[number - 1].is_empty()).collect();
    let document = Document::new(pages);

    let tracer = Tracer::new(&document);
    let text = identify::text(&tracer, expected)?;
    let printings: Vec<_> = tables::printings().filter(|printing| printing.sheet().text == text).collect();

    let leftovers = Leftovers::new(&tracer, &printings);
    let places = placer::places(&tracer, &leftovers, &printings);
    let placed = place::in_pdf_order(&printings, &places);

    let columns = columns::check(&document, &printings, &places);
    let reviewer =
        Reviewer { document: &document, leftovers: &leftovers, columns, printings: &printings, placed: &placed };
    let tables = places.iter().enumerate().map(|(table, place)| reviewer.review(table, place.as_ref())).collect();
    let strays = strays::outside_tables(&document, &leftovers, &placed);
    Ok(PdfReview {
        file: path.display().to_string(),
        sha256: sha256(&bytes),
        pages: page_count,
        blank_pages,
        text,
        tables,
        unexplained: strays.unexplained,
        unaudited: strays.unaudited,
    })
}
