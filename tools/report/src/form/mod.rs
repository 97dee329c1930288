//! A fastening filled in input by input, from a schedule's cells or the keys of an address.
//!
//! ```
//! use anchors_report::form::{Form, Input};
//!
//! let mut form = Form::new(&[]);
//! for (key, text) in [("anchor", "HST M12"), ("concrete", "C20/25"), ("cracked", "yes"), ("thickness", "200")] {
//!     form.set_text(Input::from_name(key).unwrap(), text)?;
//! }
//! form.set_number(Input::EdgeLeft, 40.0)?;
//! let refusal = form.design().unwrap_err();
//! assert_eq!(refusal.input, Some(Input::EdgeLeft));
//! assert_eq!(refusal.to_string(), "edge distance 40 mm is below c_min = 55 mm");
//! # Ok::<(), anchors_report::form::Refusal>(())
//! ```

mod input;
mod pairs;
mod refusal;
mod words;

use anchors::{Anchor, Concrete, ConcreteClass, Degrees, Design, Fastening, Kn, KnM, Mm, Plate, Point};
use anchors_dialect::Numbers;

pub use self::{
    input::{Input, Inputs, Kind},
    pairs::points_text,
    refusal::Refusal,
    words::{is_blank, yes_or_no},
};
use crate::{format::quoted, names, order::Order};

/// The inputs given so far.
#[derive(Debug, Clone, Copy)]
pub struct Form<'a> {
    own: &'a [Anchor],
    order: Option<Order>,
    /// Its required inputs are placeholders until they are `given`.
    fastening: Fastening,
    given: Inputs,
}

impl<'a> Form<'a> {
    /// An empty form. It knows the catalogue's anchors, and the user's `own`.
    #[inline]
    pub fn new(own: &'a [Anchor]) -> Self {
        let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C12_15), Mm(f32::NAN));
        Self { own, order: None, fastening, given: Inputs::default() }
    }

    /// The inputs that have been set.
    #[inline]
    pub fn given(&self) -> Inputs {
        self.given
    }

    /// Reads `text`, whose numbers have either decimal mark. An empty text or a dash sets nothing.
    /// Each call replaces the input's value, but adds to the points of `at`.
    pub fn set_text(&mut self, input: Input, text: &str) -> Result<(), Refusal> {
        self.set_with(input, text.trim(), plain_number)
    }

    /// Like [`set_text`](Self::set_text), with `number` to read each number in the input's unit.
    #[inline]
    pub fn set_with(
        &mut self,
        input: Input,
        text: &str,
        mut number: impl FnMut(&str) -> Result<f32, String>,
    ) -> Result<(), Refusal> {
        if is_blank(text) {
            return Ok(());
        }
        if input.kind().is_number() {
            return self.set_number(input, number(text).map_err(|cause| Refusal::of_value(input, &cause))?);
        }
        self.given.insert(input);
        self.read(input, text, &mut number).map_err(|cause| Refusal::of_value(input, &cause))
    }

    /// Sets an input that is a single number, in the unit of its [`Kind`].
    #[inline(always)]
    pub fn set_number(&mut self, input: Input, value: f32) -> Result<(), Refusal> {
        let f = &mut self.fastening;
        let count = || {
            let whole = Some(value as u8).filter(|&count| f32::from(count) == value);
            whole.ok_or_else(|| Refusal::of_value(input, &format!("{value} is not a whole number from 1 to 6")))
        };
        match input {
            Input::Thickness => f.thickness = Mm(value),
            Input::Hef => f.h_ef = Some(Mm(value)),
            Input::EdgeRight => f.edge_right = Some(Mm(value)),
            Input::EdgeTop => f.edge_top = Some(Mm(value)),
            Input::EdgeLeft => f.edge_left = Some(Mm(value)),
            Input::EdgeBottom => f.edge_bottom = Some(Mm(value)),
            Input::Columns => f.columns = count()?,
            Input::Rows => f.rows = count()?,
            Input::SpacingX => f.spacing_x = Some(Mm(value)),
            Input::SpacingY => f.spacing_y = Some(Mm(value)),
            Input::Tension => f.tension = Some(Kn(value)),
            Input::Shear => f.shear = Some(Kn(value)),
            Input::Angle => f.angle = Some(Degrees(value)),
            Input::LeverArm => f.lever_arm = Some(Mm(value)),
            Input::StandOff => f.stand_off = Some(Mm(value)),
            Input::Grout => f.grout = Some(Mm(value)),
            Input::PlateThickness => f.plate_thickness = Some(Mm(value)),
            Input::MaxDisplacement => f.max_displacement = Some(Mm(value)),
            Input::ShearX => f.shear_x = Some(Kn(value)),
            Input::ShearY => f.shear_y = Some(Kn(value)),
            Input::Mx => f.mx = Some(KnM(value)),
            Input::My => f.my = Some(KnM(value)),
            Input::Mz => f.mz = Some(KnM(value)),
            Input::GammaC => f.gamma_c = Some(value),
            Input::Sustained => f.sustained = Some(value),
            _ => return Err(Refusal::of_value(input, &format!("{value} is a number, and this input is not"))),
        }
        self.given.insert(input);
        Ok(())
    }

    fn read(
        &mut self,
        input: Input,
        text: &str,
        number: &mut dyn FnMut(&str) -> Result<f32, String>,
    ) -> Result<(), String> {
        let f = &mut self.fastening;
        match input {
            Input::Anchor => self.order = Some(names::order(text, self.own)?),
            Input::Concrete => f.concrete.class = words::keyword(text)?,
            Input::Cracked => f.concrete.state = words::crack_state(text)?,
            Input::DenseReinforcement => f.dense_reinforcement = words::flag(text)?,
            Input::FilledClearance => f.filled_clearance = words::flag(text)?,
            Input::SplittingReinforcement => f.splitting_reinforcement = words::flag(text)?,
            Input::EdgeReinforcement => f.edge_reinforcement = words::flag(text)?,
            Input::TemperatureRange => f.temperature_range = Some(words::keyword(text)?),
            Input::Method => f.method = words::keyword(text)?,
            Input::Seismic => f.seismic = words::seismic(text)?,
            Input::Standard => f.standard = Some(words::standard(text)?),
            Input::Plate => {
                let [x, y] = pairs::size(text, number)?;
                f.plate = Some(Plate { x: Mm(x), y: Mm(y) });
            }
            Input::At => {
                for [x, y] in pairs::points(text, number)? {
                    f.positions = f.positions.with(Point { x: Mm(x), y: Mm(y) });
                }
            }
            _ => return Err(format!("{} is not a number", quoted(text))),
        }
        Ok(())
    }

    /// The anchor, once it is set.
    pub fn anchor(&self) -> Option<Anchor> {
        self.order().map(Order::anchor)
    }

    /// The anchor with the figures of its name, once it is set.
    #[inline]
    pub fn order(&self) -> Option<&Order> {
        self.order.as_ref()
    }

    /// The fastening for `anchor`, by its usual method unless one is named. The form needs no anchor of its own.
    pub fn fastening(mut self, anchor: Anchor) -> Result<Fastening, Refusal> {
        self.complete_for(anchor).map(|()| self.fastening)
    }

    /// The anchor and its fastening.
    pub fn finish(mut self) -> Result<(Anchor, Fastening), Refusal> {
        Ok((self.complete()?, self.fastening))
    }

    /// The design, or why the inputs are refused.
    #[inline(always)]
    pub fn design(mut self) -> Result<Design, Refusal> {
        let anchor = self.complete()?;
        self.fastening.design(anchor).map_err(|error| Refusal::of_design(error, &self.fastening))
    }

    #[inline]
    fn complete(&mut self) -> Result<Anchor, Refusal> {
        let order = self.order().ok_or_else(|| Refusal::of_empty(Input::Anchor))?;
        order.check(&self.fastening).map_err(|misfit| Refusal::of_value(misfit.input, &misfit.cause))?;
        let anchor = order.anchor();
        self.complete_for(anchor).map(|()| anchor)
    }

    #[inline]
    fn complete_for(&mut self, anchor: Anchor) -> Result<(), Refusal> {
        let required = [Input::Concrete, Input::Cracked, Input::Thickness];
        if let Some(&input) = required.iter().find(|&&input| !self.given.contains(input)) {
            return Err(Refusal::of_empty(input));
        }
        if !self.given.contains(Input::Method) {
            self.fastening.method = self.fastening.usual_method(anchor);
        }
        Ok(())
    }
}

fn plain_number(text: &str) -> Result<f32, String> {
    // The advice in brackets is for the command line.
    let first_words = |cause: &'static str| cause.split(" (").next().unwrap_or(cause);
    Numbers::new(None, b',').read(text).map_err(|cause| format!("{} {}", quoted(text), first_words(cause)))
}
