//! A bar's calculation, to read.

use anchors::{
    Curing, Mm,
    rebar::{Lengths, Note},
};

use super::tables::{self, rounded_up};
use crate::{
    conditions,
    format::{catalogue_disclaimer, document::Document, html, verdict},
    parts,
};

/// The whole calculation, with the mortar's times if `curing` has them.
pub fn document(lengths: &Lengths, curing: Option<&Curing>) -> Document {
    let mut document = calculation(lengths, curing);
    document.heading("Limits of this calculation");
    document.paragraph(catalogue_disclaimer());
    document
}

/// The same as a page.
pub fn page(lengths: &Lengths, curing: Option<&Curing>) -> String {
    let title = format!("Post-installed bar: {}", name(lengths));
    html::page(&title, "report", &maud::html! { h1 { (title) } (html::blocks(&calculation(lengths, curing))) })
}

fn name(lengths: &Lengths) -> String {
    format!("Ø{} {}", lengths.bar.diameter().0, lengths.connection.joint)
}

/// The length to provide and the verdict. A failure is never shown beside the word for a pass.
fn headline(lengths: &Lengths) -> String {
    let clearance = &lengths.clearance;
    let mut text = format!("{}: provide at least {}.", name(lengths), Mm(lengths.required.0.ceil()));
    if let Some(cover) = clearance.cover
        && clearance.cover_passes() == Some(false)
    {
        text += &format!(" A cover of {cover} FAILS: the least is {}.", rounded_up(clearance.least_cover));
    }
    if let Some(spacing) = clearance.spacing
        && clearance.spacing_passes() == Some(false)
    {
        text += &format!(" A spacing of {spacing} FAILS: the least is {}.", rounded_up(clearance.least_spacing));
    }
    if let Some(length) = lengths.connection.length
        && let Some(is_enough) = lengths.length_passes()
    {
        let word = if lengths.passes() == Some(is_enough) { verdict(is_enough) } else { "would be enough" };
        text += &format!(" A length of {length} {word}.");
    }
    text
}

fn calculation(lengths: &Lengths, curing: Option<&Curing>) -> Document {
    let mut document = Document::default();
    document.paragraph(headline(lengths));
    document.section("Warnings", lengths.warnings().map(Note::text));
    document.heading("Inputs");
    document.table(tables::inputs(lengths));
    document.heading("Cold design (EN 1992-1-1, 8.4 and 8.7)");
    document.table(tables::cold(lengths));
    if let Some((class, outcome)) = lengths.connection.fire.zip(lengths.fire) {
        document.heading(format!("Fire, {class}"));
        document.table(tables::fire(lengths, &outcome));
    }
    document.heading("Cover and spacing");
    document.table(tables::clearance(lengths));
    document.paragraph(
        "These limits are those of ETA-11/0390 and Hilti's handbook of 2020, both for other mortars. The cover for \
        durability (EN 1992-1-1, 4.4.1) is not checked.",
    );
    document.heading("Installation");
    document.table(tables::drilling(lengths));
    if let Some(band) = curing {
        document.table(parts::curing(std::slice::from_ref(band)));
    }
    conditions::section(&mut document, lengths.conditions(), &[]);
    document.section("Notes", lengths.notes().filter(|note| !note.is_warning()).map(Note::text));
    document
}
