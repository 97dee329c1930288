//! The anchors whose designs an erratum concerns.

use super::{anchor::Anchor, facts::Fact};
use crate::model::{Manual, State};

pub enum Scope {
    /// A fault in a formula, or in no design input: every anchor of the erratum's sheet.
    Sheet,
    /// A fault in cells: the name of each anchor, and the state if only one is concerned.
    Anchors(Vec<(String, Option<State>)>),
}

pub fn all(manual: &Manual, anchors: &[Anchor]) -> Vec<Scope> {
    let facts = manual.tables.iter().flat_map(Fact::all);
    let marked: Vec<_> = facts.filter(|fact| fact.cell().erratum.is_some()).collect();
    let scope = |index: usize| {
        let cells: Vec<_> = marked.iter().filter(|fact| fact.cell().erratum == Some(index)).collect();
        if cells.is_empty() || manual.errata[index].applies.is_empty() {
            return Scope::Sheet;
        }
        let mut concerned = Vec::new();
        for anchor in anchors {
            let variant = &manual.variants[anchor.variant].name;
            // A row that names the variant concerns it even from another issue of its sheet.
            let own = cells.iter().filter(|fact| {
                (fact.table.sheet == anchor.sheet || !fact.row.variants.is_empty())
                    && fact.row.covers(variant)
                    && fact.column().size.is_none_or(|size| size == anchor.size)
            });
            let states: Vec<_> = own.map(|fact| fact.state()).collect();
            if let Some(&first) = states.first() {
                concerned.push((anchor.name.clone(), first.filter(|_| states.iter().all(|&state| state == first))));
            }
        }
        Scope::Anchors(concerned)
    };
    (0..manual.errata.len()).map(scope).collect()
}
