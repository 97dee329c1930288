//! `factors.rs`, for the layer `factors`: the shared factor tables as nodes.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::source::Header;
use crate::{
    derive::{Derived, curves::Curve},
    file::File,
    model::{Manual, Table},
    record::Number,
    tokens::{doc, floats, int},
};

pub fn file(manual: &Manual, derived: &Derived) -> File {
    let f_4 = &derived.f_4;
    let curves = derived.curves.iter().chain([&f_4.single]).map(nodes);
    let spacings = axis(&f_4.spacings);
    let width = int(f_4.spacings.len());
    let rows = f_4.pair.iter().map(|row| floats(row));
    let items = quote! {
        #(#curves)*

        /// s/h_ef.
        pub const F_4_SPACINGS: Axis = #spacings;

        /// A row for each c/h_ef of `F_4_SINGLE`, and a column for each of `F_4_SPACINGS`.
        pub const F_4_PAIR: &[[f32; #width]] = &[#(#rows),*];
    };
    Header::of_tables(manual, Table::is_shared).file("factors", items)
}

fn nodes(curve: &Curve) -> TokenStream {
    let doc = doc(&format!("{}.", curve.symbol));
    let name = format_ident!("{}", curve.name);
    let x = axis(&curve.x);
    let y = floats(&curve.y);
    let holds_last = curve.holds_last;
    quote! {
        #doc
        pub const #name: Nodes = Nodes { x: #x, y: &#y, holds_last: #holds_last };
    }
}

fn axis(nodes: &[f64]) -> TokenStream {
    let widest_step = nodes.array_windows().map(|[below, above]| above - below).fold(0.0, f64::max);
    let density = Number::derived(1.0 / widest_step, "1 / the widest step");
    let nodes = floats(nodes);
    quote! { Axis { nodes: &#nodes, density: #density } }
}
