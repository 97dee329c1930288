//! Which formulas a fastening needs.
//!
//! What chooses among them is inlined. The compiler then sees which options a firmware never
//! sets, and leaves their code out.

use crate::{
    Error, Fastening, Method, Mm2, Mode, Standard,
    base::math::max,
    design::{
        input::placement::Placement,
        loads::forces::Forces,
        standards::{
            case::{Case, GAMMA_C},
            chain::Chain,
            en_1992_1_1,
            en_1992_4::{self, En},
            en_1993,
            etag_001::{self, Etag},
            formulas::{Formulas, Source},
            lever_arm::Lever,
            sheet::{self, Sheet},
            tr_045::Earthquake,
        },
    },
    record::PullOutRule,
};

#[derive(Clone, Copy)]
pub struct Plan {
    pub standard: Standard,
    /// The sheet's formulas lead.
    pub is_simplified: bool,
    /// Each mode is also held to the other method's value.
    pub is_capped: bool,
    /// The anchor is approved for the other standard, so each mode is also held to that one's value.
    pub is_foreign: bool,
    pub earthquake: Option<Earthquake>,
    pub lever: Option<Lever>,
}

/// The sets of formulas that apply to groups. The first that has a mode leads it, and the others cap it.
pub type Sets<P> = [Option<&'static dyn Formulas<P>>; 3];

/// Whether loads can be in equilibrium does not depend on the anchors' stiffness.
const ANY_STRESS_AREA: Mm2 = Mm2(100.0);

impl Plan {
    #[inline(always)] // For the budget `flash own`.
    pub fn of(fastening: &Fastening, case: &Case) -> Result<Self, Error> {
        Self::by(fastening.method_for(case.anchor()), fastening, case)
    }

    #[inline(always)] // For the budget `flash calculator`.
    pub fn by(method: Method, fastening: &Fastening, case: &Case) -> Result<Self, Error> {
        let is_simplified = method == Method::Simplified;
        let approved_for = if is_simplified { Standard::Etag } else { case.anchor().standard() };
        let standard = fastening.standard.unwrap_or(approved_for);
        let is_capped = if is_simplified {
            // The sheets' factors overrate narrow members and corners.
            fastening.edge_count() > 1
        } else {
            // HIT-TZ's sheet is more cautious than the guideline.
            case.rules().pull_out == PullOutRule::BondedExpansion
        };
        Ok(Self {
            standard,
            is_simplified,
            is_capped,
            is_foreign: standard != approved_for,
            earthquake: Earthquake::of(fastening, case)?,
            lever: Lever::of(fastening, case)?,
        })
    }

    /// What a design would refuse with any anchor, beyond the checks of the inputs themselves.
    #[inline]
    pub fn check(fastening: &Fastening) -> Result<(), Error> {
        fastening.check_method_for_any_anchor()?;
        if fastening.plate.is_none() {
            return Ok(());
        }
        Forces::even(Placement::of(fastening), fastening.actions()).share_by_plate(fastening, ANY_STRESS_AREA)
    }

    #[inline]
    pub fn uses_en(&self) -> bool {
        self.standard == Standard::En1992_4 || self.is_foreign
    }

    /// γ_c in bearing. Where both standards apply, the stricter one counts.
    pub fn gamma_c(&self, case: &Case) -> f32 {
        match self.standard {
            _ if self.is_foreign => max(case.gamma_c, GAMMA_C),
            Standard::En1992_4 => case.gamma_c,
            Standard::Etag => GAMMA_C,
        }
    }

    /// Under the simplified method these only cap the sheet's own result.
    #[inline]
    pub fn sets<P: Chain>(&self) -> Sets<P> {
        let etag: &dyn Formulas<P> = &Etag;
        let en: &dyn Formulas<P> = &En;
        let sheet: &dyn Formulas<P> = &Sheet;
        if self.is_simplified {
            return [self.is_capped.then_some(etag), None, None];
        }
        match self.standard {
            Standard::Etag => [Some(etag), self.is_capped.then_some(sheet), self.is_foreign.then_some(en)],
            Standard::En1992_4 => [Some(en), self.is_foreign.then_some(etag), self.is_capped.then_some(sheet)],
        }
    }

    /// What a working calls the value of a set that caps it.
    pub fn name_of(&self, source: Source) -> &'static str {
        match source {
            Source::Sheet => "sheet's formula",
            Source::Etag if self.standard == Standard::Etag => "full method",
            Source::Etag => "ETAG 001",
            Source::En => "EN 1992-4",
        }
    }

    pub fn leading_source(&self) -> Source {
        if self.is_simplified { Source::Sheet } else { self.source_of_standard() }
    }

    /// Whatever the method.
    pub fn source_of_standard(&self) -> Source {
        if self.standard == Standard::Etag { Source::Etag } else { Source::En }
    }
}

impl Source {
    /// The clause of `mode`, which is declared beside its formula.
    pub fn clause(self, mode: Mode) -> &'static str {
        let clauses = match self {
            Self::Sheet => return sheet::CLAUSE,
            Self::Etag => &etag_001::CLAUSES,
            Self::En => &en_1992_4::CLAUSES,
        };
        match mode {
            Mode::SteelTension => clauses.steel_tension,
            Mode::PullOut => clauses.pull_out,
            Mode::Bond => clauses.bond,
            Mode::Cone => clauses.cone,
            Mode::Splitting => clauses.splitting,
            Mode::SteelShear => clauses.steel_shear,
            Mode::PryOut => clauses.pry_out,
            Mode::Edge(_) => clauses.edge,
            Mode::Bearing => en_1992_1_1::BEARING,
            Mode::Buckling => en_1993::BUCKLING,
        }
    }
}
