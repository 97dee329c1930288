//! Where the sheets' simplified formulas differ. The words are those of `sheets.csv`.

/// The formulas of one sheet.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rules {
    /// For pull-out, or for bond.
    pub pull_out: PullOutRule,
    /// For splitting.
    pub splitting: SplittingBase,
    /// For edge failure.
    pub edge: EdgeRule,
}

keywords! {
    /// How an anchor is pulled out.
    pub enum PullOutRule, "a rule of pull-out" {
        /// Grows with f_B.
        Strength = "strength",
        /// The same in every concrete class.
        Constant = "constant",
        /// Combined pull-out and cone failure of a bonded anchor. Its pry-out keeps the partial factor of tension.
        Bond = "bond",
        /// The same for HIT-TZ, with the readings of its errata.
        BondedExpansion = "bonded-expansion",
        /// As `Bond`, but in the full method pry-out takes the partial factor of shear, 1.5.
        BondWithShearFactor = "bond-shear-1.5",
    }
}

impl PullOutRule {
    /// Whether it is that of an anchor in mortar.
    #[inline]
    pub const fn is_bonded(self) -> bool {
        !matches!(self, Self::Strength | Self::Constant)
    }
}

keywords! {
    /// The thickness at which f_h,sp is 1.
    pub enum SplittingBase, "a base of splitting" {
        /// Twice the embedment depth.
        TwiceEmbedment = "2 h_ef",
        /// The least thickness of the member.
        MinThickness = "h_min",
        /// The sheet has no f_h,sp.
        Without = "none",
    }
}

keywords! {
    /// The factors of edge failure.
    pub enum EdgeRule, "a rule of edge failure" {
        /// All of them.
        Standard = "standard",
        /// HIT-TZ's: no f_hef or f_c, and f_h to the power 2/3.
        Short = "short",
    }
}

/// [`Rules`] in one byte: three bits for pull-out, two for splitting, and the rest for the edge.
#[derive(Debug, Clone, Copy)]
pub struct PackedRules(u8);

const SPLITTING_SHIFT: u8 = 3;
const EDGE_SHIFT: u8 = 5;

impl Rules {
    /// As a record holds them.
    pub const fn packed(self) -> PackedRules {
        let pull_out = self.pull_out as u8;
        let splitting = (self.splitting as u8) << SPLITTING_SHIFT;
        let edge = (self.edge as u8) << EDGE_SHIFT;
        PackedRules(pull_out | splitting | edge)
    }
}

impl PackedRules {
    /// The rules that were packed.
    #[inline]
    pub const fn unpacked(self) -> Rules {
        let pull_out = match self.0 & 0b111 {
            0 => PullOutRule::Strength,
            1 => PullOutRule::Constant,
            2 => PullOutRule::Bond,
            3 => PullOutRule::BondedExpansion,
            _ => PullOutRule::BondWithShearFactor,
        };
        let splitting = match (self.0 >> SPLITTING_SHIFT) & 0b11 {
            0 => SplittingBase::TwiceEmbedment,
            1 => SplittingBase::MinThickness,
            _ => SplittingBase::Without,
        };
        let edge = match self.0 >> EDGE_SHIFT {
            0 => EdgeRule::Standard,
            _ => EdgeRule::Short,
        };
        Rules { pull_out, splitting, edge }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_rules_unpack_as_they_were_packed() {
        for &pull_out in PullOutRule::ALL {
            for &splitting in SplittingBase::ALL {
                for &edge in EdgeRule::ALL {
                    let rules = Rules { pull_out, splitting, edge };
                    assert_eq!(rules.packed().unpacked(), rules);
                }
            }
        }
    }
}
