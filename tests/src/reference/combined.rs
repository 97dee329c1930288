//! Tension and shear together, and the overall utilisation.

use anchors::{Mode, Side, Standard};

use super::{bearing, case::Case, geometry::greatest, ratios::ratio, steel};

/// The loads over the largest that pass, for the ratios `beta_n` and `beta_v` and the rule of ETAG.
pub fn utilisation(beta_n: f64, beta_v: f64, steel_governs: bool) -> f64 {
    let power = if steel_governs { 2.0 } else { 1.5 };
    let by_sum = greatest([beta_n, beta_v, (beta_n + beta_v) / 1.2]);
    let by_powers = (beta_n.powf(power) + beta_v.powf(power)).powf(1.0 / power);
    by_sum.min(by_powers)
}

pub fn overall(case: &Case) -> f64 {
    let demand = Demand::of(case);
    let of_anchors = match case.standard {
        Standard::Etag => demand.under_etag(demand.has_power_of_two()),
        _ => demand.under_en(),
    };
    of_anchors.max(bearing::ratio(case).unwrap_or(0.0))
}

/// Whether the design combines tension and shear with ETAG's power for steel.
pub fn has_power_of_two(case: &Case) -> bool {
    case.standard == Standard::Etag && Demand::of(case).has_power_of_two()
}

/// The greatest ratios at the given loads. Steel in shear is not among them, for it need not grow in proportion.
struct Demand<'a> {
    case: &'a Case,
    steel_axial: f64,
    concrete_tension: f64,
    concrete_shear: f64,
}

impl<'a> Demand<'a> {
    fn of(case: &'a Case) -> Self {
        let worst = |modes: &[Mode]| greatest(modes.iter().filter_map(|&mode| ratio(case, mode)));
        let edges: Vec<Mode> = Side::ALL.iter().copied().map(Mode::Edge).collect();
        Self {
            case,
            steel_axial: worst(&[Mode::SteelTension, Mode::Buckling]),
            concrete_tension: worst(&[Mode::PullOut, Mode::Bond, Mode::Cone, Mode::Splitting]),
            concrete_shear: worst(&edges).max(worst(&[Mode::PryOut])),
        }
    }

    fn steel_governs_both(&self) -> bool {
        self.steel_axial >= self.concrete_tension && steel::shear(self.case, 1.0) >= self.concrete_shear
    }

    /// Steel must govern both, and no anchor alone whose concrete governs may be used more with the power 1.5.
    fn has_power_of_two(&self) -> bool {
        if self.case.is_simplified() || !self.steel_governs_both() {
            return false;
        }
        let with_power_of_two = self.under_etag(true);
        self.case.anchors.iter().all(|&anchor| {
            let case = self.case.alone(anchor);
            let alone = Demand::of(&case);
            alone.steel_governs_both() || alone.under_etag(false) <= with_power_of_two
        })
    }

    /// The greatest β_N with the greatest β_V. The power is the one that the given loads have.
    fn under_etag(&self, has_power_of_two: bool) -> f64 {
        utilisation_by_bisection(|load_factor| {
            let beta_n = load_factor * self.steel_axial.max(self.concrete_tension);
            let beta_v = steel::shear(self.case, load_factor).max(load_factor * self.concrete_shear);
            utilisation(beta_n, beta_v, has_power_of_two) <= 1.0
        })
    }

    /// Each anchor's steel by itself, and the greatest of the other modes together.
    fn under_en(&self) -> f64 {
        let of_steel = utilisation_by_bisection(|load_factor| {
            self.case.anchors.iter().all(|anchor| {
                let beta_n = load_factor * steel::axial_ratio(self.case, anchor);
                let beta_v = steel::shear_ratio(self.case, anchor, load_factor);
                beta_n.hypot(beta_v) <= 1.0
            })
        });
        of_steel.max(utilisation(self.concrete_tension, self.concrete_shear, false))
    }
}

/// One over the largest factor on the loads that `passes`.
fn utilisation_by_bisection(passes: impl Fn(f64) -> bool) -> f64 {
    let mut passing: f64 = 1e-12;
    let mut failing: f64 = 1e12;
    while failing > passing * (1.0 + 1e-9) {
        let middle = (passing * failing).sqrt();
        if passes(middle) {
            passing = middle;
        } else {
            failing = middle;
        }
    }
    1.0 / passing
}
