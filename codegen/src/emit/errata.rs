//! The errata.

use proc_macro2::TokenStream;
use quote::quote;

use super::tokens::{self, int, option, upper, variant};
use crate::{
    derive::scope::Scope,
    model::{Erratum, Manual},
};

pub fn items(manual: &Manual, scopes: &[Scope]) -> TokenStream {
    let count = int(manual.errata.len());
    let constants = manual.errata.iter().enumerate().map(|(index, erratum)| {
        let (name, index) = (upper(&erratum.id), int(index));
        quote! { pub const #name: u16 = #index; }
    });
    let errata = manual.errata.iter().zip(scopes).map(|(erratum, scope)| item(manual, erratum, scope));
    quote! {
        #[allow(dead_code, reason = "only errata in cells are referred to")]
        pub mod erratum { #(#constants)* }
        pub static ERRATA: [Erratum; #count] = [#(#errata),*];
    }
}

fn item(manual: &Manual, erratum: &Erratum, scope: &Scope) -> TokenStream {
    let Erratum { id, is_unsafe, check, fault, reading, .. } = erratum;
    let sheet = tokens::sheet(manual, erratum.sheet);
    let lines = erratum.lines.iter().copied().map(int);
    let applies = erratum.applies.iter().map(variant);
    let scope = match scope {
        Scope::Sheet => quote! { Scope::Sheet },
        Scope::Anchors(anchors) => {
            let anchors = anchors.iter().map(|(name, state)| {
                let state = option(state.map(variant));
                quote! { (#name, #state) }
            });
            quote! { Scope::Anchors(&[#(#anchors),*]) }
        }
    };
    quote! {
        Erratum {
            id: #id,
            sheet: #sheet,
            lines: &[#(#lines),*],
            is_unsafe: #is_unsafe,
            applies: &[#(Condition::#applies),*],
            scope: #scope,
            check: #check,
            fault: #fault,
            reading: #reading,
        }
    }
}
