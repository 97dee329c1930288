//! A column with its diameters and depths, on which its other lengths may depend.

use std::ops::RangeInclusive;

use anchors::record::Span;

use crate::{
    error::Result,
    read::{
        cell::Cell,
        column::Column,
        formula::{self, Diameters, Sum},
    },
};

pub struct Geometry<'a> {
    pub column: Column<'a>,
    pub diameters: Diameters,
    pub range: Span,
}

impl Geometry<'_> {
    /// The depth that the record's values are for: the least.
    pub fn h_ef(&self) -> f32 {
        self.range.least.mm()
    }

    pub fn is_variable(&self) -> bool {
        self.range.least < self.range.most
    }

    /// The basis of a plausible range that follows from the depth.
    pub fn for_depth(&self) -> String {
        format!("for h_ef = {} mm", self.h_ef())
    }

    /// A cell's sums. At a fixed depth, multiples of h_ef have become millimetres.
    pub fn sums(&self, cell: Cell<'_>) -> Result<Vec<Sum>> {
        let mut sums = formula::sums(cell, self.diameters)?;
        if !self.is_variable() {
            for sum in &mut sums {
                sum.mm += sum.h_ef * self.h_ef();
                sum.h_ef = 0.0;
            }
        }
        Ok(sums)
    }

    /// A length that is the same at every depth of the column.
    pub fn constant(&self, cell: Cell<'_>, plausible: RangeInclusive<f32>, basis: &str) -> Result<f32> {
        let mut greatest = f32::MIN;
        for sum in self.sums(cell)? {
            if !sum.is_constant() {
                return Err(cell.bad_value("cannot depend on h or on a variable h_ef; give the most cautious length"));
            }
            greatest = greatest.max(sum.mm);
        }
        cell.check(greatest, plausible, basis)
    }
}
