//! What one section of a number format puts round its digits, in Excel or in OpenDocument.

use anchors_dialect::Unit;

use super::{shown::Shown, unit::unit_around};

/// No unit is more than a billion times another.
const MAX_THOUSANDS: u8 = 3;

#[derive(Default)]
pub struct Pattern {
    /// It has a place for digits, or for a text.
    has_digits: bool,
    before: String,
    after: String,
    /// How often the number is divided by 1000.
    pub thousands: u8,
    pub is_percent: bool,
    /// It changes the number's size in some other way, as `0\.000` does, which shows 5000 as 5.000.
    pub is_distorted: bool,
}

impl Pattern {
    pub fn has_digits(&self) -> bool {
        self.has_digits
    }

    pub fn push_digits(&mut self) {
        if self.after.contains(['.', ',']) {
            self.is_distorted = true;
        }
        self.has_digits = true;
        self.after.clear();
    }

    pub fn push_text(&mut self, text: &str) {
        let side = if self.has_digits { &mut self.after } else { &mut self.before };
        side.push_str(text);
    }

    pub fn shown(&self) -> Shown {
        if !self.has_digits {
            return Shown::Plain;
        }
        let unit = self.unit();
        // `0"000"` shows 5 as 5000.
        let adds_digits = self.after.starts_with('0');
        if unit.is_none() && self.thousands == 0 && !adds_digits {
            return if self.is_percent { Shown::Percent } else { Shown::Plain };
        }
        if self.is_percent || self.is_distorted || adds_digits || self.thousands > MAX_THOUSANDS {
            return Shown::Unclear("shown as another number by its format");
        }
        match unit.or_else(|| self.label()) {
            Some(unit) => Shown::Unit { unit: unit.into(), thousands: self.thousands },
            None => Shown::Unclear("scaled by its format, with no unit"),
        }
    }

    fn unit(&self) -> Option<String> {
        // `0.0,,"M"` shows millions, and not metres.
        if self.thousands == 2 && self.after.trim().eq_ignore_ascii_case("m") {
            return Some("million".to_owned());
        }
        unit_around(&self.before, &self.after)
    }

    /// A text that is no unit, such as `k€`. It keeps a scaled number from being read as an input.
    fn label(&self) -> Option<String> {
        let text = format!("{}{}", self.before, self.after);
        let label = text.trim_matches(|c: char| c.is_whitespace() || "()+-.,".contains(c));
        let is_label =
            !label.is_empty() && !label.contains(|c: char| c.is_ascii_digit()) && Unit::parse(label).is_none();
        is_label.then(|| label.to_owned())
    }
}
