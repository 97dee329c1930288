//! The audit: the compiled tables against each other, and against the manual's text.
//!
//! It reads the tables through the library's public API, and shares no code with the generator.

mod checks;
mod coverage;
mod facts;
mod findings;
mod manual;
#[cfg(test)]
mod manual_tests;
mod tokens;
mod transcription;

use anchors::Erratum;

pub use self::{findings::Outcome, manual::Manual};

pub fn run(manual: Option<&Manual>) -> Vec<Outcome> {
    let mut outcomes = checks::all();
    let errata = errata_still_apply(&outcomes, manual);
    outcomes.extend(manual.into_iter().flat_map(|manual| [transcription::check(manual), coverage::check(manual)]));
    outcomes.push(errata);
    outcomes
}

/// An erratum whose evidence has gone is a fault itself.
fn errata_still_apply(outcomes: &[Outcome], manual: Option<&Manual>) -> Outcome {
    let mut outcome = Outcome::new("errata", "each erratum's check still finds its fault");
    for erratum in Erratum::all() {
        let stale = |why: String| format!("{} no longer applies: {why}", erratum.id());
        if let Some((verb @ ("has" | "lacks"), wanted)) = erratum.check().split_once(' ') {
            let Some(manual) = manual else { continue };
            for &line in erratum.lines() {
                let text = erratum.sheet().text;
                let holds = tokens::contains(manual.line(text, line), wanted) == (verb == "has");
                outcome.require(holds, || stale(format!("{text}:{line} no longer {verb} `{wanted}`")));
            }
            continue;
        }
        for name in erratum.check().split_whitespace() {
            let found = outcomes.iter().filter(|outcome| outcome.name == name).flat_map(|outcome| &outcome.explained);
            outcome.require(found.into_iter().any(|(each, _)| *each == erratum), || {
                stale(format!("the check `{name}` does not find it"))
            });
        }
    }
    outcome
}
