//! `conditions.rs`, for the layer `anchor`: the conditions of use.

use anchors_core::conditions::{Test, Topic};
use proc_macro2::TokenStream;
use quote::quote;

use super::{ids, source::Header};
use crate::{
    file::File,
    model::{ConditionOfUse, Manual, Variant},
    tokens::{array, float, int, keyword},
};

pub fn file(manual: &Manual) -> File {
    let rules = manual.conditions.iter().map(|condition| rule(manual, condition));
    let wordings = manual.conditions.iter().map(wording);
    let with_screw = manual.variants.iter().filter(|variant| takes_screw(manual, variant));
    let with_screw = with_screw.map(|variant| ids::variant(&variant.name));
    let items = quote! {
        /// When each condition bears.
        pub static RULES: &[Rule] = &[#(#rules),*];

        /// What each says, in the same order.
        pub static WORDINGS: &[Wording] = &[#(#wordings),*];

        /// The variants that have a condition on their screw.
        pub const WITH_SCREW: &[VariantId] = &[#(#with_screw),*];
    };
    Header::of_lists(manual, "conditions.csv").file("conditions", items)
}

fn takes_screw(manual: &Manual, variant: &Variant) -> bool {
    manual.conditions.iter().any(|condition| condition.topic == Topic::Screw && condition.covers(variant))
}

fn rule(manual: &Manual, condition: &ConditionOfUse) -> TokenStream {
    let sheet = ids::sheet(manual, condition.sheet);
    let topic = keyword(condition.topic);
    let variants = condition.variants.iter().map(|name| ids::variant(name));
    let alternatives = condition.when.iter().map(|tests| array(tests.iter().map(test)));
    quote! { Rule { sheet: #sheet, topic: #topic, variants: &[#(#variants),*], when: &[#(&#alternatives),*] } }
}

fn test(test: &Test) -> TokenStream {
    match *test {
        Test::Is(circumstance) => {
            let circumstance = keyword(circumstance);
            quote! { Test::Is(#circumstance) }
        }
        Test::Limit { measure, relation, limit } => {
            let measure = keyword(measure);
            let relation = keyword(relation);
            let limit = float(limit);
            quote! { Test::Limit { measure: #measure, relation: #relation, limit: #limit } }
        }
    }
}

fn wording(ConditionOfUse { id, lines, text, .. }: &ConditionOfUse) -> TokenStream {
    let lines = lines.iter().map(|&line| int(line));
    quote! { Wording { id: #id, lines: &[#(#lines),*], text: #text } }
}
