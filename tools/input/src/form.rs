//! A fastening filled in input by input, from a command's options, a schedule's cells or the keys of an address.

use anchors::{Anchor, Degrees, Design, Fastening, Kn, KnM, Mm, Point, Positions};

use crate::{
    Input, Inputs, Opposite, Refusal, ValueError, argument_number, is_blank,
    names::{self, has_same_letters},
    order::Order,
    read::{number::plain_number, pairs},
    table::{
        access::{Access, blank_fastening},
        slot::Slot,
    },
    yes_or_no,
};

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
    pub fn new(own: &'a [Anchor]) -> Self {
        Self { own, order: None, fastening: blank_fastening(), given: Inputs::default() }
    }

    /// The inputs that have been set. One that is no single number counts even if its text was refused.
    pub fn given(&self) -> Inputs {
        self.given
    }

    /// Reads `text`, whose numbers have either decimal mark. An empty text or a dash sets nothing.
    /// Each call replaces the input's value, but adds to the points of `at`.
    pub fn set_text(&mut self, input: Input, text: &str) -> Result<(), Refusal> {
        self.set_with(input, text.trim(), plain_number)
    }

    /// Like [`set_text`](Self::set_text), with `number` to read each number in the input's unit.
    pub fn set_with<N>(
        &mut self,
        input: Input,
        text: &str,
        number: impl FnMut(&str) -> Result<f32, N>,
    ) -> Result<(), Refusal<N>> {
        if is_blank(text) {
            return Ok(());
        }
        self.read(input, text, number).map_err(|error| Refusal::Value { input, error })
    }

    /// Like [`set_text`](Self::set_text), for a program's argument. Numbers may also be as a programming language
    /// writes them. An empty text is refused, since it is more likely a mistake in a script than a choice.
    pub fn set_argument(&mut self, input: Input, text: &str) -> Result<(), Refusal> {
        match &input.entry().slot {
            Slot::Size(access) if let Some(size) = pairs::literal_size(text) => (access.set)(&mut self.fastening, size),
            Slot::Points(access) if let Some(point) = pairs::literal_point(text) => self.add_points(access, &[point]),
            _ => self.read(input, text, argument_number).map_err(|error| Refusal::Value { input, error })?,
        }
        self.given.insert(input);
        Ok(())
    }

    /// Sets an input that is a single number, in the unit of its [`Kind`](crate::Kind).
    pub fn set_number(&mut self, input: Input, value: f32) -> Result<(), Refusal> {
        self.put_number(input, value).map_err(|error| Refusal::Value { input, error })
    }

    fn put_number<N>(&mut self, input: Input, value: f32) -> Result<(), ValueError<N>> {
        let fastening = &mut self.fastening;
        match &input.entry().slot {
            Slot::Count(access) => (access.set)(fastening, count(value)?),
            Slot::Ratio(access) => (access.set)(fastening, value),
            Slot::Length(access) => (access.set)(fastening, Mm(value)),
            Slot::Force(access) => (access.set)(fastening, Kn(value)),
            Slot::Moment(access) => (access.set)(fastening, KnM(value)),
            Slot::Angle(access) => (access.set)(fastening, Degrees(value)),
            _ => return Err(ValueError::UnwantedNumber(value)),
        }
        self.given.insert(input);
        Ok(())
    }

    fn read<N>(
        &mut self,
        input: Input,
        text: &str,
        mut number: impl FnMut(&str) -> Result<f32, N>,
    ) -> Result<(), ValueError<N>> {
        if !input.kind().is_number() {
            self.given.insert(input);
        }
        let not_yes_or_no = || ValueError::NotYesOrNo(text.to_owned());
        match &input.entry().slot {
            Slot::Anchor => self.order = Some(names::order(text, self.own).map_err(ValueError::Anchor)?),
            Slot::Word(words) => words.set(&mut self.fastening, text).map_err(ValueError::Word)?,
            Slot::Flag(access) => (access.set)(&mut self.fastening, yes_or_no(text).ok_or_else(not_yes_or_no)?),
            Slot::Either { access, opposite } => {
                let is_yes = yes_or_no(text).or_else(|| name_or_opposite(text, input, opposite));
                (access.set)(&mut self.fastening, is_yes.ok_or_else(not_yes_or_no)?);
            }
            Slot::Size(access) => (access.set)(&mut self.fastening, pairs::size(text, &mut number)?),
            Slot::Points(access) => self.add_points(access, &pairs::points(text, &mut number)?),
            Slot::Count(_) | Slot::Ratio(_) | Slot::Length(_) | Slot::Force(_) | Slot::Moment(_) | Slot::Angle(_) => {
                let value = number(text).map_err(ValueError::Number)?;
                self.put_number(input, value)?;
            }
        }
        Ok(())
    }

    fn add_points(&mut self, access: &Access<Positions>, points: &[Point]) {
        let mut positions = (access.get)(&self.fastening).unwrap_or_default();
        for &point in points {
            positions = positions.with(point);
        }
        (access.set)(&mut self.fastening, positions);
    }

    /// The anchor, once it is set.
    pub fn anchor(&self) -> Option<Anchor> {
        self.order().map(Order::anchor)
    }

    /// The anchor with the figures of its name, once it is set.
    pub fn order(&self) -> Option<&Order> {
        self.order.as_ref()
    }

    /// The fastening for `anchor`, by its usual method unless one is named. The form needs no anchor of its own.
    pub fn fastening(mut self, anchor: Anchor) -> Result<Fastening, Refusal> {
        self.complete_for(anchor)?;
        Ok(self.fastening)
    }

    /// The anchor and its fastening.
    pub fn finish(mut self) -> Result<(Anchor, Fastening), Refusal> {
        let anchor = self.complete()?;
        Ok((anchor, self.fastening))
    }

    /// The design, or why the inputs are refused.
    pub fn design(mut self) -> Result<Design, Refusal> {
        let anchor = self.complete()?;
        self.fastening.design(anchor).map_err(|error| Refusal::of_design(error, &self.fastening))
    }

    /// Completes the fastening for the form's own anchor, and gives that anchor.
    fn complete(&mut self) -> Result<Anchor, Refusal> {
        let Some(order) = &self.order else { return Err(Refusal::Empty(Input::Anchor)) };
        order.check(&self.fastening).map_err(Refusal::Misfit)?;
        let anchor = order.anchor();
        self.complete_for(anchor)?;
        Ok(anchor)
    }

    fn complete_for(&mut self, anchor: Anchor) -> Result<(), Refusal> {
        self.given.insert(Input::Anchor);
        if let Some(missing) = Inputs::REQUIRED.without(self.given).first() {
            return Err(Refusal::Empty(missing));
        }
        let is_named = self.given.contains(Input::Method);
        let method = if is_named { self.fastening.method } else { self.fastening.usual_method(anchor) };
        self.fastening = self.fastening.method(method);
        Ok(())
    }
}

/// The library checks the range, where it can say more.
fn count<N>(value: f32) -> Result<u8, ValueError<N>> {
    let count = value as u8;
    if f32::from(count) == value { Ok(count) } else { Err(ValueError::NotACount(value)) }
}

/// Yes if `text` is the flag's own name, and no if it is the `opposite`.
fn name_or_opposite(text: &str, flag: Input, opposite: &Opposite) -> Option<bool> {
    if has_same_letters(text, flag.name()) {
        Some(true)
    } else if has_same_letters(text, opposite.name) || has_same_letters(text, opposite.alias) {
        Some(false)
    } else {
        None
    }
}
