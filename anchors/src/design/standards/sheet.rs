//! The simplified method: each sheet's own formulas, with the readings of the errata.
//!
//! As a method of its own it takes the whole grid as one group, as the sheets do: see [`each_mode`].
//! As a set of [`Formulas`] it caps the full method, for the groups of that method.

use super::{
    case::{Case, Critical},
    chain::Chain,
    common::{self, Zone},
    formulas::{Formulas, Source},
    mode::Mode,
    single,
};
use crate::{
    Degrees, Kn, Mm, Side,
    base::math::{max, min, pow},
    design::{
        groups::{
            group::{Group, Shape},
            row::{BEARING_TOGETHER, Row},
        },
        input::{
            edges::Edges,
            layout::{Line, SAME_PLACE},
            vector::Vector,
        },
        loads::shear::angle_size,
    },
    factors::forms,
    record::{EdgeRule, PullOutRule},
    source::figures::{F_4_REACH, F_BETA_ANGLE, F_HEF_POWER, figure},
};

pub const CLAUSE: &str = "the data sheet's simplified design method";

const F_H: &str = concat!("f_h = √({h} / (", figure!(F_H_REACH), " × {c})) ≤ 1");
const F_H_SHORT: &str = concat!("f_h = ({h} / (", figure!(F_H_REACH), " × {c}))^(", figure!(F_H_TZ_POWER), ") ≤ 1");
const F_HEF: &str = concat!("f_hef = ", figure!(F_HEF_SCALE), " × ({h_ef} / {d})^", figure!(F_HEF_POWER));
const F_C: &str = concat!("f_c = ({d} / {c})^", figure!(F_C_POWER));
const F_BETA: &str = concat!("f_β = 1 / √((cos {β}°)² + (sin {β}° / ", figure!(F_BETA_MAX), ")²)");
const F_BETA_BEYOND: &str = concat!("f_β = ", figure!(F_BETA_MAX), " for {β}° ≥ ", figure!(F_BETA_ANGLE), "°");
const F_4_SINGLE: &str = concat!("f_4 = ({c} / {h_ef})^", figure!(F_4_POWER));
const F_4_ROW: &str = concat!(
    "f_4 = ({c} / {h_ef})^",
    figure!(F_4_POWER),
    " × (1 + {Σ min(s, ",
    figure!(F_4_REACH),
    "c)} / {",
    figure!(F_4_REACH),
    "c}) / {n}"
);

/// The texts of a mode's factors, which differ only in their subscripts.
struct Texts {
    f_1: &'static str,
    f_2: &'static str,
    f_3: &'static str,
}

macro_rules! texts {
    ($subscript:literal) => {
        Texts {
            f_1: concat!("f_1,", $subscript, " = ", figure!(F_1_BASE), " + ", figure!(F_1_SLOPE), " × {c} / {c_cr,", $subscript, "} ≤ 1"),
            f_2: concat!("f_2,", $subscript, " = ", figure!(F_2_SCALE), " × (1 + {c} / {c_cr,", $subscript, "}) ≤ 1"),
            f_3: concat!("f_3,", $subscript, " = ", figure!(F_3_SCALE), " × (1 + {s} / {s_cr,", $subscript, "}) ≤ 1"),
        }
    };
}

#[inline]
fn texts(zone: Zone) -> Texts {
    match zone {
        Zone::Splitting => texts!("sp"),
        Zone::Cone | Zone::Bond => texts!("N"),
    }
}

/// f_1 and f_2 for each edge.
#[inline]
fn edge_factors<P: Chain>(edges: &Edges, critical: Critical, zone: Zone) -> P {
    let Mm(c_cr) = critical.edge;
    let mut chain = P::ONE.reaching(critical.spacing.0);
    for c in edges.distances() {
        chain = chain.times(texts(zone).f_1, &[c, c_cr], forms::f_1(c / c_cr));
        chain = chain.times(texts(zone).f_2, &[c, c_cr], forms::f_2(c / c_cr));
    }
    chain
}

/// From one anchor in the open to the whole grid: f_1 and f_2 for each edge, f_3 for each gap, and n.
#[inline]
fn grid_factors<P: Chain>(case: &Case, critical: Critical, zone: Zone) -> P {
    let Mm(s_cr) = critical.spacing;
    let mut chain = edge_factors::<P>(&case.layout.edges, critical, zone);
    for line in [&case.layout.along_x, &case.layout.along_y] {
        for _ in 1..line.count {
            chain = chain.times(texts(zone).f_3, &[line.spacing, s_cr], forms::f_3(line.spacing / s_cr));
        }
    }
    chain.times("n", &[], case.count)
}

/// The same for any group. The sheets know only grids, so any other group counts as the grid through its
/// anchors' coordinates, times the share of that grid's projected area that it covers. A gap below the
/// closest spacing counts in proportion, so that an anchor slightly out of line changes little.
fn group_factors<P: Chain>(group: &Group<'_>, critical: Critical, zone: Zone) -> P {
    let Mm(s_cr) = critical.spacing;
    let place = |nth: usize| group.placement.place(nth);
    let mut closest = f32::INFINITY;
    let mut rest = group.members;
    while let Some(nth) = rest.next() {
        closest = rest.map(|other| (place(other) - place(nth)).longer_part()).fold(closest, min);
    }
    let mut chain = edge_factors::<P>(&group.edges, critical, zone);
    for axis in [Vector::new(1.0, 0.0), Vector::new(0.0, 1.0)] {
        let coordinate = |nth: usize| place(nth).dot(axis);
        let mut lines = 1.0;
        let mut f_3 = 1.0;
        let mut previous = f32::INFINITY;
        for next in group.members.rising_by(coordinate).map(coordinate) {
            let gap = next - previous;
            previous = next;
            if gap >= SAME_PLACE {
                let weight = min(gap / closest, 1.0);
                lines += weight;
                f_3 *= 1.0 - weight * (1.0 - forms::f_3(max(gap, closest) / s_cr));
            }
        }
        chain = chain.times("n × Π f_3", &[], lines * f_3);
    }
    if group.shape == Shape::Scatter {
        let whole = group.bounding_area(critical.spacing);
        chain = chain.times("A/A_grid", &[], group.area(critical.spacing).size() / (whole.x * whole.y));
    }
    common::times_psi_ec(chain, group, critical.spacing)
}

/// Whether the anchor is HIT-TZ's kind. Its bond takes the factors of splitting: the erratum `hit-tz-pull-out`.
#[inline]
fn is_expanding(case: &Case) -> bool {
    case.rules().pull_out == PullOutRule::BondedExpansion
}

/// N0_Rd,p f_B,p f_h,p f_re,N.
#[inline]
fn single_bond<P: Chain>(case: &Case, printed: Kn) -> P {
    let chain = single::times_f_h_p(single::pull_out(case, printed), case);
    if is_expanding(case) { chain } else { single::times_f_re(chain, case) }
}

#[inline]
fn times_k<P: Chain>(in_tension: P, case: &Case) -> P {
    in_tension.times("k", &[], case.depth().k)
}

/// f_β, which the full method of ETAG 001 has too.
#[inline]
pub fn times_f_beta<P: Chain>(chain: P, angle: Option<Degrees>) -> P {
    let Some(Degrees(beta)) = angle else { return chain };
    chain.times(if beta < F_BETA_ANGLE { F_BETA } else { F_BETA_BEYOND }, &[beta, beta], forms::f_beta(beta))
}

/// V_Rd,c of the anchors in `line`, which is `c` from the edge.
#[inline]
fn edge<P: Chain>(case: &Case, Mm(c): Mm, line: Line, angle: Option<Degrees>) -> P {
    let h = case.thickness;
    let h_ef = case.h_ef();
    let basic = single::times_f_b(P::basic("V0_Rd,c", &[], case.data.values.edge), case);
    let mut chain = times_f_beta(basic, angle).reaching(F_4_REACH * c);
    match case.rules().edge {
        EdgeRule::Short => chain = chain.times(F_H_SHORT, &[h, c], forms::f_h_tz(h / c)),
        EdgeRule::Standard => {
            let d = case.diameter();
            let deeper = if case.depth().is_variable() { pow(case.depth_ratio, F_HEF_POWER) } else { 1.0 };
            chain = chain.times(F_H, &[h, c], forms::f_h(h / c));
            chain = chain.times(F_HEF, &[h_ef, d], case.depth().f_hef * deeper);
            chain = chain.times(F_C, &[d, c], forms::f_c(c / d));
        }
    }
    let n = f32::from(line.count);
    let f_4 = forms::f_4(c / h_ef, n, line.spacing / h_ef);
    if line.count == 1 {
        return chain.times(F_4_SINGLE, &[c, h_ef], f_4);
    }
    let inputs = [c, h_ef, line.span(F_4_REACH * c), F_4_REACH * c, n];
    chain.times(F_4_ROW, &inputs, f_4).times("n", &[], n)
}

/// The anchors of the grid that carry all of the shear at the edge on `side`.
#[inline]
pub fn front_row(case: &Case, side: Side) -> Line {
    let mut line = case.layout.along(side);
    if line.count > BEARING_TOGETHER && case.layout.edges.on(side) < case.clearance_reach().0 {
        line.count = BEARING_TOGETHER;
    }
    line
}

/// Hands each mode that can occur to `out`, with the resistance of the whole grid.
#[inline]
pub fn each_mode<P: Chain>(case: &Case, mut out: impl FnMut(Mode, P)) {
    let of_all = |one: P| one.times("n", &[], case.count);
    out(Mode::SteelTension, of_all(single::steel_tension(case)));
    out(Mode::SteelShear, of_all(single::steel_shear(case)));

    let cone = single::cone::<P>(case);
    let cone_factors = grid_factors::<P>(case, case.cone_zone(), Zone::Cone);
    // Where the two zones are the same, only the symbols of a working would differ.
    let splitting_factors = match case.splitting_zone() {
        zone if !P::HAS_STEPS && zone == case.cone_zone() => cone_factors,
        zone => grid_factors::<P>(case, zone, Zone::Splitting),
    };
    out(Mode::Cone, cone.then(&cone_factors));
    if case.can_split {
        out(Mode::Splitting, single::times_f_h_sp(cone, case, case.rules().splitting).then(&splitting_factors));
    }

    let mut pried_out = cone;
    match case.data.pull_out() {
        Some(printed) if case.anchor().is_bonded() => {
            let bond = single_bond::<P>(case, printed);
            out(Mode::Bond, bond.then(if is_expanding(case) { &splitting_factors } else { &cone_factors }));
            if bond.kn() < cone.kn() {
                pried_out = bond;
            }
        }
        Some(printed) => out(Mode::PullOut, of_all(single::pull_out(case, printed))),
        None => {}
    }
    out(Mode::PryOut, times_k(pried_out.then(&cone_factors), case));

    for side in case.layout.edges.sides() {
        let angle = case.actions.angle.map(|angle| Degrees(angle_size(angle - 90.0 * f32::from(side as u8))));
        out(Mode::Edge(side), edge(case, Mm(case.layout.edges.on(side)), front_row(case, side), angle));
    }
}

pub struct Sheet;

impl<P: Chain> Formulas<P> for Sheet {
    fn source(&self) -> Source {
        Source::Sheet
    }

    fn steel_tension(&self, case: &Case) -> P {
        single::steel_tension(case)
    }

    fn pull_out(&self, case: &Case, printed: Kn) -> P {
        single::pull_out(case, printed)
    }

    fn cone(&self, case: &Case, group: &Group<'_>) -> P {
        single::cone::<P>(case).then(&group_factors(group, case.cone_zone(), Zone::Cone))
    }

    fn bond_zone(&self, case: &Case) -> Critical {
        if is_expanding(case) { case.splitting_zone() } else { case.cone_zone() }
    }

    fn bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        let zone = Formulas::<P>::bond_zone(self, case);
        single_bond::<P>(case, printed).then(&group_factors(group, zone, Zone::Bond))
    }

    fn needs_splitting(&self, case: &Case) -> bool {
        case.can_split
    }

    fn splitting(&self, case: &Case, group: &Group<'_>) -> P {
        let single = single::times_f_h_sp(single::cone::<P>(case), case, case.rules().splitting);
        single.then(&group_factors(group, case.splitting_zone(), Zone::Splitting))
    }

    fn steel_shear(&self, case: &Case) -> P {
        single::steel_shear(case)
    }

    fn pry_out(&self, case: &Case, group: &Group<'_>) -> P {
        times_k(self.cone(case, group), case)
    }

    fn bond_zone_in_pry_out(&self, case: &Case) -> Critical {
        case.cone_zone()
    }

    fn pry_out_from_bond(&self, case: &Case, group: &Group<'_>, printed: Kn) -> P {
        times_k(single_bond::<P>(case, printed).then(&group_factors(group, case.cone_zone(), Zone::Cone)), case)
    }

    /// The sheets have no c'_1.
    fn edge(&self, case: &Case, row: &Row) -> P {
        common::edge(case, row, |_| edge(case, Mm(row.distance), row.line, row.angle))
    }
}
