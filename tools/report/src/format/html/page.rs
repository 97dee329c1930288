//! The frame of a page: its head, its style sheet and its footer.

use anchors::Anchor;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::format::disclaimer;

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
                style { (PreEscaped(include_str!("../style.css"))) }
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
