//! The base material.

use crate::units::Mpa;

keywords! {
    /// A strength class: cylinder and cube strength in N/mm². Anchors need C20/25 or stronger.
    ///
    /// ```
    /// # mod anchors { pub use anchors_core::{concrete::*, parse::*, units::*}; }
    /// use anchors::{ConcreteClass, Mpa};
    ///
    /// assert_eq!("c 30/37".parse::<ConcreteClass>()?.cube_strength(), Mpa(37.0));
    /// # Ok::<(), anchors::ParseError>(())
    /// ```
    #[derive(PartialOrd, Ord)]
    #[non_exhaustive]
    #[allow(missing_docs, reason = "each name is the class")]
    pub enum ConcreteClass, "a concrete class that the sheets cover" {
        C12_15 = "C12/15",
        C16_20 = "C16/20",
        C20_25 = "C20/25",
        C25_30 = "C25/30",
        C28_35 = "C28/35",
        C30_37 = "C30/37",
        C32_40 = "C32/40",
        C35_45 = "C35/45",
        C40_50 = "C40/50",
        C45_55 = "C45/55",
        C50_60 = "C50/60",
    }
}

/// In N/mm².
struct Strengths {
    cylinder: u8,
    cube: u8,
}

impl ConcreteClass {
    /// f_ck, the cylinder strength.
    #[inline]
    pub const fn cylinder_strength(self) -> Mpa {
        Mpa(self.strengths().cylinder as f32)
    }

    /// f_ck,cube.
    #[inline]
    pub const fn cube_strength(self) -> Mpa {
        Mpa(self.strengths().cube as f32)
    }

    #[inline]
    const fn strengths(self) -> Strengths {
        match self {
            Self::C12_15 => Strengths { cylinder: 12, cube: 15 },
            Self::C16_20 => Strengths { cylinder: 16, cube: 20 },
            Self::C20_25 => Strengths { cylinder: 20, cube: 25 },
            Self::C25_30 => Strengths { cylinder: 25, cube: 30 },
            Self::C28_35 => Strengths { cylinder: 28, cube: 35 },
            Self::C30_37 => Strengths { cylinder: 30, cube: 37 },
            Self::C32_40 => Strengths { cylinder: 32, cube: 40 },
            Self::C35_45 => Strengths { cylinder: 35, cube: 45 },
            Self::C40_50 => Strengths { cylinder: 40, cube: 50 },
            Self::C45_55 => Strengths { cylinder: 45, cube: 55 },
            Self::C50_60 => Strengths { cylinder: 50, cube: 60 },
        }
    }
}

keywords! {
    /// Whether the concrete around an anchor may crack in service.
    pub enum CrackState, "a crack state" {
        /// Shown to stay in compression.
        Uncracked = "non-cracked",
        /// The usual assumption.
        Cracked = "cracked",
    }
}

/// Concrete of one class in one crack state.
///
/// ```
/// # use anchors_core::concrete as anchors;
/// use anchors::{Concrete, ConcreteClass::C30_37, CrackState};
///
/// assert_eq!(Concrete::cracked(C30_37), Concrete::new(C30_37, CrackState::Cracked));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(deny_unknown_fields))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Concrete {
    /// The strength class.
    pub class: ConcreteClass,
    /// Cracked or not.
    pub state: CrackState,
}

impl Concrete {
    /// Concrete of `class` in `state`.
    #[inline]
    pub const fn new(class: ConcreteClass, state: CrackState) -> Self {
        Self { class, state }
    }

    /// Cracked concrete of `class`.
    #[inline]
    pub const fn cracked(class: ConcreteClass) -> Self {
        Self::new(class, CrackState::Cracked)
    }

    /// Non-cracked concrete of `class`.
    #[inline]
    pub const fn uncracked(class: ConcreteClass) -> Self {
        Self::new(class, CrackState::Uncracked)
    }
}
