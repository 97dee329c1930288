//! The least depth at which an anchor passes.
//!
//! Deeper is not always stronger: in a thin member the splitting zone widens. So a search may not
//! bisect. It skips only the depths that cannot pass, and gives what trying each would give.

use core::ptr;

use super::outcome::checks::{Checks, static_rule, used};
use crate::{
    Anchor, Design, Error, Fastening, Interaction, Method, Mm, Standard,
    base::math::{max, min, sqrt},
};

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
        let mut best = self.search(anchor, 0.0, &mut None).map(|h_ef| (0.0, h_ef));
        if best.is_none() {
            self.walk(anchor, 0.0, &mut |h_ef, checks| {
                let used = checks.utilisation.unwrap_or(f32::INFINITY);
                if best.is_none_or(|(least, _)| used < least) {
                    best = Some((used, h_ef));
                }
                Next::Deeper(1.0)
            });
        }
        let shallowest = anchor.setting(0).map_or(0.0, |setting| setting.depth_range().0.0);
        self.at_depth(anchor, Mm(best.map_or(shallowest, |(_, h_ef)| h_ef)))
    }

    #[inline]
    pub(super) fn validate_search(&self) -> Result<(), Error> {
        self.validate()?;
        self.validate_plate()?;
        if self.has_loads() { Ok(()) } else { Err(Error::NoLoads) }
    }

    /// The design at `h_ef`, unless the fastening sets a depth itself.
    #[inline(never)]
    pub(super) fn at_depth(&self, anchor: Anchor, h_ef: Mm) -> Result<Design, Error> {
        // An anchor with a single depth is given none, so that its design has no note about it.
        let is_fixed = anchor.at_optional(None).is_ok();
        Fastening { h_ef: self.h_ef.or((!is_fixed).then_some(h_ef)), ..*self }.design(anchor)
    }

    /// Shows `visit` the checks from the depth `from` on, shallowest first.
    fn walk(&self, anchor: Anchor, from: f32, visit: &mut dyn FnMut(f32, &Checks) -> Next) {
        for depth in anchor.0.embedments {
            let (mut h_ef, most) = (max(depth.range.0.mm(), from), depth.range.1.mm());
            while h_ef <= most {
                match self.check(anchor, self.h_ef.or(Some(Mm(h_ef))), |data, checks| visit(data.setting.h_ef, checks))
                {
                    Ok(Next::Deeper(step)) if self.h_ef.is_none() => h_ef += step,
                    Ok(_) => return,
                    // Within a range, what refuses one depth refuses the deeper ones too.
                    Err(_) => break,
                }
            }
        }
    }

    /// The least depth that passes, from `from` on. `floor` gets the first at which the concrete might.
    fn search(&self, anchor: Anchor, from: f32, floor: &mut Option<Floor>) -> Option<f32> {
        let mut found = None;
        self.walk(anchor, from, &mut |h_ef, checks| {
            let concrete = checks.resistances.least_of_concrete();
            if checks.passes() {
                floor.get_or_insert(Floor { h_ef, concrete });
                found = Some(h_ef);
                return Next::Stop;
            }
            // The use under the most favourable rule, where that says how much deeper to go.
            let hope = |resistances| match self.grows_smoothly(anchor) {
                true => used(checks.loads, resistances, Interaction::Steel),
                false => 0.0,
            };
            let least = match hope(concrete) {
                least if least > 1.0 && floor.is_none() => least,
                _ => {
                    floor.get_or_insert(Floor { h_ef, concrete });
                    if checks.fails_at_any_depth() {
                        return Next::Deeper(f32::INFINITY);
                    }
                    hope((checks.n_rd, checks.v_rd))
                }
            };
            Next::Deeper(f32::from(((h_ef * (sqrt(sqrt(least)) - 1.0)) as u16).max(1)))
        });
        found
    }

    /// Whether no resistance can grow faster than h_ef⁴. The cone grows by the power 1.5 and f_re,N
    /// by 0.5; bond by 1, and ψ_g by less than 2.5. But h'_ef jumps where a fourth edge comes
    /// within c_cr, and a plate's groups jump where they join.
    #[inline]
    fn grows_smoothly(&self, anchor: Anchor) -> bool {
        self.is_plain() && !anchor.is_own() && self.edge_count() < 4
    }

    /// Whether the concrete's two resistances and the anchor's steel are all that a verdict needs.
    #[inline]
    fn is_plain(&self) -> bool {
        let is_fixed_flat = self.plate.is_none() && self.lever_arm.is_none() && self.plate_thickness.is_none();
        is_fixed_flat && self.grout.is_none() && self.seismic.is_none() && self.standard != Some(Standard::En1992_4)
    }
}

enum Next {
    /// By this many millimetres, or else to the anchor's next range of depths.
    Deeper(f32),
    Stop,
}

/// The least depth at which the concrete might pass, and its resistances there.
#[derive(Clone, Copy)]
struct Floor {
    h_ef: f32,
    concrete: (f32, f32),
}

/// What searches have found of the concrete. Variants that differ only in their steel share it.
pub struct Memory {
    /// The last anchor searched of each size, or of each two sizes.
    known: [Option<(Anchor, Option<Floor>)>; 16],
    is_useful: bool,
    is_full: bool,
    count: f32,
    loads: (f32, f32),
}

impl Memory {
    #[inline]
    pub fn new(fastening: &Fastening) -> Self {
        Self {
            known: [None; 16],
            is_useful: fastening.is_plain(),
            is_full: fastening.method == Method::Full,
            count: f32::from(fastening.anchor_count()),
            loads: fastening.actions().sizes(),
        }
    }

    pub fn least_depth(&mut self, fastening: &Fastening, anchor: Anchor) -> Option<f32> {
        if fastening.concrete.state == crate::CrackState::Cracked && !anchor.allows_cracked() {
            return None;
        }
        let is_alike = |other: Anchor| {
            ptr::eq(other.0.embedments, anchor.0.embedments) && other.sheet_index() == anchor.sheet_index()
        };
        let slot = &mut self.known[usize::from(anchor.size() / 2 % 16)];
        let Some((_, floor)) = slot.filter(|&(other, _)| is_alike(other)) else {
            let mut floor = None;
            let found = fastening.search(anchor, 0.0, &mut floor);
            *slot = self.is_useful.then_some((anchor, floor));
            return found;
        };
        let Floor { h_ef, concrete } = floor?;
        let steel = (self.count * anchor.0.steel_tension, self.count * anchor.0.steel_shear);
        let least = (min(concrete.0, steel.0), min(concrete.1, steel.1));
        if used(self.loads, least, static_rule(self.is_full, least == steel)) <= 1.0 {
            return Some(h_ef);
        }
        fastening.search(anchor, h_ef, &mut { floor })
    }
}
