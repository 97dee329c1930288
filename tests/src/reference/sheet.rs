//! The sheets' own formulas: the simplified method, and the cap on HIT-TZ in the full one.

use anchors::{
    Mode, Side,
    Standard::{self, Etag},
};

use super::{
    areas,
    basic::{basic_bond, basic_cone},
    case::{Case, places},
    figures::Critical,
    geometry::{Vector, gaps, least},
    row,
};
use crate::data::{Data, Kind};

/// A resistance in tension, before its factors for edges and spacings.
#[derive(Clone, Copy)]
pub struct Formula {
    basic: f64,
    pub critical: Critical,
}

/// `formula`, if it caps the full method for this anchor.
pub fn cap(case: &Case, standard: Standard, formula: fn(&Case) -> Formula) -> Option<Formula> {
    is_cap(case, standard).then(|| formula(case))
}

pub fn is_cap(case: &Case, standard: Standard) -> bool {
    standard == Etag && case.figures.is_hit_tz()
}

fn printed(case: &Case) -> Data {
    case.figures.sheet.expect("only the catalogue's anchors have a sheet")
}

impl Formula {
    pub fn cone(case: &Case) -> Self {
        Self { basic: basic_cone(case, Etag) * case.reinforcement_factor(), critical: case.figures.cone_distances }
    }

    pub fn bond(case: &Case) -> Self {
        let figures = &case.figures;
        let critical = if figures.is_hit_tz() { figures.splitting_distances } else { figures.cone_distances };
        Self { critical, ..Self::bond_in_pry_out(case) }
    }

    pub fn bond_in_pry_out(case: &Case) -> Self {
        let f_re = if case.figures.is_hit_tz() { 1.0 } else { case.reinforcement_factor() };
        Self { basic: basic_bond(case, Etag).expect("a bonded anchor") * f_re, critical: case.figures.cone_distances }
    }

    pub fn splitting(case: &Case) -> Self {
        let thickness_ratio = match printed(case).kind {
            Kind::Hst | Kind::HsvF => case.h / (2.0 * case.figures.h_ef),
            Kind::Hsa | Kind::HsaF => case.h / case.figures.h_min,
            Kind::HitTz | Kind::Bonded => 1.0,
        };
        let f_h_sp = thickness_ratio.powf(2.0 / 3.0).min(1.5);
        Self { basic: Self::cone(case).basic * f_h_sp, critical: case.figures.splitting_distances }
    }

    /// For all the anchors at `places`, under a centric load.
    pub fn resistance(&self, case: &Case, places: &[Vector]) -> f64 {
        let c_cr = self.critical.c_cr;
        let f_1 = |c: f64| f64::min(0.7 + 0.3 * c / c_cr, 1.0);
        let f_2 = |c: f64| f64::min(0.5 * (1.0 + c / c_cr), 1.0);
        let by_edges: f64 = case.member.distances(places).into_iter().map(|c| f_1(c) * f_2(c)).product();
        self.basic * by_edges * self.spacing_factor(places) * self.covered_share(case, places)
    }

    /// The anchors' projected area over that of the grid through their coordinates.
    fn covered_share(&self, case: &Case, places: &[Vector]) -> f64 {
        let crossings = places.iter().flat_map(|one| places.iter().map(|other| Vector { x: one.x, y: other.y }));
        let grid: Vec<Vector> = crossings.collect();
        areas::union(places, self.critical.s_cr, case.member) / areas::union(&grid, self.critical.s_cr, case.member)
    }

    /// The number of lines in x and in y, and f_3 for each gap between them.
    fn spacing_factor(&self, places: &[Vector]) -> f64 {
        let f_3 = |s: f64| f64::min(0.5 * (1.0 + s / self.critical.s_cr), 1.0);
        let distances = places.iter().flat_map(|&one| places.iter().map(move |&other| (one - other).longer_part()));
        let closest = least(distances.filter(|&distance| distance > 0.0));
        let of_gap = |gap: f64| if gap < closest { 1.0 - (1.0 - f_3(closest)) * gap / closest } else { f_3(gap) };
        let along_x = gaps(places.iter().map(|place| place.x));
        let along_y = gaps(places.iter().map(|place| place.y));
        let lines = |gaps: &[f64]| 1.0 + gaps.iter().map(|gap| f64::min(gap / closest, 1.0)).sum::<f64>();
        lines(&along_x) * lines(&along_y) * along_x.into_iter().chain(along_y).map(of_gap).product::<f64>()
    }
}

/// The resistance of `count` anchors in a row at `c` from an edge, to a shear that points straight at it.
pub fn edge_resistance(case: &Case, c: f64, count: usize, spacing: f64) -> f64 {
    let data = printed(case);
    let d = case.figures.d;
    let h_ef = case.figures.h_ef;
    let n = count as f64;
    let f_b = (case.f_ck_cube / 25.0).sqrt();
    let f_4 = (c / h_ef).powf(1.5) * (3.0 * c + (n - 1.0) * spacing.min(3.0 * c)) / (3.0 * n * c);
    let thinness = f64::min(case.h / (1.5 * c), 1.0);
    let common = n * f64::from(data.edge) * f_b * f_4;
    if data.kind == Kind::HitTz {
        return common * thinness.powf(2.0 / 3.0);
    }
    let f_hef = 0.05 * (h_ef / d).powf(1.68);
    let f_c = (d / c).powf(0.19);
    common * thinness.sqrt() * f_hef * f_c
}

/// The ratio of a concrete mode by the simplified method, for the whole grid.
pub fn ratio(case: &Case, mode: Mode) -> Option<f64> {
    let grid = places(&case.anchors);
    let resistance = |formula: Formula| formula.resistance(case, &grid);
    let tension: f64 = case.anchors.iter().map(|anchor| anchor.tension).sum();
    let shear = Vector::sum(case.anchors.iter().map(|anchor| anchor.shear)).length();
    let is_bonded = case.figures.bond.is_some();
    match mode {
        Mode::Cone => Some(tension / resistance(Formula::cone(case))),
        Mode::Bond => is_bonded.then(|| tension / resistance(Formula::bond(case))),
        Mode::Splitting => case.can_split(Etag).then(|| tension / resistance(Formula::splitting(case))),
        Mode::PryOut => {
            let bond = if is_bonded { resistance(Formula::bond_in_pry_out(case)) } else { f64::INFINITY };
            Some(shear / (case.figures.k_8 * resistance(Formula::cone(case)).min(bond)))
        }
        Mode::Edge(side) => edge_ratio(case, side),
        _ => unreachable!("{mode:?} has no formula of its own on the sheets"),
    }
}

fn edge_ratio(case: &Case, side: Side) -> Option<f64> {
    let fastening = &case.fastening;
    let c = f64::from(fastening.edge_distance(side)?.0);
    let (in_row, spacing) = match side {
        Side::Right | Side::Left => (fastening.rows, fastening.spacing_y),
        Side::Top | Side::Bottom => (fastening.columns, fastening.spacing_x),
    };
    let count = if row::clearance_counts(case, c) { in_row.min(2) } else { in_row };
    let resistance = edge_resistance(case, c, count.into(), spacing.map_or(0.0, |spacing| spacing.0.into()));

    let shear = Vector::sum(case.anchors.iter().map(|anchor| case.shear_at_edge(anchor, side)));
    let toward = shear.dot(Vector::toward(side));
    let along = shear.cross(Vector::toward(side));
    // The shear over f_β, which is 2.5 from 90° on.
    let equivalent = if toward > 0.0 { toward.hypot(along / 2.5) } else { shear.length() / 2.5 };
    Some(equivalent / resistance)
}
