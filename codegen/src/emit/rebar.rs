//! The records of post-installed bars.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    lookups::Figures,
    tokens::{float, floats, int},
};
use crate::{
    derive::rebar::{Bar, FireRow, Rebar},
    model::Manual,
};

pub fn items(manual: &Manual, rebar: &Rebar) -> TokenStream {
    let figures = Figures { manual, sheet: rebar.sheet };
    let (classes, small_bit_depth) = (floats(&rebar.classes), float(rebar.small_bit_depth));
    let (count, bars) = (int(rebar.bars.len()), rebar.bars.iter().map(|each| bar(figures, each)));
    let forces = rebar.bars.iter().map(|bar| fire_rows(figures, &bar.fire_force, "Kn"));
    let fire_bond = fire_rows(figures, &rebar.fire_bond, "Mpa");
    quote! {
        pub static BOND_CLASSES: &[f32] = &#classes;
        pub const SMALL_BIT_DEPTH: f32 = #small_bit_depth;
        pub static BARS: [BarRecord; #count] = [#(#bars),*];
        pub static FIRE_FORCE: [&[FireRow<Kn>]; #count] = [#(#forces),*];
        pub static FIRE_BOND: &[FireRow<Mpa>] = #fire_bond;
    }
}

fn bar(figures: Figures<'_>, bar: &Bar) -> TokenStream {
    let [diameter, f_yk, fire_limit] = [bar.diameter, bar.f_yk, bar.fire_limit].map(float);
    let [l_max, hammer_bit] = [bar.l_max, bar.hammer_bit].map(|figure| figures.one(figure, "Mm"));
    let [small_hammer_bit, air_bit] = [bar.small_hammer_bit, bar.air_bit].map(|figure| figures.optional(figure, "Mm"));
    let bond = bar.bond.iter().map(|&figure| figures.one(figure, "Mpa"));
    quote! {
        BarRecord {
            diameter: #diameter,
            f_yk: #f_yk,
            l_max: #l_max,
            bond: &[#(#bond),*],
            hammer_bit: #hammer_bit,
            small_hammer_bit: #small_hammer_bit,
            air_bit: #air_bit,
            fire_limit: #fire_limit,
        }
    }
}

fn fire_rows(figures: Figures<'_>, rows: &[FireRow], unit: &str) -> TokenStream {
    let rows = rows.iter().map(|row| {
        let (from, values) = (float(row.from), row.values.iter().map(|&figure| figures.one(figure, unit)));
        quote! { FireRow { from: #from, values: [#(#values),*] } }
    });
    quote! { &[#(#rows),*] }
}
