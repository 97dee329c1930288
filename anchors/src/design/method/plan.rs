//! Which formulas a fastening needs.

use super::{
    case::Case,
    eccentric::Loaded,
    en::En,
    etag::{Etag, GAMMA_C},
    formulas::Formulas,
    lever::Lever,
    seismic::Rules,
    simplified::Simplified,
};
use crate::{
    ConcreteClass, Error, Fastening, Method, Point, Standard,
    design::input::layout::{Layout, SAME_PLACE},
    record::PullOutRule,
};

/// The choices that decide which code runs. All of it is inlined, so the compiler sees which
/// options a program never sets, and leaves their code out.
#[derive(Clone, Copy)]
pub struct Plan {
    pub standard: Standard,
    /// The sheet's formulas lead.
    pub is_simplified: bool,
    /// Each mode is also held to the other method's value.
    pub is_capped: bool,
    /// The anchor is approved for the other standard, so each mode is also held to that one's value.
    pub is_foreign: bool,
    pub en: En,
    pub seismic: Option<Rules>,
    pub lever: Option<Lever>,
}

/// Whether loads can be in equilibrium does not depend on the anchors' stiffness. In mm².
const SOME_STRESS_AREA: f32 = 100.0;

/// The limit on the stress under a plate, over f_cd: EN 1992-1-1, 6.7.
pub const BEARING_GAIN: f32 = 3.0;

/// A job to do with each set of formulas.
pub trait Visitor {
    fn visit(&mut self, formulas: &impl Formulas, name: &'static str);
}

impl Plan {
    #[inline(always)]
    pub fn of(f: &Fastening, case: &Case) -> Result<Self, Error> {
        let anchor = case.data.setting.anchor;
        let is_simplified = f.method == Method::Simplified;
        if (is_simplified && anchor.is_own()) || mixes_methods(f) {
            return Err(Error::NeedsFullMethod);
        }
        let approved_for = if is_simplified { Standard::Etag } else { anchor.standard() };
        let standard = f.standard.unwrap_or(approved_for);
        let is_capped = match is_simplified {
            // The sheets' factors overrate narrow members and corners.
            true => f.edge_count() > 1,
            // HIT-TZ's sheet is more cautious than the guideline.
            false => anchor.0.rules().pull_out == PullOutRule::BondedExpansion,
        };
        let (seismic, lever) = (Rules::of(f, case)?, Lever::of(f, case)?);
        let is_foreign = standard != approved_for;
        Ok(Self { standard, is_simplified, is_capped, is_foreign, en: En::of(f), seismic, lever })
    }

    /// What a design would refuse with any anchor, beyond the checks of the inputs themselves.
    #[inline]
    pub fn check(f: &Fastening) -> Result<(), Error> {
        if mixes_methods(f) {
            return Err(Error::NeedsFullMethod);
        }
        if f.plate.is_none() || is_centric(f)? { Ok(()) } else { Loaded::new(f).share_all(f, SOME_STRESS_AREA) }
    }

    #[inline(always)]
    pub fn uses_en(&self) -> bool {
        self.standard == Standard::En1992_4 || self.is_foreign
    }

    /// The most that the concrete under a plate may carry, in N/mm².
    pub fn bearing_limit(&self, class: ConcreteClass) -> f32 {
        BEARING_GAIN * class.cylinder_strength().0 / if self.uses_en() { self.en.gamma_c } else { GAMMA_C }
    }

    /// Shows `visitor` the set that leads, and then those that cap it.
    #[inline(always)]
    pub fn each_set(&self, visitor: &mut impl Visitor) {
        let en_leads = self.standard == Standard::En1992_4;
        if en_leads {
            visitor.visit(&self.en, "EN 1992-4");
        }
        if self.is_simplified {
            visitor.visit(&Simplified, "sheet's formula");
        }
        if if self.is_simplified { self.is_capped } else { !en_leads || self.is_foreign } {
            visitor.visit(&Etag, if en_leads { "ETAG 001" } else { "full method" });
        }
        if !self.is_simplified && self.is_capped {
            visitor.visit(&Simplified, "sheet's formula");
        }
        if !en_leads && self.is_foreign {
            visitor.visit(&self.en, "EN 1992-4");
        }
    }
}

/// EN 1992-4 has no simplified method.
#[inline(always)]
fn mixes_methods(f: &Fastening) -> bool {
    f.method == Method::Simplified && f.standard == Some(Standard::En1992_4)
}

/// Whether a plate's anchors stand in a grid and all carry the same. The simplified method needs that.
#[inline(never)]
pub fn is_centric(f: &Fastening) -> Result<bool, Error> {
    let points = f.positions.as_slice();
    let is_centred = || Point::centroid(points).beyond(Point::CENTRE).iter().all(|offset| offset.abs() < SAME_PLACE);
    let is_even = f.moments() == [0.0; 3] && f.actions().tension >= 0.0;
    if f.method == Method::Simplified && !(is_even && points.is_empty()) {
        return Err(Error::NeedsFullMethod);
    }
    Ok(is_even && (points.is_empty() || (Layout::of(f).is_grid_of(points) && is_centred())))
}
