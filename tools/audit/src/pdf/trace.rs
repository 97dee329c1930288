//! Wherever each row reads exactly in a PDF.

use std::{cell::RefCell, collections::HashMap, rc::Rc};

use anchors::tables::Printing;

use super::{
    document::Document,
    pattern::{Field, Wording},
    search,
};

/// Words that read exactly as a row does, and stand together as a row's do.
pub struct Trace {
    /// In the row's order.
    pub words: Vec<(usize, Field)>,
    /// The line of its last cell, by which rows are ordered.
    pub line: usize,
}

impl Trace {
    pub fn words(&self) -> impl Iterator<Item = usize> + Clone {
        self.words.iter().map(|&(word, _)| word)
    }
}

/// A row's traces, in the order of their lines.
pub type Traces = Rc<[Rc<Trace>]>;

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
        (0..printing.rows().count()).map(|nth| self.row(printing, nth)).collect()
    }

    pub fn row(&self, printing: Printing, nth: usize) -> Traces {
        let mut rows = printing.rows().skip(nth);
        let Some(row) = rows.next() else { return Traces::default() };
        let search = |wording: &Wording| {
            let mut traces: Vec<_> =
                wording.patterns().flat_map(|pattern| search::traces(self.document, &pattern)).collect();
            // Where two share a line, the closer is the likelier.
            let spread =
                |trace: &Trace| trace.words().map(|word| self.document.words[word].line.abs_diff(trace.line)).sum();
            traces.sort_by_cached_key(|trace| -> (usize, usize) { (trace.line, spread(trace)) });
            traces.into_iter().map(Rc::new).collect()
        };
        self.found.borrow_mut().entry(Wording::of(row, rows.next())).or_insert_with_key(search).clone()
    }
}
