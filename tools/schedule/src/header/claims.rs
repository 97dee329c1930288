//! What a header's headings and titles say that its loads are.

use anchors_input::Input;

use super::{columns::Column, naming::Reach};
use crate::{
    claim::Claim,
    names::{Basis, Meaning, Names, Role, Source},
};

/// The claim that a schedule's `column` of tensions has the other sign. In a table of loads, the user says what signs mean.
fn of_signs(column: &Column<'_>, titles: &[&str]) -> Option<Claim> {
    if column.meaning() != Some(Meaning::Input(Input::Tension)) || column.source() == Some(Source::Mapped) {
        return None;
    }
    let mut texts = column.layers.iter().map(|layer| layer.text).chain(titles.iter().copied());
    let text = texts.find(|text| Basis::of_signs(text).is_some())?;
    Some(Claim::of_sign(text, &column.key))
}

/// The claims over the columns of loads, and those of the `titles`.
pub(super) fn read(names: &Names, columns: &[&Column<'_>], titles: &[&str]) -> Vec<Claim> {
    let mut claims = Vec::new();
    let mut are_all_factored = true;
    for column in columns {
        let own = of_layers(names, column);
        are_all_factored &= own.iter().any(|claim| claim.basis == Basis::Design);
        claims.extend(own);
        if names.role == Role::Schedule
            && let Some(claim) = of_signs(column, titles)
        {
            claims.push(claim);
        }
    }
    for claim in titles.iter().filter_map(|title| Claim::of_title(names, title)) {
        // The heading `Factored loads` outweighs a title that may be about other columns.
        let is_outweighed = are_all_factored && claim.basis == Basis::Unfactored;
        if !is_outweighed {
            claims.push(claim);
        }
    }
    claims
}

/// The claims of the texts in `column` and over it.
fn of_layers(names: &Names, column: &Column<'_>) -> Vec<Claim> {
    let inputs = column.meaning().and_then(Meaning::input).into_iter().collect();
    let claims = column.layers.iter().filter_map(|layer| {
        let read = if layer.reach == Reach::Title { Basis::of_title } else { Basis::of_heading };
        Claim::new(names, layer.text, read, inputs)
    });
    claims.collect()
}
