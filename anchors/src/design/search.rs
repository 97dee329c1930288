//! The least depth at which an anchor passes.
//!
//! Deeper is not always stronger: in a thin member the splitting zone widens. So a search may not
//! bisect. It skips only the depths that cannot pass, and gives what trying each would give.

use super::{
    checks::{interaction::Ratios, verdict::Verdict},
    input::data::Data,
    standards::{case::Case, etag_001::Etag, formulas::Formulas},
};
use crate::{
    Anchor, Design, Error, Fastening, Interaction, Method, Mm, Standard,
    base::math::{min, sqrt},
};

/// What the search of an anchor's depths found.
pub(super) enum Found {
    /// The least depth that passes.
    Passes(Mm),
    Fails,
    /// The fastening is outside the anchor's limits at every depth.
    Refused,
}

/// Where a walk through the depths goes on.
enum Next {
    /// By this many millimetres.
    Deeper(u16),
    /// At the anchor's next fixed depth or range of depths.
    OtherRange,
    Stop,
}

impl Fastening {
    /// The design at the least depth that passes, in whole millimetres where the depth varies. If
    /// none passes, the one that comes nearest. A fastening that sets `h_ef` keeps it.
    ///
    /// ```
    /// use anchors::{catalogue::HSA_M12, *};
    ///
    /// let fastening = Fastening::new(Concrete::uncracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(15.0));
    /// assert_eq!(fastening.design_shallowest(HSA_M12)?.setting().h_ef(), Mm(65.0));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no loads, or [`Self::design`] refuses every depth: its error for the least.
    #[inline]
    pub fn design_shallowest(&self, anchor: Anchor) -> Result<Design, Error> {
        self.validate_search()?;
        let h_ef = match self.search(anchor) {
            Found::Passes(h_ef) => h_ef,
            Found::Fails | Found::Refused => self.nearest_depth(anchor),
        };
        self.at_depth(anchor, h_ef)
    }

    #[inline]
    pub(super) fn validate_search(&self) -> Result<(), Error> {
        self.validate()?;
        self.validate_plate()?;
        if self.has_loads() { Ok(()) } else { Err(Error::NoLoads) }
    }

    /// The design at `h_ef`, unless the fastening sets a depth itself.
    #[inline(never)] // For the budget `stack selection-designs`.
    pub(super) fn at_depth(&self, anchor: Anchor, h_ef: Mm) -> Result<Design, Error> {
        // An anchor with a single depth is given none, so that its design has no note about it.
        let has_one_depth = anchor.at_optional(None).is_ok();
        let h_ef = if self.h_ef.is_some() || has_one_depth { self.h_ef } else { Some(h_ef) };
        Fastening { h_ef, ..*self }.design(anchor)
    }

    pub(super) fn search(&self, anchor: Anchor) -> Found {
        let mut found = Found::Refused;
        self.walk(anchor, &mut |data, verdict| {
            if verdict.passes() {
                found = Found::Passes(data.setting.h_ef());
                return Next::Stop;
            }
            found = Found::Fails;
            if !data.setting.depth.is_variable() || verdict.fails_at_any_depth() {
                return Next::OtherRange;
            }
            Next::Deeper(if self.grows_smoothly(data) { depths_that_must_fail(data, verdict) } else { 1 })
        });
        found
    }

    /// The depth with the least utilisation, or the least depth if all are refused. It tries each.
    pub(super) fn nearest_depth(&self, anchor: Anchor) -> Mm {
        let mut nearest = anchor.setting(0).map_or(Mm(0.0), |setting| setting.depth_range().0);
        let mut least_used = f32::INFINITY;
        self.walk(anchor, &mut |data, verdict| {
            if let Some(used) = verdict.utilisation.filter(|&used| used < least_used) {
                least_used = used;
                nearest = data.setting.h_ef();
            }
            Next::Deeper(1)
        });
        nearest
    }

    /// Shows `visit` the verdict at each depth that it asks for, shallowest first.
    fn walk(&self, anchor: Anchor, visit: &mut dyn FnMut(&Data, &Verdict) -> Next) {
        for setting in anchor.settings() {
            let (Mm(mut h_ef), Mm(deepest)) = setting.depth_range();
            while h_ef <= deepest {
                let next = self.check(anchor, self.h_ef.or(Some(Mm(h_ef))), &mut *visit);
                match next {
                    _ if self.h_ef.is_some() => return,
                    Ok(Next::Deeper(step)) => h_ef += f32::from(step),
                    Ok(Next::Stop) => return,
                    // Within a range, what refuses one depth refuses the deeper ones too.
                    Ok(Next::OtherRange) | Err(_) => break,
                }
            }
        }
    }

    /// Whether no resistance can grow faster than h_ef⁴ from the depth of `data` on. The cone grows by the
    /// power 1.5 and f_re,N by 0.5; bond by 1, and ψ_g by less than 2.5. But h'_ef jumps where a fourth edge
    /// comes within c_cr, and beside an edge a resistance jumps where two groups join.
    fn grows_smoothly(&self, data: &Data) -> bool {
        let is_flat = self.plate.is_none() && !self.stands_off() && self.grout.is_none();
        let is_static_etag = self.seismic.is_none() && self.standard != Some(Standard::En1992_4);
        if !is_flat || !is_static_etag || data.setting.anchor.is_own() {
            return false;
        }
        match self.edge_count() {
            0 => true,
            1 if self.method == Method::Simplified => true,
            1..=3 => is_one_group(&Case::new(self, *data)),
            _ => false,
        }
    }
}

/// Whether all anchors are one group in every mode whose groups depend on the depth.
fn is_one_group(case: &Case) -> bool {
    let bond_zone = Formulas::<f32>::bond_zone(&Etag, case);
    let least_s_cr = min(min(case.cone_zone().spacing.0, case.splitting_zone().spacing.0), bond_zone.spacing.0);
    case.layout.widest_gap() <= least_s_cr
}

/// How many millimetres deeper the anchor must go, at least, if its resistances grow as h_ef⁴ and the
/// most favourable interaction applies.
fn depths_that_must_fail(data: &Data, verdict: &Verdict) -> u16 {
    let ratios = Ratios { tension: verdict.tension / verdict.n_rd, shear: verdict.shear / verdict.v_rd };
    let growth = sqrt(sqrt(Interaction::Steel.apply(ratios)));
    ((data.setting.h_ef * (growth - 1.0)) as u16).max(1)
}
