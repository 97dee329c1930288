//! How a design came about: its working, and the errata that bore on it.

use super::{calculation::Calculation, design::Design};
use crate::{
    ConditionOfUse, CrackState, Erratum, Mode,
    anchor::conditions::{Situation, bearing},
    design::method::{
        case::Case,
        centric,
        chain::Chain,
        eccentric::Loaded,
        formulas::Formulas,
        plan::{Plan, Visitor},
        resistances::restated,
        share::Share,
    },
    factors::forms::f_h_sp,
    figures::F_H_SP_MAX,
    source::errata::Condition,
};

/// The working of one mode by the first formulas that have it, held to the others' values.
struct Working<'a> {
    case: &'a Case,
    loaded: Option<Loaded>,
    mode: Mode,
    found: Option<(Calculation, Share)>,
}

impl Working<'_> {
    #[inline(never)]
    fn by<P: Chain>(&self, formulas: &impl Formulas) -> Option<(P, Share)> {
        let mut found = None;
        let mut keep = |mode, p: P, share| {
            if mode == self.mode {
                found = Some((p, share));
            }
        };
        match &self.loaded {
            Some(loaded) => loaded.each(formulas, self.case, &mut keep),
            None => each_centric(formulas, self.case, &mut keep),
        }
        found
    }
}

/// A working takes kilobytes of stack, so no two of these share a frame.
#[inline(never)]
fn each_centric<P: Chain>(formulas: &impl Formulas, case: &Case, out: &mut dyn FnMut(Mode, P, Share)) {
    centric::each(formulas, case, |mode, p| out(mode, p, Share::NONE));
}

impl Visitor for Working<'_> {
    fn visit(&mut self, formulas: &impl Formulas, name: &'static str) {
        let found = match self.found {
            None => self.by(formulas),
            Some((p, lead)) => match self.by::<f32>(formulas).map(|(kn, share)| restated(kn, share, lead)) {
                Some(kn) if kn < p.kn() => Some((p.at_most(name, &[], kn), lead)),
                _ => return,
            },
        };
        self.found = found.map(|(p, share)| (p.cite(formulas.clause(self.mode)), share));
    }
}

/// The clause of the set that leads.
struct Clause(Mode, Option<&'static str>);

impl Visitor for Clause {
    fn visit(&mut self, formulas: &impl Formulas, _: &'static str) {
        self.1.get_or_insert(formulas.clause(self.0));
    }
}

impl Design {
    /// The working of `mode`, factor by factor. `None` where [`Self::resistance`] is.
    #[inline]
    pub fn calculation(&self, mode: Mode) -> Option<Calculation> {
        let (case, plan) = self.plan()?;
        let loaded = self.checks.spread.as_ref().and_then(|_| self.loaded());
        let mut working = Working { case: &case, loaded, mode, found: None };
        plan.each_set(&mut working);
        let (mut p, _) = working.found?;
        if let Some(rules) = plan.seismic {
            p = rules.adjust(&case, mode, p, self.checks.spread.as_ref());
        }
        if let (Some(lever), Mode::SteelShear) = (plan.lever, mode) {
            p = lever.cap(p, self.sizes().iter()).cite(Plan { is_simplified: false, ..plan }.clause(mode));
        }
        Some(p)
    }

    /// Where the formula of `mode` comes from. Each [`Step`](crate::Step) cites its own source too.
    #[inline]
    pub fn clause(&self, mode: Mode) -> &'static str {
        self.plan().map_or("", |(_, plan)| plan.clause(mode))
    }

    /// The errata whose readings this design uses, or that qualify its result.
    #[inline]
    pub fn errata(&self) -> impl Iterator<Item = &'static Erratum> {
        let concerned = Erratum::all().filter(|erratum| erratum.concerns(self.anchor(), self.data.state));
        concerned.filter(|erratum| erratum.applies.iter().all(|&condition| self.meets(condition)))
    }

    /// What the anchor's sheet demands at this depth, in this crack state, and in an earthquake if
    /// the design is for one. Only the fixture's thickness is checked.
    ///
    /// ```
    /// use anchors::{catalogue::HIT_V_8_8_M12, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.h_ef(Mm(110.0)).temperature_range(TemperatureRange::I).design(HIT_V_8_8_M12)?;
    /// assert!(design.conditions().any(|each| each.id() == "hit-v-air-cleaning"));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn conditions(&self) -> impl Iterator<Item = ConditionOfUse> + Clone + use<> {
        let (h_ef, cracked) = (self.setting().h_ef, self.crack_state() == CrackState::Cracked);
        let (open, seismic) = (self.anchor().situation((h_ef, h_ef)), self.fastening.seismic.is_some());
        bearing(open.map(|open| Situation { cracked, uncracked: !cracked, seismic, ..open }))
    }

    fn meets(&self, condition: Condition) -> bool {
        let Some((case, plan)) = self.plan() else { return false };
        let (has_edge, is_group) = (self.fastening.edge_count() > 0, self.fastening.anchor_count() > 1);
        match condition {
            Condition::Always => true,
            Condition::Simplified => plan.is_simplified || plan.is_capped,
            Condition::Seismic => plan.seismic.is_some(),
            Condition::LeverArm => plan.lever.is_some(),
            Condition::Uncracked => !case.is_cracked(),
            Condition::Cracked => case.is_cracked(),
            Condition::Splitting => case.can_split,
            Condition::SplittingReinforcement => self.fastening.splitting_reinforcement,
            Condition::Edge => has_edge,
            Condition::Group => is_group,
            Condition::EdgeOrGroup => has_edge || is_group,
            Condition::ThicknessCap => {
                let base = case.base_thickness(case.anchor().rules().splitting);
                case.can_split && base.is_some_and(|base| f_h_sp(case.h / base) == F_H_SP_MAX)
            }
            Condition::SpacingCap => case.layout.near_edges().any(|(side, c)| case.layout.along(side).gap() > 3.0 * c),
        }
    }
}

impl Plan {
    fn clause(&self, mode: Mode) -> &'static str {
        let mut first = Clause(mode, None);
        self.each_set(&mut first);
        first.1.unwrap_or_default()
    }
}
