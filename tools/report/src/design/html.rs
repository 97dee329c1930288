//! A calculation as HTML, with its drawings.

use anchors::Design;
use maud::{Markup, html};

use super::{details, forces, modes, report::Report, suggestion};
use crate::{
    drawing,
    format::{
        capitalised,
        html::{self, symbols},
    },
    notes,
};

impl Report<'_> {
    /// The calculation as a page that stands alone.
    pub fn page(&self) -> String {
        let content = html! { h1 { (self.title()) } (self.fragment()) };
        html::page_about(&self.title(), "report", &content, [self.design.anchor()])
    }

    /// The heading of that page.
    pub fn title(&self) -> String {
        format!("Anchor calculation: {}", self.design.anchor())
    }

    /// What follows that heading: [`Self::summary`] and [`Self::details`]. It has no ids, so a page may hold many.
    pub fn fragment(&self) -> Markup {
        html! { (self.summary(|_| None)) (self.details()) }
    }

    /// The verdict, its warnings, the drawings and each mode's utilisation. Each suggested change
    /// leads to the address that `link` gives its design.
    pub fn summary(&self, link: impl Fn(&Design) -> Option<String>) -> Markup {
        let design = self.design;
        let forces = html::blocks(&forces::document(design));
        let areas = drawing::projected_areas(design);
        let (beside_diagram, below_diagram) = if forces.0.is_empty() { (areas, html! {}) } else { (forces, areas) };
        html! {
            p.verdict.passes[self.passes()].fails[self.fails()] { (symbols(&capitalised(&self.headline()))) }
            (warnings(design))
            div.figures {
                figure.plan { (drawing::plan(design)) }
                div.modes { (html::blocks(&modes::document(design))) }
            }
            @if self.fails() { (self.changes(link)) }
            div.figures {
                div.spread { (beside_diagram) }
                figure { (drawing::interaction(design)) }
            }
            (below_diagram)
        }
    }

    /// The inputs, the working of each mode, the notes, the installation and what is not checked.
    pub fn details(&self) -> Markup {
        html::blocks(&details::document(self.design))
    }

    fn changes(&self, link: impl Fn(&Design) -> Option<String>) -> Markup {
        html! {
            div.changes {
                b { (suggestion::HEADING) }
                ul {
                    @if self.is_beyond_remedy() { li { (suggestion::NONE_FOUND) } }
                    @for suggestion in self.suggestions() {
                        @let words = symbols(&suggestion.sentences());
                        @match link(suggestion.remedy.design()) {
                            Some(address) => li { a href=(address) { (words) } },
                            None => li { (words) },
                        }
                    }
                }
            }
        }
    }
}

fn warnings(design: &Design) -> Markup {
    let warnings: Vec<_> = notes::warnings(design).collect();
    html! {
        @if !warnings.is_empty() {
            div.warnings {
                b { "Warnings" }
                ul { @for warning in &warnings { li { (symbols(warning.text)) } } }
            }
        }
    }
}
