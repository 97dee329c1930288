//! Which notes hold for a design.

use super::{design::Design, note::Note};
use crate::{
    CrackState, Degrees, Fastening, Kn, KnM, Mode, Seismic, Side, Standard,
    design::{
        input::layout::Line,
        method::{
            case::Case,
            front::Front,
            plan::{BEARING_GAIN, Plan},
        },
    },
    factors::forms::{f_h_sp, f_re},
    figures::{F_H_SP_DEPTHS, F_H_SP_MAX},
    record::{PullOutRule, SplittingBase},
};

/// The least h_ef of an anchor that may be the only support: ETAG 001 Part 1, 2.1.2.
const SHALLOW: f32 = 40.0;

/// A set of notes, which gives them in the order of [`Note::ALL`].
#[derive(Clone, Copy, Default)]
struct Notes(u64);

const _: () = assert!(Note::ALL.len() <= u64::BITS as usize);

impl Notes {
    #[inline(always)]
    fn add(&mut self, note: Note, holds: bool) {
        self.0 |= u64::from(holds) << note as u32;
    }
}

impl Iterator for Notes {
    type Item = Note;

    #[inline]
    fn next(&mut self) -> Option<Note> {
        let note = *Note::ALL.get(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0.wrapping_sub(1);
        Some(note)
    }
}

impl Design {
    /// Each option that did not apply, and each assumption that did. The warnings are among them.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.edge(Side::Left, Mm(100.0)).shear(Kn(3.0)).design(HST_M12)?;
    /// assert!(design.notes().any(|note| note == Note::WorstAngle));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    #[inline]
    pub fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        let mut notes = Notes::default();
        if let Some((case, plan)) = self.plan() {
            self.note_anchor(&mut notes, &case, &plan);
            self.note_layout(&mut notes, &case, &plan);
            self.note_fixture(&mut notes, &plan);
            self.note_standard(&mut notes, &case, &plan);
            self.note_earthquake(&mut notes, &plan);
        }
        notes
    }

    /// The notes that belong beside the verdict: what it assumes, and what it leaves unchecked.
    #[inline]
    pub fn warnings(&self) -> impl Iterator<Item = Note> + use<> {
        self.notes().filter(|note| note.is_warning())
    }

    #[inline]
    fn note_anchor(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let (f, anchor) = (&self.fastening, self.anchor());
        notes.add(Note::OnlyDepth, f.h_ef.is_some() && anchor.at_optional(None).is_ok());
        notes.add(Note::OnlyTemperatureRange, f.temperature_range.is_some() && anchor.temperature_ranges().len() == 1);
        notes.add(Note::TemperatureRangeUnused, f.temperature_range.is_some() && !anchor.is_bonded());
        notes.add(Note::DenseReinforcementUnused, f.dense_reinforcement && f_re(case.h_ef()) == 1.0);
        notes.add(Note::CappedAtFull, plan.is_capped && plan.is_simplified);
        notes.add(Note::CappedAtSheet, plan.is_capped && !plan.is_simplified);
        notes.add(Note::FullIsLower, !plan.is_capped && plan.is_simplified && sheet_is_bolder(case));
        notes.add(Note::NoPullOut, self.data.pull_out().is_none());
        notes.add(Note::NoApproval, !anchor.is_own() && anchor.sheet().approval.is_none());
        notes.add(Note::ScrewClass, anchor.takes_screw());
        notes.add(Note::Shallow, case.h_ef() < SHALLOW);
        notes.add(Note::SplittingGoverns, case.is_cracked() && self.n_mode() == Mode::Splitting);
        let is_waived = plan.standard == Standard::En1992_4 && !plan.is_foreign && case.is_far_from_splitting();
        notes.add(Note::SplittingWaived, is_waived);
        notes.add(Note::SplittingReinforcementUnused, f.splitting_reinforcement && (is_waived || !case.is_cracked()));
    }

    #[inline]
    fn note_layout(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let (f, layout) = (&self.fastening, &case.layout);
        let is_sheared = !f.has_loads() || f.actions().shear > 0.0 || f.moments()[2] != 0.0;
        let is_twisted = f.moments()[2] != 0.0;
        notes.add(Note::WorstAngle, case.angle.is_none() && f.edge_count() > 0 && !is_twisted);
        notes.add(Note::AngleUnused, f.angle.is_some() && f.edge_count() == 0 && self.checks.spread.is_none());
        notes.add(Note::SpacingXUnused, f.spacing_x.is_some() && f.columns == 1);
        notes.add(Note::SpacingYUnused, f.spacing_y.is_some() && f.rows == 1);

        let points = f.positions.as_slice();
        let is_regular = points.len() <= 2 || layout.is_grid_of(points);
        let longest = if case.n > 2.0 { layout.lines[0].count.max(layout.lines[1].count) } else { 2 };
        let row =
            |side: Side| -> Line { if points.is_empty() { layout.along(side) } else { Front::of(points, side).row() } };
        let is_beyond_pairs = !is_regular || longest > 2;
        notes.add(Note::GroupAtEdge, is_beyond_pairs && is_sheared && case.is_loose_at(layout.nearest_edge()));
        notes.add(Note::UnusualLayout, !is_regular || longest > 3 || (case.n > 8.0 && plan.standard == Standard::Etag));
        let lengthens = |(side, c)| case.is_near(c) && row(side).count > 2;
        notes.add(
            Note::FilledClearanceUnused,
            f.filled_clearance && f.seismic.is_none() && !layout.near_edges().any(lengthens),
        );
        notes.add(Note::LeverArmAtEdge, plan.lever.is_some() && is_sheared && f.edge_count() > 0);
    }

    #[inline]
    fn note_fixture(&self, notes: &mut Notes, plan: &Plan) {
        let f = &self.fastening;
        notes
            .add(Note::LeverArmUnused, plan.lever.is_some() && self.checks.resistances.steel().1 == self.checks.unbent);
        notes.add(Note::LeverArmGiven, f.lever_arm.is_some());
        if f.plate_thickness.is_some() || f.lever_arm.is_some() {
            self.note_length(notes, plan);
        }
        notes.add(Note::ThinGrout, f.bed().is_some() && plan.lever.is_none());
        notes.add(Note::RigidPlate, f.plate.is_some());
        if let Some(spread) = &self.checks.spread {
            notes.add(Note::HighStress, self.ratio(Mode::Bearing).is_some_and(|used| BEARING_GAIN * used > 1.0));
            notes.add(Note::AnchorsPush, spread.axial.forces.iter().any(|&kn| kn < 0.0));
        }
    }

    /// Whether the anchor is long enough for the fixture.
    #[inline]
    fn note_length(&self, notes: &mut Notes, plan: &Plan) {
        let (f, setting) = (&self.fastening, self.setting());
        let (plate, most) = (f.plate_thickness.map(|plate| plate.0), setting.fixture_limits().most);
        // A rod of variable depth and a sleeve's screw come in any length.
        let is_unchecked = most.is_none() && !setting.depth.is_variable() && !self.anchor().takes_screw();
        notes.add(Note::FixtureUnchecked, is_unchecked);
        let is_unused = plate.is_some() && most.is_none() && (plan.lever.is_none() || f.lever_arm.is_some());
        notes.add(Note::PlateThicknessUnused, is_unused && !is_unchecked);
        let needed = f.lever_arm.map(|arm| arm.0 - 0.5 * setting.depth.diameter + 0.5 * plate.unwrap_or(0.0));
        notes.add(Note::LongLeverArm, needed.zip(most).is_some_and(|(needed, most)| needed > most.value().0));
    }

    #[inline]
    fn note_standard(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let (f, has_bond) = (&self.fastening, plan.uses_en() && self.anchor().is_bonded());
        notes.add(Note::OtherStandard, plan.is_foreign);
        notes.add(Note::GammaCUnused, f.gamma_c.is_some() && !plan.uses_en());
        notes.add(Note::SustainedUnused, f.sustained.is_some() && !has_bond);
        notes.add(Note::AllSustained, f.sustained.is_none() && has_bond);
        let has_edge = plan.uses_en() && case.is_cracked() && f.edge_count() > 0;
        notes.add(Note::EdgeReinforcementUnused, f.edge_reinforcement && !has_edge);
    }

    #[inline]
    fn note_earthquake(&self, notes: &mut Notes, plan: &Plan) {
        let (f, is_limited) = (&self.fastening, plan.seismic.and_then(|rules| rules.is_limited()));
        notes.add(Note::CountsAsCracked, f.seismic.is_some() && f.concrete.state == CrackState::Uncracked);
        notes.add(Note::DisplacementUnchecked, f.seismic == Some(Seismic::C2) && f.max_displacement.is_none());
        notes.add(Note::DisplacementUnused, f.max_displacement.is_some() && is_limited.is_none());
        notes.add(Note::DisplacementMet, is_limited == Some(false));
        notes.add(Note::ReversedFails, f.seismic.is_some() && self.passes() && self.fails_reversed());
    }

    /// With the shear and the torsion reversed, the moments, or both.
    #[inline(never)]
    fn fails_reversed(&self) -> bool {
        let (kn, moment) =
            (|load: Option<Kn>| load.map(|load| Kn(-load.0)), |load: Option<KnM>| load.map(|load| KnM(-load.0)));
        let sheared_back = |f: Fastening| {
            let angle = f.angle.map(|Degrees(angle)| Degrees(if angle < 0.0 { angle + 180.0 } else { angle - 180.0 }));
            Fastening { angle, shear_x: kn(f.shear_x), shear_y: kn(f.shear_y), mz: moment(f.mz), ..f }
        };
        let (f, bent_back) = (
            self.fastening,
            Fastening { mx: moment(self.fastening.mx), my: moment(self.fastening.my), ..self.fastening },
        );
        let reversals = [sheared_back(f), bent_back, sheared_back(bent_back)];
        reversals.iter().any(|other| *other != f && !other.design(self.anchor()).is_ok_and(|design| design.passes()))
    }
}

/// The sheet's f_h,sp starts from less than h_min, or its bond has no f_re,N.
fn sheet_is_bolder(case: &Case) -> bool {
    let (rules, h_ef) = (case.anchor().rules(), case.h_ef());
    let h_min = case.depth().min_thickness(h_ef);
    let in_splitting = rules.splitting == SplittingBase::TwiceEmbedment
        && case.can_split
        && F_H_SP_DEPTHS * h_ef < h_min
        && f_h_sp(case.h / h_min) < F_H_SP_MAX;
    in_splitting || (rules.pull_out == PullOutRule::BondedExpansion && case.is_dense && f_re(h_ef) < 1.0)
}
