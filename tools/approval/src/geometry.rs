//! The lengths of one column: depths, limits and installation details.

use std::ops::RangeInclusive;

use anchors::{
    CrackState,
    record::{Given, Length, Limits, OwnInstallation, PairedLimit, Span, Thickness},
};

use crate::{
    column::{Cell, Column},
    error::Result,
    formula::{self, Diameters, Sum},
    product::Kind,
    symbol::Symbol,
};

pub struct Geometry<'a> {
    pub column: Column<'a>,
    pub diameters: Diameters,
    pub range: Span,
}

impl<'a> Geometry<'a> {
    pub fn new(column: Column<'a>, diameters: Diameters, kind: Kind) -> Result<Self> {
        let depth = |cell: Cell<'_>, text: Option<&str>, least: f32| {
            let mm = match (text, sums(cell, diameters).as_deref()) {
                (Some(text), _) => formula::decimal(text).ok_or_else(|| cell.refuse("is not a depth"))?,
                (_, Ok(&[sum])) if sum == (Sum { mm: sum.mm, ..Sum::default() }) => sum.mm,
                _ => cell.number(0.0..=f32::MAX)?,
            };
            let basis = if least > 0.0 { "above h_ef,min" } else { "" };
            exactly(cell, cell.check(mm, least.max(15.0).max(1.5 * diameters.d)..=1000.0, basis)?)
        };
        let bounds = [column.optional(Symbol::LeastDepth)?, column.optional(Symbol::GreatestDepth)?];
        let (least, most) = match (column.optional(Symbol::Depth)?, bounds) {
            (Some(cell), [None, None]) => {
                match ["to", "-", "–", "…"].iter().find_map(|word| cell.text().split_once(word)) {
                    Some((least, most)) if kind == Kind::Bonded && !least.is_empty() => {
                        ((cell, Some(least)), (cell, Some(most)))
                    }
                    _ => ((cell, None), (cell, None)),
                }
            }
            (Some(cell), _) => return Err(cell.error("give either h_ef, or h_ef,min and h_ef,max")),
            (None, [None, None]) => return Err(column.need(Symbol::Depth).err().unwrap_or(column.missing("h_ef"))),
            (None, _) => ((column.need(Symbol::LeastDepth)?, None), (column.need(Symbol::GreatestDepth)?, None)),
        };
        let least = depth(least.0, least.1, 0.0)?;
        Ok(Self { column, diameters, range: Span { least, most: depth(most.0, most.1, least.mm())? } })
    }

    /// The depth that the record's values are for: the least.
    pub fn h_ef(&self) -> f32 {
        self.range.least.mm()
    }

    pub fn is_variable(&self) -> bool {
        self.range.least < self.range.most
    }

    pub fn for_depth(&self) -> String {
        format!("for h_ef = {} mm", self.h_ef())
    }

    /// A cell's sums. At a fixed depth, multiples of h_ef have become millimetres.
    pub fn sums(&self, cell: Cell<'_>) -> Result<Vec<Sum>> {
        let fixed = |sum: Sum| Sum { mm: sum.mm + sum.h_ef * self.h_ef(), h_ef: 0.0, ..sum };
        Ok(sums(cell, self.diameters)?
            .into_iter()
            .map(|sum| if self.is_variable() { sum } else { fixed(sum) })
            .collect())
    }

    /// A length that is the same at every depth of the column.
    pub fn constant(&self, cell: Cell<'_>, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        let sums = self.sums(cell)?;
        if sums.iter().any(|&sum| sum != Sum { mm: sum.mm, ..Sum::default() }) {
            return Err(cell.refuse("cannot depend on h or on a variable h_ef; give the most cautious length"));
        }
        cell.check(sums.iter().fold(f32::MIN, |most, sum| most.max(sum.mm)), plausible, basis)
    }

    /// The concrete below the anchor and the least thickness, and the line that gives them.
    pub fn thickness(&self) -> Result<(Thickness, u16)> {
        let (whole, part) = (self.column.optional(Symbol::Thickness)?, self.column.optional(Symbol::Below)?);
        let main = part
            .or(whole)
            .map_or_else(|| self.column.need(Symbol::Below).or(self.column.need(Symbol::Thickness)), Ok)?;
        let mut below = part.map_or(Ok(0.0), |cell| self.constant(cell, 10.0..=1000.0, ""))?;
        let mut least = 0.0_f32;
        if let Some(cell) = whole {
            for sum in self.sums(cell)? {
                match (sum.h_ef, sum.h, sum.c_cr) {
                    (0.0, 0.0, 0.0) => least = least.max(cell.check(sum.mm, 20.0..=3000.0, "")?),
                    (1.0, 0.0, 0.0) => below = below.max(cell.check(sum.mm, 10.0..=1000.0, "beyond h_ef")?),
                    _ => return Err(cell.refuse("must have the form h_ef + 30 ≥ 100, as the depth varies")),
                }
            }
            if below == 0.0 {
                let deepest = self.range.most.mm();
                cell.check(least, deepest + 10.0..=3000.0, &format!("for h_ef = {deepest} mm"))?;
            }
        }
        if !self.is_variable() {
            (below, least) = (0.0, least.max(self.h_ef() + below));
        }
        Ok((Thickness { below: at_least(main, below)?, least: at_least(main, least)? }, main.row.line))
    }

    pub fn limits(&self, state: CrackState) -> Result<Limits> {
        let key = |symbol| self.column.key_in(symbol, state);
        let length = |cell, least, basis| at_least(cell, self.constant(cell, least..=2000.0, basis)?);
        let least = self.diameters.d.max(15.0);
        let c_min: Length = length(self.column.need(key(Symbol::Edge))?, least, "")?;
        let s_min: Length = length(self.column.need(key(Symbol::Spacing))?, least, "")?;
        let pair = [key(Symbol::EdgeForSpacing), key(Symbol::SpacingForEdge)];
        // Rows for the other state alone may be meant for this one too.
        if let Some(absent) = pair.iter().find(|key| key.state.is_some() && self.column.find(**key).is_none()) {
            return Err(self.column.missing(absent));
        }
        if self.column.optional(pair[0])?.or(self.column.optional(pair[1])?).is_none() {
            return Ok(Limits::unpaired(s_min, c_min));
        }
        Ok(Limits {
            s_min: PairedLimit {
                minimum: s_min,
                requires: length(self.column.need(pair[0])?, c_min.mm(), "beside c_min")?,
            },
            c_min: PairedLimit {
                minimum: c_min,
                requires: length(self.column.need(pair[1])?, s_min.mm(), "beside s_min")?,
            },
        })
    }

    pub fn installation(&self) -> Result<OwnInstallation> {
        let (d, h_ef) = (self.diameters.d, self.h_ef());
        let given = |symbol, read: &dyn Fn(Cell<'_>) -> Result<f32>| {
            self.column.optional(symbol)?.map(|cell| Ok(Given { value: read(cell)?, line: cell.row.line })).transpose()
        };
        let hole = |cell: Cell<'_>| match self.sums(cell)?[..] {
            [Sum { mm, h_ef: 1.0, h: 0.0, c_cr: 0.0 }] => Ok(h_ef + cell.check(mm, 0.0..=200.0, "beyond h_ef")?),
            _ => self.constant(cell, self.range.most.mm()..=h_ef + 200.0, &self.for_depth()),
        };
        let across = |cell: Cell<'_>| cell.number_for(0.4 * d..=4.0 * d, &format!("for d = {d} mm"));
        let torque = |cell: Cell<'_>| cell.number(1.0..=3000.0);
        Ok(OwnInstallation {
            drill_bit: given(Symbol::DrillBit, &across)?,
            hole_depth: given(Symbol::HoleDepth, &hole)?,
            nominal_depth: given(Symbol::NominalDepth, &|cell| {
                self.constant(cell, self.range.most.mm()..=h_ef + 200.0, &self.for_depth())
            })?,
            clearance_hole: given(Symbol::ClearanceHole, &across)?,
            torque: given(Symbol::Torque, &torque)?,
            max_torque: given(Symbol::GreatestTorque, &torque)?,
            width_across: given(Symbol::WidthAcross, &across)?,
        })
    }
}

/// The sums in a cell, of which the greatest holds.
pub fn sums(cell: Cell<'_>, diameters: Diameters) -> Result<Vec<Sum>> {
    match cell.entry.number {
        Ok(mm) => Ok(vec![Sum { mm, ..Sum::default() }]),
        Err(cause) if !cell.text().contains(char::is_alphabetic) => Err(cell.refuse(cause)),
        Err(_) => formula::parse(
            cell.text(),
            diameters,
            if cell.row.key.symbol == Symbol::ConeSpacing { "cr,n" } else { "cr,sp" },
        )
        .ok_or_else(|| {
            cell.refuse(
                "is neither a number of mm nor a formula such as 1.5 h_ef or h_ef + 2 d_0 (which needs a row d_0)",
            )
        }),
    }
}

fn exactly<const PER_MM: u16>(cell: Cell<'_>, mm: f32) -> Result<Length<PER_MM>> {
    let (step, most) = (Length::<PER_MM>::STEP, Length::<PER_MM>::MAX);
    Length::exactly(mm).ok_or_else(|| cell.refuse(format_args!("must be a multiple of {step} mm, up to {most} mm")))
}

/// A limit or a critical distance goes up to the record's next step, which is its safe side.
pub fn at_least<const PER_MM: u16>(cell: Cell<'_>, mm: f32) -> Result<Length<PER_MM>> {
    // Less than a fiftieth of a step is the noise of `f32`.
    let steps = (f32::from(PER_MM) * mm - 0.02).ceil().max(0.0);
    exactly(cell, steps / f32::from(PER_MM))
}
