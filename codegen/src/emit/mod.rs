//! The model to Rust source. The types named here are those of the library's `generated` module.

mod anchors;
mod errata;
mod factors;
mod index;
mod lookups;
mod names;
mod pool;
mod rebar;
mod tables;
mod tokens;

use proc_macro2::TokenStream;
use quote::quote;

use self::pool::Pool;
use crate::{File, derive::Derived, model::Manual};

/// One file for each sheet, and four that span the sheets.
pub fn files(manual: &Manual, derived: &Derived) -> Vec<File> {
    let file = |name: &str, code: TokenStream| File { name: format!("{name}.rs"), code: code.to_string() };
    let mut links = Vec::new();
    let mut files = Vec::new();
    for (index, sheet) in manual.sheets.iter().enumerate() {
        let mut pool = Pool::new(&sheet.id);
        let tables = tables::module(manual, manual.tables_of(index).filter(|table| !table.is_shared()), &mut pool);
        let mut constants = Vec::new();
        for (at, anchor) in derived.anchors.iter().enumerate().filter(|(_, anchor)| anchor.sheet == index) {
            constants.push(anchors::constant(manual, anchor, at, &mut pool));
            links.push((at, lookups::of_anchor(manual, anchor, &mut pool)));
        }
        let curing = lookups::curing(manual, index, &derived.curing[index]);
        let rebar = (derived.rebar.sheet == index).then(|| rebar::items(manual, &derived.rebar));
        let constants = (!constants.is_empty()).then(|| quote! { pub mod anchors { use super::*; #(#constants)* } });
        files.push(file(&sheet.id, quote! { #tables #constants #pool #curing #rebar }));
    }
    links.sort_by_key(|(at, _)| *at);
    let links: Vec<_> = links.into_iter().map(|(_, links)| links).collect();
    files.extend([
        file("factors", factors::items(manual, derived)),
        file("errata", errata::items(manual, &derived.scopes)),
        file("index", index::items(manual, derived, &links)),
        File { name: "names.rs".to_owned(), code: names::maps(manual, &derived.names) },
    ]);
    files
}
