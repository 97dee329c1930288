//! The columns that go through to the results. Each header of a file may have others, or have them elsewhere.

use crate::header::{Carried, Header};

#[derive(Default)]
pub struct CarriedColumns {
    /// Those of the headers near the start, each with its first place.
    pub columns: Vec<Carried>,
    /// For each of them, its place under the current header.
    pub places: Vec<Option<usize>>,
}

impl CarriedColumns {
    /// Adds those of `header` that are new.
    pub fn add(&mut self, header: &Header) {
        let mut is_known = vec![false; header.width];
        for at in self.places_under(header).into_iter().flatten() {
            is_known[at] = true;
        }
        self.columns.extend(header.carried.iter().filter(|column| !is_known[column.label.at]).cloned());
    }

    /// Makes `header` the current one.
    pub fn follow(&mut self, header: &Header) {
        self.places = self.places_under(header);
    }

    /// Columns of one name are matched in their order.
    fn places_under(&self, header: &Header) -> Vec<Option<usize>> {
        let mut unused: Vec<_> = header.carried.iter().rev().map(|column| &column.label).collect();
        let place = |column: &Carried| {
            let nth = unused.iter().rposition(|label| label.name == column.label.name)?;
            Some(unused.remove(nth).at)
        };
        self.columns.iter().map(place).collect()
    }
}
