//! The warnings that reading a row can give. They stand beside its verdict, and do not change it.

use crate::{
    choices::Up,
    remedy::{Remedy, Setting, Wording},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Caution {
    Envelope,
    /// The row is a corner of an envelope or of a spectrum.
    Bound,
    LoadCase,
    RepeatedId,
    /// A row that is not marked as the fastening above lacks one of its inputs.
    LacksInput,
    /// The loads have RFEM's names.
    ZDown,
    /// The table's forces lie mainly along x or y.
    UpAxis,
    AssumedUnit,
}

impl Caution {
    /// A word for programs.
    pub fn id(self) -> &'static str {
        match self {
            Self::Envelope => "envelope",
            Self::Bound => "bound",
            Self::LoadCase => "load-case",
            Self::RepeatedId => "repeated-id",
            Self::LacksInput => "lacks-input",
            Self::ZDown => "z-axis",
            Self::UpAxis => "up-axis",
            Self::AssumedUnit => "assumed-unit",
        }
    }

    /// A sentence for a whole run, whose results may show only the ids.
    pub fn notice(self, wording: Wording) -> Option<String> {
        let up = |axis| wording.hint(Remedy::LoadsUp(axis));
        let sentence = match self {
            Self::Envelope => "some rows are of an envelope (Max and Min), whose loads do not act together.".to_owned(),
            Self::Bound => "some rows are the worst corner of an envelope or a spectrum, which is a bound.".to_owned(),
            Self::LoadCase => "some rows look like load cases, and the check needs factored combinations.".to_owned(),
            Self::LacksInput => "some rows lack an input of the row above, and are checked without it.".to_owned(),
            Self::ZDown => {
                format!("the loads are taken with z up; if Z points down, give {}.", up(Up::MinusZ))
            }
            Self::UpAxis => format!("the forces lie mainly along another axis than z; if Y is up, give {}.", up(Up::Y)),
            Self::AssumedUnit => "some loads have no unit, and are taken in kN or kNm.".to_owned(),
            // Each such row has a sentence of its own.
            Self::RepeatedId => return None,
        };
        Some(format!("Warning: {sentence}"))
    }

    pub fn text(self, wording: Wording) -> String {
        let up = |axis| wording.hint(Remedy::LoadsUp(axis));
        match self {
            Self::Envelope => "The row is of an envelope, whose loads do not act together. Between a Max and a Min \
                every corner is tried, as a bound, and the worst is listed if it is worse than both."
                .to_owned(),
            Self::Bound => "The row is the worst corner of an envelope or a spectrum, with each load at one of its \
                extremes. It is a bound: the loads that do act together may be less."
                .to_owned(),
            Self::LoadCase => format!(
                "The row looks like a load case or a service load, and is checked as it stands. Loads must be \
                 factored. In a table of loads, {} chooses the combinations that count.",
                wording.setting(Setting::LoadsCases)
            ),
            Self::RepeatedId => {
                "An earlier row has this id, for another fastening or for the same combination.".to_owned()
            }
            Self::LacksInput => "The row is checked as a fastening of its own. It lacks an edge or another input of \
                the row above: if that cell was merged, repeat its value."
                .to_owned(),
            Self::ZDown => format!(
                "The loads are taken with z up. RFEM lists forces on the support, and its Z axis often points down: \
                 give {} if it does, and {} if not.",
                up(Up::MinusZ),
                up(Up::Z)
            ),
            Self::UpAxis => format!(
                "The loads are taken with z up, but the table's forces lie mainly along another axis: give {} if \
                 the model has Y up, and {} if z is right.",
                up(Up::Y),
                up(Up::Z)
            ),
            Self::AssumedUnit => {
                "A load has no unit and is taken in kN or kNm, though other cells show a larger unit.".to_owned()
            }
        }
    }
}
