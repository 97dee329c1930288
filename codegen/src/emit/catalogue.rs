//! `anchors.rs`, for the layer `anchor`: the lists of all variants and anchors.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{anchors, entry, ids, source::Header};
use crate::{
    derive::Derived,
    file::File,
    model::{Manual, Variant},
    tokens::{array, int, keyword},
};

pub fn file(manual: &Manual, derived: &Derived) -> File {
    // The path of a constant in the file of `sheet`.
    let in_file_of = |sheet: usize, name: Ident| {
        let module = ids::module(&manual.sheets[sheet].id);
        quote! { catalogue::#module::#name }
    };
    let all_sheets = 0..manual.sheets.len();
    let with_anchors = all_sheets.clone().filter(|&sheet| derived.has_anchors(sheet));
    let modules = with_anchors.map(|sheet| ids::include_module("anchors", &manual.sheets[sheet].id));

    let variant_ids = ids::declare("VariantId", "Each variant.", manual.variants.iter().map(|variant| &variant.name));
    let variant_count = int(manual.variants.len());
    let variants = array(manual.variants.iter().map(variant));

    let anchor_names = derived.anchors.iter().map(|anchor| &anchor.record.name);
    let anchor_ids = ids::declare("AnchorId", "Each anchor.", anchor_names);
    let entries = derived.anchors.iter().map(|anchor| in_file_of(anchor.sheet, entry::name(anchor)));

    let with_seismic_data = derived.anchors.iter().filter(|anchor| anchor.seismic.is_some());
    let seismic = with_seismic_data.map(|anchor| in_file_of(anchor.sheet, anchors::seismic_name(anchor)));

    let sheet_count = int(manual.sheets.len());
    let curing = all_sheets.map(|sheet| {
        if derived.has_anchors(sheet) {
            in_file_of(sheet, format_ident!("CURING"))
        } else {
            quote! { &[] }
        }
    });

    let items = quote! {
        pub mod catalogue {
            use super::*;
            #(#modules)*
        }
        #variant_ids

        /// By `VariantId`.
        pub static VARIANTS: [VariantRecord; #variant_count] = #variants;
        #anchor_ids

        /// By `AnchorId`.
        pub const ENTRIES: &[&Entry] = &[#(&#entries),*];

        /// Of the anchors that have any.
        pub static SEISMIC: &[SeismicData] = &[#(#seismic),*];

        /// By `SheetId`.
        pub static CURING_BY_SHEET: [&[Curing]; #sheet_count] = [#(#curing),*];
    };
    Header::of_lists(manual, "sheets.csv, variants.csv").file("anchors", items)
}

fn variant(Variant { name, family, corrosion, .. }: &Variant) -> TokenStream {
    let corrosion = keyword(*corrosion);
    quote! { VariantRecord { name: #name, family: #family, corrosion: #corrosion } }
}
