//! Headings and titles which say that loads are not factored, or not on the whole fastening.

use std::sync::Arc;

use anchors_report::{
    form::{Input, Inputs, Kind},
    format::quoted,
};

use super::{columns::Column, naming::Reach};
use crate::{
    findings::{Findings, PerAnchor},
    loads::Loads,
    names::{Basis, Meaning, Names, PairId, Role, Source, Spelling},
    remedy,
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

    fn new(names: &Names, text: &str, read: fn(&str) -> Option<Basis>, inputs: Inputs) -> Option<Self> {
        let mapped = names.mapped_basis(text);
        let basis = mapped.map(|(_, basis)| basis).or_else(|| read(text))?;
        Some(Self { text: text.into(), basis, pair: mapped.map(|(pair, _)| pair), inputs, column: String::new() })
    }

    /// Why no row under it passes, unless that depends on the fastening.
    pub fn doubt(&self) -> Option<String> {
        let text = quoted(&self.text);
        let what = match self.basis {
            Basis::CompressionPositive => {
                return Some(format!(
                    "{text} suggests that compression is positive, and here tension is: map the column to -tension if it \
                     is so, and to tension if not, as in {}",
                    remedy::map(&self.column, "-tension")
                ));
            }
            Basis::Unfactored => "are not factored, and the check needs design loads",
            Basis::PerLength => "are for a length, and the check needs those on the fastening",
            Basis::Design | Basis::PerAnchor | Basis::PerhapsPerAnchor => return None,
        };
        let basis = if Basis::mentions_one_anchor(&self.text) { "per_anchor" } else { "design_loads" };
        let remedy = heading_remedy(&self.text, basis);
        Some(format!("{text} suggests that the loads {what}. If they are such already, give {remedy}"))
    }
}

fn all_loads() -> Inputs {
    Input::ALL.iter().copied().filter(|input| input.is_load()).collect()
}

/// The option which says what the loads under `heading` are.
pub fn heading_remedy(heading: &str, basis: &str) -> String {
    remedy::map(Spelling::likeliest(heading).name, basis)
}

/// The claim that a schedule's `column` of tensions has the other sign. In a table of loads, the user says what signs mean.
fn of_signs(column: &Column<'_>, titles: &[&str]) -> Option<Claim> {
    if column.meaning() != Some(Meaning::Input(Input::Tension)) || column.source() == Some(Source::Mapped) {
        return None;
    }
    let mut texts = column.layers.iter().map(|layer| layer.text).chain(titles.iter().copied());
    let text = texts.find(|text| Basis::of_signs(text).is_some())?;
    let inputs = [Input::Tension].into_iter().collect();
    Some(Claim { text: text.into(), basis: Basis::CompressionPositive, pair: None, inputs, column: column.key.clone() })
}

/// The claims over the columns of loads, and those of the `titles`.
pub(super) fn read(names: &Names, columns: &[&Column<'_>], titles: &[&str]) -> Vec<Claim> {
    let mut claims = Vec::new();
    let mut are_all_factored = true;
    for column in columns {
        let inputs = column.meaning().and_then(|meaning| meaning.input()).into_iter().collect();
        let own = column.layers.iter().filter_map(|layer| {
            let read = if layer.reach == Reach::Title { Basis::of_title } else { Basis::of_heading };
            Claim::new(names, layer.text, read, inputs)
        });
        let own: Vec<_> = own.collect();
        are_all_factored &= own.iter().any(|claim| claim.basis == Basis::Design);
        claims.extend(own);
        if names.role == Role::Schedule {
            claims.extend(of_signs(column, titles));
        }
    }
    // The heading `Factored loads` outweighs a title that may be about other columns.
    let is_outweighed = |claim: &Claim| are_all_factored && claim.basis == Basis::Unfactored;
    claims
        .extend(titles.iter().filter_map(|title| Claim::of_title(names, title)).filter(|claim| !is_outweighed(claim)));
    claims
}

/// Adds what the `claims` say of a row's `loads`.
pub fn judge<'a>(claims: impl Iterator<Item = &'a Claim>, loads: &Loads, findings: &mut Findings) {
    let mut per_anchor: Option<&Claim> = None;
    let mut surely_per_anchor = Inputs::default();
    for claim in claims.filter(|claim| loads.acting().any(|input| claim.inputs.contains(input))) {
        if let Some(doubt) = claim.doubt() {
            findings.doubt(doubt);
        }
        if matches!(claim.basis, Basis::PerAnchor | Basis::PerhapsPerAnchor) {
            per_anchor.get_or_insert(claim);
        }
        if claim.basis == Basis::PerAnchor {
            claim.inputs.iter().for_each(|input| surely_per_anchor.insert(input));
        }
    }
    if let Some(claim) = per_anchor {
        let is_sure = loads.acting().all(|input| input.kind() == Kind::Force && surely_per_anchor.contains(input));
        findings.per_anchor =
            Some(PerAnchor { heading: claim.text.clone(), is_plain: claim.basis == Basis::PerAnchor, is_sure });
    }
}
