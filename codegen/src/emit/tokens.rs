//! Small values as tokens.

use std::fmt::Debug;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::model::{Lines, Manual, Value};

/// `HIT-V 5.8 M12` as `HIT_V_5_8_M12`, `Rebar Ø12` as `REBAR_12`.
pub fn upper(name: &str) -> Ident {
    format_ident!("{}", underscored(name).to_uppercase())
}

pub fn lower(name: &str) -> Ident {
    format_ident!("{}", underscored(name).to_lowercase())
}

fn underscored(name: &str) -> String {
    name.replace('Ø', "").replace(|c: char| !c.is_ascii_alphanumeric(), "_")
}

/// The model's enums name their variants as the library's do.
pub fn variant(value: impl Debug) -> Ident {
    format_ident!("{}", format!("{value:?}"))
}

pub fn float(value: f64) -> Literal {
    Literal::f32_unsuffixed(value as f32)
}

pub fn floats(values: &[f64]) -> TokenStream {
    let values = values.iter().copied().map(float);
    quote! { [#(#values),*] }
}

/// A length that the library stores in half millimetres.
pub fn length(mm: f64) -> TokenStream {
    let mm = float(mm);
    quote! { mm(#mm) }
}

pub fn int(value: impl Into<usize>) -> Literal {
    Literal::usize_unsuffixed(value.into())
}

pub fn lines((first, last): Lines) -> TokenStream {
    let (first, last) = (int(first), int(last));
    quote! { (#first, #last) }
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| quote! { None }, |value| quote! { Some(#value) })
}

/// Sheets and errata go by named constants, so that adding one changes no other line.
pub fn sheet(manual: &Manual, index: usize) -> TokenStream {
    let name = upper(&manual.sheets[index].id);
    quote! { sheet::#name }
}

pub fn erratum(manual: &Manual, index: usize) -> TokenStream {
    let name = upper(&manual.errata[index].id);
    quote! { erratum::#name }
}

pub fn value(value: &Value) -> TokenStream {
    match *value {
        Value::Number(number) => {
            let number = float(number);
            quote! { N(#number) }
        }
        Value::AtLeast(bound) => {
            let bound = float(bound);
            quote! { AtLeast(#bound) }
        }
        Value::Range(low, high) => {
            let (low, high) = (float(low), float(high));
            quote! { Range(#low, #high) }
        }
        Value::NotOffered => quote! { NotOffered },
        Value::NotDecisive => quote! { NotDecisive },
        Value::Blank => quote! { Blank },
        Value::Text(_) => quote! { Text },
    }
}
