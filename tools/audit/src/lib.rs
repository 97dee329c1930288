//! The audit: the compiled tables against each other, and against the manual's text.
//!
//! It reads the tables through the library's public API, and shares no code with the generator.

mod checks;
mod conditions;
mod coverage;
mod errata;
mod facts;
mod figures;
mod files;
mod findings;
mod manual;
#[cfg(test)]
mod manual_tests;
mod meaning;
pub mod pdf;
mod titles;
mod tokens;
mod transcription;

use self::facts::View;
pub use self::{findings::Outcome, manual::Manual, meaning::Exception};

pub fn run(manual: Option<&Manual>) -> anyhow::Result<Vec<Outcome>> {
    let mut outcomes = checks::all(View::Printed);
    let mut errata = errata::still_apply(&outcomes, manual);
    let readings = errata::readings(&outcomes, &mut errata)?;
    outcomes.push(meaning::check(&meaning::Rules::read()?, readings));
    outcomes.extend(manual.map(against_text).transpose()?.into_iter().flatten());
    outcomes.push(errata);
    Ok(outcomes)
}

fn against_text(manual: &Manual) -> anyhow::Result<[Outcome; 5]> {
    let conditions = conditions::check(manual)?;
    Ok([
        transcription::check(manual),
        coverage::check(manual),
        titles::check(manual),
        figures::check(manual),
        conditions,
    ])
}
