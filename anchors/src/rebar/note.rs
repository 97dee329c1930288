//! Options that did not apply, and assumptions that did.

use super::{Demand, Joint, Lengths};
use crate::generated::post_installed::BOND_CLASSES;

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
    }
}

impl Lengths {
    /// Each option that did not apply, and each assumption that did.
    pub fn notes(&self) -> impl Iterator<Item = Note> + use<> {
        let c = &self.connection;
        let is_lap = c.joint == Joint::Lap;
        let notes = [
            (Note::FullyStressed, c.demand == Demand::Yield),
            (Note::LowerClass, !BOND_CLASSES.contains(&c.concrete.cube_strength().0)),
            (Note::NoCover, c.cover.is_none() && !c.compression),
            (Note::CoverUnused, c.cover.is_some() && self.alpha_2 == 1.0),
            (Note::AllLapped, is_lap && c.lapped_percent.is_none()),
            (Note::LappedPercentUnused, !is_lap && c.lapped_percent.is_some()),
            (Note::CompressionUnused, is_lap && c.compression && c.cover.is_none()),
            (Note::FireForceUnused, c.fire_force.is_some() && c.fire.is_none()),
            (Note::FireCoverUnused, c.fire_cover.is_some() && !(is_lap && c.fire.is_some())),
            (Note::FireUnchecked, c.fire.is_some() && c.fire_force.is_none()),
            (Note::LapHole, is_lap),
        ];
        notes.into_iter().filter_map(|(note, holds)| holds.then_some(note))
    }
}

impl Note {
    /// The note as a sentence.
    pub const fn text(self) -> &'static str {
        match self {
            Self::FullyStressed => "No stress or force is given, so the bar is taken at its design yield strength.",
            Self::LowerClass => "The sheet does not print this concrete class, so f_bd is that of the next lower one.",
            Self::NoCover => "No cover is given, so α_2 is 1.",
            Self::CoverUnused => "The cover does not apply to α_2: the bar is in compression, or c_d is not above d.",
            Self::AllLapped => "No share of lapped bars is given, so α_6 is 1.5.",
            Self::LappedPercentUnused => "The share of lapped bars does not apply: this is an anchorage.",
            Self::CompressionUnused => "Compression changes nothing: without a cover, a lap is as long as in tension.",
            Self::FireForceUnused => "The force in fire does not apply: no fire class is given.",
            Self::FireCoverUnused => "The clear cover in fire does not apply: it is for a lap with a fire class.",
            Self::FireUnchecked => "No force in fire is given, so the resistance in fire is reported and not checked.",
            Self::LapHole => "The hole is the lap plus the end cover of the cast-in bar, and must stay within l_max.",
        }
    }
}
