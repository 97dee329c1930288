//! For the layer `printed`: `tables-SHEET.rs`, and `tables.rs`, which lists the tables and maps their ids.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ids, source::Header, table};
use crate::{
    file::File,
    model::{Manual, Printing, SHARED_FOLDER, Table},
    tokens::{int, upper},
};

pub fn index(manual: &Manual) -> File {
    let folders = manual.sheets.iter().map(|sheet| sheet.id.as_str()).chain([SHARED_FOLDER]);
    let modules = folders.map(|folder| ids::include_module("tables", folder));
    let keys = manual.tables.iter().map(|table| &table.id);
    let names: Vec<_> = keys.clone().map(|id| upper(id)).collect();
    let printings = printings(manual);
    let omitted = manual.printings.iter().filter(|printing| printing.table.is_none());
    let omissions = omitted.map(|printing| omission(manual, printing));
    let items = quote! {
        #(#modules)*

        /// In the order of the index.
        pub(super) const TABLES: &[&Table] = &[#(&#names),*];

        /// Every table, by its [id](Table::id).
        pub static BY_ID: phf::Map<&str, &Table> = phf::phf_map! { #(#keys => &#names),* };

        /// In the manual's order.
        pub(super) static PRINTINGS: &[Printing] = &[#(#printings),*];

        /// In the manual's order.
        pub(super) const OMISSIONS: &[Omission] = &[#(#omissions),*];
    };
    Header::of_lists(manual, "index.csv").file("tables", items)
}

fn printings(manual: &Manual) -> Vec<TokenStream> {
    let mut reprints_so_far = vec![0_usize; manual.tables.len()];
    let mut printings = Vec::new();
    for printing in &manual.printings {
        let Some(table) = printing.table else { continue };
        let name = upper(&manual.tables[table].id);
        if printing.is_reprint() {
            let nth = int(reprints_so_far[table]);
            printings.push(quote! { #name.reprint(#nth) });
            reprints_so_far[table] += 1;
        } else {
            printings.push(quote! { #name.first_printing() });
        }
    }
    printings
}

fn omission(manual: &Manual, printing: &Printing) -> TokenStream {
    let Printing { title, notes, .. } = printing;
    let sheet = ids::sheet(manual, printing.sheet);
    let lines = table::lines(printing.lines);
    quote! { Omission { sheet: #sheet, lines: #lines, title: #title, reason: #notes } }
}

pub fn shared(manual: &Manual) -> File {
    of_folder(manual, SHARED_FOLDER, Table::is_shared)
}

pub fn of_sheet(manual: &Manual, sheet: usize) -> File {
    of_folder(manual, &manual.sheets[sheet].id, |table| table.sheet == sheet && !table.is_shared())
}

fn of_folder(manual: &Manual, folder: &str, is_in_it: impl Fn(&Table) -> bool) -> File {
    let indexes = (0..manual.tables.len()).filter(|&index| is_in_it(&manual.tables[index]));
    let items = indexes.map(|index| table::declaration(manual, index)).collect();
    Header::of_tables(manual, is_in_it).with_legend(table::LEGEND).file(&format!("tables-{folder}"), items)
}
