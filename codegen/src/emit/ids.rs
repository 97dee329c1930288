//! The names by which generated items refer to each other.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::{derive::anchor::Anchor, model::Manual, tokens::upper};

/// An enum that numbers `names`.
pub fn declare<'a>(name: &str, doc: &str, names: impl Iterator<Item = &'a String>) -> TokenStream {
    let name = format_ident!("{name}");
    let doc = crate::tokens::doc(doc);
    let variants = names.map(|name| upper(name));
    quote! {
        #doc
        #[allow(non_camel_case_types, dead_code, clippy::upper_case_acronyms)]
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub enum #name { #(#variants),* }
    }
}

pub fn sheet(manual: &Manual, index: usize) -> TokenStream {
    let name = upper(&manual.sheets[index].id);
    quote! { SheetId::#name }
}

pub fn variant(name: &str) -> TokenStream {
    let name = upper(name);
    quote! { VariantId::#name }
}

pub fn anchor(anchor: &Anchor) -> TokenStream {
    let name = upper(&anchor.record.name);
    quote! { AnchorId::#name }
}

pub fn erratum(id: &str) -> TokenStream {
    let name = upper(id);
    quote! { ErratumId::#name }
}

/// The name of the module that includes a layer's file for one `folder` of tables.
pub fn module(folder: &str) -> Ident {
    format_ident!("sheet_{}", upper(folder).to_string().to_ascii_lowercase())
}

/// That module, which includes `LAYER-FOLDER.rs`, and a re-export of its public items.
pub fn include_module(layer: &str, folder: &str) -> TokenStream {
    let name = module(folder);
    let file = format!("/{layer}-{folder}.rs");
    quote! {
        pub(super) mod #name {
            use super::*;
            include!(concat!(env!("OUT_DIR"), #file));
        }
        pub use #name::*;
    }
}
