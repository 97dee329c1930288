//! Documents as self-contained pages. `maud` escapes every text.

use anchors::{Anchor, Sheet};
use maud::{DOCTYPE, Markup, PreEscaped, Render, html};

use super::{
    disclaimer,
    document::{Block, Document, Table},
};

/// A whole page about the catalogue's data. `class` is that of its body: `report` or `tables`.
pub fn page(title: &str, class: &str, body: &Markup) -> String {
    page_about(title, class, body, Anchor::all())
}

/// A whole page, whose footer says where the data of `anchors` come from.
pub fn page_about(title: &str, class: &str, body: &Markup, anchors: impl IntoIterator<Item = Anchor>) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body class=(class) {
                (body)
                (footer(anchors))
            }
        }
    };
    page.into_string() + "\n"
}

/// The [disclaimer], the credit for the catalogue's data, and the program's version.
pub fn footer(anchors: impl IntoIterator<Item = Anchor>) -> Markup {
    let anchors: Vec<_> = anchors.into_iter().collect();
    html! {
        footer {
            (disclaimer(anchors.iter().copied()))
            @if anchors.iter().any(|anchor| !anchor.is_own()) { " The catalogue's data is Hilti's." }
            " Written by anchors " (env!("CARGO_PKG_VERSION")) "."
        }
    }
}

/// Sets the subscripts and powers of symbols such as `N0_Rd,c` and `h_ef^1.5`, and escapes the rest.
/// Longer names, such as `edge_right`, and a user's text in backticks stay as they are.
///
/// ```
/// let set = anchors_report::format::html::symbols("N0_Rd,c < h_ef^1.5, (h / 2)^(2/3).");
/// assert_eq!(set.0, "N<sup>0</sup><sub>Rd,c</sub> &lt; h<sub>ef</sub><sup>1.5</sup>, (h / 2)<sup>2/3</sup>.");
/// assert_eq!(anchors_report::format::html::symbols("s_cr,N²").0, "s<sub>cr,N</sub>²");
/// assert_eq!(anchors_report::format::html::symbols("edge_right: `a_b^2`").0, "edge_right: `a_b^2`");
/// ```
pub fn symbols(text: &str) -> Markup {
    html! {
        @for (nth, part) in text.split_inclusive('`').enumerate() { @if nth % 2 == 1 { (part) } @else { (scripts(part)) } }
    }
}

/// Whether the word that ends `text` is a letter or two, or a Greek letter spelt out.
fn ends_in_symbol(text: &str) -> bool {
    let word = text.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
    word.chars().count() <= 2 || ["alpha", "beta", "gamma", "delta", "epsilon", "tau", "psi"].contains(&word)
}

fn scripts(text: &str) -> Markup {
    let (mut set, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['_', '^']) {
        let (before, (mark, after)) = (&rest[..at], rest[at..].split_at(1));
        let is_basic = mark == "_" && before.strip_suffix('0').is_some_and(|name| name.ends_with(['N', 'V', 'M', 'ψ']));
        before[..at - usize::from(is_basic)].render_to(&mut set);
        let (script, tail) = match mark {
            "^" => power(after),
            _ if ends_in_symbol(before) => after.split_at(run(after, |c| c.is_alphabetic() || c.is_ascii_digit(), ',')),
            _ => ("", after),
        };
        let markup = html! {
            @if is_basic { sup { "0" } }
            @if script.is_empty() { (mark) } @else if mark == "_" { sub { (script) } } @else { sup { (script) } }
        };
        set.push_str(&markup.0);
        rest = tail;
    }
    rest.render_to(&mut set);
    PreEscaped(set)
}

/// The length of the leading characters that are `wanted`, with each `link` that joins two of them.
fn run(text: &str, wanted: fn(char) -> bool, link: char) -> usize {
    let joins = |at: usize, c: char| c == link && at > 0 && text[at + 1..].starts_with(wanted);
    text.char_indices().find(|&(at, c)| !wanted(c) && !joins(at, c)).map_or(text.len(), |(at, _)| at)
}

/// The exponent that `text` starts with, and what follows: a number, a fraction in brackets or a letter.
fn power(text: &str) -> (&str, &str) {
    let is_fraction = |(inside, _): &(&str, &str)| inside.bytes().all(|b| b.is_ascii_digit() || b"/.-".contains(&b));
    if let Some(fraction) = text.strip_prefix('(').and_then(|rest| rest.split_once(')')).filter(is_fraction) {
        return fraction;
    }
    let sign = usize::from(text.starts_with('-'));
    match run(&text[sign..], |c| c.is_ascii_digit(), '.') {
        0 => text.split_at(usize::from(run(text, char::is_alphanumeric, ',') == 1)),
        digits => text.split_at(sign + digits),
    }
}

/// A document as the content of a page.
pub fn blocks(document: &Document) -> Markup {
    html! {
        @for block in &document.0 {
            @match block {
                Block::Heading(text) => h2 { (symbols(text)) },
                Block::Subheading(text) => h3 { (symbols(text)) },
                Block::Paragraph(text) => p { (symbols(text)) },
                Block::Source(text) => p.source { (symbols(text)) },
                Block::List(items) => ul { @for item in items { li { (symbols(item)) } } },
                Block::Table(rows) => (table(rows, |_, _| None)),
            }
        }
    }
}

/// A table. `link` may give the cell at a row and a column an address to lead to.
pub fn table(table: &Table, link: impl Fn(usize, usize) -> Option<String>) -> Markup {
    let is_working = table.header.is_empty() && !table.numeric.is_empty();
    let has_bar = |at: usize| !table.bars.is_empty() && table.numeric.last() == Some(&at);
    html! {
        table.working[is_working].wide[table.header.len() > 3] {
            @if !table.header.is_empty() {
                tr {
                    @for (at, name) in table.header.iter().enumerate() {
                        th.number[table.numeric.contains(&at)] { (symbols(name)) }
                        @if has_bar(at) { td.bar {} }
                    }
                }
            }
            @for (nth, row) in table.rows.iter().enumerate() {
                tr {
                    @for (at, text) in row.iter().enumerate() {
                        td.number[table.numeric.contains(&at)] {
                            @if let Some(address) = link(nth, at) { a href=(address) { (text) } } @else { (cell(text)) }
                        }
                        @if has_bar(at) { td.bar { @if let Some(&used) = table.bars.get(nth) { (bar(used)) } } }
                    }
                }
            }
        }
    }
}

/// A cell that starts with a line of the manual, such as `hst-2013:281`, cites it.
fn cell(text: &str) -> Markup {
    let (source, rest) = text.split_at(text.find(',').unwrap_or(text.len()));
    let is_line =
        |(name, line): (&str, &str)| line.parse::<u16>().is_ok() && Sheet::all().any(|sheet| sheet.text == name);
    if source.split_once(':').is_some_and(is_line) {
        html! { cite { (source) } (symbols(rest)) }
    } else {
        symbols(text)
    }
}

/// The figure beside it says the same, so a screen reader passes over it.
fn bar(used: f32) -> Markup {
    html! { div.over[used > 1.0] aria-hidden="true" { div style={ "width:" ((100.0 * used.min(1.0)).round()) "%" } {} } }
}
