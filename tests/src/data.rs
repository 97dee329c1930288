//! An anchor's figures, read from the printed tables and not from the records that design uses.

use anchors::{
    Anchor, CrackState, TemperatureRange,
    tables::{self, Cell},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Hst,
    Hsa,
    HsaF,
    HsvF,
    HitTz,
    Bonded,
}

/// In mm and kN.
#[derive(Clone, Copy)]
pub struct Data {
    pub kind: Kind,
    pub steel_n: f32,
    pub steel_v: f32,
    pub pull_out: Option<f32>,
    pub cone: f32,
    pub edge: f32,
    pub k: f32,
    pub d: f32,
    pub h_typ: f32,
    pub h_ef_range: (f32, f32),
    /// c_cr and s_cr, where they are printed as figures.
    pub critical: Option<(f32, f32)>,
    pub critical_sp: Option<(f32, f32)>,
    /// h_min - h_ef, and the least h_min.
    pub h_min: (f32, f32),
    /// s_min and its c, c_min and its s.
    pub limits: [f32; 4],
    /// Only the stud anchors' sheets print it.
    pub bending: Option<Bending>,
}

/// What shear on a lever arm needs.
#[derive(Clone, Copy)]
pub struct Bending {
    /// M0_Rk,s in Nm.
    pub moment: f32,
    pub f_uk: f32,
    pub f_yk: f32,
    /// A_s in mm².
    pub stress_area: f32,
}

impl Data {
    pub fn of(anchor: Anchor, h_ef: f32, state: CrackState, range: TemperatureRange) -> Self {
        let fits = |cell: &Cell| {
            let case = cell.row().case();
            cell.state().is_none_or(|own| own == state)
                && cell.column().h_ef.is_none_or(|own| own.0 == h_ef)
                && (!case.starts_with('I') || case == range.name())
        };
        let cells: Vec<_> = anchor.sources().filter(fits).collect();
        let find =
            |symbol: &str| cells.iter().find(|cell| cell.row().symbol() == symbol).and_then(|cell| cell.number());
        let get = |symbol: &str| find(symbol).unwrap_or_else(|| panic!("{anchor} has no {symbol}"));
        let critical = |mode: &str| {
            find(&format!("c_cr,{mode}")).zip(find(&format!("s_cr,{mode}"))).or(find("c_cr").zip(find("s_cr")))
        };
        let is_variable = find("h_ef,min").is_some();
        let by_formula = || match (anchor.size(), anchor.variant()) {
            (..=10, "Rebar") => (30.0, 100.0),
            (12, "Rebar") => (2.0 * 16.0, 0.0),
            (..=12, _) => (30.0, 100.0),
            _ => (2.0 * get("d_0"), 0.0),
        };
        Self {
            kind: match anchor.sheet().id {
                "hst-2013" => Kind::Hst,
                "hsa" => Kind::Hsa,
                "hsa-f" => Kind::HsaF,
                "hsv-f" => Kind::HsvF,
                "hit-tz" => Kind::HitTz,
                _ => Kind::Bonded,
            },
            steel_n: get("N_Rd,s"),
            steel_v: get("V_Rd,s"),
            pull_out: find("N0_Rd,p"),
            cone: get("N0_Rd,c"),
            edge: get("V0_Rd,c"),
            k: find("k").unwrap_or(if h_ef < 60.0 { 1.0 } else { 2.0 }),
            d: find("d").unwrap_or(f32::from(anchor.size())),
            h_typ: if is_variable { get("h_ef,typ") } else { h_ef },
            h_ef_range: if is_variable { (get("h_ef,min"), get("h_ef,max")) } else { (h_ef, h_ef) },
            critical: critical("N"),
            critical_sp: critical("sp"),
            h_min: find("h_min").map_or_else(by_formula, |h_min| (0.0, h_min)),
            limits: [
                get("s_min"),
                find("c(s_min)").unwrap_or(get("c_min")),
                get("c_min"),
                find("s(c_min)").unwrap_or(get("s_min")),
            ],
            bending: find("M0_Rk,s").map(|moment| Bending {
                moment,
                f_uk: get("f_uk"),
                f_yk: get("f_yk"),
                stress_area: stress_area(anchor),
            }),
        }
    }
}

/// A_s of a stud anchor, which is the same for all the variants of its sheet.
fn stress_area(anchor: Anchor) -> f32 {
    let table = tables::by_id(&format!("{}/mechanical", anchor.sheet().id)).expect("a table of the steel");
    let row = table.rows().find(|row| row.symbol() == "A_s").expect("a row for A_s");
    let cell = row.cells().find(|cell| cell.column().size == Some(anchor.size()));
    cell.and_then(Cell::number).unwrap_or_else(|| panic!("{anchor} has no A_s"))
}
