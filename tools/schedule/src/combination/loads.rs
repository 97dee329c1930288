//! The forces and moments of one combination.

use anchors_input::{Form, Input, Refusal};

use crate::inputs::is_of_combination;

/// The inputs that make a combination, in the table's order.
pub const LOADS: [Input; load_count()] = {
    let mut loads = [Input::Tension; load_count()];
    let mut filled = 0;
    let mut rest = Input::ALL;
    while let [input, others @ ..] = rest {
        if is_of_combination(*input) {
            loads[filled] = *input;
            filled += 1;
        }
        rest = others;
    }
    loads
};

const fn load_count() -> usize {
    let mut count = 0;
    let mut rest = Input::ALL;
    while let [input, others @ ..] = rest {
        if is_of_combination(*input) {
            count += 1;
        }
        rest = others;
    }
    count
}

/// The values of [`LOADS`]. NaN stands for one that is not given, which halves a large table's memory.
#[derive(Clone, Copy)]
pub struct Loads {
    values: [f32; LOADS.len()],
}

impl Loads {
    pub const NONE: Self = Self { values: [f32::NAN; LOADS.len()] };

    pub fn get(&self, input: Input) -> Option<f32> {
        self.given().find(|&(other, _)| other == input).map(|(_, value)| value)
    }

    pub fn set(&mut self, input: Input, value: f32) {
        if let Some(nth) = LOADS.iter().position(|&load| load == input) {
            // Adding zero turns -0 into 0.
            self.values[nth] = value + 0.0;
        }
    }

    pub fn given(&self) -> impl Iterator<Item = (Input, f32)> + use<> {
        LOADS.into_iter().zip(self.values).filter(|(_, value)| !value.is_nan())
    }

    /// The forces and moments that are not zero.
    pub fn acting(&self) -> impl Iterator<Item = Input> + use<> {
        self.given().filter(|&(input, value)| input.is_load() && value != 0.0).map(|(input, _)| input)
    }

    /// Whether no force or moment is given, not even zero.
    pub fn is_empty(&self) -> bool {
        !self.given().any(|(input, _)| input.is_load())
    }

    /// With each force and moment multiplied by `factor`.
    pub fn times(mut self, factor: f32) -> Self {
        for (input, value) in self.given().filter(|(input, _)| input.is_load()) {
            self.set(input, value * factor);
        }
        self
    }

    /// With the angle of a schedule's row that has no loads of its `own`, unless it has one.
    pub fn directed_by(mut self, own: &Self) -> Self {
        if own.is_empty()
            && self.get(Input::Angle).is_none()
            && let Some(angle) = own.get(Input::Angle)
        {
            self.set(Input::Angle, angle);
        }
        self
    }

    pub fn apply(&self, form: &mut Form<'_>) -> Result<(), Refusal> {
        for (input, value) in self.given() {
            form.set_number(input, value)?;
        }
        Ok(())
    }
}
