//! Headings and titles which say that loads are not factored, or not on the whole fastening.

use std::sync::Arc;

use anchors_input::{Input, Inputs, Kind, text::quoted};

use crate::{
    combination::Loads,
    findings::{Findings, PerAnchor},
    names::{Basis, Names, PairId, Spelling},
    remedy::{Hint, Wording},
};

/// What a text says of some loads.
#[derive(Clone)]
pub struct Claim {
    pub text: Arc<str>,
    pub basis: Basis,
    /// The pair by which the user has said so.
    pub pair: Option<PairId>,
    inputs: Inputs,
    /// What a map calls the column, for a claim on its sign.
    column: String,
}

impl Claim {
    /// That of a title, a note, or a heading among the rows. It is about all loads.
    pub fn of_title(names: &Names, text: &str) -> Option<Self> {
        Self::new(names, text, Basis::of_title, all_loads())
    }

    /// That of the name of a workbook's sheet.
    pub fn of_sheet(names: &Names, name: &str) -> Option<Self> {
        Self::new(names, name, Basis::of_sheet, all_loads())
    }

    /// That compression is positive in the column of tensions that a map calls `column`.
    pub fn of_sign(text: &str, column: &str) -> Self {
        let inputs = Inputs::from_iter([Input::Tension]);
        Self { text: text.into(), basis: Basis::CompressionPositive, pair: None, inputs, column: column.to_owned() }
    }

    /// That of a `text` about these `inputs`, by the user's map or else as `read` finds it.
    pub fn new(names: &Names, text: &str, read: fn(&str) -> Option<Basis>, inputs: Inputs) -> Option<Self> {
        let mapped = names.mapped_basis(text);
        let basis = mapped.map(|(_, basis)| basis).or_else(|| read(text))?;
        Some(Self { text: text.into(), basis, pair: mapped.map(|(pair, _)| pair), inputs, column: String::new() })
    }

    /// Why no row under it passes, unless that depends on the fastening.
    pub fn doubt(&self, wording: Wording) -> Option<String> {
        let text = quoted(&self.text);
        let what = match self.basis {
            Basis::CompressionPositive => {
                return Some(format!(
                    "{text} suggests that compression is positive, and here tension is: map the column to -tension if it \
                     is so, and to tension if not, as in {}",
                    wording.map(&self.column, "-tension")
                ));
            }
            Basis::Unfactored => "are not factored, and the check needs design loads",
            Basis::PerLength => "are for a length, and the check needs those on the fastening",
            Basis::Design | Basis::PerAnchor | Basis::PerhapsPerAnchor => return None,
        };
        let basis = if Basis::mentions_one_anchor(&self.text) { "per_anchor" } else { "design_loads" };
        let remedy = heading_remedy(&self.text, basis, wording);
        Some(format!("{text} suggests that the loads {what}. If they are such already, give {remedy}"))
    }
}

fn all_loads() -> Inputs {
    Input::ALL.iter().copied().filter(|input| input.is_load()).collect()
}

/// The pair which says what the loads under `heading` are.
pub fn heading_remedy(heading: &str, basis: &str, wording: Wording) -> Hint {
    wording.map(Spelling::likeliest(heading).name, basis)
}

/// Adds what the `claims` say of a row's `loads`.
pub fn judge<'a>(claims: impl Iterator<Item = &'a Claim>, loads: &Loads, findings: &mut Findings, wording: Wording) {
    let mut per_anchor: Option<&Claim> = None;
    let mut surely_per_anchor = Inputs::default();
    for claim in claims.filter(|claim| loads.acting().any(|input| claim.inputs.contains(input))) {
        if let Some(doubt) = claim.doubt(wording) {
            findings.doubt(doubt);
        }
        if matches!(claim.basis, Basis::PerAnchor | Basis::PerhapsPerAnchor) {
            per_anchor.get_or_insert(claim);
        }
        if claim.basis == Basis::PerAnchor {
            for input in claim.inputs.iter() {
                surely_per_anchor.insert(input);
            }
        }
    }
    if let Some(claim) = per_anchor {
        let is_sure = loads.acting().all(|input| input.kind() == Kind::Force && surely_per_anchor.contains(input));
        findings.per_anchor =
            Some(PerAnchor { heading: claim.text.clone(), is_plain: claim.basis == Basis::PerAnchor, is_sure });
    }
}
