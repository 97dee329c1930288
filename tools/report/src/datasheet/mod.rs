//! One anchor's data.

mod document;
mod json;

use anchors::{Anchor, BasicLoads, ConditionOfUse, CrackState, Curing, DesignValues, LengthLetter, LoadLevel, Setting};

/// One anchor's data, or the part of them that was asked for.
pub struct Datasheet {
    /// The anchor.
    pub anchor: Anchor,
    /// The depths to show, each with its length letters.
    pub settings: Vec<(Setting, Vec<LengthLetter>)>,
    /// The bands of curing times to show.
    pub curing: &'static [Curing],
    /// Whether to list every printed cell that its designs rest on.
    pub with_sources: bool,
    /// Its one setting was asked for, and does not stand for a range of depths.
    pub is_one_depth: bool,
}

impl Datasheet {
    fn depths(&self) -> Vec<Setting> {
        self.settings.iter().map(|(setting, _)| *setting).collect()
    }

    fn conditions(&self) -> Vec<ConditionOfUse> {
        match self.settings.as_slice() {
            [(setting, _)] if self.is_one_depth => setting.conditions().collect(),
            _ => self.anchor.conditions().collect(),
        }
    }
}

/// The basic loads that the sheet prints, by state and then by level.
fn basic_loads(setting: Setting) -> Vec<&'static BasicLoads> {
    let mut printed = Vec::new();
    for &state in CrackState::ALL {
        printed.extend(LoadLevel::ALL.iter().filter_map(|&level| setting.loads(level, state)));
    }
    printed
}

fn design_values_by_state(setting: Setting) -> impl Iterator<Item = (CrackState, &'static DesignValues)> {
    CrackState::ALL.iter().filter_map(move |&state| Some((state, setting.design_values(state)?)))
}
