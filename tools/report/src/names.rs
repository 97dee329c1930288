//! [`anchors_input::names`] with texts for errors, for programs written before that crate.

use anchors::{Anchor, Mm};
pub use anchors_input::names::{letters, nearest, squash};
use anchors_input::{names, order};

/// The anchor called `name`, among the user's `own` or else in the catalogue. It may have `Hilti` in
/// front, brackets round its grade, and an order length, which is never the embedment depth.
pub fn anchor(name: &str, own: &[Anchor]) -> Result<Anchor, String> {
    names::anchor(name, own).map_err(|error| error.to_string())
}

/// The anchor called `name`, and the order length in the name.
pub fn ordered(name: &str, own: &[Anchor]) -> Result<(Anchor, Option<Mm>), String> {
    let order = names::order(name, own).map_err(|error| error.to_string())?;
    Ok((order.anchor(), order.length()))
}

/// Refuses a depth beyond the order length that [`ordered`] found.
pub fn check_depth(length: Option<Mm>, depth: Option<Mm>) -> Result<(), String> {
    order::check_depth(length, depth).map_err(|misfit| misfit.to_string())
}

/// The family called `name`, in the catalogue or among the user's `own` anchors.
pub fn family(name: &str, own: &[Anchor]) -> Result<&'static str, String> {
    names::family(name, own).map_err(|error| error.to_string())
}
