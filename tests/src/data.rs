//! An anchor's figures, read from the printed tables and not from the records that design uses.

use anchors::{
    Anchor, CrackState, TemperatureRange,
    tables::{self, Cell},
};

/// Which sheet's formulas apply.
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
    /// N_Rd,s.
    pub steel_n: f32,
    /// V_Rd,s.
    pub steel_v: f32,
    /// N0_Rd,p, where it is decisive.
    pub pull_out: Option<f32>,
    /// N0_Rd,c.
    pub cone: f32,
    /// V0_Rd,c.
    pub edge: f32,
    /// The factor of pry-out.
    pub k: f32,
    pub d: f32,
    /// The depth that the resistances are printed for.
    pub h_typ: f32,
    pub h_ef_min: f32,
    pub h_ef_max: f32,
    /// Those of the cone, where they are printed as figures.
    pub critical: Option<Critical>,
    /// The same for splitting.
    pub critical_sp: Option<Critical>,
    pub h_min: LeastThickness,
    pub limits: Limits,
    /// Only the stud anchors' sheets print it.
    pub bending: Option<Bending>,
}

/// A mode's critical edge distance and spacing.
#[derive(Clone, Copy)]
pub struct Critical {
    pub c_cr: f32,
    pub s_cr: f32,
}

/// h_min is h_ef + `cover`, and at least `at_least`.
#[derive(Clone, Copy)]
pub struct LeastThickness {
    pub cover: f32,
    pub at_least: f32,
}

/// The least spacing and edge distance, each with the other's value that it needs.
#[derive(Clone, Copy)]
pub struct Limits {
    pub s_min: f32,
    pub c_for_s_min: f32,
    pub c_min: f32,
    pub s_for_c_min: f32,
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
        let printed = Printed::of(anchor, h_ef, state, range);
        let is_variable = printed.find("h_ef,min").is_some();
        Self {
            kind: match anchor.sheet().id {
                "hst-2013" => Kind::Hst,
                "hsa" => Kind::Hsa,
                "hsa-f" => Kind::HsaF,
                "hsv-f" => Kind::HsvF,
                "hit-tz" => Kind::HitTz,
                _ => Kind::Bonded,
            },
            steel_n: printed.get("N_Rd,s"),
            steel_v: printed.get("V_Rd,s"),
            pull_out: printed.find("N0_Rd,p"),
            cone: printed.get("N0_Rd,c"),
            edge: printed.get("V0_Rd,c"),
            k: printed.find("k").unwrap_or(if h_ef < 60.0 { 1.0 } else { 2.0 }),
            d: printed.find("d").unwrap_or(f32::from(anchor.size())),
            h_typ: if is_variable { printed.get("h_ef,typ") } else { h_ef },
            h_ef_min: if is_variable { printed.get("h_ef,min") } else { h_ef },
            h_ef_max: if is_variable { printed.get("h_ef,max") } else { h_ef },
            critical: printed.critical("N"),
            critical_sp: printed.critical("sp"),
            h_min: printed.least_thickness(),
            limits: printed.limits(),
            bending: printed.bending(),
        }
    }
}

/// The printed cells of an anchor at one depth, crack state and temperature range.
struct Printed {
    anchor: Anchor,
    cells: Vec<Cell>,
}

impl Printed {
    fn of(anchor: Anchor, h_ef: f32, state: CrackState, range: TemperatureRange) -> Self {
        let fits = |cell: &Cell| {
            let case = cell.row().case();
            let is_for_one_range = case.starts_with('I');
            cell.state().is_none_or(|own| own == state)
                && cell.column().h_ef.is_none_or(|own| own.0 == h_ef)
                && (!is_for_one_range || case == range.name())
        };
        Self { anchor, cells: anchor.sources().filter(fits).collect() }
    }

    fn find(&self, symbol: &str) -> Option<f32> {
        self.cells.iter().find(|cell| cell.row().symbol() == symbol)?.number()
    }

    fn get(&self, symbol: &str) -> f32 {
        self.find(symbol).unwrap_or_else(|| panic!("{} has no {symbol}", self.anchor))
    }

    /// Those of `mode`, or else those that the sheet prints for all modes.
    fn critical(&self, mode: &str) -> Option<Critical> {
        let with_suffix = |suffix: &str| {
            Some(Critical { c_cr: self.find(&format!("c_cr{suffix}"))?, s_cr: self.find(&format!("s_cr{suffix}"))? })
        };
        with_suffix(&format!(",{mode}")).or(with_suffix(""))
    }

    /// As a figure, or else by the sheets' formulas: h_ef + 30 ≥ 100 for small sizes, and h_ef + 2 d_0 for large.
    fn least_thickness(&self) -> LeastThickness {
        if let Some(h_min) = self.find("h_min") {
            return LeastThickness { cover: 0.0, at_least: h_min };
        }
        match (self.anchor.size(), self.anchor.variant()) {
            // Its sheet prints two drill bits, and the larger counts.
            (12, "Rebar") => LeastThickness { cover: 2.0 * 16.0, at_least: 0.0 },
            (..=12, _) => LeastThickness { cover: 30.0, at_least: 100.0 },
            _ => LeastThickness { cover: 2.0 * self.get("d_0"), at_least: 0.0 },
        }
    }

    fn limits(&self) -> Limits {
        let s_min = self.get("s_min");
        let c_min = self.get("c_min");
        Limits {
            s_min,
            c_for_s_min: self.find("c(s_min)").unwrap_or(c_min),
            c_min,
            s_for_c_min: self.find("s(c_min)").unwrap_or(s_min),
        }
    }

    fn bending(&self) -> Option<Bending> {
        let moment = self.find("M0_Rk,s")?;
        Some(Bending { moment, f_uk: self.get("f_uk"), f_yk: self.get("f_yk"), stress_area: stress_area(self.anchor) })
    }
}

/// A_s of a stud anchor, which is the same for all the variants of its sheet.
fn stress_area(anchor: Anchor) -> f32 {
    let table = tables::by_id(&format!("{}/mechanical", anchor.sheet().id)).expect("a table of the steel");
    let row = table.rows().find(|row| row.symbol() == "A_s").expect("a row for A_s");
    let cell = row.cells().find(|cell| cell.column().size == Some(anchor.size()));
    cell.and_then(Cell::number).unwrap_or_else(|| panic!("{anchor} has no A_s"))
}
