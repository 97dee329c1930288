//! How far an anchor moves in an earthquake.

use anchors::{Design, Displacements};
use serde_json::{Value, json};

/// Those of the design's seismic category, if it has one.
pub(super) fn of(design: &Design) -> Option<Displacements> {
    design.anchor().displacements(design.fastening().seismic?)
}

/// A seismic category's displacements in words.
pub fn in_words(moved: &Displacements) -> String {
    let mut words = format!("displacements δ_N = {}, δ_V = {}", moved.tension, moved.shear);
    if let Some((tension, shear)) = moved.tension_dls.zip(moved.shear_dls) {
        words += &format!("; at damage limitation {tension} and {shear}");
    }
    words
}

/// A seismic category's displacements, in mm.
pub fn json(moved: &Displacements) -> Value {
    json!({
        "tension": moved.tension,
        "shear": moved.shear,
        "tension_dls": moved.tension_dls,
        "shear_dls": moved.shear_dls,
    })
}
