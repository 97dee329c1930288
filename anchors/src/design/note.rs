//! Options that did not apply, and assumptions that did.

use super::{Design, Method, Mode, Plan};
use crate::{
    CrackState, Setting,
    factors::forms::{MAX_F_H_SP, f_h_sp, f_re},
    record::{PullOutRule, SplittingBase},
};

keywords! {
    /// Something that a reader of a [`Design`] should know. [`Note::text`] gives a sentence.
    #[non_exhaustive]
    pub enum Note, "a note" {
        /// No angle was given, so the shear counts as pointing at each edge.
        WorstAngle = "worst-angle",
        /// The angle does not apply, for there is no edge.
        AngleUnused = "angle-unused",
        /// The spacing in x does not apply to one column.
        SpacingXUnused = "spacing-x-unused",
        /// The spacing in y does not apply to one row.
        SpacingYUnused = "spacing-y-unused",
        /// The depth that was given is the anchor's only one.
        OnlyDepth = "only-depth",
        /// The temperature range that was given is the anchor's only one.
        OnlyTemperatureRange = "only-temperature-range",
        /// The temperature range does not apply to a stud anchor.
        TemperatureRangeUnused = "temperature-range-unused",
        /// Dense reinforcement does not apply at this depth.
        DenseReinforcementUnused = "dense-reinforcement-unused",
        /// Filled clearance does not apply to a static design.
        FilledClearanceUnused = "filled-clearance-unused",
        /// The lever arm is too short to lower the steel's shear resistance.
        LeverArmUnused = "lever-arm-unused",
        /// The concrete was given as non-cracked, and counts as cracked.
        CountsAsCracked = "counts-as-cracked",
        /// With several edges, each mode is capped at the full method's value.
        CappedAtFull = "capped-at-full",
        /// For this anchor, each mode is capped at the sheet's own formula.
        CappedAtSheet = "capped-at-sheet",
        /// The sheet's formula stands, and the full method gives less in splitting or in bond.
        FullIsLower = "full-is-lower",
        /// The sheet says that pull-out does not govern at this depth.
        NoPullOut = "no-pull-out",
        /// The anchor's data is Hilti's own, with no approval behind it.
        NoApproval = "no-approval",
    }
}

impl Design {
    /// Each option that did not apply, and each assumption that did.
    pub fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        let (f, anchor) = (&self.fastening, self.anchor());
        let is_capped = Plan::of(f, anchor).is_capped;
        let unbent = f32::from(f.anchor_count()) * anchor.0.steel_shear;
        let notes = [
            (Note::WorstAngle, f.angle.is_none() && f.edge_count() > 0),
            (Note::AngleUnused, f.angle.is_some() && f.edge_count() == 0),
            (Note::SpacingXUnused, f.spacing_x.is_some() && f.columns == 1),
            (Note::SpacingYUnused, f.spacing_y.is_some() && f.rows == 1),
            (Note::OnlyDepth, f.h_ef.is_some() && anchor.at_optional(None).is_ok()),
            (Note::OnlyTemperatureRange, f.temperature_range.is_some() && anchor.temperature_ranges().len() == 1),
            (Note::TemperatureRangeUnused, f.temperature_range.is_some() && !anchor.is_bonded()),
            (Note::DenseReinforcementUnused, f.dense_reinforcement && f_re(self.setting().h_ef) == 1.0),
            (Note::FilledClearanceUnused, f.filled_clearance && f.seismic.is_none()),
            (Note::LeverArmUnused, f.lever_arm.is_some() && self.resistances.get(Mode::SteelShear) == Some(unbent)),
            (Note::CountsAsCracked, f.seismic.is_some() && f.concrete.state == CrackState::Uncracked),
            (Note::CappedAtFull, is_capped && f.method == Method::Simplified),
            (Note::CappedAtSheet, is_capped && f.method == Method::Full),
            (Note::FullIsLower, !is_capped && f.method == Method::Simplified && self.sheet_is_bolder()),
            (Note::NoPullOut, self.inputs.pull_out().is_none()),
            (Note::NoApproval, anchor.sheet().approval.is_none()),
        ];
        notes.into_iter().filter_map(|(note, holds)| holds.then_some(note))
    }

    /// The sheet's f_h,sp starts from less than h_min, or its bond has no f_re,N.
    fn sheet_is_bolder(&self) -> bool {
        let Setting { anchor, depth, h_ef } = self.setting();
        let h_min = depth.min_thickness(h_ef);
        let in_splitting = anchor.0.rules.splitting == SplittingBase::TwiceEmbedment
            && self.crack_state() == CrackState::Uncracked
            && 2.0 * h_ef < h_min
            && f_h_sp(self.fastening.thickness.0 / h_min) < MAX_F_H_SP;
        let is_dense = self.fastening.dense_reinforcement && f_re(h_ef) < 1.0;
        in_splitting || (anchor.0.rules.pull_out == PullOutRule::BondedExpansion && is_dense)
    }
}

impl Note {
    /// The note as a sentence.
    pub const fn text(self) -> &'static str {
        match self {
            Self::WorstAngle => "No angle is given, so the shear is taken as pointing straight at each edge.",
            Self::AngleUnused => "The angle does not apply: there is no edge.",
            Self::SpacingXUnused => "The spacing in x does not apply: there is one column.",
            Self::SpacingYUnused => "The spacing in y does not apply: there is one row.",
            Self::OnlyDepth => "The embedment depth changes nothing: the anchor has only this one.",
            Self::OnlyTemperatureRange => "The temperature range changes nothing: the anchor has only this one.",
            Self::TemperatureRangeUnused => "The temperature range does not apply: the anchor is not bonded.",
            Self::DenseReinforcementUnused => "Dense reinforcement does not apply: h_ef is 100 mm or more.",
            Self::FilledClearanceUnused => "Filled clearance does not apply: the design is not seismic.",
            Self::LeverArmUnused => "The lever arm does not apply: the steel shears before it bends.",
            Self::CountsAsCracked => "Non-cracked concrete does not apply: in a seismic design it counts as cracked.",
            Self::CappedAtFull => "With more than one edge, each mode is capped at the full method's value.",
            Self::CappedAtSheet => {
                "Each mode is capped at the sheet's own formula, which is more cautious for this anchor."
            }
            Self::FullIsLower => "The full method gives less than the sheet's formula here, in splitting or in bond.",
            Self::NoPullOut => "The sheet says that pull-out does not govern at this depth.",
            Self::NoApproval => "The sheet gives Hilti's own data, with no European approval.",
        }
    }
}
