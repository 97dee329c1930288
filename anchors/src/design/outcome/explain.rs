//! How a design came about: its working, and the errata that bore on it.

use anchors_core::conditions::Applies;

use super::{calculation::Calculation, design::Design};
use crate::{
    ConditionOfUse, CrackState, Erratum, Mode,
    anchor::conditions::{Situation, bearing},
    design::{
        checks::{check::Check, modes, plan::Plan, steel},
        loads::forces::Forces,
        standards::{case::Case, chain::Chain, sheet, single},
    },
    factors::forms::f_h_sp,
    figures::F_H_SP_MAX,
    record::Span,
};

/// The working of `mode` by the sheet, for the whole grid.
fn by_sheet(case: &Case, mode: Mode) -> Option<Calculation> {
    let mut found = None;
    sheet::each_mode(case, |each, working: Calculation| {
        if each == mode {
            found = Some(working.cite(sheet::CLAUSE));
        }
    });
    found
}

/// The working of `mode` by the first set of formulas that has it.
fn by_groups(case: &Case, plan: &Plan, forces: &Forces, mode: Mode) -> Option<Calculation> {
    let check: Check<Calculation> = match mode {
        Mode::Buckling => steel::buckling(case, forces, &plan.lever?)?,
        _ => plan.sets().iter().flatten().find_map(|&formulas| modes::governing(formulas, case, forces, mode))?,
    };
    // Steps that restate a resistance follow the clause of the step before.
    let clause = check.resistance.steps().iter().rev().find_map(|step| step.clause());
    Some(check.resistance.cite(clause.unwrap_or_default()))
}

impl Design {
    /// The working of `mode`, factor by factor. `None` where [`Self::resistance`] is.
    #[inline]
    pub fn calculation(&self, mode: Mode) -> Option<Calculation> {
        let case = self.case();
        let plan = self.plan(&case)?;
        let forces = self.forces()?;
        let share = self.verdict.share(mode);
        let mut working =
            if plan.is_simplified { by_sheet(&case, mode) } else { by_groups(&case, &plan, &forces, mode) }?;
        let sets = plan.sets::<f32>();
        let caps = sets.iter().flatten().filter(|formulas| formulas.source() != plan.leading_source());
        for &formulas in caps {
            let Some(cap) = modes::governing(formulas, &case, &forces, mode) else { continue };
            let kn = cap.restated_for(share.load);
            if kn < working.kn() && cap.share.is_idle == share.is_idle {
                let source = formulas.source();
                working = working.at_most(plan.name_of(source), &[], kn).cite(source.clause(mode));
            }
        }
        if let Some(earthquake) = plan.earthquake {
            working = earthquake.resistance(&case, mode, working, |one| share.times_count(one));
        }
        if let Some(lever) = plan.lever.filter(|_| mode == Mode::SteelShear) {
            let bent = steel::first_bent(&case, &forces, &lever, self.verdict.buckling_resistance())?;
            working = lever.cap(working, &bent).cite(plan.source_of_standard().clause(mode));
        }
        Some(working)
    }

    /// Where the formula of `mode` comes from. Each [`Step`](crate::Step) cites its own source too.
    #[inline]
    pub fn clause(&self, mode: Mode) -> &'static str {
        self.plan(&self.case()).map_or("", |plan| plan.leading_source().clause(mode))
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
        let h_ef = self.setting().h_ef;
        let cracked = self.crack_state() == CrackState::Cracked;
        let seismic = self.fastening.seismic.is_some();
        let at_depth = self.anchor().situation(Span::only(h_ef));
        bearing(at_depth.map(|situation| Situation { cracked, uncracked: !cracked, seismic, ..situation }))
    }

    fn meets(&self, condition: Applies) -> bool {
        let case = self.case();
        let Some(plan) = self.plan(&case) else { return false };
        let has_edge = self.fastening.edge_count() > 0;
        match condition {
            Applies::Always => true,
            Applies::Simplified => plan.is_simplified || plan.is_capped,
            Applies::Seismic => plan.earthquake.is_some(),
            Applies::LeverArm => plan.lever.is_some(),
            Applies::Uncracked => !case.is_cracked(),
            Applies::Cracked => case.is_cracked(),
            Applies::Splitting => case.can_split,
            Applies::SplittingReinforcement => self.fastening.splitting_reinforcement,
            Applies::Edge => has_edge,
            Applies::Group => case.is_group(),
            Applies::EdgeOrGroup => has_edge || case.is_group(),
            Applies::ThicknessCap => {
                let base = single::base_thickness(&case, case.rules().splitting);
                case.can_split && base.is_some_and(|base| f_h_sp(case.thickness / base) == F_H_SP_MAX)
            }
            // The full method never counts such a spacing: it splits the row into groups.
            Applies::SpacingCap => {
                let edges = case.layout.edges;
                plan.is_simplified && edges.sides().any(|side| case.layout.along(side).gap() > 3.0 * edges.on(side))
            }
        }
    }
}
