//! The inputs of a design, by name.

use anchors::Side;
use anchors_dialect::Dimension;

use crate::names::squash;

/// What an input holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// An anchor's name, or one of the library's keywords.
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
    /// The unit that a [`Form`](super::Form) takes its numbers in.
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
    #[inline]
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

macro_rules! inputs {
    ($($variant:ident $name:literal $kind:ident,)*) => {
        /// An option of `design`, a column of a schedule and a key in the page's address.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Input {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Input {
            /// Every input.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// Its column and key. The option has hyphens for the underscores.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// What it holds.
            pub const fn kind(self) -> Kind {
                match self {
                    $(Self::$variant => Kind::$kind,)*
                }
            }
        }
    };
}

inputs! {
    Anchor "anchor" Word,
    Concrete "concrete" Word,
    Cracked "cracked" Flag,
    Thickness "thickness" Length,
    Hef "hef" Length,
    EdgeRight "edge_right" Length,
    EdgeTop "edge_top" Length,
    EdgeLeft "edge_left" Length,
    EdgeBottom "edge_bottom" Length,
    Columns "columns" Count,
    Rows "rows" Count,
    SpacingX "spacing_x" Length,
    SpacingY "spacing_y" Length,
    Tension "tension" Force,
    Shear "shear" Force,
    Angle "angle" Angle,
    LeverArm "lever_arm" Length,
    DenseReinforcement "dense_reinforcement" Flag,
    TemperatureRange "temperature_range" Word,
    Method "method" Word,
    Seismic "seismic" Word,
    FilledClearance "filled_clearance" Flag,
    SplittingReinforcement "splitting_reinforcement" Flag,
    StandOff "stand_off" Length,
    Grout "grout" Length,
    PlateThickness "plate_thickness" Length,
    MaxDisplacement "max_displacement" Length,
    Plate "plate" Size,
    At "at" Points,
    ShearX "shear_x" Force,
    ShearY "shear_y" Force,
    Mx "mx" Moment,
    My "my" Moment,
    Mz "mz" Moment,
    Standard "standard" Word,
    GammaC "gamma_c" Ratio,
    Sustained "sustained" Ratio,
    EdgeReinforcement "edge_reinforcement" Flag,
}

impl Input {
    /// The input called `name`, in any letter case and with any separators.
    pub fn from_name(name: &str) -> Option<Self> {
        let name = squash(name);
        Self::ALL.iter().copied().find(|input| input.name().bytes().filter(|&byte| byte != b'_').eq(name.bytes()))
    }

    /// The distance to the edge on `side`.
    pub const fn edge(side: Side) -> Self {
        match side {
            Side::Right => Self::EdgeRight,
            Side::Top => Self::EdgeTop,
            Side::Left => Self::EdgeLeft,
            Side::Bottom => Self::EdgeBottom,
        }
    }

    /// Whether no design is possible without it.
    pub const fn is_required(self) -> bool {
        matches!(self, Self::Anchor | Self::Concrete | Self::Cracked | Self::Thickness)
    }

    /// Whether it is a force or a moment.
    pub const fn is_load(self) -> bool {
        matches!(self.kind(), Kind::Force | Kind::Moment)
    }
}

/// A set of inputs.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Inputs(u64);

impl Inputs {
    /// Adds `input`.
    #[inline]
    pub const fn insert(&mut self, input: Input) {
        self.0 |= 1 << input as u8;
    }

    /// Whether it has `input`.
    #[inline]
    pub const fn contains(self, input: Input) -> bool {
        self.0 & 1 << input as u8 != 0
    }

    /// Whether it has none.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// These, less the `others`.
    #[inline]
    pub const fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// Each, in the order of [`Input::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Input> {
        Input::ALL.iter().copied().filter(move |&input| self.contains(input))
    }
}

impl FromIterator<Input> for Inputs {
    fn from_iter<I: IntoIterator<Item = Input>>(inputs: I) -> Self {
        let mut set = Self::default();
        inputs.into_iter().for_each(|input| set.insert(input));
        set
    }
}
