//! Which anchors pass, and why the others do not.

use std::mem::discriminant;

use anchors::{Anchor, Candidate, Design, Error, Fastening};
use serde_json::{Value, json};

use crate::{
    design_json::Summary,
    form::Refusal,
    format::{
        NOT_CHECKED, disclaimer,
        document::{Document, Table},
        join, json, utilisation,
    },
    inputs,
    notes::{self, Remark},
};

/// The fields of a [`row`].
pub const COLUMNS: [&str; 14] = [
    "anchor",
    "h_ef",
    "corrosion",
    "n_rd",
    "v_rd",
    "n_mode",
    "v_mode",
    "utilisation",
    "ok",
    "governing_mode",
    "design_notes",
    "warnings",
    "standard",
    "method",
];

/// Words a refusal. A program adds how its user would mend it.
pub type Explain = fn(&Refusal) -> String;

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
    fastening: Fastening,
    passing: Vec<Design>,
    nearest: Option<Design>,
    refused: Vec<(Anchor, Refusal)>,
}

impl Selection {
    /// An empty selection, whose reports state the inputs of `fastening`.
    ///
    /// # Errors
    ///
    /// If it has no loads, or an input makes no sense whatever the anchor.
    pub fn new(fastening: &Fastening) -> Result<Self, Error> {
        fastening.select_among([])?;
        Ok(Self { fastening: *fastening, passing: Vec::new(), nearest: None, refused: Vec::new() })
    }

    /// Tries `anchor` at its least depth that passes, unless `fastening` fixes the depth.
    pub fn try_anchor(&mut self, anchor: Anchor, fastening: &Fastening) {
        let mut tried = match fastening.select_among([Candidate::new(anchor)]) {
            Ok(tried) => tried,
            Err(error) => return self.refused.push((anchor, Refusal::of_design(error, fastening))),
        };
        self.refused.extend(tried.refused().map(|(anchor, error)| (anchor, Refusal::of_design(error, fastening))));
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

    /// Smallest first: by size, then by depth, then in the order tried.
    pub fn passing(&self) -> &[Design] {
        &self.passing
    }

    /// Where none passes, the one with the least utilisation.
    pub fn nearest(&self) -> Option<&Design> {
        self.nearest.as_ref().filter(|_| self.passing.is_empty())
    }

    /// Where no anchor could be checked, a refusal that is the fastening's fault and no anchor's.
    pub fn general_refusal(&self) -> Option<&Refusal> {
        let mut refusals = self.refused.iter().map(|(_, refusal)| refusal).filter(|_| self.shown().next().is_none());
        refusals.find(|refusal| {
            matches!(refusal.error, Some(Error::Torsion(_) | Error::NoEquilibrium { .. } | Error::NeedsFullMethod))
        })
    }

    fn shown(&self) -> impl Iterator<Item = &Design> {
        self.passing.iter().chain(self.nearest())
    }

    /// The selection as data, for [`json::render`].
    pub fn json(&self, explain: Explain) -> Value {
        let entry =
            |design| json::merged(row(design), json!({ "warnings": notes::warnings(design).collect::<Vec<_>>() }));
        let refused = |(anchor, refusal): &(Anchor, Refusal)| json!({ "anchor": anchor, "error": explain(refusal) });
        json!({
            "anchors": self.passing.iter().map(entry).collect::<Value>(),
            "nearest": self.nearest().map(entry),
            "refused": self.refused.iter().map(refused).collect::<Value>(),
            "inputs": self.fastening,
            "not_checked": NOT_CHECKED,
        })
    }

    /// The selection for [`text::render`](crate::format::text::render).
    pub fn document(&self, explain: Explain) -> Document {
        let mut rules: Vec<_> = self.shown().map(|design| (design.standard(), design.fastening().method)).collect();
        rules.sort_by_key(|&(standard, method)| (standard as u8, method as u8));
        let mut document = Document::default();
        document.heading("Inputs");
        document.table(inputs::table(Table::default(), &self.fastening, &rules));
        match self.shortfall() {
            Some(shortfall) => {
                document.heading("Result");
                document.paragraph(shortfall);
            }
            None => {
                document.heading(format!("Anchors that pass: {}, smallest first", self.passing.len()));
                document.table(self.table());
            }
        }
        document.section("Warnings", self.warnings());
        let variants = |note: &Remark| {
            let has_it = self.shown().filter(|design| notes::informative(design).any(|each| each == *note));
            let mut variants: Vec<_> = has_it.map(|design| design.anchor().variant()).collect();
            let is_general = variants.len() == self.shown().count();
            variants.sort_unstable();
            variants.dedup();
            if is_general { String::new() } else { format!("{}: ", variants.join(", ")) }
        };
        document.section("Notes", self.distinct(notes::informative).iter().map(|note| variants(note) + note.text));
        document.section("Not checked", self.reasons(explain));
        document.heading("Limits of this selection");
        document.paragraph(NOT_CHECKED);
        document.paragraph(disclaimer(
            self.shown().map(Design::anchor).chain(self.refused.iter().map(|(anchor, _)| *anchor)),
        ));
        document
    }

    fn distinct<'a, I: Iterator<Item = Remark>>(&'a self, remarks: fn(&'a Design) -> I) -> Vec<Remark> {
        self.shown().flat_map(remarks).fold(Vec::new(), |mut all, remark| {
            if !all.contains(&remark) {
                all.push(remark);
            }
            all
        })
    }

    /// The warnings of the anchors shown, each after the number by which [`Self::table`] refers to it.
    pub fn warnings(&self) -> Vec<String> {
        self.distinct(notes::warnings)
            .iter()
            .zip(1..)
            .map(|(warning, nth)| format!("[{nth}] {}", warning.text))
            .collect()
    }

    /// A row for each of [`Self::passing`].
    pub fn table(&self) -> Table {
        let header = [
            "Anchor",
            "Steel",
            "h_ef [mm]",
            "N_Rd [kN]",
            "V_Rd [kN]",
            "Utilisation",
            "Warnings",
            "Governing mode",
            "Mortar",
        ];
        let (mut table, warnings) = (Table::with_header(&header, 2..=5), self.distinct(notes::warnings));
        for design in &self.passing {
            let own: Vec<_> = notes::warnings(design).collect();
            let numbers = warnings.iter().zip(1..).filter(|(warning, _)| own.contains(warning));
            table.push([
                design.anchor().to_string(),
                design.anchor().corrosion().to_string(),
                design.setting().h_ef().0.to_string(),
                format!("{:.2}", design.n_rd().0),
                format!("{:.2}", design.v_rd().0),
                join(design.utilisation().map(utilisation), ""),
                join(numbers.map(|(_, nth)| format!("[{nth}]")), ""),
                join(design.governing_mode(), ""),
                join(design.anchor().sheet().mortar, ""),
            ]);
        }
        table
    }

    /// Which anchor came nearest and why, where none passes.
    pub fn shortfall(&self) -> Option<String> {
        let Some(design) = self.nearest() else {
            let sentence = "No anchor passes: the fastening is outside the limits of every one.";
            return self.passing.is_empty().then(|| sentence.to_owned());
        };
        let mode = design.governing_mode()?;
        Some(format!(
            "No anchor passes. The nearest is {} at h_ef = {}, with a utilisation of {}. Its governing mode is {mode}{}.",
            design.anchor(),
            design.setting().h_ef(),
            utilisation(design.utilisation()?),
            join(design.resistance(mode).map(|resistance| format!(", at {resistance:.2}")), ""),
        ))
    }

    /// One line for each kind of refusal, with its first case.
    pub fn reasons(&self, explain: Explain) -> Vec<String> {
        let kind = |refusal: &Refusal| (refusal.error.as_ref().map(discriminant), refusal.input);
        let mut kinds: Vec<(Anchor, &Refusal, usize)> = Vec::new();
        for (anchor, refusal) in &self.refused {
            match kinds.iter_mut().find(|(_, first, _)| kind(first) == kind(refusal)) {
                Some((.., count)) => *count += 1,
                None => kinds.push((*anchor, refusal, 1)),
            }
        }
        let line = |(anchor, refusal, count)| match count {
            1 => format!("{anchor}: {}", explain(refusal)),
            _ => format!("{anchor} and {} more like it: {}", count - 1, explain(refusal)),
        };
        kinds.into_iter().map(line).collect()
    }
}

/// A design as flat data, with ids for its notes and warnings.
pub fn row(design: &Design) -> Value {
    let anchor = design.anchor();
    let what = json!({ "anchor": anchor, "h_ef": design.setting().h_ef(), "corrosion": anchor.corrosion() });
    let why = json!({
        "governing_mode": design.governing_mode().map(|mode| mode.name()),
        "design_notes": design.notes().collect::<Vec<_>>(),
        "warnings": notes::warnings(design).map(|warning| warning.id).collect::<Vec<_>>(),
        "standard": design.standard(),
        "method": design.fastening().method,
    });
    json::merged(json::merged(what, json!(Summary::of(design))), why)
}
