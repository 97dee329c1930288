//! [`anchors_input`] with closed lists of inputs and kinds, for programs written before that crate.
//! These lists never grow.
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
mod refusal;

use anchors::{Anchor, Design, Fastening};
pub use anchors_input::{is_blank, points_text, yes_or_no};

pub use self::{
    input::{Input, Inputs, Kind},
    refusal::Refusal,
};

/// The inputs given so far.
#[derive(Debug, Clone, Copy)]
pub struct Form<'a>(anchors_input::Form<'a>);

impl<'a> Form<'a> {
    /// An empty form. It knows the catalogue's anchors, and the user's `own`.
    pub fn new(own: &'a [Anchor]) -> Self {
        Self(anchors_input::Form::new(own))
    }

    /// The inputs that have been set.
    pub fn given(&self) -> Inputs {
        Inputs(self.0.given())
    }

    /// Reads `text`, whose numbers have either decimal mark. An empty text or a dash sets nothing.
    /// Each call replaces the input's value, but adds to the points of `at`.
    pub fn set_text(&mut self, input: Input, text: &str) -> Result<(), Refusal> {
        Ok(self.0.set_text(input.successor(), text)?)
    }

    /// Like [`set_text`](Self::set_text), with `number` to read each number in the input's unit.
    pub fn set_with(
        &mut self,
        input: Input,
        text: &str,
        number: impl FnMut(&str) -> Result<f32, String>,
    ) -> Result<(), Refusal> {
        Ok(self.0.set_with(input.successor(), text, number)?)
    }

    /// Sets an input that is a single number, in the unit of its [`Kind`].
    pub fn set_number(&mut self, input: Input, value: f32) -> Result<(), Refusal> {
        Ok(self.0.set_number(input.successor(), value)?)
    }

    /// The anchor, once it is set.
    pub fn anchor(&self) -> Option<Anchor> {
        self.0.anchor()
    }

    /// The fastening for `anchor`, by its usual method unless one is named. The form needs no anchor of its own.
    pub fn fastening(self, anchor: Anchor) -> Result<Fastening, Refusal> {
        Ok(self.0.fastening(anchor)?)
    }

    /// The anchor and its fastening.
    pub fn finish(self) -> Result<(Anchor, Fastening), Refusal> {
        Ok(self.0.finish()?)
    }

    /// The design, or why the inputs are refused.
    pub fn design(self) -> Result<Design, Refusal> {
        Ok(self.0.design()?)
    }
}
