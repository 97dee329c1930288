//! Anchors of a user's own, whose figures describe no real product.
//!
//! Each writes its approval file for the library to read. The reference takes the same figures from here.

use std::sync::LazyLock;

use anchors::{Anchor, CrackState, Standard};
use anchors_approval::Approval;

/// An approval's characteristic values for C20/25, in mm, kN, Nm and N/mm².
#[derive(Clone, Copy)]
pub struct OwnAnchor {
    pub product: &'static str,
    pub standard: Standard,
    pub steel: Steel,
    pub hold: Hold,
    /// h_min - h_ef.
    pub cover: f64,
    pub splitting_edge: SplittingEdge,
    pub gamma_inst: f64,
    pub k_7: f64,
    pub k_8: f64,
    /// Bond or pull-out grows by f_ck / 20 to this power.
    pub psi_c_exponent: f64,
}

#[derive(Clone, Copy)]
pub struct Steel {
    pub d: f64,
    pub stress_area: f64,
    pub tension: f64,
    pub shear: f64,
    pub moment: f64,
    pub gamma_tension: f64,
    pub gamma_shear: f64,
}

/// How the anchor holds in the concrete.
#[derive(Clone, Copy)]
pub enum Hold {
    Bonded {
        least_depth: f64,
        greatest_depth: f64,
        tau: ByState,
        psi0_sus: f64,
    },
    Mechanical {
        h_ef: f64,
        l_f: f64,
        /// `None` where it is not decisive.
        pull_out: Option<ByState>,
        /// N0_Rk,sp.
        splitting: Option<ByState>,
    },
}

#[derive(Clone, Copy)]
pub struct ByState {
    pub cracked: f64,
    pub uncracked: f64,
}

/// c_cr,sp.
#[derive(Clone, Copy)]
pub enum SplittingEdge {
    ByThickness,
    TimesDepth(f64),
    Length(f64),
}

impl ByState {
    pub fn get(self, state: CrackState) -> f64 {
        match state {
            CrackState::Cracked => self.cracked,
            CrackState::Uncracked => self.uncracked,
        }
    }
}

impl Steel {
    /// A threaded rod of the strength `f_uk`.
    const fn rod(d: f64, stress_area: f64, f_uk: f64) -> Self {
        let tension = stress_area * f_uk / 1000.0;
        Self {
            d,
            stress_area,
            tension,
            shear: 0.5 * tension,
            moment: 0.13 * d * tension,
            gamma_tension: 1.5,
            gamma_shear: 1.25,
        }
    }
}

const EN_ROD: OwnAnchor = OwnAnchor {
    product: "Firm rod",
    standard: Standard::En1992_4,
    steel: Steel::rod(16.0, 157.0, 800.0),
    hold: Hold::Bonded {
        least_depth: 80.0,
        greatest_depth: 320.0,
        tau: ByState { cracked: 9.5, uncracked: 18.0 },
        psi0_sus: 0.74,
    },
    cover: 36.0,
    splitting_edge: SplittingEdge::ByThickness,
    gamma_inst: 1.0,
    k_7: 1.0,
    k_8: 2.0,
    psi_c_exponent: 0.1,
};

const ETAG_ROD: OwnAnchor = OwnAnchor {
    product: "Old rod",
    standard: Standard::Etag,
    steel: Steel::rod(12.0, 84.3, 500.0),
    hold: Hold::Bonded {
        least_depth: 70.0,
        greatest_depth: 240.0,
        tau: ByState { cracked: 8.0, uncracked: 20.0 },
        psi0_sus: 0.6,
    },
    cover: 30.0,
    splitting_edge: SplittingEdge::TimesDepth(1.624),
    gamma_inst: 1.2,
    k_7: 1.0,
    k_8: 2.0,
    psi_c_exponent: 0.0,
};

const EN_STUD: OwnAnchor = OwnAnchor {
    product: "Firm stud",
    standard: Standard::En1992_4,
    steel: Steel::rod(12.0, 84.3, 600.0),
    hold: Hold::Mechanical {
        h_ef: 70.0,
        l_f: 60.0,
        pull_out: Some(ByState { cracked: 16.0, uncracked: 25.0 }),
        splitting: Some(ByState { cracked: 14.0, uncracked: 27.0 }),
    },
    cover: 50.0,
    splitting_edge: SplittingEdge::Length(140.0),
    gamma_inst: 1.0,
    k_7: 1.0,
    k_8: 2.4,
    psi_c_exponent: 0.5,
};

const ETAG_STUD: OwnAnchor = OwnAnchor {
    product: "Old stud",
    standard: Standard::Etag,
    steel: Steel::rod(10.0, 58.0, 500.0),
    hold: Hold::Mechanical {
        h_ef: 50.0,
        l_f: 50.0,
        pull_out: Some(ByState { cracked: 7.5, uncracked: 12.0 }),
        splitting: None,
    },
    cover: 50.0,
    splitting_edge: SplittingEdge::Length(95.0),
    gamma_inst: 1.2,
    k_7: 0.8,
    k_8: 1.0,
    psi_c_exponent: 0.3,
};

const ALL: [OwnAnchor; 11] = [
    EN_ROD,
    // Its bond is weak, so ψ_g is well above 1.
    OwnAnchor {
        product: "Weak rod",
        steel: Steel { gamma_tension: 1.87, gamma_shear: 1.56, ..Steel::rod(12.0, 84.3, 700.0) },
        hold: Hold::Bonded {
            least_depth: 70.0,
            greatest_depth: 240.0,
            tau: ByState { cracked: 4.0, uncracked: 8.0 },
            psi0_sus: 0.8,
        },
        splitting_edge: SplittingEdge::TimesDepth(2.0),
        gamma_inst: 1.2,
        k_7: 0.8,
        ..EN_ROD
    },
    // Above 24 mm, l_f has another limit.
    OwnAnchor {
        product: "Thick rod",
        steel: Steel::rod(30.0, 561.0, 500.0),
        hold: Hold::Bonded {
            least_depth: 120.0,
            greatest_depth: 600.0,
            tau: ByState { cracked: 7.0, uncracked: 13.0 },
            psi0_sus: 0.7,
        },
        cover: 70.0,
        gamma_inst: 1.4,
        ..EN_ROD
    },
    ETAG_ROD,
    OwnAnchor {
        product: "Old brittle rod",
        steel: Steel::rod(16.0, 157.0, 400.0),
        hold: Hold::Bonded {
            least_depth: 80.0,
            greatest_depth: 320.0,
            tau: ByState { cracked: 5.5, uncracked: 11.0 },
            psi0_sus: 0.9,
        },
        splitting_edge: SplittingEdge::ByThickness,
        gamma_inst: 1.4,
        k_7: 0.8,
        psi_c_exponent: 0.2,
        ..ETAG_ROD
    },
    // Its bond is far above its cone, and at the least depths h_min is above 2 h_ef.
    OwnAnchor {
        product: "Old strong rod",
        hold: Hold::Bonded {
            least_depth: 50.0,
            greatest_depth: 120.0,
            tau: ByState { cracked: 22.0, uncracked: 24.0 },
            psi0_sus: 0.6,
        },
        cover: 60.0,
        gamma_inst: 1.0,
        ..ETAG_ROD
    },
    EN_STUD,
    OwnAnchor {
        product: "Brittle stud",
        steel: Steel::rod(16.0, 157.0, 700.0),
        hold: Hold::Mechanical { h_ef: 90.0, l_f: 90.0, pull_out: None, splitting: None },
        gamma_inst: 1.2,
        k_7: 0.8,
        ..EN_STUD
    },
    OwnAnchor {
        product: "Slipping stud",
        hold: Hold::Mechanical {
            h_ef: 80.0,
            l_f: 80.0,
            pull_out: Some(ByState { cracked: 12.0, uncracked: 20.0 }),
            splitting: None,
        },
        gamma_inst: 1.4,
        psi_c_exponent: 0.35,
        ..EN_STUD
    },
    ETAG_STUD,
    // It is deep and its steel is weak, so steel often governs both tension and shear.
    OwnAnchor {
        product: "Old deep stud",
        steel: Steel::rod(10.0, 58.0, 400.0),
        hold: Hold::Mechanical { h_ef: 100.0, l_f: 100.0, pull_out: None, splitting: None },
        splitting_edge: SplittingEdge::Length(170.0),
        gamma_inst: 1.0,
        k_8: 2.0,
        ..ETAG_STUD
    },
];

/// The anchors as the library reads them from their files.
pub fn anchors() -> &'static [Anchor] {
    static ANCHORS: LazyLock<Vec<Anchor>> = LazyLock::new(|| ALL.iter().map(OwnAnchor::read).collect());
    &ANCHORS
}

impl OwnAnchor {
    /// The figures from which `anchor` was read. `None` if it is not one of [`anchors()`].
    pub fn of(anchor: Anchor) -> Option<Self> {
        ALL.into_iter().find(|own| own.product == anchor.variant())
    }

    fn read(&self) -> Anchor {
        let file = self.file();
        match Approval::read(file.as_bytes()) {
            Ok(approval) => approval.anchors()[0],
            Err(error) => panic!("{error}\n{file}"),
        }
    }

    fn file(&self) -> String {
        let standard = if self.standard == Standard::Etag { "ETAG 001" } else { "EN 1992-4" };
        let splitting_edge = match self.splitting_edge {
            SplittingEdge::ByThickness => "by thickness".to_owned(),
            SplittingEdge::TimesDepth(times) => format!("{times} h_ef"),
            SplittingEdge::Length(length) => length.to_string(),
        };
        let mut rows = vec![
            format!("symbol,unit,M{}", self.steel.d),
            row("product", "", self.product),
            row("approval", "", "None: test data"),
            row("standard", "", standard),
            row("d", "mm", self.steel.d),
            row("A_s", "mm2", self.steel.stress_area),
            row("N_Rk,s", "kN", self.steel.tension),
            row("V_Rk,s", "kN", self.steel.shear),
            row("M0_Rk,s", "Nm", self.steel.moment),
            row("γ_Ms,N", "-", self.steel.gamma_tension),
            row("γ_Ms,V", "-", self.steel.gamma_shear),
            row("h_min - h_ef", "mm", self.cover),
            row("c_min", "mm", 3.0 * self.steel.d),
            row("s_min", "mm", 4.0 * self.steel.d),
            row("c_cr,sp", "mm", splitting_edge),
            row("γ_inst", "-", self.gamma_inst),
            row("k_7", "-", self.k_7),
            row("k_8", "-", self.k_8),
            row("ψ_c exponent", "-", self.psi_c_exponent),
        ];
        rows.extend(self.hold.rows());
        rows.join("\n")
    }
}

impl Hold {
    fn rows(self) -> Vec<String> {
        match self {
            Self::Bonded { least_depth, greatest_depth, tau, psi0_sus } => vec![
                row("kind", "", "bonded"),
                row("h_ef,min", "mm", least_depth),
                row("h_ef,max", "mm", greatest_depth),
                row("τ_Rk,cr", "N/mm2", tau.cracked),
                row("τ_Rk,ucr", "N/mm2", tau.uncracked),
                row("ψ0_sus", "-", psi0_sus),
            ],
            Self::Mechanical { h_ef, l_f, pull_out, splitting } => {
                let pull_out_in = |state| pull_out.map_or("not decisive".to_owned(), |kn| kn.get(state).to_string());
                let mut rows = vec![
                    row("kind", "", "mechanical"),
                    row("h_ef", "mm", h_ef),
                    row("l_f", "mm", l_f),
                    row("N_Rk,p,cr", "kN", pull_out_in(CrackState::Cracked)),
                    row("N_Rk,p,ucr", "kN", pull_out_in(CrackState::Uncracked)),
                ];
                if let Some(splitting) = splitting {
                    rows.push(row("N0_Rk,sp,cr", "kN", splitting.cracked));
                    rows.push(row("N0_Rk,sp,ucr", "kN", splitting.uncracked));
                }
                rows
            }
        }
    }
}

fn row(symbol: &str, unit: &str, value: impl std::fmt::Display) -> String {
    format!("\"{symbol}\",{unit},{value}")
}
