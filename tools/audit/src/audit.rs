//! Runs the checks, in the order in which they are reported.

use anchors_report::review::PdfReview;

use crate::{
    checks::{self, View},
    errata,
    error::Error,
    manual::{Extract, Manual},
    meaning::{self, Exception, Rules},
    outcome::Outcome,
    text,
};

/// What one audit compared and found.
#[non_exhaustive]
pub struct Audit {
    /// One for each check that ran.
    pub outcomes: Vec<Outcome>,
    /// The keys that do not follow from the print, each with its reason.
    pub exceptions: Vec<Exception>,
    /// The files of the manual that the tables were compared with, if any.
    pub extracts: Vec<Extract>,
    /// Empty at first. Add each result of [`pdf::review`](crate::pdf::review) that is to count in the verdict and
    /// in the record.
    pub pdfs: Vec<PdfReview>,
}

impl Audit {
    /// The checks that need no manual: the cross-checks, the meaning of the keys, and the errata that cross-checks
    /// find.
    pub fn of_tables() -> Result<Self, Error> {
        Self::run(None)
    }

    /// The checks of [`Self::of_tables`], and the tables, titles, figures, conditions and errata against the texts.
    pub fn against_manual(manual: &Manual) -> Result<Self, Error> {
        Self::run(Some(manual))
    }

    /// Whether every check and every PDF passes.
    pub fn passes(&self) -> bool {
        self.outcomes.iter().all(Outcome::passes) && self.pdfs.iter().all(PdfReview::passes)
    }

    fn run(manual: Option<&Manual>) -> Result<Self, Error> {
        let as_printed = checks::all(View::Printed);
        let as_read = checks::all(View::Read);
        let errata = errata::check(&as_printed, &as_read, manual);
        let readings = errata::readings(&as_printed, &as_read)?;
        let rules = Rules::read()?;

        let mut outcomes = as_printed;
        outcomes.push(meaning::check(&rules, readings));
        let mut extracts = Vec::new();
        if let Some(manual) = manual {
            outcomes.extend(text::all(manual)?);
            extracts = manual.extracts().to_vec();
        }
        outcomes.push(errata);
        Ok(Self { outcomes, exceptions: rules.exceptions, extracts, pdfs: Vec::new() })
    }
}
