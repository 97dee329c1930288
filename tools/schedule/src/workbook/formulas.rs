//! Which formulas have no saved value.
//!
//! A program that cannot calculate saves no value for a formula, or a placeholder: zero or an empty text.

use super::{
    error::WorkbookError,
    limits,
    position::{Area, Position},
};

/// What is saved in a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Saved {
    Nothing,
    /// Zero, false or an empty text.
    Nil,
    Value,
}

#[derive(Clone)]
pub struct Formula {
    pub position: Position,
    /// The file gives a sign that a nil in this cell may be a placeholder.
    pub is_suspect: bool,
}

/// A formula that fills several cells. Only the first of them is marked as a formula.
#[derive(Clone)]
pub struct ArrayFormula {
    pub area: Area,
    pub is_suspect: bool,
}

#[derive(Clone, Default)]
pub struct Formulas {
    pub cells: Vec<Formula>,
    pub arrays: Vec<ArrayFormula>,
}

impl Formulas {
    /// The cells that wait for a calculation.
    pub fn unsaved(&self, saved_at: impl Fn(Position) -> Saved) -> Result<Vec<Position>, WorkbookError> {
        let was_calculated = self.cells.iter().any(|formula| match saved_at(formula.position) {
            Saved::Nothing => false,
            Saved::Nil => !formula.is_suspect,
            Saved::Value => true,
        });
        let mut unsaved = Vec::new();
        for formula in &self.cells {
            let is_unsaved = match saved_at(formula.position) {
                Saved::Nothing => true,
                Saved::Nil => formula.is_suspect && !was_calculated,
                Saved::Value => false,
            };
            if is_unsaved {
                unsaved.push(formula.position);
            }
        }

        let mut array_cells = 0_usize;
        for array in &self.arrays {
            array_cells = array_cells.saturating_add(array.area.cell_count());
            limits::check_cell_count(array_cells)?;
            // Some programs save a result for the first cell alone, so it says nothing of the others.
            let others = || array.area.positions().skip(1);
            let is_uncalculated = array.is_suspect && others().all(|position| saved_at(position) != Saved::Value);
            unsaved.extend(others().filter(|&position| is_uncalculated || saved_at(position) == Saved::Nothing));
        }
        Ok(unsaved)
    }
}
