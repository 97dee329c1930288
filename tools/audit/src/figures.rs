//! The figures of formulas and prose: each is on its line, among the symbols that give it its meaning.

use anchors::figures;
use anchors_report::format::quoted;

use super::{Manual, Outcome, tokens::contains};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome = Outcome::new("figures", "each figure of a formula or a sentence stands on its line");
    for figure in figures::all() {
        let source = figure.source();
        outcome.require(contains(manual.line(source.sheet.text, source.line), figure.quote), || {
            format!("figures.csv {} ({source}): the text does not say {}", figure.id, quoted(figure.quote))
        });
    }
    outcome
}

#[test]
#[ignore = "needs the manual"]
fn any_changed_figure_is_found() {
    let manual = Manual::read(std::env::var_os("ANCHORS_MANUAL").expect("the texts' folder").as_ref()).unwrap();
    assert_eq!(check(&manual).failures, [""; 0]);
    for figure in figures::all() {
        let (mut changed, source) = (manual.clone(), figure.source());
        let line = &mut changed.0.get_mut(source.sheet.text).unwrap()[usize::from(source.line) - 1];
        *line = line.replace(|c: char| c.is_ascii_digit(), "7");
        assert!(check(&changed).failures.iter().any(|failure| failure.contains(figure.id)), "{}", figure.id);
    }
}
