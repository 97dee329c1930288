//! One place where a row reads exactly.

use super::{
    fields::Field,
    word::{LineId, WordId},
};

/// Words that read exactly as a row does, and stand together as a row's do.
pub struct Trace {
    /// In the row's order.
    pub words: Vec<TracedWord>,
    /// The line of its last cell, by which rows are ordered.
    pub line: LineId,
}

#[derive(Clone, Copy)]
pub struct TracedWord {
    pub id: WordId,
    /// The field of the row in which it starts.
    pub field: Field,
}

impl Trace {
    pub fn word_ids(&self) -> impl Iterator<Item = WordId> {
        self.words.iter().map(|word| word.id)
    }
}
