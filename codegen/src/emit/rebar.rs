//! `rebar.rs`, for the layer `rebar`: the records of post-installed bars.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    figure::{self, FigureUnit},
    source::Header,
};
use crate::{
    derive::{
        Derived,
        rebar::{Bar, FireRow},
    },
    file::File,
    model::Manual,
    tokens::{array, doc, float, floats, int, upper},
};

pub fn file(manual: &Manual, derived: &Derived) -> File {
    let rebar = &derived.rebar;
    let preamble = figure::preamble(manual, rebar.sheet, &derived.curing[rebar.sheet]);
    let classes = floats(&rebar.classes);
    let small_bit_depth = float(rebar.small_bit_depth);
    let count = int(rebar.bars.len());
    let bars = rebar.bars.iter().map(bar);
    let fire_forces = rebar.bars.iter().map(fire_force);
    let fire_force_names = rebar.bars.iter().map(fire_force_name);
    let fire_bond = fire_rows(&rebar.fire_bond, FigureUnit::Mpa);
    let items = quote! {
        #preamble

        /// The cube strength of each of a bar's bond strengths.
        pub static BOND_CLASSES: &[f32] = &#classes;

        /// The deepest hole that the smaller drill bit may drill, in mm.
        pub const SMALL_BIT_DEPTH: f32 = #small_bit_depth;

        /// Thinnest first.
        pub static BARS: [BarRecord; #count] = [#(#bars),*];
        #(#fire_forces)*

        /// For each of `BARS`.
        pub static FIRE_FORCE: [&[FireRow<Kn>]; #count] = [#(#fire_force_names),*];

        /// The bond stress of a lap in fire, by its clear cover.
        pub static FIRE_BOND: &[FireRow<Mpa>] = &#fire_bond;
    };
    Header::of_tables(manual, |table| table.sheet == rebar.sheet).with_legend(figure::LEGEND).file("rebar", items)
}

fn bar(bar: &Bar) -> TokenStream {
    let diameter = float(bar.diameter);
    let f_yk = float(bar.f_yk);
    let l_max = FigureUnit::Mm.figure(&bar.l_max);
    let bond = FigureUnit::Mpa.array(&bar.bond);
    let hammer_bit = FigureUnit::Mm.figure(&bar.hammer_bits.usual);
    let small_hammer_bit = FigureUnit::Mm.optional(&bar.hammer_bits.small);
    let air_bit = FigureUnit::Mm.optional(&bar.air_bit);
    let fire_limit = &bar.fire_limit;
    quote! {
        BarRecord {
            diameter: #diameter,
            f_yk: #f_yk,
            l_max: #l_max,
            bond: &#bond,
            hammer_bit: #hammer_bit,
            small_hammer_bit: #small_hammer_bit,
            air_bit: #air_bit,
            fire_limit: #fire_limit,
        }
    }
}

fn fire_force_name(bar: &Bar) -> Ident {
    upper(&format!("fire force {}", bar.diameter))
}

fn fire_force(bar: &Bar) -> TokenStream {
    let doc = doc(&format!("The force of Ø{} in fire, by its embedded length.", bar.diameter));
    let name = fire_force_name(bar);
    let rows = fire_rows(&bar.fire_force, FigureUnit::Kn);
    quote! {
        #doc
        const #name: &[FireRow<Kn>] = &#rows;
    }
}

fn fire_rows(rows: &[FireRow], unit: FigureUnit) -> TokenStream {
    array(rows.iter().map(|row| {
        let from = float(row.from);
        let values = unit.array(&row.values);
        quote! { FireRow { from: #from, values: #values } }
    }))
}
