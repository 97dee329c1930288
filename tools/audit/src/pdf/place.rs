//! Where a printing of a table stands in a PDF.

use std::{ops::Range, rc::Rc};

use anchors::tables::Printing;

use super::{document::Document, leftovers::Taken, trace::Trace, word::LineId};

/// What stands for one row.
#[derive(Clone)]
pub enum Hit {
    Exact(Rc<Trace>),
    /// Lines that are like the row.
    Near(Range<LineId>),
    Missing,
}

#[derive(Clone)]
pub struct Place {
    /// One for each row.
    pub hits: Vec<Hit>,
    /// From the first line of any hit to the last.
    pub lines: Range<LineId>,
    /// The words of the exact hits.
    pub taken: Taken,
    /// Whether it stands where the manual's order would have it.
    pub is_in_order: bool,
}

impl Place {
    /// `None` if every row is missing. It does not yet count as in order.
    pub fn new(document: &Document, hits: Vec<Hit>) -> Option<Self> {
        let mut taken = Taken::new();
        let mut lines = Vec::new();
        for hit in &hits {
            match hit {
                Hit::Exact(trace) => taken.extend(trace.word_ids()),
                Hit::Near(near) => lines.extend(near.clone()),
                Hit::Missing => {}
            }
        }
        lines.extend(taken.iter().map(|&word| document.words[word].line));
        let first = *lines.iter().min()?;
        let last = *lines.iter().max()?;
        Some(Self { hits, lines: first..last + 1, taken, is_in_order: false })
    }
}

/// A printing that was found.
pub struct Placed<'a> {
    pub printing: Printing,
    pub place: &'a Place,
}

pub fn in_pdf_order<'a>(printings: &[Printing], places: &'a [Option<Place>]) -> Vec<Placed<'a>> {
    let mut placed = Vec::new();
    for (&printing, place) in printings.iter().zip(places) {
        if let Some(place) = place {
            placed.push(Placed { printing, place });
        }
    }
    placed.sort_by_key(|each| each.place.lines.start);
    placed
}
