//! The rows that a file may have.

use self::{
    Kind::{Bonded, Mechanical},
    Scope::{Product, Size},
    States::{Needed, Optional},
};
use crate::text::plain;

/// How an anchor holds in the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Bonded,
    Mechanical,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Bonded => "bonded",
            Mechanical => "mechanical",
        }
    }
}

pub struct Definition {
    /// The usual one comes first.
    pub spellings: &'static [&'static str],
    pub unit: &'static str,
    pub scope: Scope,
    /// The kind of anchor that alone may have the row.
    pub only_for: Option<Kind>,
    /// Whether `,cr` or `,ucr` follows the symbol.
    pub states: States,
    /// Whether a temperature range may follow it.
    pub by_range: bool,
    /// Whether a concrete class may follow it.
    pub by_class: bool,
}

/// What one value of a row holds for.
#[derive(PartialEq)]
pub enum Scope {
    /// The whole product. These rows hold words, and the others figures.
    Product,
    /// All depths of a size.
    Size,
    /// One size at one depth.
    Column,
}

pub enum States {
    Never,
    Optional,
    Needed,
}

/// What the table below leaves unsaid.
const UNLESS_STATED: Definition = Definition {
    spellings: &[],
    unit: "",
    scope: Scope::Column,
    only_for: None,
    states: States::Never,
    by_range: false,
    by_class: false,
};

/// Declares `Symbol`, with the fields of each variant's [`Definition`].
macro_rules! symbols {
    ($($name:ident { $($field:ident: $value:expr),* })*) => {
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub enum Symbol {
            $($name,)*
        }

        impl Symbol {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn definition(self) -> Definition {
                match self {
                    $(Self::$name => Definition { $($field: $value,)* ..UNLESS_STATED },)*
                }
            }
        }
    };
}

symbols! {
    Product { spellings: &["product"], scope: Product }
    Approval { spellings: &["approval"], scope: Product }
    Standard { spellings: &["standard"], scope: Product }
    Kind { spellings: &["kind"], scope: Product }
    Corrosion { spellings: &["corrosion"], scope: Product }
    Mortar { spellings: &["mortar"], scope: Product, only_for: Some(Bonded) }
    Temperatures { spellings: &["temperature range"], scope: Product, only_for: Some(Bonded), by_range: true }

    Diameter { spellings: &["d", "d_nom"], unit: "mm", scope: Size }
    Area { spellings: &["A_s"], unit: "mm2", scope: Size }
    Depth { spellings: &["h_ef"], unit: "mm" }
    LeastDepth { spellings: &["h_ef,min"], unit: "mm", only_for: Some(Bonded) }
    GreatestDepth { spellings: &["h_ef,max"], unit: "mm", only_for: Some(Bonded) }
    Thickness { spellings: &["h_min"], unit: "mm" }
    Below { spellings: &["h_min - h_ef"], unit: "mm" }
    Edge { spellings: &["c_min"], unit: "mm", states: Optional }
    SpacingForEdge { spellings: &["s(c_min)", "for s ≥", "for s =", "for s"], unit: "mm", states: Optional }
    Spacing { spellings: &["s_min"], unit: "mm", states: Optional }
    EdgeForSpacing { spellings: &["c(s_min)", "for c ≥", "for c =", "for c"], unit: "mm", states: Optional }
    ConeEdge { spellings: &["c_cr,N"], unit: "mm" }
    ConeSpacing { spellings: &["s_cr,N"], unit: "mm" }
    SplittingEdge { spellings: &["c_cr,sp"], unit: "mm" }
    LeastSplittingEdge { spellings: &["c_cr,sp,min"], unit: "mm" }
    GreatestSplittingEdge { spellings: &["c_cr,sp,max"], unit: "mm" }
    SplittingSpacing { spellings: &["s_cr,sp"], unit: "mm" }
    ShearLength { spellings: &["l_f"], unit: "mm" }

    SteelTension { spellings: &["N_Rk,s"], unit: "kN", scope: Size }
    GammaTension { spellings: &["γ_Ms,N"], scope: Size }
    SteelShear { spellings: &["V_Rk,s", "V0_Rk,s"], unit: "kN", scope: Size }
    GammaShear { spellings: &["γ_Ms,V"], scope: Size }
    Moment { spellings: &["M0_Rk,s"], unit: "Nm", scope: Size }
    Ductility { spellings: &["k_7"] }
    PryOut { spellings: &["k_8"] }
    GammaInstallation { spellings: &["γ_inst", "γ_2"] }
    CrackedCone { spellings: &["k_cr,N", "k_cr", "k_1,cr"] }
    UncrackedCone { spellings: &["k_ucr,N", "k_ucr", "k_1,ucr"] }
    PullOut { spellings: &["N_Rk,p"], unit: "kN", only_for: Some(Mechanical), states: Needed }
    Bond { spellings: &["τ_Rk", "t_Rk"], unit: "N/mm2", only_for: Some(Bonded), states: Needed, by_range: true }
    Splitting { spellings: &["N0_Rk,sp"], unit: "kN", states: Optional }
    Exponent { spellings: &["ψ_c exponent"] }
    Increase { spellings: &["ψ_c"], by_class: true }
    Sustained { spellings: &["ψ0_sus", "ψ_sus0"], only_for: Some(Bonded), by_range: true }

    DrillBit { spellings: &["d_0"], unit: "mm", scope: Size }
    HoleDepth { spellings: &["h_1", "h_0"], unit: "mm" }
    NominalDepth { spellings: &["h_nom"], unit: "mm" }
    ClearanceHole { spellings: &["d_f"], unit: "mm", scope: Size }
    Torque { spellings: &["T_inst"], unit: "Nm", scope: Size }
    GreatestTorque { spellings: &["T_max", "T_inst,max", "max T_inst"], unit: "Nm", scope: Size }
    WidthAcross { spellings: &["SW"], unit: "mm", scope: Size }
}

impl Symbol {
    pub fn unit(self) -> &'static str {
        self.definition().unit
    }

    pub fn is_words(self) -> bool {
        self.definition().scope == Product
    }

    pub fn is_of_size(self) -> bool {
        self.definition().scope == Size
    }

    pub fn suits(self, kind: Kind) -> bool {
        self.definition().only_for.is_none_or(|only| only == kind)
    }

    pub fn takes_unit(self, typed: &str) -> bool {
        // A dash stands for no unit, and Nm may have a sign of multiplication.
        let typed = plain(typed).replace(['·', '*', '-'], "");
        let other_units: &[&str] = match self {
            Self::Bond => &["MPa"],
            Self::Temperatures => &["°C", "C"],
            _ => &[],
        };
        typed == plain(self.unit()) || other_units.iter().any(|unit| typed == plain(unit))
    }
}
