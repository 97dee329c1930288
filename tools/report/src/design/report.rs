//! A design with the changes that would make it pass, and its calculation as a document.

use anchors::{Anchor, Design, Remedy};
use anchors_input::order::Order;

use super::{
    details, forces, modes,
    suggestion::{self, Suggestion},
};
use crate::{
    format::{disclaimer, document::Document, utilisation, verdict},
    notes,
};

/// The calculation of one design, in each form. All forms say the same.
///
/// ```
/// use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm, catalogue::HST_M12};
/// use anchors_report::design::Report;
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(9.0));
/// let design = fastening.design(HST_M12)?;
/// let report = Report::new(&design, &[]);
/// assert_eq!(report.json()["suggestions"][0]["anchor"], "HST M16");
/// assert!(report.page().contains("FAILS, utilisation 1.125"));
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug)]
pub struct Report<'a> {
    pub(super) design: &'a Design,
    /// `None` if none were looked for.
    remedies: Option<Vec<Remedy>>,
    order: Option<Order>,
}

impl<'a> Report<'a> {
    /// Where `design` fails, this looks for changes that pass. A larger size may be one of the user's `own` anchors.
    pub fn new(design: &'a Design, own: &[Anchor]) -> Self {
        Self { design, remedies: Some(design.remedies_among(own).collect()), order: None }
    }

    /// The same without that search, which can take thousands of checks.
    pub const fn without_suggestions(design: &'a Design) -> Self {
        Self { design, remedies: None, order: None }
    }

    /// The same for an anchor that was named as `order`. A suggestion then says if it needs a longer one.
    #[must_use]
    pub fn with_order(self, order: Option<&Order>) -> Self {
        Self { order: order.copied(), ..self }
    }

    /// The calculation without drawings, for [`text::render`](crate::format::text::render).
    pub fn document(&self) -> Document {
        let design = self.design;
        let mut document = Document::default();
        document.paragraph(format!("{}: {}", design.anchor(), self.headline()));
        document.section("Warnings", notes::warnings(design).map(|warning| warning.text));
        document.section(suggestion::HEADING, self.suggestions().map(|suggestion| suggestion.sentences()));
        if self.is_beyond_remedy() {
            document.heading(suggestion::HEADING);
            document.paragraph(suggestion::NONE_FOUND);
        }
        document.append(modes::document(design));
        document.append(forces::document(design));
        document.append(details::document(design));
        document.paragraph(disclaimer([design.anchor()]));
        document
    }

    pub(super) fn suggestions(&self) -> impl Iterator<Item = Suggestion<'_>> {
        self.remedies.iter().flatten().map(|remedy| {
            let outgrown_order = self.order.filter(|order| order.is_too_short_for(remedy.design()));
            Suggestion { failing: self.design, remedy, outgrown_order }
        })
    }

    /// A design without loads neither passes nor fails.
    pub(super) fn passes(&self) -> bool {
        self.design.utilisation().is_some() && self.design.passes()
    }

    pub(super) fn fails(&self) -> bool {
        self.design.utilisation().is_some() && !self.design.passes()
    }

    /// Whether it fails, and the search found no change that passes.
    pub(super) fn is_beyond_remedy(&self) -> bool {
        self.fails() && self.remedies.as_ref().is_some_and(Vec::is_empty)
    }

    pub(super) fn headline(&self) -> String {
        let design = self.design;
        let tension = format!("N_Rd = {:.2} ({})", design.n_rd(), design.n_mode());
        let shear = format!("V_Rd = {:.2} ({})", design.v_rd(), design.v_mode());
        let outcome = match design.utilisation() {
            Some(used) => format!("{}, utilisation {}", verdict(design.passes()), utilisation(used)),
            None => "no loads given".to_owned(),
        };
        format!("{outcome}. {tension}, {shear}.")
    }
}
