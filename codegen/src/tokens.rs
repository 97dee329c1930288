//! Small values as tokens.

#![allow(missing_docs, reason = "public for `concrete-anchors-approval` alone")]

use anchors_core::keywords::Keyword;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::layout::wrapped;

/// `HIT-V 5.8 M12` as `HIT_V_5_8_M12`, and `Rebar Ø12` as `REBAR_12`.
pub fn upper(name: &str) -> Ident {
    let mut upper = String::new();
    for letter in name.chars() {
        if letter.is_ascii_alphanumeric() {
            upper.push(letter.to_ascii_uppercase());
        } else if !upper.ends_with('_') {
            upper.push('_');
        }
    }
    format_ident!("{upper}")
}

/// Such as `CrackState::Cracked`.
pub fn keyword<K: Keyword>(value: K) -> TokenStream {
    let name = format_ident!("{}", K::TYPE);
    let variant = format_ident!("{}", value.variant());
    quote! { #name::#variant }
}

/// The shortest literal that gives the nearest `f32`.
pub fn float(value: impl Into<f64>) -> Literal {
    Literal::f32_unsuffixed(value.into() as f32)
}

pub fn floats(values: &[f64]) -> TokenStream {
    array(values.iter().map(|&value| float(value)))
}

pub fn int(value: impl Into<usize>) -> Literal {
    Literal::usize_unsuffixed(value.into())
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote! { Some(#value) },
        None => quote! { None },
    }
}

pub fn array(items: impl IntoIterator<Item: ToTokens>) -> TokenStream {
    let items = items.into_iter();
    quote! { [#(#items),*] }
}

/// A doc comment, on as many lines as it needs.
pub fn doc(text: &str) -> TokenStream {
    let lines = wrapped(text).into_iter().map(|line| format!(" {line}"));
    quote! { #(#[doc = #lines])* }
}
