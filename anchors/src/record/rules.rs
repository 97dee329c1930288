//! Where the sheets' simplified formulas differ.

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rules {
    pub pull_out: PullOutRule,
    pub splitting: SplittingBase,
    pub edge: EdgeRule,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum PullOutRule {
    /// Grows with f_B.
    Strength,
    /// The same in every concrete class.
    Constant,
    /// Combined pull-out and cone failure of a bonded anchor. Its pry-out keeps the partial factor of tension.
    Bond,
    /// The same for HIT-TZ, with the readings of its errata.
    BondedExpansion,
    /// As `Bond`, but in the full method pry-out takes the partial factor of shear, 1.5.
    BondWithShearFactor,
}

/// The thickness at which f_h,sp is 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SplittingBase {
    TwiceEmbedment,
    MinThickness,
    /// The sheet has no f_h,sp.
    Without,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum EdgeRule {
    Standard,
    /// HIT-TZ's: no f_hef or f_c, and f_h to the power 2/3.
    Short,
}

/// [`Rules`] in one byte.
#[derive(Clone, Copy)]
pub struct PackedRules(u8);

pub const fn rules(pull_out: PullOutRule, splitting: SplittingBase, edge: EdgeRule) -> PackedRules {
    PackedRules(pull_out as u8 | (splitting as u8) << 3 | (edge as u8) << 5)
}

impl PackedRules {
    #[inline(always)]
    pub const fn unpack(self) -> Rules {
        use self::{EdgeRule::*, PullOutRule::*, SplittingBase::*};
        Rules {
            pull_out: match self.0 & 7 {
                0 => Strength,
                1 => Constant,
                2 => Bond,
                3 => BondedExpansion,
                _ => BondWithShearFactor,
            },
            splitting: match self.0 >> 3 & 3 {
                0 => TwiceEmbedment,
                1 => MinThickness,
                _ => Without,
            },
            edge: if self.0 >> 5 == 0 { Standard } else { Short },
        }
    }
}

#[test]
fn all_rules_unpack_as_they_were_packed() {
    use self::{EdgeRule::*, PullOutRule::*, SplittingBase::*};
    for pull_out in [Strength, Constant, Bond, BondedExpansion, BondWithShearFactor] {
        for splitting in [TwiceEmbedment, MinThickness, Without] {
            for edge in [Standard, Short] {
                assert_eq!(rules(pull_out, splitting, edge).unpack(), Rules { pull_out, splitting, edge });
            }
        }
    }
}
