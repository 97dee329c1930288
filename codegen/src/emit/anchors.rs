//! The design records of the anchors.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    pool::Pool,
    tokens::{self, float, floats, int, length, option, upper, variant},
};
use crate::{
    derive::{
        anchor::Anchor,
        embedment::{Embedment, InState, Splitting},
        seismic::Seismic,
    },
    model::{Manual, State},
};

/// The public constant of an anchor. Its record is a static of its own, so that it links alone.
pub fn constant(manual: &Manual, anchor: &Anchor, index: usize, pool: &mut Pool) -> TokenStream {
    let name = &anchor.name;
    let embedments: Vec<_> = anchor.embedments.iter().map(|each| embedment(name, each, pool)).collect();
    let embedments = pool.slice(&format!("{name} embedments"), &quote! { Embedment }, &embedments);
    let seismic = anchor.seismic.as_ref().map(|both| {
        let both = both.iter().map(seismic);
        pool.item(&format!("{name} seismic"), &quote! { [SeismicRecord; 2] }, &quote! { [#(#both),*] })
    });
    let bending = anchor.bending.map(|(moment, gamma)| {
        let (moment, gamma) = (float(moment), float(gamma));
        quote! { &Bending { moment: #moment, gamma: #gamma } }
    });
    let (seismic, bending) = (option(seismic), option(bending));
    let (index, size, variant_index) = (int(index), int(anchor.size.mm), int(anchor.variant));
    let sheet = tokens::sheet(manual, anchor.sheet);
    let (pull_out, splitting, edge) = (variant(anchor.rules.0), variant(anchor.rules.1), variant(anchor.rules.2));
    let (steel_tension, steel_shear) = (float(anchor.steel_tension.value), float(anchor.steel_shear.value));
    let record = quote! {
        AnchorRecord {
            name: #name,
            index: #index,
            variant: #variant_index,
            sheet: #sheet,
            size: #size,
            rules: Rules { pull_out: PullOutRule::#pull_out, splitting: SplittingBase::#splitting, edge: EdgeRule::#edge },
            steel_tension: #steel_tension,
            steel_shear: #steel_shear,
            bending: #bending,
            seismic: #seismic,
            embedments: #embedments,
        }
    };
    let record = pool.item(&format!("{name} record"), &quote! { AnchorRecord }, &record);
    let (constant, doc) = (upper(name), format!(" {name}, from the sheet \"{}\".", manual.sheets[anchor.sheet].title));
    quote! { #[doc = #doc] pub const #constant: Anchor = Anchor(#record); }
}

fn embedment(anchor: &str, depth: &Embedment, pool: &mut Pool) -> TokenStream {
    let [h_ef, min, max, below, least, c_cr, s_cr] =
        [depth.h_ef, depth.h_ef_min, depth.h_ef_max, depth.below, depth.least_thickness, depth.cone.0, depth.cone.1]
            .map(length);
    let [diameter, k, f_hef, bond_spacing] = [depth.diameter, depth.k, depth.f_hef, depth.bond_spacing].map(float);
    let splitting = match depth.splitting {
        Splitting::Fixed(c_cr, s_cr) => {
            let (c_cr, s_cr) = (length(c_cr), length(s_cr));
            quote! { Splitting::Fixed(#c_cr, #s_cr) }
        }
        Splitting::ByThickness { thick, a, b, thin } => {
            let [thick, a, b, thin] = [thick, a, b, thin].map(float);
            quote! { Splitting::ByThickness(&SplittingRule { thick: #thick, a: #a, b: #b, thin: #thin }) }
        }
    };
    let states = State::BOTH.iter().zip(&depth.states).map(|(state, data)| {
        let name = format!("{anchor} {} {}", depth.h_ef, state.word());
        option(data.as_ref().map(|data| pool.item(&name, &quote! { InState }, &in_state(data))))
    });
    quote! {
        Embedment {
            h_ef: #h_ef,
            range: (#min, #max),
            thickness: (#below, #least),
            cone: (#c_cr, #s_cr),
            splitting: #splitting,
            diameter: #diameter,
            k: #k,
            f_hef: #f_hef,
            bond_spacing: #bond_spacing,
            states: [#(#states),*],
        }
    }
}

fn in_state(data: &InState) -> TokenStream {
    let pull_out = data.pull_out.iter().map(|figure| float(figure.value));
    let [cone, edge, bond_stress] = [data.cone.value, data.edge.value, data.bond_stress].map(float);
    let [s_min, its_c, c_min, its_s] = data.limits.map(|figure| length(figure.value));
    quote! {
        InState {
            pull_out: &[#(#pull_out),*],
            cone: #cone,
            edge: #edge,
            limits: Limits { s_min: (#s_min, #its_c), c_min: (#c_min, #its_s) },
            bond_stress: #bond_stress,
        }
    }
}

fn seismic(data: &Seismic) -> TokenStream {
    let [steel_tension, pull_out, steel_shear] = [data.steel_tension, data.pull_out, data.steel_shear].map(float);
    let (displacement, dls) = (floats(&data.displacement), option(data.displacement_dls.map(|dls| floats(&dls))));
    quote! {
        SeismicRecord {
            steel_tension: #steel_tension,
            pull_out: #pull_out,
            steel_shear: #steel_shear,
            displacement: #displacement,
            displacement_dls: #dls,
        }
    }
}
