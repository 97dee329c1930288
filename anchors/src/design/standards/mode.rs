//! The ways in which a fastening fails.

use crate::{Anchor, Side, WriteText, base::writing::Out};

/// A failure mode.
///
/// ```
/// use anchors::{Mode, Side};
///
/// let mode = Mode::Edge(Side::Right);
/// assert_eq!(format!("{mode}: {}", mode.symbol()), "right edge: V_Rd,c");
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "kebab-case"))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mode {
    /// The steel breaks in tension.
    SteelTension,
    /// A stud anchor pulls out.
    PullOut,
    /// A bonded anchor pulls out with a shallow cone.
    Bond,
    /// A cone of concrete breaks out.
    Cone,
    /// The concrete splits.
    Splitting,
    /// The steel shears or bends.
    SteelShear,
    /// The anchors lever out the concrete behind them.
    PryOut,
    /// The edge on this side breaks off.
    Edge(Side),
    /// The concrete crushes under a plate. It is no mode of the anchors: see [`Design::bearing`](crate::Design::bearing).
    Bearing,
    /// An anchor that pushes over a stand-off buckles. It counts among the modes in tension.
    Buckling,
}

impl Mode {
    /// Whether an axial force causes it, and not shear.
    pub const fn is_tension(self) -> bool {
        self.slot() < Self::SteelShear.slot()
    }

    /// One word: `steel`, `pull-out`, `bond`, `cone`, `splitting`, `pry-out`, `edge`, `bearing` or `buckling`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::SteelTension | Self::SteelShear => "steel",
            Self::PullOut => "pull-out",
            Self::Bond => "bond",
            Self::Cone => "cone",
            Self::Splitting => "splitting",
            Self::PryOut => "pry-out",
            Self::Edge(_) => "edge",
            Self::Bearing => "bearing",
            Self::Buckling => "buckling",
        }
    }

    /// The symbol of its design resistance, such as `N_Rd,c`.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::SteelTension => "N_Rd,s",
            Self::PullOut | Self::Bond => "N_Rd,p",
            Self::Cone => "N_Rd,c",
            Self::Splitting => "N_Rd,sp",
            Self::SteelShear => "V_Rd,s",
            Self::PryOut => "V_Rd,cp",
            Self::Edge(_) => "V_Rd,c",
            Self::Bearing => "k f_cd",
            Self::Buckling => "N_b,Rd",
        }
    }

    /// Whether the anchor's steel fails, and not the concrete.
    pub(crate) const fn is_steel(self) -> bool {
        matches!(self, Self::SteelTension | Self::Buckling | Self::SteelShear)
    }

    /// Its place in [`Self::OF_ANCHORS`]. An anchor has pull-out or bond, so they share one.
    #[inline]
    pub(crate) const fn slot(self) -> usize {
        match self {
            Self::SteelTension => 0,
            Self::Buckling => 1,
            Self::PullOut | Self::Bond => 2,
            Self::Cone => 3,
            Self::Splitting => 4,
            Self::SteelShear => 5,
            Self::PryOut => 6,
            Self::Edge(side) => 7 + side as usize,
            Self::Bearing => Self::OF_ANCHORS.len(),
        }
    }

    /// The modes of a stud anchor, tension first.
    pub(crate) const OF_ANCHORS: &[Self] = &[
        Self::SteelTension,
        Self::Buckling,
        Self::PullOut,
        Self::Cone,
        Self::Splitting,
        Self::SteelShear,
        Self::PryOut,
        Self::Edge(Side::Right),
        Self::Edge(Side::Top),
        Self::Edge(Side::Left),
        Self::Edge(Side::Bottom),
    ];

    /// The modes that `anchor` may have, tension first.
    #[inline]
    pub(crate) fn all_of(anchor: Anchor) -> impl Iterator<Item = Self> + Clone {
        Self::OF_ANCHORS.iter().map(move |mode| mode.for_anchor(anchor))
    }

    /// Bond in place of pull-out, if `anchor` is bonded.
    #[inline]
    pub(crate) fn for_anchor(self, anchor: Anchor) -> Self {
        if self == Self::PullOut && anchor.is_bonded() { Self::Bond } else { self }
    }
}

/// Its name, with what tells it from its namesakes: `steel in shear`, `right edge`.
impl WriteText for Mode {
    fn write_text(&self, out: Out<'_>) {
        match self {
            Self::SteelTension => out("steel in tension"),
            Self::SteelShear => out("steel in shear"),
            Self::Edge(side) => say!(out, "{} edge", side),
            _ => out(self.name()),
        }
    }
}

display_as_written!(Mode);
