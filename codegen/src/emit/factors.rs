//! The shared factor tables, as printed and as nodes.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{pool::Pool, tables, tokens::floats};
use crate::{derive::Derived, model::Manual};

pub fn items(manual: &Manual, derived: &Derived) -> TokenStream {
    let mut pool = Pool::new("factors");
    let tables = tables::module(manual, manual.tables.iter().filter(|table| table.is_shared()), &mut pool);
    let curves = derived.curves.iter().map(|curve| {
        let (name, x, y, holds_last) =
            (format_ident!("{}", curve.name), floats(&curve.x), floats(&curve.y), curve.holds_last);
        quote! { pub const #name: Nodes = Nodes { x: &#x, y: &#y, holds_last: #holds_last }; }
    });
    let [c, s, single] = [&derived.f_4.c, &derived.f_4.s, &derived.f_4.single].map(|axis| floats(axis));
    let pair = derived.f_4.pair.iter().map(|row| floats(row));
    quote! {
        #tables
        #pool
        #(#curves)*
        pub const F_4_SINGLE: Nodes = Nodes { x: &#c, y: &#single, holds_last: false };
        pub const F_4_SPACINGS: &[f32] = &#s;
        pub const F_4_PAIR: &[&[f32]] = &[#(&#pair),*];
    }
}
