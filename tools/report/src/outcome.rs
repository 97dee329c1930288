//! Parts of a design's outcome that its tables, drawings and JSON all show.

use anchors::{Bearing, Design, Interaction};

/// A ratio in tension and one in shear that are checked together.
#[derive(Clone, Copy)]
pub struct Pair {
    pub kind: PairKind,
    pub beta_n: f32,
    pub beta_v: f32,
    pub rule: Interaction,
}

/// The failure modes that a pair covers. EN 1992-4 checks steel and concrete apart.
#[derive(Clone, Copy, PartialEq)]
pub enum PairKind {
    All,
    Steel,
    Concrete,
}

impl Pair {
    pub fn utilisation(self) -> Option<f32> {
        self.rule.utilisation(self.beta_n, self.beta_v)
    }
}

/// Empty without loads.
pub fn pairs(design: &Design) -> Vec<Pair> {
    let is_apart = design.combined().count() > 1;
    let kinds: &[PairKind] = if is_apart { &[PairKind::Steel, PairKind::Concrete] } else { &[PairKind::All] };
    let mut pairs = Vec::new();
    for (&kind, (beta_n, beta_v, rule)) in kinds.iter().zip(design.combined()) {
        pairs.push(Pair { kind, beta_n, beta_v, rule });
    }
    pairs
}

/// What the concrete takes from the plate. `None` without a plate, or if it lifts off.
pub fn pressed_bearing(design: &Design) -> Option<Bearing> {
    design.bearing().filter(|bearing| bearing.compression.0 > 0.0)
}
