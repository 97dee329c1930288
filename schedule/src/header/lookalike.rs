//! Names that look like an input's. Numbers under one withhold the pass even without a unit. This
//! is a second net: a column of numbers that slips through it is still named beside the verdict.

use anchors_report::{form::Input, names::squash};
use strsim::osa_distance;

use super::names::{is_among, was_carried};

/// A word that starts like one of these points to that input.
const STEMS: [(&str, Input); 13] = [
    ("edge egde rand distanc right", Input::EdgeRight),
    ("left", Input::EdgeLeft),
    ("bottom", Input::EdgeBottom),
    ("spacing", Input::SpacingX),
    ("tension tensile uplift", Input::Tension),
    ("shear", Input::Shear),
    ("angle", Input::Angle),
    ("lever", Input::LeverArm),
    ("standoff", Input::StandOff),
    ("grout", Input::Grout),
    ("embed hef", Input::Hef),
    ("moment torsion", Input::Mx),
    ("seism", Input::Seismic),
];

/// Engineers' symbols and short words, as whole names.
const SYMBOLS: [(&str, Input); 9] = [
    ("c c1 c2 c3 c4 cx cy cmin ca ca1 ca2 camin", Input::EdgeRight),
    ("top", Input::EdgeTop),
    ("s s1 s2 sx sy", Input::SpacingX),
    ("n ned nsd nd nua nz fz f3 rz pz load force", Input::Tension),
    ("v ved vsd vd vua vz vzed", Input::Shear),
    ("vx vxed fx f1 rx px", Input::ShearX),
    ("vy vyed fy f2 ry py", Input::ShearY),
    ("med msd mxed myed mzed m1 m2 m3 rxx ryy rzz", Input::Mx),
    ("cols", Input::Columns),
];

/// Ordinary words that the rules would catch.
const INNOCENT: &str = "level levels single random never";

#[derive(Clone, Copy)]
pub struct Likeness {
    pub input: Input,
    /// The name is the input's, but for a slip of the keys.
    pub is_slip: bool,
}

/// The input that `name` resembles.
pub fn resembled(name: &str) -> Option<Likeness> {
    let name = name.split(['(', '[']).next().filter(|name| name.len() <= 200)?;
    let whole = squash(name);
    let allowed = |input: Input| match input.name().len() {
        _ if input.is_required() => 0,
        // `Version` is two edits from `tension`.
        4.. if input.name().bytes().next() != whole.bytes().next() && !was_carried(input) => 1,
        _ if input.name().starts_with("edge_") && !was_carried(input) => 3,
        7.. => 2,
        4.. if !was_carried(input) => 1,
        _ => 0,
    };
    let score = |&input: &Input| Some((edits(&whole, &squash(input.name()), allowed(input))?, input));
    if let Some((_, input)) = Input::ALL.iter().filter_map(score).min() {
        return (!is_among(&whole, INNOCENT)).then_some(Likeness { input, is_slip: true });
    }
    let words = name.split(|c: char| !c.is_alphabetic()).map(squash).chain([whole.clone()]);
    let by_stem = |word: String| {
        let is_near = |stem: &str| stem.len() > 5 && edits(&word, stem, 1).is_some();
        let fits = |stem: &str| word.starts_with(stem) || (stem == "edge" && word.ends_with(stem)) || is_near(stem);
        STEMS.iter().find(|(stems, _)| stems.split(' ').any(fits))
    };
    let found = words.filter(|word| !is_among(word, INNOCENT)).find_map(by_stem);
    let found = found.or_else(|| SYMBOLS.iter().find(|(symbols, _)| is_among(&whole, symbols)));
    found.map(|&(_, input)| Likeness { input, is_slip: false })
}

/// The edits between two names, if they are `at_most` so many. The lengths settle most pairs, which
/// counts in a sheet of thousands of columns.
fn edits(one: &str, other: &str, at_most: usize) -> Option<usize> {
    let may_be_near = one.chars().count().abs_diff(other.chars().count()) <= at_most;
    may_be_near.then(|| osa_distance(one, other)).filter(|&edits| edits <= at_most)
}
