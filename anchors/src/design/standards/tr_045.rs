//! Seismic resistances, after EOTA TR 045.

use super::{case::Case, chain::Chain, mode::Mode};
use crate::{
    Anchor, Error, Fastening, Mm, Seismic,
    record::{ByLoad, SeismicRecord},
};

/// The displacements that a sheet gives for a seismic category.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Displacements {
    /// Under tension: during cycling for C1, and at the ultimate limit state for C2.
    pub tension: Mm,
    /// Under shear, likewise.
    pub shear: Mm,
    /// Under tension at the damage limitation state, for C2.
    pub tension_dls: Option<Mm>,
    /// Under shear at the damage limitation state, for C2.
    pub shear_dls: Option<Mm>,
}

const fn record(anchor: Anchor, category: Seismic) -> Option<&'static SeismicRecord> {
    match (anchor.seismic_data(), category) {
        (Some(data), Seismic::C1) => Some(&data.c1),
        (Some(data), Seismic::C2) => Some(&data.c2),
        _ => None,
    }
}

impl Anchor {
    /// Its displacements in `category`, if it has seismic data.
    pub const fn displacements(self, category: Seismic) -> Option<Displacements> {
        let Some(record) = record(self, category) else { return None };
        let ByLoad { tension, shear } = record.displacement;
        let mut all = Displacements { tension: Mm(tension), shear: Mm(shear), tension_dls: None, shear_dls: None };
        if let Some(ByLoad { tension, shear }) = record.displacement_dls {
            all.tension_dls = Some(Mm(tension));
            all.shear_dls = Some(Mm(shear));
        }
        Some(all)
    }
}

/// An anchor's data in one seismic category, and the user's limit on displacement.
#[derive(Clone, Copy)]
pub struct Earthquake {
    data: &'static SeismicRecord,
    max_displacement: Option<Mm>,
}

const RESISTANCE: &str = "TR 045, 5.6.2";
const DISPLACEMENT: &str = "TR 045, 5.7";

impl Earthquake {
    #[inline]
    pub fn of(fastening: &Fastening, case: &Case) -> Result<Option<Self>, Error> {
        let Some(category) = fastening.seismic else { return Ok(None) };
        let data = record(case.anchor(), category).ok_or(Error::Seismic(case.anchor()))?;
        Ok(Some(Self { data, max_displacement: fastening.max_displacement }))
    }

    /// Whether the limit on displacement lowers a resistance. `None` if there is none to check.
    pub fn is_limited(&self) -> Option<bool> {
        let Mm(limit) = self.max_displacement?;
        let moved = self.data.displacement_dls?;
        Some(limit < moved.tension || limit < moved.shear)
    }

    /// The seismic resistance in `mode`. The concrete modes start from the `static_value` in cracked
    /// concrete. The others start from one anchor's printed value, which `of_all` takes to all anchors.
    pub fn resistance<P: Chain>(&self, case: &Case, mode: Mode, static_value: P, of_all: impl Fn(P) -> P) -> P {
        let basic = match mode {
            Mode::SteelTension => of_all(P::basic("N_Rd,s,seis", &[], self.data.steel_tension)),
            Mode::PullOut | Mode::Bond => of_all(P::basic("N_Rd,p,seis", &[], self.data.pull_out)),
            Mode::SteelShear => of_all(P::basic("V_Rd,s,seis", &[], self.data.steel_shear)),
            _ => static_value,
        };
        let mut chain = basic.times("α_seis", &[], alpha_seis(mode, case.is_group()));
        if !mode.is_tension() {
            chain = chain.times("α_gap", &[], if case.has_clearance { 0.5 } else { 1.0 });
        }
        self.times_f_delta(chain.cite(RESISTANCE), mode)
    }

    /// An anchor that would move by more than the limit carries less in proportion.
    fn times_f_delta<P: Chain>(&self, chain: P, mode: Mode) -> P {
        let (Some(Mm(limit)), Some(at_dls)) = (self.max_displacement, self.data.displacement_dls) else {
            return chain;
        };
        let moved = if mode.is_tension() { at_dls.tension } else { at_dls.shear };
        if limit >= moved {
            return chain;
        }
        chain.times("f_δ = {δ_limit} / {δ_DLS} ≤ 1", &[limit, moved], limit / moved).cite(DISPLACEMENT)
    }
}

fn alpha_seis(mode: Mode, is_group: bool) -> f32 {
    match mode {
        Mode::SteelTension | Mode::Buckling | Mode::Bearing => 1.0,
        Mode::PullOut | Mode::Bond | Mode::SteelShear | Mode::Edge(_) if is_group => 0.85,
        Mode::PullOut | Mode::Bond | Mode::SteelShear | Mode::Edge(_) => 1.0,
        Mode::Cone | Mode::Splitting | Mode::PryOut if is_group => 0.75,
        Mode::Cone | Mode::Splitting | Mode::PryOut => 0.85,
    }
}
