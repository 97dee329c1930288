//! `anchors-SHEET.rs`, for the layer `anchor`. Each anchor has all its data in one paragraph, and the compiler
//! stores equal constants once.

use anchors_core::tables::Role;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{entry, figure, ids, source::Header};
use crate::{
    derive::{
        Derived,
        anchor::Anchor,
        seismic::{Categories, Category},
    },
    file::File,
    model::{Manual, Table},
    record::{bending, by_load, record},
    tokens::{doc, option, upper},
};

pub fn of_sheet(manual: &Manual, derived: &Derived, sheet: usize) -> File {
    let mut items = figure::preamble(manual, sheet, &derived.curing[sheet]);
    for anchor in derived.anchors.iter().filter(|anchor| anchor.sheet == sheet) {
        items.extend(constant(manual, anchor));
        if let Some(categories) = &anchor.seismic {
            items.extend(seismic(anchor, categories));
        }
        items.extend(entry::constant(manual, anchor));
    }
    let is_read =
        |table: &Table| table.sheet == sheet && matches!(table.role, Role::Basic | Role::Design | Role::Other);
    let header = Header::of_tables(manual, is_read).with_legend(figure::LEGEND);
    header.file(&format!("anchors-{}", manual.sheets[sheet].id), items)
}

/// The public constant of an anchor. It refers to no other, so that it links alone.
fn constant(manual: &Manual, anchor: &Anchor) -> TokenStream {
    let name = upper(&anchor.record.name);
    let doc = doc(&format!("{}, from the sheet \"{}\".", anchor.record.name, manual.sheets[anchor.sheet].title));
    let id = ids::anchor(anchor);
    let extra = anchor.bending.as_ref().map(bending).map(|bending| quote! { Extra::Bending(#bending) });
    let record = record(&anchor.record, quote! { #id as u16 }, extra);
    quote! {
        #doc
        pub const #name: Anchor = Anchor::from_record(&#record);
    }
}

pub fn seismic_name(anchor: &Anchor) -> Ident {
    upper(&format!("{} seismic", anchor.record.name))
}

fn seismic(anchor: &Anchor, categories: &Categories) -> TokenStream {
    let name = seismic_name(anchor);
    let id = ids::anchor(anchor);
    let c1 = category(&categories.c1);
    let c2 = category(&categories.c2);
    quote! { pub(crate) const #name: SeismicData = SeismicData { anchor: #id as u16, c1: #c1, c2: #c2 }; }
}

fn category(category: &Category) -> TokenStream {
    let Category { steel_tension, pull_out, steel_shear, displacement, displacement_dls } = category;
    let displacement = by_load(displacement);
    let displacement_dls = option(displacement_dls.as_ref().map(by_load));
    quote! {
        SeismicRecord {
            steel_tension: #steel_tension,
            pull_out: #pull_out,
            steel_shear: #steel_shear,
            displacement: #displacement,
            displacement_dls: #displacement_dls,
        }
    }
}
