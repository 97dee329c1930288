//! The figures of formulas and prose: each is on its line, among the symbols that give it its meaning.

use anchors::figures;
use anchors_report::format::quoted;

use crate::{manual::Manual, outcome::Outcome, tokens::says};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome = Outcome::new("figures", "each figure of a formula or a sentence stands on its line");
    for figure in figures::all() {
        let source = figure.source();
        let line = manual.line(source.sheet.text, source.line);
        outcome.require(says(line, figure.quote), || {
            format!("figures.csv {} ({source}): the text does not say {}", figure.id, quoted(figure.quote))
        });
    }
    outcome
}
