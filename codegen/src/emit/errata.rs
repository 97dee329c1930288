//! `errata.rs`, for the layer `source`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ids, source::Header};
use crate::{
    derive::scope::{Concerned, Scope},
    file::File,
    model::{Erratum, Manual},
    tokens::{int, keyword, option},
};

pub fn file(manual: &Manual, scopes: &[Scope]) -> File {
    let keys = manual.errata.iter().map(|erratum| &erratum.id);
    let erratum_ids = ids::declare("ErratumId", "Each erratum.", keys.clone());
    let values = keys.clone().map(|id| ids::erratum(id));
    let count = int(manual.errata.len());
    let errata = manual.errata.iter().zip(scopes).map(|(erratum, scope)| record(manual, erratum, scope));
    let items = quote! {
        #erratum_ids

        /// By `ErratumId`.
        pub static ERRATA: [Erratum; #count] = [#(#errata),*];

        /// Every erratum, by its [id](Erratum::id).
        pub static BY_ID: phf::Map<&str, &Erratum> = phf::phf_map! { #(#keys => Erratum::at(#values)),* };
    };
    Header::of_lists(manual, "errata.csv").file("errata", items)
}

fn record(manual: &Manual, erratum: &Erratum, scope: &Scope) -> TokenStream {
    let Erratum { id, is_unsafe, check, fault, reading, .. } = erratum;
    let sheet = ids::sheet(manual, erratum.sheet);
    let lines = erratum.lines.iter().map(|&line| int(line));
    let applies = erratum.applies.iter().map(|&condition| keyword(condition));
    let scope = match scope {
        Scope::Sheet => quote! { Scope::Sheet },
        Scope::Anchors(anchors) => {
            let anchors = anchors.iter().map(concerned);
            quote! { Scope::Anchors(&[#(#anchors),*]) }
        }
    };
    quote! {
        Erratum {
            id: #id,
            sheet: #sheet,
            lines: &[#(#lines),*],
            is_unsafe: #is_unsafe,
            applies: &[#(#applies),*],
            check: #check,
            scope: #scope,
            fault: #fault,
            reading: #reading,
        }
    }
}

fn concerned(Concerned { anchor, state }: &Concerned) -> TokenStream {
    let state = option(state.map(keyword));
    quote! { Concerned { anchor: #anchor, state: #state } }
}
