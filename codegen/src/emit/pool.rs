//! Statics that several records of a sheet share.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::tokens::{lower, upper};

/// Stores each distinct value once, under the name of its first user.
pub struct Pool {
    module: Ident,
    names: BTreeMap<String, Ident>,
    items: TokenStream,
}

impl Pool {
    pub fn new(sheet: &str) -> Self {
        Self { module: lower(sheet), names: BTreeMap::new(), items: TokenStream::new() }
    }

    /// A reference to the static that holds `value`, with `path` before its name.
    fn reference(
        &mut self,
        name: &str,
        kind: &TokenStream,
        value: &TokenStream,
        path: Option<TokenStream>,
    ) -> TokenStream {
        let name = self.names.entry(format!("{kind} {value}")).or_insert_with(|| {
            let name = upper(name);
            self.items.extend(quote! { pub static #name: #kind = #value; });
            name
        });
        quote! { &#path #name }
    }

    /// The way to the sheet's module from the index.
    fn path(&self) -> Option<TokenStream> {
        let module = &self.module;
        Some(quote! { #module:: })
    }

    /// A reference to `value`, for use inside the sheet's module.
    pub fn item(&mut self, name: &str, kind: &TokenStream, value: &TokenStream) -> TokenStream {
        self.reference(name, kind, value, None)
    }

    /// A reference to an array of `values`, for use inside the sheet's module.
    pub fn slice(&mut self, name: &str, kind: &TokenStream, values: &[TokenStream]) -> TokenStream {
        self.array(name, kind, values, None)
    }

    /// As [`Self::slice`], for use in the index.
    pub fn exported(&mut self, name: &str, kind: &TokenStream, values: &[TokenStream]) -> TokenStream {
        self.array(name, kind, values, self.path())
    }

    /// As [`Self::item`], for use in the index.
    pub fn exported_item(&mut self, name: &str, kind: &TokenStream, value: &TokenStream) -> TokenStream {
        self.reference(name, kind, value, self.path())
    }

    fn array(
        &mut self,
        name: &str,
        kind: &TokenStream,
        values: &[TokenStream],
        path: Option<TokenStream>,
    ) -> TokenStream {
        if values.is_empty() {
            return quote! { &[] };
        }
        let count = super::tokens::int(values.len());
        self.reference(name, &quote! { [#kind; #count] }, &quote! { [#(#values),*] }, path)
    }
}

impl ToTokens for Pool {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.items.to_tokens(tokens);
    }
}
