//! The letters that code an anchor's length.

use anchors_core::tables::Role;

use super::{
    fact::{Fact, Figure},
    length::storable,
    query::Query,
};
use crate::{
    error::{Fault, Result},
    model::Value,
    shape::Shape,
};

pub struct Letter {
    pub letter: char,
    /// The thickest fixture at each embedment, from the shallowest; it ends at the first dash.
    pub fixtures: Vec<Figure>,
    pub line: u16,
    pub erratum: Option<String>,
}

/// From the shortest anchor to the longest.
pub fn all(query: Query<'_>, depth_count: usize) -> Result<Vec<Letter>> {
    let mut letters: Vec<Letter> = Vec::new();
    for fact in query.role(Role::Other).all("t_fix") {
        if *fact.reading() == Value::Blank {
            continue;
        }
        let Some(letter) = fact.row.read_case.parse().ok().filter(char::is_ascii_lowercase) else {
            return Err(fact.row.place.bad_value("case", "a length code is one small letter"));
        };
        let thicknesses = thicknesses(fact, depth_count)?;
        if letters.last().is_some_and(|shorter| shorter.fixtures[0].value() >= thicknesses[0]) {
            return Err(fact.error(Fault::UnsortedAxis, "each letter must be longer than the one above"));
        }
        let fixtures =
            thicknesses.into_iter().map(|mm| Ok(fact.printing(storable(fact, mm)?))).collect::<Result<_>>()?;
        letters.push(Letter { letter, fixtures, line: fact.row.line(), erratum: fact.cell().erratum.clone() });
    }
    Ok(letters)
}

/// At least one, from a cell such as `35/25/-`.
fn thicknesses(fact: Fact<'_>, depth_count: usize) -> Result<Vec<f64>> {
    let Shape { pattern, numbers } = fact.shape();
    let pattern = pattern.replace(' ', "");
    let has_no_gap = pattern.starts_with("#/") && !pattern.contains("-/#");
    let is_falling = numbers.is_sorted_by(|shallower, deeper| shallower > deeper);
    if !has_no_gap || !is_falling || !(1..=depth_count).contains(&numbers.len()) {
        return Err(fact.is_not("falling thicknesses such as `35/25/-`, at most one for each depth"));
    }
    Ok(numbers)
}

/// What the longest anchor holds at the depth with this `position`.
pub fn thickest_fixture(letters: &[Letter], position: usize) -> Option<Figure> {
    letters.last()?.fixtures.get(position).cloned()
}
