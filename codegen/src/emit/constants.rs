//! `figures.rs`, for the layer `source`: the figures of the sheets' formulas and prose.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ids, source::Header};
use crate::{
    file::File,
    model::{Constant, Manual},
    tokens::{doc, float, int, upper},
};

pub fn file(manual: &Manual) -> File {
    let constants = manual.constants.iter().map(|constant| declaration(manual, constant));
    let records = manual.constants.iter().map(|constant| record(manual, constant));
    let names = manual.constants.iter().map(|constant| upper(&constant.id));
    let texts = manual.constants.iter().map(|constant| &constant.printed);
    let items = quote! {
        #(#constants)*

        /// Each of the above, with its source.
        static CONSTANTS: &[Constant] = &[#(#records),*];

        /// A figure as its sheet prints it, for `concat!`.
        macro_rules! figure {
            #((#names) => { #texts };)*
        }
    };
    Header::of_lists(manual, "figures.csv").file("figures", items)
}

fn declaration(manual: &Manual, constant: &Constant) -> TokenStream {
    let Constant { quote, meaning, line, .. } = constant;
    let doc = doc(&format!("{meaning}: `{quote}` ({}:{line}).", manual.sheets[constant.sheet].text));
    let name = upper(&constant.id);
    let value = float(constant.value);
    quote! {
        #doc
        pub const #name: f32 = #value;
    }
}

fn record(manual: &Manual, constant: &Constant) -> TokenStream {
    let Constant { id, quote, meaning, .. } = constant;
    let name = upper(id);
    let sheet = ids::sheet(manual, constant.sheet);
    let line = int(constant.line);
    quote! { Constant { id: #id, value: #name, quote: #quote, meaning: #meaning, sheet: #sheet, line: #line } }
}
