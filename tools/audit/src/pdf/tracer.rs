//! Wherever each row reads exactly in a PDF.

use std::{cell::RefCell, collections::HashMap, ops::Range, rc::Rc};

use anchors::tables::Printing;

use super::{document::Document, pattern::Wording, search, trace::Trace, word::LineId};

/// A row's traces, in the order of their lines.
pub type Traces = Rc<[Rc<Trace>]>;

/// Those of a row's traces whose line is among `lines`.
pub fn traces_on<'a>(traces: &'a Traces, lines: &Range<LineId>) -> &'a [Rc<Trace>] {
    let first_from = |line: LineId| traces.partition_point(|trace| trace.line < line);
    &traces[first_from(lines.start)..first_from(lines.end)]
}

/// Finds rows, and remembers them, for many are printed more than once.
pub struct Tracer<'a> {
    pub document: &'a Document,
    found: RefCell<HashMap<Wording, Traces>>,
}

impl<'a> Tracer<'a> {
    pub fn new(document: &'a Document) -> Self {
        Self { document, found: RefCell::default() }
    }

    /// The traces of each row.
    pub fn rows(&self, printing: Printing) -> Vec<Traces> {
        (0..printing.rows().count()).map(|index| self.row(printing, index)).collect()
    }

    pub fn row(&self, printing: Printing, index: usize) -> Traces {
        let mut rows = printing.rows().skip(index);
        let Some(row) = rows.next() else { return Traces::default() };
        let below = rows.next();
        let mut found = self.found.borrow_mut();
        found.entry(Wording::of(row, below)).or_insert_with_key(|wording| self.search(wording)).clone()
    }

    fn search(&self, wording: &Wording) -> Traces {
        let mut traces = Vec::new();
        for pattern in wording.patterns() {
            traces.extend(search::traces(self.document, &pattern));
        }
        // Where two share a line, the one whose words stand closer to it is the likelier.
        traces.sort_by_cached_key(|trace| (trace.line, self.spread(trace)));
        traces.into_iter().map(Rc::new).collect()
    }

    /// How many lines its words stand from its own line, all told.
    fn spread(&self, trace: &Trace) -> usize {
        trace.word_ids().map(|id| self.document.words[id].line.abs_diff(trace.line)).sum()
    }
}
