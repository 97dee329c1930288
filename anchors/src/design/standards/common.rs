//! The formulas that ETAG 001 Annex C and EN 1992-4 have in common. Each names its clause in both.

use super::{
    case::{Case, Critical},
    chain::Chain,
    single,
};
use crate::{
    Mm,
    base::math::{max, min, pow, sqrt, three_halves},
    design::{
        groups::{
            group::{Area, Group},
            row::Row,
        },
        input::layout::SAME_PLACE,
    },
};

/// The texts of a mode's factors, which differ only in their subscripts.
struct Texts {
    rectangle: &'static str,
    other_area: &'static str,
    psi_s: &'static str,
}

macro_rules! texts {
    ($subscript:literal) => {
        Texts {
            rectangle: concat!("A/A0 = {b_x} × {b_y} / {s_cr,", $subscript, "}²"),
            other_area: concat!("A/A0 = {A} / {s_cr,", $subscript, "}²"),
            psi_s: concat!("ψ_s,", $subscript, " = 0.7 + 0.3 × {c} / {c_cr,", $subscript, "} ≤ 1"),
        }
    };
}

/// Which critical distances a formula uses. It only chooses the symbols of the working.
#[derive(Clone, Copy)]
pub enum Zone {
    Cone,
    Splitting,
    Bond,
}

/// (A / A0) ψ_s ψ_ec, from one anchor in the open to the group: 5.2.2.4 b), c) and e), and 7.2.1.4.
pub fn group_factors<P: Chain>(group: &Group<'_>, critical: Critical, zone: Zone) -> P {
    let texts = match zone {
        Zone::Cone => texts!("N"),
        Zone::Splitting => texts!("sp"),
        Zone::Bond => texts!("Np"),
    };
    let Critical { edge: Mm(c_cr), spacing: Mm(s_cr) } = critical;
    let mut chain = match group.area(critical.spacing) {
        Area::Rectangle(b) => P::ONE.times(texts.rectangle, &[b.x, b.y, s_cr], b.x * b.y / (s_cr * s_cr)),
        Area::Other(area) => P::ONE.times(texts.other_area, &[area, s_cr], area / (s_cr * s_cr)),
    };
    let c = group.edges.nearest();
    if c.is_finite() {
        chain = chain.times(texts.psi_s, &[c, c_cr], psi_s(c / c_cr));
    }
    times_psi_ec(chain, group, critical.spacing).reaching(s_cr)
}

/// ψ_s, the disturbance by an edge: 5.2.2.4 c), and 7.2.1.4.
fn psi_s(c_over_c_cr: f32) -> f32 {
    min(0.7 + 0.3 * c_over_c_cr, 1.0)
}

/// ψ_ec for each axis: 5.2.2.4 e), and 7.2.1.4.
pub fn times_psi_ec<P: Chain>(chain: P, group: &Group<'_>, Mm(s_cr): Mm) -> P {
    let times = |chain: P, text, e: f32| {
        if e > 0.0 { chain.times(text, &[e, s_cr], 1.0 / (1.0 + 2.0 * e / s_cr)) } else { chain }
    };
    let in_x = times(chain, "ψ_ec,x = 1 / (1 + 2 × {e_x} / {s_cr})", group.eccentricity.x);
    times(in_x, "ψ_ec,y = 1 / (1 + 2 × {e_y} / {s_cr})", group.eccentricity.y)
}

/// The group's cone, from the `single` anchor's. With three or more edges inside c_cr it is that of a
/// shallower anchor, h'_ef: 5.2.2.4 f), and 7.2.1.4.
pub fn cone<P: Chain>(case: &Case, group: &Group<'_>, single: P) -> P {
    let critical = case.cone_zone();
    let Critical { edge: Mm(c_cr), spacing: Mm(s_cr) } = critical;
    let mut near_edges = 0;
    let mut c_max = 0.0;
    for c in group.edges.distances().filter(|&c| c + SAME_PLACE < c_cr) {
        near_edges += 1;
        c_max = max(c_max, c);
    }
    let with_spacing = |s_max: f32| {
        if near_edges < 3 || s_max >= s_cr {
            return single.then(&group_factors(group, critical, Zone::Cone));
        }
        let depth_share = max(c_max / c_cr, s_max / s_cr);
        let text = "(h'_ef/h_ef)^1.5 = max({c_max} / {c_cr,N}, {s_max} / {s_cr,N})^1.5";
        let shallower = single.times(text, &[c_max, c_cr, s_max, s_cr], three_halves(depth_share));
        shallower.then(&group_factors(group, critical.scaled(depth_share), Zone::Cone))
    };
    let outer_spacing = if near_edges < 3 { group.spacing } else { group.extent.longer_part() };
    lower_reading(group.spacing, outer_spacing, with_spacing)
}

/// In a narrow member, s_max may mean the distance between neighbours or that between the outer
/// anchors. This gives the lower `resistance` of the two readings.
fn lower_reading<P: Chain>(of_neighbours: f32, of_outer: f32, resistance: impl Fn(f32) -> P) -> P {
    let first = resistance(of_neighbours);
    if of_outer < of_neighbours + SAME_PLACE {
        return first;
    }
    let second = resistance(of_outer);
    if second.kn() < first.kn() { second } else { first }
}

/// ψ_g, the group effect on bond, where one anchor's bond is `bond_over_cone` times its cone:
/// TR 029, 5.2.2.3 d), and 7.2.1.6. The widest spacing gives the least gain, so it stands for the mean.
pub fn times_psi_g<P: Chain>(chain: P, group: &Group<'_>, Mm(s_cr): Mm, bond_over_cone: impl FnOnce() -> f32) -> P {
    if group.members.is_single() {
        return chain;
    }
    let root_n = sqrt(group.count());
    let psi0_g = max(root_n - (root_n - 1.0) * three_halves(bond_over_cone()), 1.0);
    let psi_g = max(psi0_g - sqrt(group.spacing / s_cr) * (psi0_g - 1.0), 1.0);
    let text = "ψ_g = {ψ0_g} - √({s} / {s_cr,Np}) × ({ψ0_g} - 1) ≥ 1";
    chain.times(text, &[psi0_g, group.spacing, s_cr, psi0_g], psi_g)
}

/// How pull-out or bond grows with the concrete's strength: by ψ_c of a user's approval, or by the sheet.
pub fn times_psi_c<P: Chain>(chain: P, case: &Case) -> P {
    let Some(approved) = case.approved() else { return single::times_strength(chain, case) };
    let f_ck = case.class.cylinder_strength().0;
    let exponent = approved.psi_c_exponent;
    chain.times("ψ_c = ({f_ck} / 20)^{e}", &[f_ck, exponent], pow(f_ck / 20.0, exponent))
}

/// The factor of the edge's basic resistance, on the root of the concrete's strength: 5.2.3.4 a), and 7.2.2.5.
pub fn edge_constant(case: &Case) -> f32 {
    if case.is_cracked() { 1.7 } else { 2.4 }
}

/// The length of an anchor that carries shear, and the texts of the two powers that it enters.
pub struct ShearLength {
    pub length: Mm,
    pub diameter_text: &'static str,
    pub length_text: &'static str,
}

/// d^a l^b (A / A0) ψ_h,V ψ_s,V of a row at the edge distance `c`: 5.2.3.4 a) to d), and 7.2.2.5.
pub fn edge_factors<P: Chain>(case: &Case, row: &Row, Mm(c): Mm, shear_length: &ShearLength) -> P {
    let Mm(l) = shear_length.length;
    let d = case.diameter();
    let h = case.thickness;
    let a = 0.1 * sqrt(l / c);
    let b = 0.1 * pow(d / c, 0.2);
    let width = min(row.flanks.nearer, 1.5 * c) + min(row.flanks.farther, 1.5 * c) + row.line.span(3.0 * c);
    let height = min(h, 1.5 * c);
    let psi_h = if h < 1.5 * c { sqrt(1.5 * c / h) } else { 1.0 };
    let chain = P::ONE
        .times(shear_length.diameter_text, &[d, l, c], pow(d, a))
        .times(shear_length.length_text, &[l, d, c], pow(l, b))
        .times("A/A0 = {b} × {min(h, 1.5c)} / (4.5 × {c}²)", &[width, height, c], width * height / (4.5 * c * c))
        .times("ψ_h,V = √(1.5 × {c} / {h}) ≥ 1", &[c, h], psi_h)
        .reaching(3.0 * c);
    let c_2 = row.flanks.nearer;
    if !c_2.is_finite() {
        return chain;
    }
    chain.times("ψ_s,V = 0.7 + 0.3 × {c_2} / (1.5 × {c}) ≤ 1", &[c_2, c], psi_s(c_2 / (1.5 * c)))
}

/// A row's resistance at an edge, from its `centric` one at an edge distance.
///
/// That distance is c_1, or c'_1 in a narrow, thin member: 5.2.3.4 h), and 7.2.2.5.
pub fn edge<P: Chain>(case: &Case, row: &Row, centric: impl Fn(Mm) -> P) -> P {
    let room = max(row.flanks.farther, case.thickness);
    let distance_with = |s_max: f32| min(max(room / 1.5, s_max / 3.0), row.distance);
    let at_distance = |c: f32| times_psi_ec_v(centric(Mm(c)), row, Mm(c));
    let chain = lower_reading(distance_with(row.line.gap()), distance_with(row.length), at_distance);
    // EN 1992-4, 7.2.2.5: the two failure bodies of a twisted pair weaken each other.
    if row.is_opposed_pair { chain.times("ψ_opposed", &[], 0.8) } else { chain }
}

/// ψ_ec,V: 5.2.3.4 f), and 7.2.2.5.
fn times_psi_ec_v<P: Chain>(chain: P, row: &Row, Mm(c): Mm) -> P {
    let e_v = row.eccentricity;
    if e_v < SAME_PLACE {
        return chain;
    }
    chain.times("ψ_ec,V = 1 / (1 + 2 × {e_V} / (3 × {c}))", &[e_v, c], 1.0 / (1.0 + 2.0 * e_v / (3.0 * c)))
}
