//! `sheets.rs`, for the layer `source`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ids, source::Header};
use crate::{
    file::File,
    model::{Manual, Sheet},
    tokens::{int, option},
};

pub fn file(manual: &Manual) -> File {
    let sheet_ids = ids::declare("SheetId", "Each sheet.", manual.sheets.iter().map(|sheet| &sheet.id));
    let count = int(manual.sheets.len());
    let sheets = manual.sheets.iter().map(record);
    let items = quote! {
        #sheet_ids

        /// By `SheetId`.
        pub static SHEETS: [Sheet; #count] = [#(#sheets),*];
    };
    Header::of_lists(manual, "sheets.csv").file("sheets", items)
}

fn record(sheet: &Sheet) -> TokenStream {
    let Sheet { id, text, title, .. } = sheet;
    let approval = option(sheet.approval.as_ref());
    let issued = option(sheet.issued.as_ref());
    let mortar = option(sheet.mortar.as_ref());
    quote! { Sheet { id: #id, text: #text, title: #title, approval: #approval, issued: #issued, mortar: #mortar } }
}
