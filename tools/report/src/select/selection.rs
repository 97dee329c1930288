//! The anchors that were tried, by what came of each.

use std::sync::OnceLock;

use anchors::{Anchor, Candidate, Design, Error, Fastening};
use anchors_input::Refusal;

use crate::form;

/// What the [library's selection](Fastening::select_among) has found so far, for a report. It takes one anchor at a
/// time, each with a fastening of its own, since the usual method and standard differ.
///
/// ```
/// use anchors::{Anchor, Concrete, ConcreteClass, Fastening, Kn, Mm};
/// use anchors_report::select::Selection;
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(7.0));
/// let mut selection = Selection::new(&fastening)?;
/// for anchor in Anchor::all().filter(|anchor| anchor.variant() == "HST") {
///     selection.try_anchor(anchor, &fastening.method(fastening.usual_method(anchor)));
/// }
/// assert_eq!(selection.passing()[0].anchor().name(), "HST M12");
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug)]
pub struct Selection {
    pub(super) fastening: Fastening,
    passing: Vec<Design>,
    nearest: Option<Design>,
    pub(super) refused: Vec<Refused>,
    /// What [`Self::general_refusal`] lends out. It is the first of its kind in `refused`, so it never changes.
    pub(super) general_refusal: OnceLock<form::Refusal>,
}

/// An anchor that could not be checked.
#[derive(Debug)]
pub(super) struct Refused {
    pub anchor: Anchor,
    pub refusal: Refusal,
}

impl Selection {
    /// An empty selection, whose reports state the inputs of `fastening`.
    ///
    /// # Errors
    ///
    /// If it has no loads, or an input makes no sense whatever the anchor.
    pub fn new(fastening: &Fastening) -> Result<Self, Error> {
        fastening.select_among([])?;
        Ok(Self {
            fastening: *fastening,
            passing: Vec::new(),
            nearest: None,
            refused: Vec::new(),
            general_refusal: OnceLock::new(),
        })
    }

    /// Tries `anchor` at its least depth that passes, unless `fastening` fixes the depth.
    pub fn try_anchor(&mut self, anchor: Anchor, fastening: &Fastening) {
        let mut tried = match fastening.select_among([Candidate::new(anchor)]) {
            Ok(tried) => tried,
            Err(error) => {
                self.refuse(anchor, error, fastening);
                return;
            }
        };
        for (anchor, error) in tried.refused() {
            self.refuse(anchor, error, fastening);
        }
        if let Some(design) = tried.next() {
            let place = self.passing.partition_point(|other| other.rank() <= design.rank());
            self.passing.insert(place, design);
        } else if self.passing.is_empty()
            && let Some(design) = tried.nearest()
            && self.nearest.is_none_or(|other| design.rank() < other.rank())
        {
            self.nearest = Some(design);
        }
    }

    fn refuse(&mut self, anchor: Anchor, error: Error, fastening: &Fastening) {
        self.refused.push(Refused { anchor, refusal: Refusal::of_design(error, fastening) });
    }

    /// Smallest first: by size, then by depth, then in the order tried.
    pub fn passing(&self) -> &[Design] {
        &self.passing
    }

    /// Where none passes, the one with the least utilisation.
    pub fn nearest(&self) -> Option<&Design> {
        if self.passing.is_empty() { self.nearest.as_ref() } else { None }
    }

    /// Where no anchor could be checked, a refusal that is the fastening's fault and no anchor's.
    pub fn refusal_of_all(&self) -> Option<&Refusal> {
        if self.shown().next().is_some() {
            return None;
        }
        self.refused.iter().map(|refused| &refused.refusal).find(|refusal| holds_for_any_anchor(refusal))
    }

    /// The designs that a report shows: those that pass, or else the nearest.
    pub(super) fn shown(&self) -> impl Iterator<Item = &Design> {
        self.passing.iter().chain(self.nearest())
    }
}

fn holds_for_any_anchor(refusal: &Refusal) -> bool {
    matches!(refusal.error(), Some(Error::Torsion(_) | Error::NoEquilibrium { .. } | Error::NeedsFullMethod))
}
