//! Documents, and how they are written as text, HTML and JSON.

pub mod document;
pub mod html;
pub mod json;
pub mod text;

use std::collections::BTreeSet;

use anchors::{Anchor, Sheet};
pub use anchors_input::text::{join, printable, quoted, yes_no};

/// What every report of a design or a selection says that it leaves to the engineer.
pub const NOT_CHECKED: &str =
    "The concrete member is not checked: show that it carries the anchors' loads to its supports.";

/// The limits of the catalogue's data.
pub fn catalogue_disclaimer() -> String {
    let years = || Sheet::all().filter_map(|sheet| sheet.issued?.get(..4));
    format!(
        "This is not Hilti's software. A model transcribed the data from extracted text, and it was not checked against \
         the PDFs. The approvals date from {} to {}. An engineer must check a real design against the current approval.",
        years().min().unwrap_or_default(),
        years().max().unwrap_or_default()
    )
}

/// Where the data of `anchors` come from, and what an engineer must check: [`catalogue_disclaimer`]
/// for the catalogue's, and the products by name for a user's own.
pub fn disclaimer(anchors: impl IntoIterator<Item = Anchor>) -> String {
    let (own, catalogue): (Vec<_>, Vec<_>) = anchors.into_iter().partition(|anchor| anchor.is_own());
    let products: BTreeSet<_> = own.iter().map(|anchor| anchor.sheet().title).collect();
    let of_files = (!products.is_empty()).then(|| {
        format!(
            "The data of {} come from the user's approval file, as typed there. An engineer must check that file \
             against the current approval, and the design against the approval's conditions of use.",
            join(products, ", ")
        )
    });
    let of_catalogue = (!catalogue.is_empty() || own.is_empty()).then(catalogue_disclaimer);
    join(of_catalogue.into_iter().chain(of_files), " ")
}

/// To three decimals, and never rounded down into a pass.
pub fn utilisation(value: f32) -> String {
    format!("{:.3}", if value > 1.0 { value.max(1.001) } else { value })
}

/// `passes` or `FAILS`.
pub fn verdict(passes: bool) -> &'static str {
    if passes { "passes" } else { "FAILS" }
}

/// `text` with a capital first letter.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
