//! A file's name in the sources of its figures.

use anchors::Sheet;

use crate::text::starts_a_formula;

/// What sources call a file that has no name.
pub const UNNAMED: &str = "approval";

/// `name` as text that no terminal or spreadsheet acts on, and that cannot pass for a text of the manual.
///
/// A name that has been through this does not change again, so a saved design keeps its sources.
pub fn for_sources(name: &str) -> String {
    let printable = name.replace(char::is_control, " ");
    let name = printable.trim();
    if name.is_empty() {
        UNNAMED.to_owned()
    } else if starts_a_formula(name) || cites_the_manual(name) {
        format!("./{name}")
    } else {
        name.to_owned()
    }
}

/// Whether a source that starts with `name` would start like one of the manual's, such as `hsa:464`.
fn cites_the_manual(name: &str) -> bool {
    let before_colon = name.split_once(':').map_or(name, |(before, _)| before);
    Sheet::all().any(|sheet| sheet.text == before_colon)
}
