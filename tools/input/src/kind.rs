//! The kinds of value.

use anchors_dialect::Dimension;

/// What an input holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// An anchor's name, one of the library's keywords, or another text that the library reads.
    Word,
    /// Yes or no.
    Flag,
    /// A whole number.
    Count,
    /// A number without a unit.
    Ratio,
    /// In mm.
    Length,
    /// In kN.
    Force,
    /// In kNm.
    Moment,
    /// In degrees.
    Angle,
    /// Two lengths: `240x190`.
    Size,
    /// Pairs of lengths: `-95/-65; 95/-65`.
    Points,
}

impl Kind {
    /// The unit that a [`Form`](crate::Form) takes its numbers in.
    pub const fn unit(self) -> Option<&'static str> {
        match self {
            Self::Length | Self::Size | Self::Points => Some("mm"),
            Self::Force => Some("kN"),
            Self::Moment => Some("kNm"),
            Self::Angle => Some("degrees"),
            Self::Word | Self::Flag | Self::Count | Self::Ratio => None,
        }
    }

    /// What its numbers measure.
    pub const fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Length | Self::Size | Self::Points => Some(Dimension::Length),
            Self::Force => Some(Dimension::Force),
            Self::Moment => Some(Dimension::Moment),
            Self::Angle => Some(Dimension::Angle),
            Self::Word | Self::Flag | Self::Count | Self::Ratio => None,
        }
    }

    /// Whether it is a single number.
    pub const fn is_number(self) -> bool {
        matches!(self, Self::Count | Self::Ratio | Self::Length | Self::Force | Self::Moment | Self::Angle)
    }
}
