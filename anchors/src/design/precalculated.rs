//! The sheets' own results, as cases that any implementation can be checked against.

use crate::{
    Concrete, ConcreteClass, Design, Fastening, Kn, Mm, TemperatureRange,
    printed::{self, Cell, Role, Row},
};

/// A resistance that a sheet has worked out, with the fastening that it is for.
///
/// ```
/// let case = anchors::tables::precalculated().next().unwrap();
/// let design = case.fastening.design(case.cell.anchors().next().unwrap())?;
/// assert!((case.calculated(&design).0 - case.printed.0).abs() < 0.1);
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Precalculated {
    /// The cell, which names the [anchors](Cell::anchors). Its symbol is `N_Rd` or `V_Rd`.
    pub cell: Cell,
    /// The resistance of each anchor.
    pub printed: Kn,
    /// A single anchor, one at an edge, or a pair. A few lie outside the sheets' own limits.
    pub fastening: Fastening,
}

/// Every precalculated resistance, in the manual's order.
pub fn precalculated() -> impl Iterator<Item = Precalculated> {
    let rows = printed::all().filter(|table| table.role() == Role::Precalculated).flat_map(|table| table.rows());
    rows.filter(|row| matches!(row.symbol(), "N_Rd" | "V_Rd")).flat_map(|row| row.cells()).filter_map(case)
}

fn case(cell: Cell) -> Option<Precalculated> {
    let input = |symbol: &str| {
        let above = cell.row().table().rows().take_while(|row| row.lines().end() < cell.row().lines().end());
        let holds = |row: &Row| row.variants().next().is_none() || row.variants().eq(cell.row().variants());
        above.filter(|row| row.symbol() == symbol).filter(holds).last()?.cell(cell.column().name)?.number().map(Mm)
    };
    let mut fastening = Fastening::new(Concrete::new(ConcreteClass::C20_25, cell.state()?), input("h")?);
    // The sheets leave splitting out in cracked concrete, as that reinforcement allows.
    fastening.splitting_reinforcement = true;
    fastening.h_ef = input("h_ef");
    fastening.edge_right = input("c");
    fastening.temperature_range = cell.source().sheet.mortar.map(|_| TemperatureRange::I);
    if let Some(spacing) = input("s") {
        fastening = fastening.rows(2, spacing);
    }
    Some(Precalculated { cell, printed: Kn(cell.number()?), fastening })
}

impl Precalculated {
    /// The figure of `design` that answers to [`Self::printed`].
    pub fn calculated(&self, design: &Design) -> Kn {
        let group = if self.cell.row().symbol() == "N_Rd" { design.n_rd() } else { design.v_rd() };
        Kn(group.0 / f32::from(self.fastening.anchor_count()))
    }
}
