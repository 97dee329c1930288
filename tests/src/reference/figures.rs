//! One anchor's figures at one depth, in one form for the catalogue's anchors and for a user's own.

use std::f64::consts::PI;

use anchors::{Anchor, CrackState, Fastening, Standard, TemperatureRange};

use crate::{
    data::{self, Data, Kind},
    own::{Hold, OwnAnchor, SplittingEdge},
};

#[derive(Clone, Copy)]
pub struct Figures {
    pub approved_for: Standard,
    /// The printed figures of an anchor of the catalogue.
    pub sheet: Option<Data>,
    pub is_rebar: bool,
    pub d: f64,
    pub h_ef: f64,
    pub h_min: f64,
    /// l_f, before the limits of EN 1992-4.
    pub shear_length: f64,
    /// N_Rd,s.
    pub steel_tension: f64,
    /// V_Rd,s.
    pub steel_shear: f64,
    pub bending: Option<Bending>,
    pub k_7: f64,
    pub k_8: f64,
    pub gamma_inst: f64,
    /// N0_Rd,c under ETAG, at this depth in C20/25.
    pub etag_cone: f64,
    pub cone_distances: Critical,
    pub splitting_distances: Critical,
    /// N_Rk,p in C20/25, where it is decisive.
    pub pull_out: Option<f64>,
    pub bond: Option<Bond>,
    /// N0_Rk,sp in C20/25, where the approval gives it.
    pub splitting: Option<f64>,
    /// The power by which pull-out or bond grows with the concrete's strength.
    pub strength_exponent: f64,
}

#[derive(Clone, Copy)]
pub struct Bending {
    /// M0_Rk,s / γ in Nm, which is kN mm.
    pub moment: f64,
    pub stress_area: f64,
}

/// A mode's critical edge distance and spacing.
#[derive(Clone, Copy)]
pub struct Critical {
    pub c_cr: f64,
    pub s_cr: f64,
}

/// Characteristic bond stresses in C20/25.
#[derive(Clone, Copy)]
pub struct Bond {
    pub tau: f64,
    /// Non-cracked, in temperature range I.
    pub tau_ucr: f64,
    pub psi0_sus: f64,
}

impl Critical {
    pub fn of_edge(c_cr: f64) -> Self {
        Self { c_cr, s_cr: 2.0 * c_cr }
    }

    fn printed(data::Critical { c_cr, s_cr }: data::Critical) -> Self {
        Self { c_cr: c_cr.into(), s_cr: s_cr.into() }
    }
}

impl Figures {
    /// `fastening` must name the depth.
    pub fn of(anchor: Anchor, fastening: &Fastening) -> Self {
        match OwnAnchor::of(anchor) {
            Some(own) => Self::approved(&own, fastening),
            None => Self::printed(anchor, fastening),
        }
    }

    fn printed(anchor: Anchor, fastening: &Fastening) -> Self {
        let depth = fastening.h_ef.expect("a depth").0;
        let state = fastening.concrete.state;
        let data = Data::of(anchor, depth, state, fastening.temperature_range.unwrap_or(TemperatureRange::I));
        let h_ef = f64::from(depth);
        let gamma = implied_gamma(&data, state);
        let is_bonded = matches!(data.kind, Kind::HitTz | Kind::Bonded);
        let bond = is_bonded.then(|| {
            let uncracked = Data::of(anchor, depth, CrackState::Uncracked, TemperatureRange::I);
            Bond {
                tau: implied_tau(&data, state),
                tau_ucr: implied_tau(&uncracked, CrackState::Uncracked),
                psi0_sus: 0.6,
            }
        });
        let splitting_edge = match data.kind {
            Kind::HitTz => 2.0 * h_ef,
            _ => splitting_edge_by_thickness(h_ef, fastening),
        };
        Self {
            approved_for: Standard::Etag,
            sheet: Some(data),
            is_rebar: anchor.variant() == "Rebar",
            d: data.d.into(),
            h_ef,
            h_min: f64::max(h_ef + f64::from(data.h_min.cover), data.h_min.at_least.into()),
            shear_length: h_ef,
            steel_tension: data.steel_n.into(),
            steel_shear: data.steel_v.into(),
            bending: data.bending.map(printed_bending),
            k_7: 0.8,
            k_8: data.k.into(),
            gamma_inst: gamma / 1.5,
            etag_cone: f64::from(data.cone) * (h_ef / f64::from(data.h_typ)).powf(1.5),
            cone_distances: data.critical.map_or(Critical::of_edge(1.5 * h_ef), Critical::printed),
            splitting_distances: data.critical_sp.map_or(Critical::of_edge(splitting_edge), Critical::printed),
            pull_out: data.pull_out.filter(|_| !is_bonded).map(|design_value| gamma * f64::from(design_value)),
            bond,
            splitting: None,
            strength_exponent: match data.kind {
                Kind::Hst | Kind::Hsa => 0.5,
                Kind::HsaF | Kind::HsvF => 0.0,
                Kind::HitTz | Kind::Bonded => 0.1,
            },
        }
    }

    fn approved(own: &OwnAnchor, fastening: &Fastening) -> Self {
        let h_ef = f64::from(fastening.h_ef.expect("a depth").0);
        let state = fastening.concrete.state;
        let steel = own.steel;
        let splitting_edge = match own.splitting_edge {
            SplittingEdge::ByThickness => splitting_edge_by_thickness(h_ef, fastening),
            SplittingEdge::TimesDepth(times) => times * h_ef,
            SplittingEdge::Length(length) => length,
        };
        let common = Self {
            approved_for: own.standard,
            sheet: None,
            is_rebar: false,
            d: steel.d,
            h_ef,
            h_min: h_ef + own.cover,
            shear_length: h_ef,
            steel_tension: steel.tension / steel.gamma_tension,
            steel_shear: steel.shear / steel.gamma_shear,
            bending: Some(Bending { moment: steel.moment / steel.gamma_shear, stress_area: steel.stress_area }),
            k_7: own.k_7,
            k_8: own.k_8,
            gamma_inst: own.gamma_inst,
            etag_cone: characteristic_etag_cone(h_ef, state) / (1.5 * own.gamma_inst),
            cone_distances: Critical::of_edge(1.5 * h_ef),
            splitting_distances: Critical::of_edge(splitting_edge),
            pull_out: None,
            bond: None,
            splitting: None,
            strength_exponent: own.psi_c_exponent,
        };
        match own.hold {
            Hold::Bonded { tau, psi0_sus, .. } => {
                Self { bond: Some(Bond { tau: tau.get(state), tau_ucr: tau.uncracked, psi0_sus }), ..common }
            }
            Hold::Mechanical { l_f, pull_out, splitting, .. } => Self {
                shear_length: l_f,
                pull_out: pull_out.map(|kn| kn.get(state)),
                splitting: splitting.map(|kn| kn.get(state)),
                ..common
            },
        }
    }

    pub fn is_hit_tz(&self) -> bool {
        self.sheet.is_some_and(|sheet| sheet.kind == Kind::HitTz)
    }
}

/// N0_Rk,c in C20/25.
fn characteristic_etag_cone(h_ef: f64, state: CrackState) -> f64 {
    let k_1 = if state == CrackState::Cracked { 7.2 } else { 10.1 };
    k_1 * 25_f64.sqrt() * h_ef.powf(1.5) / 1000.0
}

/// The partial factor in tension, which the sheets do not print: the usual one that best gives their cone.
fn implied_gamma(data: &Data, state: CrackState) -> f64 {
    let exact = characteristic_etag_cone(data.h_typ.into(), state) / f64::from(data.cone);
    let miss = |gamma: &f64| (gamma - exact).abs();
    [1.5, 1.8, 2.1].into_iter().min_by(|one, other| miss(one).total_cmp(&miss(other))).expect("three factors")
}

fn implied_tau(data: &Data, state: CrackState) -> f64 {
    let design_value = f64::from(data.pull_out.expect("a bonded anchor prints its bond"));
    1000.0 * implied_gamma(data, state) * design_value / (PI * f64::from(data.d) * f64::from(data.h_typ))
}

fn splitting_edge_by_thickness(h_ef: f64, fastening: &Fastening) -> f64 {
    (4.6 * h_ef - 1.8 * f64::from(fastening.thickness.0)).clamp(h_ef, 2.26 * h_ef)
}

fn printed_bending(printed: data::Bending) -> Bending {
    let strength_ratio = f64::from(printed.f_uk) / f64::from(printed.f_yk);
    let gamma = if strength_ratio >= 1.25 && printed.f_uk <= 800.0 { strength_ratio } else { 1.5 };
    Bending { moment: f64::from(printed.moment) / gamma, stress_area: printed.stress_area.into() }
}
