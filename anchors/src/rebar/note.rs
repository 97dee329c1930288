//! Options that did not apply, and assumptions that did.

use super::{Bond, Clearance, Demand, Joint, Lengths};
use crate::{
    ConditionOfUse, Mm,
    anchor::conditions::{Situation, bearing},
    rebar::generated::BOND_CLASSES,
    record::Span,
};

keywords! {
    /// Something that a reader of [`Lengths`] should know. [`Note::text`] gives a sentence.
    #[non_exhaustive]
    pub enum Note, "a note" {
        /// No stress or force was given, so the bar counts as fully stressed.
        FullyStressed = "fully-stressed",
        /// The class is not printed, so the next lower one gives f_bd.
        LowerClass = "lower-class",
        /// No cover was given, so α_2 is 1.
        NoCover = "no-cover",
        /// The cover does not shorten this connection.
        CoverUnused = "cover-unused",
        /// No share of lapped bars was given, so α_6 is 1.5.
        AllLapped = "all-lapped",
        /// The share of lapped bars does not apply to an anchorage.
        LappedPercentUnused = "lapped-percent-unused",
        /// Compression changes no length of this lap.
        CompressionUnused = "compression-unused",
        /// The force in fire does not apply without a fire class.
        FireForceUnused = "fire-force-unused",
        /// The clear cover in fire applies only to a lap with a fire class.
        FireCoverUnused = "fire-cover-unused",
        /// No force in fire was given, so the resistance in fire is not checked.
        FireUnchecked = "fire-unchecked",
        /// A lap's hole is deeper than the lap.
        LapHole = "lap-hole",
        /// Neither c_d nor a clear cover was given, so cover and spacing are not checked.
        CoverUnchecked = "cover-unchecked",
        /// A clear cover was given without c_d, so the spacing is not checked.
        SpacingUnchecked = "spacing-unchecked",
        /// The drilling aid changes no check.
        DrillingAidUnused = "drilling-aid-unused",
        /// No gap was given, so the lapped bars count as at most 4 d apart.
        CloseLap = "close-lap",
        /// The gap does not lengthen this connection.
        LapGapUnused = "lap-gap-unused",
        /// The cast-in bar's own lap length is not checked.
        CastInBar = "cast-in-bar",
        /// The fire tables do not allow for poor bond.
        PoorBondInFire = "poor-bond-in-fire",
    }
}

impl Lengths {
    /// Each option that did not apply, and each assumption that did. The warnings are among them.
    pub fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        let lengths = *self;
        Note::ALL.iter().copied().filter(move |&note| lengths.has_note(note))
    }

    fn has_note(&self, note: Note) -> bool {
        let connection = &self.connection;
        let is_lap = connection.joint == Joint::Lap;
        match note {
            Note::FullyStressed => connection.demand == Demand::Yield,
            Note::LowerClass => !BOND_CLASSES.contains(&connection.concrete.cube_strength().0),
            Note::NoCover => connection.cover.is_none() && !connection.compression,
            Note::CoverUnused => connection.cover.is_some() && self.alpha_2 == 1.0,
            Note::AllLapped => is_lap && connection.lapped_percent.is_none(),
            Note::LappedPercentUnused => !is_lap && connection.lapped_percent.is_some(),
            Note::CompressionUnused => {
                is_lap && connection.compression && connection.cover <= Some(self.bar.diameter())
            }
            Note::FireForceUnused => connection.fire_force.is_some() && connection.fire.is_none(),
            Note::FireCoverUnused => connection.fire_cover.is_some() && connection.applied_fire_cover().is_none(),
            Note::FireUnchecked => connection.fire.is_some() && connection.fire_force.is_none(),
            Note::LapHole => is_lap,
            Note::CoverUnchecked => connection.cover.is_none() && connection.clear_cover.is_none(),
            Note::SpacingUnchecked => connection.cover.is_none() && connection.clear_cover.is_some(),
            Note::DrillingAidUnused => connection.drilling_aid && !self.drilling_aid_counts(),
            Note::CloseLap => is_lap && connection.lap_gap.is_none(),
            Note::LapGapUnused => connection.lap_gap.is_some() && self.for_gap.0 == 0.0,
            Note::CastInBar => is_lap,
            Note::PoorBondInFire => connection.fire.is_some() && connection.bond == Bond::Poor,
        }
    }

    /// Whether a cover is given, and drilling freehand would need more.
    fn drilling_aid_counts(&self) -> bool {
        let freehand = Clearance::new(&self.connection.drilling_aid(false), self.bar, self.clearance.hole_depth);
        self.clearance.cover.is_some() && self.clearance.least_cover < freehand.least_cover
    }

    /// What the sheet demands of this bar at this length. None of it is checked.
    pub fn conditions(&self) -> impl Iterator<Item = ConditionOfUse> + Clone + use<> {
        let sheet = super::generated::SHEET;
        let Mm(size) = self.bar.diameter();
        let Mm(depth) = self.clearance.hole_depth;
        let fire = self.fire.is_some();
        let situation = Situation {
            sheet,
            variant: None,
            size,
            depths: Span::only(depth),
            cracked: true,
            uncracked: true,
            seismic: false,
            fire,
        };
        bearing(Some(situation))
    }

    /// The notes that belong beside the verdict.
    pub fn warnings(&self) -> impl Iterator<Item = Note> + use<> {
        self.notes().filter(|note| note.is_warning())
    }
}

impl Note {
    /// Whether the verdict rests on an assumption or on something unchecked. Other notes only inform.
    pub const fn is_warning(self) -> bool {
        matches!(
            self,
            Self::FireForceUnused
                | Self::FireUnchecked
                | Self::LapHole
                | Self::CoverUnchecked
                | Self::SpacingUnchecked
                | Self::CloseLap
                | Self::CastInBar
                | Self::PoorBondInFire
        )
    }

    /// The note as a sentence.
    pub const fn text(self) -> &'static str {
        match self {
            Self::FullyStressed => "No stress or force is given, so the bar is taken at its design yield strength.",
            Self::LowerClass => "The sheet does not print this concrete class, so f_bd is that of the next lower one.",
            Self::NoCover => "No c_d is given, so α_2 is 1.",
            Self::CoverUnused => "The cover does not apply to α_2: the bar is in compression, or c_d is not above d.",
            Self::AllLapped => "No share of lapped bars is given, so α_6 is 1.5.",
            Self::LappedPercentUnused => "The share of lapped bars does not apply: this is an anchorage.",
            Self::CompressionUnused => {
                "Compression changes nothing: without a c_d above d, a lap is as long as in tension."
            }
            Self::FireForceUnused => "The force in fire is not checked: no fire class is given.",
            Self::FireCoverUnused => "The clear cover in fire does not apply: it is for a lap with a fire class.",
            Self::FireUnchecked => "No force in fire is given, so the resistance in fire is reported and not checked.",
            Self::LapHole => {
                "The hole is deeper than the lap by the end cover of the cast-in bar. l_max and the least cover were checked without it."
            }
            Self::CoverUnchecked => {
                "The cover and the spacing are not checked: neither c_d nor the least clear cover is given."
            }
            Self::SpacingUnchecked => "The spacing of the bars is not checked: no c_d is given.",
            Self::DrillingAidUnused => "The drilling aid changes no check: no cover is given, or 2 d is the least.",
            Self::CloseLap => "No gap is given, so the lapped bars are taken as at most 4 d apart.",
            Self::LapGapUnused => "The gap does not apply: this is an anchorage, or the gap is at most 4 d.",
            Self::CastInBar => "The cast-in bar's own lap length is not checked, and may govern.",
            Self::PoorBondInFire => "The fire tables do not allow for poor bond, and are used as printed.",
        }
    }
}
