//! When a condition of use bears on a fastening.

use anchors_core::conditions::{Circumstance, Measure, Relation, Test, Topic};

use crate::{anchor::generated::VariantId, record::Span, source::generated::SheetId};

pub struct Rule {
    pub sheet: SheetId,
    pub topic: Topic,
    /// Empty for all of the sheet's.
    pub variants: &'static [VariantId],
    /// It bears where all tests of one alternative can hold.
    pub when: &'static [&'static [Test]],
}

/// Apart from its rule, so that a program which asks only for topics links no text.
pub struct Wording {
    pub id: &'static str,
    pub lines: &'static [u16],
    pub text: &'static str,
}

/// What is known of a fastening. Whatever is still open counts as possible.
#[derive(Clone, Copy)]
pub struct Situation {
    pub sheet: SheetId,
    pub variant: Option<VariantId>,
    pub size: f32,
    /// What the depth can be, in mm.
    pub depths: Span<f32>,
    pub cracked: bool,
    pub uncracked: bool,
    pub seismic: bool,
    pub fire: bool,
}

impl Situation {
    pub fn meets(&self, rule: &Rule) -> bool {
        let is_named = self.variant.is_some_and(|variant| rule.variants.contains(&variant));
        let can_hold = |tests: &&[Test]| tests.iter().all(|&test| self.allows(test));
        rule.sheet == self.sheet && (rule.variants.is_empty() || is_named) && rule.when.iter().any(can_hold)
    }

    fn allows(&self, test: Test) -> bool {
        match test {
            Test::Is(Circumstance::Cracked) => self.cracked,
            Test::Is(Circumstance::Uncracked) => self.uncracked,
            Test::Is(Circumstance::Seismic) => self.seismic,
            Test::Is(Circumstance::Fire) => self.fire,
            Test::Limit { measure, relation, limit } => {
                let Span { least, most } = self.span_of(measure);
                match relation {
                    Relation::Below => least < limit,
                    Relation::AtMost => least <= limit,
                    Relation::AtLeast => most >= limit,
                    Relation::Above => most > limit,
                }
            }
        }
    }

    fn span_of(&self, measure: Measure) -> Span<f32> {
        match measure {
            Measure::Size => Span::only(self.size),
            Measure::Depth => self.depths,
            Measure::Slenderness => Span { least: self.depths.least / self.size, most: self.depths.most / self.size },
        }
    }
}
