//! The depth of one column, or its range of depths.

use anchors::record::{Length, Span};

use super::length::exactly;
use crate::{
    error::{Fault, Result},
    read::{
        cell::Cell,
        column::Column,
        formula::{self, Diameters},
        symbol::{Kind, Symbol},
    },
};

/// What may stand between the ends of a range, as in `60 to 160`.
const RANGE_WORDS: [&str; 4] = ["to", "-", "–", "…"];

/// Where the file gives one end of the range.
#[derive(Clone, Copy)]
struct End<'a> {
    cell: Cell<'a>,
    /// Its half of the text, if the cell holds both ends.
    half: Option<&'a str>,
}

pub fn read(column: Column<'_>, diameters: Diameters, kind: Kind) -> Result<Span> {
    let ends = find_ends(column, kind)?;
    let shallowest = (1.5 * diameters.d).max(15.0);
    let least = ends.least.read(diameters, shallowest, "")?;
    let most = ends.most.read(diameters, least.mm(), "above h_ef,min")?;
    Ok(Span { least, most })
}

fn find_ends(column: Column<'_>, kind: Kind) -> Result<Span<End<'_>>> {
    let least = column.optional(Symbol::LeastDepth)?;
    let most = column.optional(Symbol::GreatestDepth)?;
    let depth = column.optional(Symbol::Depth)?;
    if least.is_none() && most.is_none() {
        return Ok(ends_in(column.need(Symbol::Depth)?, kind));
    }
    if let Some(cell) = depth {
        return Err(cell.error(Fault::Conflict, "give either h_ef, or h_ef,min and h_ef,max"));
    }
    Ok(Span {
        least: End { cell: column.need(Symbol::LeastDepth)?, half: None },
        most: End { cell: column.need(Symbol::GreatestDepth)?, half: None },
    })
}

/// A cell of h_ef holds one depth, or a bonded anchor's range.
fn ends_in(cell: Cell<'_>, kind: Kind) -> Span<End<'_>> {
    match RANGE_WORDS.iter().find_map(|word| cell.text().split_once(word)) {
        Some((least, most)) if kind == Kind::Bonded && !least.is_empty() => {
            Span { least: End { cell, half: Some(least) }, most: End { cell, half: Some(most) } }
        }
        _ => Span::only(End { cell, half: None }),
    }
}

impl End<'_> {
    /// The depth, which must be `shallowest` or more. `basis` says why.
    fn read(self, diameters: Diameters, shallowest: f32, basis: &str) -> Result<Length> {
        let mm = self.cell.check(self.mm(diameters)?, shallowest..=1000.0, basis)?;
        exactly(self.cell, mm)
    }

    fn mm(self, diameters: Diameters) -> Result<f32> {
        if let Some(half) = self.half {
            return formula::decimal(half).ok_or_else(|| self.cell.bad_value("is not a depth"));
        }
        match formula::sums(self.cell, diameters).as_deref() {
            Ok([sum]) if sum.is_constant() => Ok(sum.mm),
            _ => self.cell.number(0.0..=f32::MAX),
        }
    }
}
