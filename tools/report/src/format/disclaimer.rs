//! What every report leaves to the engineer.

use std::collections::BTreeSet;

use anchors::{Anchor, Sheet};
use anchors_input::text::join;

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
    let mut has_catalogue_anchor = false;
    let mut own_products = BTreeSet::new();
    for anchor in anchors {
        if anchor.is_own() {
            own_products.insert(anchor.sheet().title);
        } else {
            has_catalogue_anchor = true;
        }
    }
    if own_products.is_empty() {
        return catalogue_disclaimer();
    }
    let of_files = format!(
        "The data of {} come from the user's approval file, as typed there. An engineer must check that file \
         against the current approval, and the design against the approval's conditions of use.",
        join(own_products, ", ")
    );
    if has_catalogue_anchor { format!("{} {of_files}", catalogue_disclaimer()) } else { of_files }
}
