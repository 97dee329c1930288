//! The critical distances of one column: those of the cone, and those of splitting.

use std::ops::RangeInclusive;

use anchors::{
    Anchor,
    record::{CriticalDistances, Splitting, SplittingRule},
};

use crate::{
    column::Cell,
    error::Result,
    formula::Sum,
    geometry::{Geometry, at_least, sums},
    leak,
    symbol::{Symbol, plain},
};

const BY_THICKNESS: &str = "bythickness";

impl Geometry<'_> {
    /// c_cr,N and s_cr,N: the standards' 1.5 h_ef and 3 h_ef, unless the file has others.
    pub fn cone(&self) -> Result<CriticalDistances> {
        let (edge, spacing) = (self.column.optional(Symbol::ConeEdge)?, self.column.optional(Symbol::ConeSpacing)?);
        let usual = 1.5 * self.h_ef();
        // Annexes round these to whole millimetres.
        let c_cr = edge.map(|cell| self.critical(cell, 0.0, usual - 1.0..=2.0 * usual)).transpose()?;
        let s_cr = spacing.map(|cell| self.critical(cell, c_cr.unwrap_or(usual), 2.0 * usual - 2.0..=4.0 * usual));
        let s_cr = s_cr.transpose()?.unwrap_or(2.0 * c_cr.unwrap_or(usual));
        let cell = edge.or(spacing).map_or_else(|| self.column.need(Symbol::Diameter), Ok)?;
        Ok(CriticalDistances { edge: at_least(cell, c_cr.unwrap_or(0.5 * s_cr))?, spacing: at_least(cell, s_cr)? })
    }

    /// A critical distance at the least depth. Where the depth varies, it must grow in proportion.
    fn critical(&self, cell: Cell<'_>, c_cr: f32, plausible: RangeInclusive<f32>) -> Result<f32> {
        match self.sums(cell)?[..] {
            [sum] if sum.h == 0.0 && (sum.mm == 0.0 || !self.is_variable()) => {
                cell.check(sum.mm + sum.h_ef * self.h_ef() + sum.c_cr * c_cr, plausible, &self.for_depth())
            }
            _ if self.is_variable() => Err(cell.refuse("must be a multiple of h_ef, as the depth varies")),
            _ => Err(cell.refuse("must be one length, or a multiple of h_ef")),
        }
    }

    pub fn splitting(&self) -> Result<Splitting> {
        let (edge, spacing) =
            (self.column.need(Symbol::SplittingEdge)?, self.column.optional(Symbol::SplittingSpacing)?);
        let (h_ef, rule) = (self.h_ef(), self.splitting_rule(edge)?);
        let bounds = [Symbol::LeastSplittingEdge, Symbol::GreatestSplittingEdge];
        if rule.is_none() || plain(edge.text()) == BY_THICKNESS {
            for bound in bounds {
                if let Some(cell) = self.column.optional(bound)? {
                    return Err(cell.error("the row only bounds a c_cr,sp such as 4.6 h_ef - 1.8 h"));
                }
            }
        }
        let rule = match rule {
            Some(rule) => rule,
            None => {
                let c_cr = self.critical(edge, 0.0, 0.75 * h_ef..=10.0 * h_ef)?;
                if !self.is_variable() {
                    let s_cr = spacing.map_or(Ok(2.0 * c_cr), |cell| self.critical(cell, c_cr, c_cr..=4.0 * c_cr))?;
                    return Ok(Splitting::Fixed(CriticalDistances {
                        edge: at_least(edge, c_cr)?,
                        spacing: at_least(spacing.unwrap_or(edge), s_cr)?,
                    }));
                }
                let times = c_cr / h_ef;
                leak(SplittingRule::multiple(times))
            }
        };
        if let Some(cell) = spacing {
            let is_twice = |sum: Sum| {
                let is_multiple = rule.b == 0.0 && sum == Sum { h_ef: sum.h_ef, ..Sum::default() };
                sum == Sum { c_cr: 2.0, ..Sum::default() } || (is_multiple && (sum.h_ef - 2.0 * rule.a).abs() < 1e-4)
            };
            if !matches!(sums(cell, self.diameters)?[..], [sum] if is_twice(sum)) {
                return Err(cell.refuse("must be 2 c_cr,sp, as c_cr,sp varies"));
            }
        }
        Ok(Splitting::ByThickness(rule))
    }

    /// The rule, if c_cr,sp depends on the member's thickness.
    fn splitting_rule(&self, edge: Cell<'_>) -> Result<Option<&'static SplittingRule>> {
        if plain(edge.text()) == BY_THICKNESS {
            let mut depths = Anchor::all().flat_map(|anchor| anchor.record().embedments);
            let rule = depths
                .find_map(|depth| if let Splitting::ByThickness(rule) = depth.splitting { Some(rule) } else { None });
            return rule.map(Some).ok_or_else(|| edge.error("no sheet of the catalogue has this rule"));
        }
        let [Sum { mm: 0.0, h_ef: a, h: h @ ..0.0, c_cr: 0.0 }] = sums(edge, self.diameters)?[..] else {
            return Ok(None);
        };
        let (b, h_ef) = (-h, self.h_ef());
        let least = self.critical(self.column.need(Symbol::LeastSplittingEdge)?, 0.0, 0.75 * h_ef..=10.0 * h_ef)?;
        let most = self.critical(self.column.need(Symbol::GreatestSplittingEdge)?, 0.0, least..=10.0 * h_ef)?;
        edge.check((a - b) * h_ef, most - 0.01 * h_ef..=20.0 * h_ef, "at h = h_ef, to reach c_cr,sp,max")?;
        Ok(Some(leak(SplittingRule { thick: least / h_ef, a, b, thin: most / h_ef })))
    }
}
