//! The anchors whose designs an erratum concerns.

use anchors_core::concrete::CrackState;

use super::{anchor::Anchor, fact::Fact};
use crate::model::{Erratum, Manual};

pub enum Scope {
    /// A fault in a formula, or in no design input: every anchor of the erratum's sheet.
    Sheet,
    /// A fault in cells.
    Anchors(Vec<Concerned>),
}

pub struct Concerned {
    pub anchor: String,
    /// `None` for both states.
    pub state: Option<CrackState>,
}

/// One for each erratum.
pub fn all(manual: &Manual, anchors: &[Anchor]) -> Vec<Scope> {
    let facts = manual.tables.iter().flat_map(Fact::all);
    let marked: Vec<_> = facts.filter(|fact| fact.cell().erratum.is_some()).collect();
    manual.errata.iter().map(|erratum| scope(manual, anchors, erratum, &marked)).collect()
}

fn scope(manual: &Manual, anchors: &[Anchor], erratum: &Erratum, marked: &[Fact<'_>]) -> Scope {
    let cells: Vec<_> =
        marked.iter().copied().filter(|fact| fact.cell().erratum.as_ref() == Some(&erratum.id)).collect();
    if cells.is_empty() || erratum.applies.is_empty() {
        return Scope::Sheet;
    }
    Scope::Anchors(anchors.iter().filter_map(|anchor| concerned(manual, anchor, &cells)).collect())
}

/// `None` if none of `cells` is the anchor's.
fn concerned(manual: &Manual, anchor: &Anchor, cells: &[Fact<'_>]) -> Option<Concerned> {
    let is_its = |fact: &&Fact<'_>| {
        // A row that names the variant concerns it even from another issue of its sheet.
        let is_on_its_sheet = fact.table.sheet == anchor.sheet || !fact.row.variants.is_empty();
        let has_its_size = fact.column().size.is_none_or(|size| size == anchor.size);
        is_on_its_sheet && has_its_size && fact.row.covers(&manual.variants[anchor.variant].name)
    };
    let mut states = cells.iter().filter(is_its).map(|fact| fact.state());
    let first = states.next()?;
    let state = if states.all(|other| other == first) { first } else { None };
    Some(Concerned { anchor: anchor.record.name.clone(), state })
}
