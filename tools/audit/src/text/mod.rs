//! The compiled data against the manual's extracted texts.

mod conditions;
mod coverage;
mod figures;
#[cfg(test)]
mod tests;
mod titles;
mod transcription;

use crate::{error::Error, manual::Manual, outcome::Outcome};

pub fn all(manual: &Manual) -> Result<Vec<Outcome>, Error> {
    Ok(vec![
        transcription::check(manual),
        coverage::check(manual),
        titles::check(manual),
        figures::check(manual),
        conditions::check(manual)?,
    ])
}
