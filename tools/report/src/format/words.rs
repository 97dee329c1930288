//! Numbers and texts as every report words them.

use std::fmt::Display;

/// To three decimals, and never rounded down into a pass.
pub fn utilisation(value: f32) -> String {
    format!("{:.3}", if value > 1.0 { value.max(1.001) } else { value })
}

/// `passes` or `FAILS`.
pub fn verdict(passes: bool) -> &'static str {
    if passes { "passes" } else { "FAILS" }
}

/// `text` with a capital first letter.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// The text of `value`, or an empty one.
pub fn or_empty(value: Option<impl Display>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// Turns -0 into 0, which is written without a sign.
pub fn unsigned_zero(value: f32) -> f32 {
    value + 0.0
}
