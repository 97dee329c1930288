//! Which notes hold for a design.

use super::{design::Design, note::Note, regularity::Regularity};
use crate::{
    CrackState, Mm, Mode, Mpa, Seismic, Standard,
    base::math::max,
    design::{
        checks::plan::Plan,
        groups::row,
        input::plate::closest,
        loads::forces::Forces,
        standards::{case::Case, en_1992_1_1, en_1992_4, en_1993},
    },
    factors::forms::{f_h_sp, f_re},
    figures::{F_H_SP_DEPTHS, F_H_SP_MAX, LOAD_FACTOR},
    record::{PullOutRule, SplittingBase},
};

/// The least h_ef of an anchor that may be the only support, in mm: ETAG 001 Part 1, 2.1.2.
const SHALLOW: f32 = 40.0;
/// The least spacing that the edge formula covers, in diameters: EN 1992-4, 7.2.2.5.
const LEAST_SPACING_AT_EDGE: f32 = 4.0;
/// The strongest steel that the standards cover, in N/mm², and the deepest bond, in diameters: EN 1992-4, 1.3.
const STRONGEST_STEEL: f32 = 1000.0;
const DEEPEST_BOND: f32 = 20.0;
/// The unfactored tensions in kN from which the member needs a check of its shear, and hanger bars. An
/// anchor that reaches this share of the thickness needs neither: CEN/TS 1992-4-1, A.2.
const MEMBER_SHEAR_FROM: f32 = 30.0;
const HANGER_BARS_ABOVE: f32 = 60.0;
const THROUGH_MEMBER: f32 = 0.8;
/// A figure that is within this share of a limit is at that limit.
const ROUNDING: f32 = 1e-5;

/// A set of notes, which gives them in the order of [`Note::ALL`].
#[derive(Clone, Copy, Default)]
struct Notes(u64);

const _: () = assert!(Note::ALL.len() <= u64::BITS as usize);

impl Notes {
    #[inline]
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
        let case = self.case();
        if let Some(plan) = self.plan(&case)
            && let Some(forces) = self.forces()
        {
            self.note_anchor(&mut notes, &case, &plan);
            self.note_splitting(&mut notes, &case, &plan);
            self.note_layout(&mut notes, &case, &plan, &forces);
            self.note_fixture(&mut notes, &plan);
            self.note_plate(&mut notes, &case, &plan, &forces);
            note_member(&mut notes, &case, &forces);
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

    fn note_anchor(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let fastening = &self.fastening;
        let anchor = self.anchor();
        let has_range = fastening.temperature_range.is_some();
        notes.add(Note::OnlyDepth, fastening.h_ef.is_some() && anchor.at_optional(None).is_ok());
        notes.add(Note::OnlyTemperatureRange, has_range && anchor.temperature_ranges().len() == 1);
        notes.add(Note::TemperatureRangeUnused, has_range && !anchor.is_bonded());
        notes.add(Note::DenseReinforcementUnused, case.is_dense && f_re(case.h_ef()) == 1.0);
        notes.add(Note::CappedAtFull, plan.is_capped && plan.is_simplified);
        notes.add(Note::CappedAtSheet, plan.is_capped && !plan.is_simplified);
        notes.add(Note::FullIsLower, !plan.is_capped && plan.is_simplified && sheet_is_bolder(case));
        notes.add(Note::NoPullOut, self.data.pull_out().is_none());
        notes.add(Note::NoApproval, !anchor.is_own() && anchor.sheet().approval.is_none());
        notes.add(Note::ScrewClass, anchor.takes_screw());
        notes.add(Note::Shallow, case.h_ef() < SHALLOW);
        if let Some(own) = anchor.record().own() {
            notes.add(Note::StrongSteel, own.steel_strength > STRONGEST_STEEL * (1.0 + ROUNDING));
            notes.add(Note::DeepBond, anchor.is_bonded() && case.h_ef() > DEEPEST_BOND * case.diameter());
        }
    }

    fn note_splitting(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let is_only_en = plan.standard == Standard::En1992_4 && !plan.is_foreign;
        let is_waived = is_only_en && en_1992_4::is_splitting_waived(case);
        let is_reinforced = self.fastening.splitting_reinforcement;
        notes.add(Note::SplittingGoverns, case.is_cracked() && self.n_mode() == Mode::Splitting);
        notes.add(Note::SplittingWaived, is_waived);
        notes.add(Note::SplittingReinforcementUnused, is_reinforced && (is_waived || !case.is_cracked()));
    }

    fn note_layout(&self, notes: &mut Notes, case: &Case, plan: &Plan, forces: &Forces) {
        let fastening = &self.fastening;
        let edges = case.layout.edges;
        let has_edge = fastening.edge_count() > 0;
        let is_twisted = fastening.moments().z != 0.0;
        let is_sheared = !fastening.has_loads() || case.actions.shear > 0.0 || is_twisted;
        notes.add(Note::WorstAngle, case.actions.angle.is_none() && has_edge && !is_twisted);
        notes.add(Note::AngleUnused, fastening.angle.is_some() && !has_edge && forces.shear.is_even());
        notes.add(Note::SpacingXUnused, fastening.spacing_x.is_some() && fastening.columns == 1);
        notes.add(Note::SpacingYUnused, fastening.spacing_y.is_some() && fastening.rows == 1);
        notes.add(Note::LeverArmAtEdge, plan.lever.is_some() && is_sheared && has_edge);
        notes.add(Note::OpposedShear, self.fails_by_opposing_components(case, plan, forces));

        let Regularity { is_grid, longest_line } = Regularity::of(case, &forces.placement);
        let is_nine_under_etag = fastening.anchor_count() == 9 && plan.standard == Standard::Etag;
        notes.add(Note::UnusualLayout, !is_grid || longest_line > 3 || is_nine_under_etag);
        if is_sheared && edges.nearest() < case.near_distance() {
            notes.add(Note::GroupAtEdge, case.has_clearance && (!is_grid || longest_line > 2));
            let spacing = closest(forces.placement.points());
            notes.add(Note::CloseSpacing, spacing * (1.0 + ROUNDING) < LEAST_SPACING_AT_EDGE * case.diameter());
        }
        if fastening.filled_clearance && fastening.seismic.is_none() {
            let has_long_row = edges.sides().any(|side| row::has_long_row(forces, side, Mm(case.near_distance())));
            notes.add(Note::FilledClearanceUnused, !has_long_row);
        }
    }

    fn note_fixture(&self, notes: &mut Notes, plan: &Plan) {
        let fastening = &self.fastening;
        let is_unbent = self.verdict.resistances.get(Mode::SteelShear) == Some(self.verdict.unbent_shear);
        let can_buckle = self.verdict.resistances.get(Mode::Buckling).is_some();
        notes.add(Note::LeverArmUnused, plan.lever.is_some() && is_unbent && !can_buckle);
        notes.add(Note::LeverArmGiven, fastening.lever_arm.is_some());
        notes.add(Note::ThinGrout, fastening.grout_bed().is_some() && plan.lever.is_none());
        if fastening.plate_thickness.is_some() || fastening.lever_arm.is_some() {
            self.note_length(notes, plan);
        }
    }

    /// Whether the anchor is long enough for the fixture.
    fn note_length(&self, notes: &mut Notes, plan: &Plan) {
        let fastening = &self.fastening;
        let setting = self.setting();
        let Some(thickest) = setting.fixture_limits().most else {
            // A rod of variable depth and a sleeve's screw come in any length.
            let comes_in_any_length = setting.depth.is_variable() || self.anchor().takes_screw();
            let gives_lever_arm = plan.lever.is_some() && fastening.lever_arm.is_none();
            let is_unused = fastening.plate_thickness.is_some() && !gives_lever_arm;
            notes.add(Note::FixtureUnchecked, !comes_in_any_length);
            notes.add(Note::PlateThicknessUnused, comes_in_any_length && is_unused);
            return;
        };
        if let Some(Mm(arm)) = fastening.lever_arm {
            let Mm(plate) = fastening.plate_thickness.unwrap_or(Mm(0.0));
            let grip = arm - 0.5 * setting.depth.diameter + 0.5 * plate;
            notes.add(Note::LongLeverArm, Mm(grip) > thickest.value());
        }
    }

    fn note_plate(&self, notes: &mut Notes, case: &Case, plan: &Plan, forces: &Forces) {
        let Some(plate) = self.fastening.plate else { return };
        notes.add(Note::RigidPlate, true);
        let Mpa(f_cd) = en_1992_1_1::design_strength(case.class, plan.gamma_c(case));
        notes.add(Note::HighStress, forces.axial.stress > f_cd);
        notes.add(Note::AnchorsPush, forces.axial.forces.iter().any(|&kn| kn < 0.0));
        if let Some(grout) = self.fastening.grout_bed().filter(|_| forces.axial.compression > 0.0) {
            notes.add(Note::GroutStrength, true);
            notes.add(Note::ThickGrout, en_1993::is_grout_thick(grout, plate));
        }
    }

    fn note_standard(&self, notes: &mut Notes, case: &Case, plan: &Plan) {
        let fastening = &self.fastening;
        let has_bond = plan.uses_en() && self.anchor().is_bonded();
        let has_cracked_edge = plan.uses_en() && case.is_cracked() && fastening.edge_count() > 0;
        notes.add(Note::OtherStandard, plan.is_foreign);
        notes.add(Note::GammaCUnused, fastening.gamma_c.is_some() && !plan.uses_en());
        notes.add(Note::SustainedUnused, fastening.sustained.is_some() && !has_bond);
        notes.add(Note::AllSustained, fastening.sustained.is_none() && has_bond);
        notes.add(Note::EdgeReinforcementUnused, fastening.edge_reinforcement && !has_cracked_edge);
    }

    fn note_earthquake(&self, notes: &mut Notes, plan: &Plan) {
        let fastening = &self.fastening;
        let is_limited = plan.earthquake.and_then(|earthquake| earthquake.is_limited());
        notes.add(Note::DisplacementUnused, fastening.max_displacement.is_some() && is_limited.is_none());
        let Some(category) = fastening.seismic else { return };
        notes.add(Note::SeismicBasis, true);
        notes.add(Note::CountsAsCracked, fastening.concrete.state == CrackState::Uncracked);
        notes.add(Note::DisplacementUnchecked, category == Seismic::C2 && fastening.max_displacement.is_none());
        notes.add(Note::DisplacementMet, is_limited == Some(false));
        notes.add(Note::ReversedFails, self.fails_reversed());
    }
}

fn note_member(notes: &mut Notes, case: &Case, forces: &Forces) {
    if case.h_ef() * (1.0 + ROUNDING) >= THROUGH_MEMBER * case.thickness {
        return;
    }
    let tension: f32 = forces.axial.forces.iter().map(|&kn| max(kn, 0.0)).sum();
    let unfactored = tension / LOAD_FACTOR;
    let needs_hanger_bars = unfactored > HANGER_BARS_ABOVE * (1.0 + ROUNDING);
    notes.add(Note::HangerBars, needs_hanger_bars);
    notes.add(Note::MemberShear, !needs_hanger_bars && unfactored * (1.0 + ROUNDING) >= MEMBER_SHEAR_FROM);
}

/// The sheet's f_h,sp starts from less than h_min, or its bond has no f_re,N.
fn sheet_is_bolder(case: &Case) -> bool {
    let in_splitting = case.rules().splitting == SplittingBase::TwiceEmbedment
        && case.can_split
        && F_H_SP_DEPTHS * case.h_ef() < case.h_min()
        && f_h_sp(case.thickness / case.h_min()) < F_H_SP_MAX;
    let in_bond = case.rules().pull_out == PullOutRule::BondedExpansion && case.is_dense && f_re(case.h_ef()) < 1.0;
    in_splitting || in_bond
}
