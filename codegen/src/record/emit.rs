//! A design record as code. It names only what `anchors::record` holds.

use anchors_core::{
    parts::{Bending, ByLoad, ByState, CriticalDistances, Limits, PairedLimit, SplittingRule},
    rules::Rules,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::draft::{Embedment, InState, Number, Record, Splitting};
use crate::tokens::{array, float, int, keyword, option};

impl ToTokens for Number {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let value = float(self.value);
        match &self.derivation {
            Some(how) => tokens.extend(quote! { derived(#value, #how) }),
            None => value.to_tokens(tokens),
        }
    }
}

/// An `AnchorRecord`. Its `index` and its `extra` are what sets a user's anchor apart from the catalogue's.
pub fn record(record: &Record, index: TokenStream, extra: Option<TokenStream>) -> TokenStream {
    let name = &record.name;
    let size = int(record.size);
    let rules = rules(record.rules);
    let ByLoad { tension, shear } = &record.steel;
    let extra = option(extra.map(|extra| quote! { &#extra }));
    let embedments = array(record.embedments.iter().map(embedment));
    quote! {
        AnchorRecord {
            name: #name,
            index: #index,
            size: #size,
            rules: #rules.packed(),
            steel_tension: #tension,
            steel_shear: #shear,
            extra: #extra,
            embedments: &#embedments,
        }
    }
}

fn rules(rules: Rules) -> TokenStream {
    let pull_out = keyword(rules.pull_out);
    let splitting = keyword(rules.splitting);
    let edge = keyword(rules.edge);
    quote! { Rules { pull_out: #pull_out, splitting: #splitting, edge: #edge } }
}

fn embedment(depth: &Embedment) -> TokenStream {
    let Embedment { h_ef, range, thickness, cone, splitting, diameter, k, f_hef, bond_spacing, states } = depth;
    let h_ef = length(h_ef);
    let shallowest = length(&range.least);
    let deepest = length(&range.most);
    let below = length(&thickness.below);
    let thinnest = length(&thickness.least);
    let cone = critical_distances(cone);
    let splitting = self::splitting(splitting);
    let states = by_state(&states.map(|values| option(values.as_ref().map(in_state))));
    quote! {
        Embedment {
            h_ef: #h_ef,
            range: Span { least: #shallowest, most: #deepest },
            thickness: Thickness { below: #below, least: #thinnest },
            cone: #cone,
            splitting: #splitting,
            diameter: #diameter,
            k: #k,
            f_hef: #f_hef,
            bond_spacing: #bond_spacing,
            states: #states,
        }
    }
}

fn critical_distances(distances: &CriticalDistances<Number, Number>) -> TokenStream {
    let edge = length(&distances.edge);
    let spacing = length(&distances.spacing);
    quote! { CriticalDistances { edge: #edge, spacing: #spacing } }
}

fn splitting(splitting: &Splitting) -> TokenStream {
    match splitting {
        Splitting::Fixed(distances) => {
            let distances = critical_distances(distances);
            quote! { Splitting::Fixed(#distances) }
        }
        &Splitting::ByThickness(SplittingRule { thick, a, b, thin }) => {
            let [thick, a, b, thin] = [thick, a, b, thin].map(float);
            quote! { Splitting::ByThickness(&SplittingRule { thick: #thick, a: #a, b: #b, thin: #thin }) }
        }
    }
}

fn in_state(InState { pull_out, cone, edge, limits, bond_stress }: &InState) -> TokenStream {
    let limits = self::limits(limits);
    quote! {
        &InState { pull_out: &[#(#pull_out),*], cone: #cone, edge: #edge, limits: #limits, bond_stress: #bond_stress }
    }
}

fn limits(limits: &Limits<Number>) -> TokenStream {
    let s_min = paired_limit(&limits.s_min);
    let c_min = paired_limit(&limits.c_min);
    quote! { Limits { s_min: #s_min, c_min: #c_min } }
}

fn paired_limit(limit: &PairedLimit<Number>) -> TokenStream {
    let minimum = length(&limit.minimum);
    let requires = length(&limit.requires);
    quote! { PairedLimit { minimum: #minimum, requires: #requires } }
}

pub fn bending(Bending { moment, gamma }: &Bending<Number>) -> TokenStream {
    quote! { Bending { moment: #moment, gamma: #gamma } }
}

pub fn by_load(ByLoad { tension, shear }: &ByLoad<impl ToTokens>) -> TokenStream {
    quote! { ByLoad { tension: #tension, shear: #shear } }
}

pub fn by_state(ByState { uncracked, cracked }: &ByState<impl ToTokens>) -> TokenStream {
    quote! { ByState { uncracked: #uncracked, cracked: #cracked } }
}

/// A length that the library stores in two bytes.
pub fn length(millimetres: &Number) -> TokenStream {
    quote! { mm(#millimetres) }
}
