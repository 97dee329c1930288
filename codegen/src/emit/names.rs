//! `names.rs`, for the layer `anchor`: the map of exact names, and what `Anchor::from_name` searches.

use std::collections::BTreeSet;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{ids, source::Header};
use crate::{
    derive::{Derived, anchor::Anchor, names::Spelling},
    file::File,
    model::Manual,
    tokens::{array, int, option, upper},
};

pub fn file(manual: &Manual, derived: &Derived) -> File {
    let mut items = by_name(&derived.anchors);
    items.extend(spellings(manual, derived));
    items.extend(by_size(manual, &derived.anchors));
    items.extend(mortars(manual, derived));
    Header::of_lists(manual, "sheets.csv, variants.csv").file("names", items)
}

fn by_name(anchors: &[Anchor]) -> TokenStream {
    let names = anchors.iter().map(|anchor| &anchor.record.name);
    let constants = names.clone().map(|name| upper(name));
    quote! {
        /// Every anchor, by its exact [name](Anchor::name). [`Anchor::from_name`] also knows other spellings, is
        /// `const`, and is faster.
        pub static BY_NAME: phf::Map<&str, Anchor> = phf::phf_map! { #(#names => catalogue::#constants),* };
    }
}

fn spellings(manual: &Manual, derived: &Derived) -> TokenStream {
    let spelling = |Spelling { text, variant, .. }: &Spelling| {
        let variant = ids::variant(&manual.variants[*variant].name);
        quote! { Spelling { text: #text, variant: #variant } }
    };
    let all = derived.names.spellings.iter();
    let keyed: Vec<_> = all.clone().filter(|spelling| spelling.key.is_some()).map(spelling).collect();
    let keyed_count = int(keyed.len());
    let others = all.filter(|spelling| spelling.key.is_none()).map(spelling);
    let multiplier = Literal::u64_unsuffixed(derived.names.hash.multiplier);
    let bits = Literal::u32_unsuffixed(derived.names.hash.bits);
    quote! {
        /// The spellings that have a key.
        pub static KEYED_SPELLINGS: [KeyedSpelling; #keyed_count] = [#(#keyed.keyed()),*];

        /// It gives each of those keys a slot of its own.
        pub const HASH: PerfectHash = PerfectHash { multiplier: #multiplier, bits: #bits };

        /// These are too long for a key, or have a sign that no key holds.
        pub const OTHER_SPELLINGS: &[Spelling] = &[#(#others),*];
    }
}

fn by_size(manual: &Manual, anchors: &[Anchor]) -> TokenStream {
    let sizes: BTreeSet<_> = anchors.iter().map(|anchor| anchor.size.mm).collect();
    let find =
        |variant: usize, size: u8| anchors.iter().find(|anchor| anchor.variant == variant && anchor.size.mm == size);
    let row = |variant: usize| array(sizes.iter().map(|&size| option(find(variant, size).map(ids::anchor))));
    let rows = (0..manual.variants.len()).map(row);
    let variant_count = int(manual.variants.len());
    let size_count = int(sizes.len());
    let sizes = array(sizes.iter().map(|&size| int(size)));
    quote! {
        /// The number in each size, rising.
        pub const SIZES: &[u8] = &#sizes;

        /// A row for each variant, and a column for each of `SIZES`.
        pub static ANCHORS_BY_SIZE: [[Option<AnchorId>; #size_count]; #variant_count] = [#(#rows),*];
    }
}

fn mortars(manual: &Manual, derived: &Derived) -> TokenStream {
    let mut mortars = Vec::new();
    for (index, sheet) in manual.sheets.iter().enumerate() {
        if let Some(name) = &sheet.mortar
            && derived.has_anchors(index)
        {
            let sheet = ids::sheet(manual, index);
            mortars.push(quote! { Mortar { name: #name, sheet: #sheet } });
        }
    }
    quote! {
        /// What may stand before the name of a bonded anchor.
        pub const MORTARS: &[Mortar] = &[#(#mortars),*];
    }
}
