//! Errata in a page of tables.

use anchors::Erratum;
use maud::{Markup, html};

use crate::format::{html::symbols, join};

/// A heading and a table of errata, each with an id to link to.
pub fn errata(errata: impl Iterator<Item = &'static Erratum>) -> Markup {
    html! {
        h2 #errata { "Errata" }
        table.errata {
            tr { th { "Erratum" } th { "Lines" } th { "Fault and evidence" } th { "Reading" } }
            @for erratum in errata {
                tr id={ "erratum-" (erratum.id()) } {
                    td class=(mark(erratum)) { (erratum.id()) }
                    td { (erratum.sheet().text) ": " (join(erratum.lines(), " ")) }
                    td { (symbols(erratum.fault())) }
                    td { (symbols(erratum.reading())) }
                }
            }
        }
    }
}

/// The class that shows an erratum.
pub fn mark(erratum: &Erratum) -> &'static str {
    if erratum.is_unsafe() { "erratum unsafe" } else { "erratum" }
}
