//! The closed lists of inputs and kinds.

use anchors::{Error, Fastening, Side};
use anchors_dialect::Dimension;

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
    const fn successor(self) -> anchors_input::Kind {
        match self {
            Self::Word => anchors_input::Kind::Word,
            Self::Flag => anchors_input::Kind::Flag,
            Self::Count => anchors_input::Kind::Count,
            Self::Ratio => anchors_input::Kind::Ratio,
            Self::Length => anchors_input::Kind::Length,
            Self::Force => anchors_input::Kind::Force,
            Self::Moment => anchors_input::Kind::Moment,
            Self::Angle => anchors_input::Kind::Angle,
            Self::Size => anchors_input::Kind::Size,
            Self::Points => anchors_input::Kind::Points,
        }
    }

    /// The unit that a [`Form`](super::Form) takes its numbers in.
    pub const fn unit(self) -> Option<&'static str> {
        self.successor().unit()
    }

    /// What its numbers measure.
    pub const fn dimension(self) -> Option<Dimension> {
        self.successor().dimension()
    }

    /// Whether it is a single number.
    pub const fn is_number(self) -> bool {
        self.successor().is_number()
    }
}

macro_rules! inputs {
    ($($variant:ident: $kind:ident,)*) => {
        /// An option of `design`, a column of a schedule and a key in the page's address.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Input {
            $(#[doc = concat!("[`anchors_input::Input::", stringify!($variant), "`]")] $variant,)*
        }

        impl Input {
            /// Every input of this list.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// What it holds.
            pub const fn kind(self) -> Kind {
                match self {
                    $(Self::$variant => Kind::$kind,)*
                }
            }

            pub(super) const fn successor(self) -> anchors_input::Input {
                match self {
                    $(Self::$variant => anchors_input::Input::$variant,)*
                }
            }

            /// `None` for an input that is newer than this list.
            pub(super) const fn of(successor: anchors_input::Input) -> Option<Self> {
                match successor {
                    $(anchors_input::Input::$variant => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

inputs! {
    Anchor: Word,
    Concrete: Word,
    Cracked: Flag,
    Thickness: Length,
    Hef: Length,
    EdgeRight: Length,
    EdgeTop: Length,
    EdgeLeft: Length,
    EdgeBottom: Length,
    Columns: Count,
    Rows: Count,
    SpacingX: Length,
    SpacingY: Length,
    Tension: Force,
    Shear: Force,
    Angle: Angle,
    LeverArm: Length,
    DenseReinforcement: Flag,
    TemperatureRange: Word,
    Method: Word,
    Seismic: Word,
    FilledClearance: Flag,
    SplittingReinforcement: Flag,
    StandOff: Length,
    Grout: Length,
    PlateThickness: Length,
    MaxDisplacement: Length,
    Plate: Size,
    At: Points,
    ShearX: Force,
    ShearY: Force,
    Mx: Moment,
    My: Moment,
    Mz: Moment,
    Standard: Word,
    GammaC: Ratio,
    Sustained: Ratio,
    EdgeReinforcement: Flag,
}

impl Input {
    /// The input called `name`, in any letter case and with any separators.
    pub fn from_name(name: &str) -> Option<Self> {
        anchors_input::Input::from_name(name).and_then(Self::of)
    }

    /// The distance to the edge on `side`.
    pub const fn edge(side: Side) -> Self {
        Self::of(anchors_input::Input::edge(side)).expect("the list has every edge")
    }

    /// The input of `fastening` that `error` is about.
    pub fn refused_by(error: Error, fastening: &Fastening) -> Option<Self> {
        anchors_input::Input::refused_by(error, fastening).and_then(Self::of)
    }

    /// Its column and key. The option has hyphens for the underscores.
    pub const fn name(self) -> &'static str {
        self.successor().name()
    }

    /// Whether no design is possible without it.
    pub const fn is_required(self) -> bool {
        self.successor().is_required()
    }

    /// Whether it is a force or a moment.
    pub const fn is_load(self) -> bool {
        self.successor().is_load()
    }
}

/// A set of inputs.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Inputs(pub(super) anchors_input::Inputs);

impl Inputs {
    /// Adds `input`.
    pub const fn insert(&mut self, input: Input) {
        self.0.insert(input.successor());
    }

    /// Whether it has `input`.
    pub const fn contains(self, input: Input) -> bool {
        self.0.contains(input.successor())
    }

    /// Whether it has none.
    pub const fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// These, less the `others`.
    pub const fn without(self, others: Self) -> Self {
        Self(self.0.without(others.0))
    }

    /// Each, in the order of [`Input::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Input> {
        self.0.iter().filter_map(Input::of)
    }
}

impl FromIterator<Input> for Inputs {
    fn from_iter<I: IntoIterator<Item = Input>>(inputs: I) -> Self {
        Self(inputs.into_iter().map(Input::successor).collect())
    }
}
