//! The failure bodies of cone, bond and splitting, and a group's resistance in each.

use std::f64::consts::PI;

use anchors::Standard;

use super::{
    areas,
    basic::{basic_bond, basic_cone, basic_en_splitting, en_cone_factor, strength_factor, sustained_factor},
    case::Case,
    figures::Critical,
    geometry::{Rectangle, Vector, greatest, least},
    groups::longest_step,
    sheet,
};

/// One mode of failure under one standard.
#[derive(Clone, Copy)]
pub struct Body {
    /// The design resistance of one anchor that is far from any other and from the edges.
    pub basic: f64,
    pub critical: Critical,
    pub rule: Rule,
    /// The sheet's formula, where the lower of the two counts.
    pub cap: Option<sheet::Formula>,
}

/// What a mode has beside its area, ψ_s and ψ_ec.
#[derive(Clone, Copy)]
pub enum Rule {
    Plain,
    /// h'_ef in a narrow member.
    ReducedDepth,
    /// ψ_g, for this ratio of τ to the stress that would break out the cone.
    GroupEffect {
        stress_ratio: f64,
    },
    /// ψ_h,sp of EN 1992-4, which depends on the group's edge distance.
    Thickness,
}

/// The anchors of one check.
pub struct Group {
    pub places: Vec<Vector>,
    pub eccentricity: Vector,
    /// Other anchors, halfway to which the area of a single one ends.
    pub rivals: Vec<Vector>,
}

impl Group {
    /// ψ_ec of both axes.
    fn eccentricity_factor(&self, s_cr: f64) -> f64 {
        let of_axis = |e: f64| 1.0 / (1.0 + 2.0 * e.abs() / s_cr);
        of_axis(self.eccentricity.x) * of_axis(self.eccentricity.y)
    }
}

impl Body {
    pub fn cone(case: &Case, standard: Standard) -> Self {
        Self {
            basic: basic_cone(case, standard) * case.reinforcement_factor(),
            critical: case.figures.cone_distances,
            rule: Rule::ReducedDepth,
            cap: sheet::cap(case, standard, sheet::Formula::cone),
        }
    }

    /// `None` for a mechanical anchor.
    pub fn bond(case: &Case, standard: Standard) -> Option<Self> {
        let figures = &case.figures;
        let bond = figures.bond?;
        let s_cr = match standard {
            Standard::Etag => 20.0 * figures.d * (bond.tau_ucr / 7.5).sqrt(),
            _ => 7.3 * figures.d * (sustained_factor(case, standard) * bond.tau_ucr).sqrt(),
        };
        let cone_stress = match standard {
            Standard::Etag => {
                let k = if case.is_cracked() { 2.3 } else { 3.2 };
                k * (figures.h_ef * case.f_ck_cube).sqrt() / figures.d
            }
            _ => en_cone_factor(case) * (figures.h_ef * case.f_ck).sqrt() / (PI * figures.d),
        };
        Some(Self {
            basic: basic_bond(case, standard)? * case.reinforcement_factor(),
            critical: Critical::of_edge(s_cr.min(3.0 * figures.h_ef) / 2.0),
            rule: Rule::GroupEffect { stress_ratio: bond.tau * strength_factor(case) / cone_stress },
            cap: None,
        })
    }

    /// The bond of HIT-TZ by its sheet alone, which has groups of its own.
    pub fn sheet_bond(case: &Case, standard: Standard) -> Option<Self> {
        let formula = sheet::cap(case, standard, sheet::Formula::bond)?;
        Some(Self { basic: f64::INFINITY, critical: formula.critical, rule: Rule::Plain, cap: Some(formula) })
    }

    pub fn splitting(case: &Case, standard: Standard) -> Self {
        let (basic, rule) = match standard {
            Standard::Etag => (basic_cone(case, standard) * etag_thickness_factor(case), Rule::Plain),
            _ => (basic_en_splitting(case), Rule::Thickness),
        };
        Self {
            basic: basic * case.reinforcement_factor(),
            critical: case.figures.splitting_distances,
            rule,
            cap: sheet::cap(case, standard, sheet::Formula::splitting),
        }
    }

    pub fn resistance(&self, case: &Case, group: &Group) -> f64 {
        let depth_shares = match self.rule {
            Rule::ReducedDepth => self.depth_shares(case, &group.places),
            _ => vec![1.0],
        };
        least(depth_shares.into_iter().map(|share| self.resistance_at(case, group, share)))
    }

    /// The distances of those edges that are within c_cr of `places`.
    pub fn near_edges(&self, case: &Case, places: &[Vector]) -> Vec<f64> {
        case.member.distances(places).into_iter().filter(|&c| c < self.critical.c_cr).collect()
    }

    /// h'_ef / h_ef, for each reading of s_max.
    fn depth_shares(&self, case: &Case, places: &[Vector]) -> Vec<f64> {
        let near_edges = self.near_edges(case, places);
        if near_edges.len() < 3 {
            return vec![1.0];
        }
        let by_edges = greatest(near_edges) / self.critical.c_cr;
        let step = longest_step(places);
        let outline = Rectangle::around(places);
        let outer_distance = greatest([step, outline.width(), outline.height()]);
        [step, outer_distance].map(|s_max| by_edges.max(s_max / self.critical.s_cr).min(1.0)).to_vec()
    }

    /// With h_ef and the critical distances cut to `depth_share` of themselves.
    fn resistance_at(&self, case: &Case, group: &Group, depth_share: f64) -> f64 {
        let c_cr = depth_share * self.critical.c_cr;
        let s_cr = depth_share * self.critical.s_cr;
        let area = match group.rivals.as_slice() {
            [] => areas::union(&group.places, s_cr, case.member),
            rivals => areas::nearest_part(group.places[0], rivals, s_cr, case.member),
        };
        let c = least(case.member.distances(&group.places));
        let psi_s = f64::min(0.7 + 0.3 * c / c_cr, 1.0);
        let by_rule = match self.rule {
            Rule::Plain => 1.0,
            Rule::ReducedDepth => depth_share.powf(1.5),
            Rule::GroupEffect { stress_ratio } => group_effect(&group.places, stress_ratio, s_cr),
            Rule::Thickness => en_thickness_factor(case, c),
        };
        let by_area = self.basic * area / (s_cr * s_cr) * psi_s * by_rule * group.eccentricity_factor(s_cr);
        let Some(formula) = self.cap else { return by_area };
        by_area.min(formula.resistance(case, &group.places) * group.eccentricity_factor(formula.critical.s_cr))
    }
}

/// ψ_g.
fn group_effect(places: &[Vector], stress_ratio: f64, s_cr: f64) -> f64 {
    let root_n = (places.len() as f64).sqrt();
    let at_no_spacing = f64::max(root_n - (root_n - 1.0) * stress_ratio.powf(1.5), 1.0);
    f64::max(at_no_spacing - (longest_step(places) / s_cr).sqrt() * (at_no_spacing - 1.0), 1.0)
}

/// ψ_h,sp under ETAG. The catalogue's bonded anchors have none.
fn etag_thickness_factor(case: &Case) -> f64 {
    let figures = &case.figures;
    let thickness = match figures.bond {
        None => case.h,
        Some(_) if figures.sheet.is_some() => return 1.0,
        Some(_) => case.h.min(figures.h_min.max(2.0 * figures.h_ef)),
    };
    (thickness / figures.h_min).powf(2.0 / 3.0).min(1.5)
}

/// ψ_h,sp under EN 1992-4, at the edge distance `c`.
fn en_thickness_factor(case: &Case, c: f64) -> f64 {
    let thickness = case.h.min(case.figures.h_ef + 1.5 * c);
    (thickness / case.figures.h_min).powf(2.0 / 3.0).clamp(1.0, 2.0)
}
