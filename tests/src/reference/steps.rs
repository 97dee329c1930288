//! The steps that `docs/groups.md` lists, and which of them lie between two fastenings.

use std::collections::BTreeSet;

use anchors::{Mode, Side, Standard};

use super::{
    body::{Body, Rule},
    case::{Case, Loaded, places},
    combined,
    groups::{checked_sets, joined},
    pry_out, row, tension,
};

/// Where two are crossed at once, the earlier is as a rule the cause of the later.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    AnchorLeavesTension,
    FrontRowChanges,
    GroupsJoin,
    MomentFactorBegins,
    SplittingIsWaived,
    FourthEdgeComesNear,
    ShearAlongIsShared,
    ClearanceCounts,
    ShearsOppose,
    PowerChanges,
}

/// One thing that holds on one side of a step: that `anchors` are a group, say, or that ψ_M applies.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fact {
    step: Step,
    /// Which of the mode's failure bodies it is about, or which part of a row.
    part: usize,
    anchors: BTreeSet<usize>,
}

#[derive(Default)]
struct Facts(BTreeSet<Fact>);

/// The steps of which a fact holds for one fastening and not for the other.
pub fn crossed(one: &Case, other: &Case, mode: Mode) -> Vec<Step> {
    let before = Facts::of(one, mode);
    let after = Facts::of(other, mode);
    let mut steps: Vec<Step> = before.0.symmetric_difference(&after.0).map(|fact| fact.step).collect();
    steps.dedup();
    steps
}

impl Facts {
    fn of(case: &Case, mode: Mode) -> Self {
        let mut facts = Self::default();
        let standards = case.standards().into_iter();
        match mode {
            Mode::Cone => {
                facts.add_tension(case, standards.map(|standard| Body::cone(case, standard)));
                facts.add_if(Step::MomentFactorBegins, tension::moment_factor(case) > 1.0);
            }
            Mode::Bond => {
                let bodies =
                    standards.flat_map(|standard| [Body::bond(case, standard), Body::sheet_bond(case, standard)]);
                facts.add_tension(case, bodies.flatten());
            }
            Mode::Splitting => {
                facts.add_tension(case, standards.map(|standard| Body::splitting(case, standard)));
                let is_waived = |standard: Standard| !case.can_split(standard);
                facts.add_if(Step::SplittingIsWaived, case.standards().into_iter().any(is_waived));
            }
            Mode::PryOut => {
                facts.add_groups(case, &case.anchors, standards.flat_map(|standard| pry_out::bodies(case, standard)));
                facts.add_if(Step::ShearsOppose, case.shears_oppose());
            }
            Mode::Edge(side) => facts.add_edge(case, side),
            _ => {}
        }
        facts.add_if(Step::PowerChanges, mode != Mode::Bearing && combined::has_power_of_two(case));
        facts
    }

    fn add(&mut self, step: Step, part: usize, anchors: impl IntoIterator<Item = usize>) {
        self.0.insert(Fact { step, part, anchors: anchors.into_iter().collect() });
    }

    /// A fact about the whole fastening.
    fn add_if(&mut self, step: Step, holds: bool) {
        if holds {
            self.add(step, 0, []);
        }
    }

    fn add_tension(&mut self, case: &Case, bodies: impl Iterator<Item = Body>) {
        let pulled = tension::pulled(case);
        self.add(Step::AnchorLeavesTension, 0, pulled.iter().map(|anchor| anchor.index));
        self.add_groups(case, &pulled, bodies);
    }

    fn add_groups(&mut self, case: &Case, anchors: &[Loaded], bodies: impl Iterator<Item = Body>) {
        for (part, body) in bodies.enumerate() {
            for group in joined(anchors, body.critical.s_cr) {
                self.add(Step::GroupsJoin, part, group.iter().map(|anchor| anchor.index));
            }
            for set in checked_sets(anchors, body.critical.s_cr) {
                if matches!(body.rule, Rule::ReducedDepth) && body.near_edges(case, &places(&set)).len() == 4 {
                    self.add(Step::FourthEdgeComesNear, part, set.iter().map(|anchor| anchor.index));
                }
            }
        }
    }

    fn add_edge(&mut self, case: &Case, side: Side) {
        let indexes = |anchors: &[row::AtEdge]| anchors.iter().map(|anchor| anchor.index).collect::<Vec<_>>();
        for row in row::rows(case, side) {
            self.add(Step::FrontRowChanges, 0, indexes(&row.front));
            self.add(Step::FrontRowChanges, 1, indexes(&row.behind));
            for group in row.groups() {
                self.add(Step::GroupsJoin, 0, indexes(group));
            }
            if !row.behind.is_empty() && row.shares_shear_along() {
                self.add(Step::ShearAlongIsShared, 0, indexes(&row.front));
            }
            if row.front.len() > 2 && row::clearance_counts(case, row.c_1) {
                self.add(Step::ClearanceCounts, 0, indexes(&row.front));
            }
        }
        self.add_if(Step::ShearsOppose, case.anchors.len() == 2 && case.shears_oppose());
    }
}
