//! The model to Rust source. Each layer of the library includes its own files, in a `generated`
//! module that imports the types named here.
//!
//! Items refer to each other by name. Where the library keeps an index, it comes from an enum that
//! lists the names, so that one more sheet, variant or erratum changes no other line.

mod anchors;
mod catalogue;
mod conditions;
mod constants;
mod entry;
mod errata;
mod factors;
mod figure;
mod ids;
mod names;
mod rebar;
mod sheets;
mod source;
mod table;
mod tables;

use crate::{derive::Derived, file::File, model::Manual};

pub fn files(manual: &Manual, derived: &Derived) -> Vec<File> {
    let mut files = vec![
        sheets::file(manual),
        errata::file(manual, &derived.scopes),
        constants::file(manual),
        factors::file(manual, derived),
        tables::index(manual),
        tables::shared(manual),
        catalogue::file(manual, derived),
        names::file(manual, derived),
        conditions::file(manual),
        rebar::file(manual, derived),
    ];
    for sheet in 0..manual.sheets.len() {
        files.push(tables::of_sheet(manual, sheet));
        if derived.has_anchors(sheet) {
            files.push(anchors::of_sheet(manual, derived, sheet));
        }
    }
    files
}
