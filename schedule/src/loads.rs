//! The loads of one combination.

use anchors_report::{
    form::{Form, Input, Refusal, is_blank},
    names::squash,
};

use crate::{
    findings::Findings,
    header::Header,
    table::Record,
    values::{Values, excuse},
};

/// The inputs that make a combination.
pub const LOADS: [Input; 8] =
    [Input::Tension, Input::Shear, Input::Angle, Input::ShearX, Input::ShearY, Input::Mx, Input::My, Input::Mz];
/// Less than this, in kN or kNm, is what rounding left of zero.
const RESIDUE: f32 = 1e-6;

/// What the signs of a table of loads mean.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Convention {
    /// What the structure does to the fastening, with z up: a positive Fz is tension
    Actions,
    /// What the support does to the structure, with z up: a negative Fz is tension
    Reactions,
}

impl Convention {
    pub(crate) fn name(self) -> &'static str {
        if self == Self::Actions { "actions" } else { "reactions" }
    }

    /// The actions that a row under `header` stands for.
    pub(crate) fn actions(self, loads: Loads, header: &Header) -> Result<Loads, String> {
        let is_named_tension =
            || header.find(Input::Tension).is_some_and(|field| squash(&field.name).contains("tension"));
        match self {
            Self::Actions => Ok(loads),
            Self::Reactions if loads.0[Loads::TENSION] > 0.0 && is_named_tension() => Err(format!(
                "a tension of {} kN would be compression as a reaction: head the column Fz, or give --loads-are actions",
                loads.0[Loads::TENSION]
            )),
            Self::Reactions => Ok(loads.reversed()),
        }
    }

    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::Actions => "The loads are actions on the fastenings, with z up: a positive Fz is tension.",
            Self::Reactions => {
                "The loads are reactions of the supports, with z up, so all six change sign: a negative Fz is tension."
            }
        }
    }
}

/// The values of [`LOADS`], with NaN for each that is not given.
#[derive(Clone, Copy)]
pub struct Loads([f32; 8]);

impl Loads {
    pub const NONE: Self = Self([f32::NAN; 8]);
    const TENSION: usize = 0;
    const ANGLE: usize = 2;

    #[inline]
    pub fn read(
        header: &Header,
        record: &Record,
        values: &mut Values,
        findings: &mut Findings,
    ) -> Result<Self, String> {
        let mut loads = Self::NONE;
        for field in &header.loads {
            let text = record.cell(field.at);
            let Some(nth) = LOADS.iter().position(|&load| load == field.input).filter(|_| !is_blank(text)) else {
                continue;
            };
            match values.number(field, text, record.kind(field.at), findings) {
                Ok(value) => loads.0[nth] = if value.abs() < RESIDUE { 0.0 } else { value },
                Err(cause) => excuse(field, record, format!("{}: {cause}", field.input.name()), findings)?,
            }
        }
        Ok(loads)
    }

    pub fn values(&self) -> impl Iterator<Item = (Input, Option<f32>)> {
        LOADS.into_iter().zip(self.0.map(|value| Some(value).filter(|value| !value.is_nan())))
    }

    pub fn is_empty(&self) -> bool {
        !self.values().any(|(input, value)| input.is_load() && value.is_some())
    }

    /// A shear that is a size keeps it, and its angle turns round.
    fn reversed(mut self) -> Self {
        for (input, value) in LOADS.into_iter().zip(&mut self.0) {
            *value = match input {
                Input::Shear => *value,
                Input::Angle => *value - 180_f32.copysign(*value),
                _ => 0.0 - *value,
            };
        }
        self
    }

    /// With the angle of a schedule's row that has no loads of its own, unless it has one.
    pub fn directed_by(mut self, own: &Self) -> Self {
        if own.is_empty() && self.0[Self::ANGLE].is_nan() {
            self.0[Self::ANGLE] = own.0[Self::ANGLE];
        }
        self
    }

    #[inline]
    pub fn apply(&self, form: &mut Form<'_>) -> Result<(), Refusal> {
        for (&input, &value) in LOADS.iter().zip(&self.0) {
            if !value.is_nan() {
                form.set_number(input, value)?;
            }
        }
        Ok(())
    }
}
