//! A file and its items.

use std::mem;

use proc_macro2::TokenStream;
use syn::{Expr, Item, parse_quote};

use super::{comment::wrapped, piece::pieces, writer::Writer};

/// A file with a comment for each paragraph of `header`, and then `items`.
///
/// # Panics
///
/// If `items` is not Rust. That is a fault of a template, for names are checked as they are read.
pub fn source(header: &[String], items: TokenStream) -> String {
    let file: syn::File = syn::parse2(items).expect("the templates are Rust");
    let mut writer = Writer::default();
    for line in header.iter().flat_map(|paragraph| wrapped(paragraph)) {
        writer.write_lines(&format!("// {line}\n"));
    }
    writer.end_line();
    write_items(&mut writer, file.items);
    writer.finish()
}

/// An item with a doc comment starts a paragraph, and the items without one follow it.
fn write_items(writer: &mut Writer, items: Vec<Item>) {
    for (nth, mut item) in items.into_iter().enumerate() {
        let content = take_content(&mut item);
        let outline = prettyplease::unparse(&file_of(item));
        if nth > 0 && outline.starts_with("///") {
            writer.end_line();
        }
        match content {
            Content::None => writer.write_lines(&outline),
            Content::Value(value) => {
                writer.write_lines(outline.trim_end().trim_end_matches("();"));
                writer.write_value(&pieces(&value));
                writer.write_lines(";\n");
            }
            Content::Items(items) => {
                writer.write_lines(outline.trim_end().trim_end_matches('}'));
                writer.indented(|writer| write_items(writer, items));
                writer.write_lines("}\n");
            }
        }
    }
}

/// The part of an item that `prettyplease` does not get.
enum Content {
    None,
    /// Of a constant or a static, which is left with `()`.
    Value(Box<Expr>),
    /// Of a module, which is left empty.
    Items(Vec<Item>),
}

fn take_content(item: &mut Item) -> Content {
    match item {
        Item::Const(syn::ItemConst { expr, .. }) | Item::Static(syn::ItemStatic { expr, .. }) => {
            Content::Value(mem::replace(expr, parse_quote!(())))
        }
        Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) => Content::Items(mem::take(items)),
        _ => Content::None,
    }
}

fn file_of(item: Item) -> syn::File {
    let mut file: syn::File = parse_quote!();
    file.items.push(item);
    file
}
