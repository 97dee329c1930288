//! The condition under which a section of a number format applies.

#[derive(Debug, Clone, Copy)]
enum Comparison {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

/// An operator stands before any that it starts with.
const OPERATORS: [(&str, Comparison); 7] = [
    ("<=", Comparison::AtMost),
    (">=", Comparison::AtLeast),
    ("<>", Comparison::Unequal),
    ("!=", Comparison::Unequal),
    ("<", Comparison::Less),
    (">", Comparison::Greater),
    ("=", Comparison::Equal),
];

#[derive(Debug, Clone, Copy)]
pub struct Condition {
    comparison: Comparison,
    threshold: f64,
}

impl Condition {
    pub const POSITIVE: Self = Self { comparison: Comparison::Greater, threshold: 0.0 };
    pub const NOT_NEGATIVE: Self = Self { comparison: Comparison::AtLeast, threshold: 0.0 };
    pub const NEGATIVE: Self = Self { comparison: Comparison::Less, threshold: 0.0 };

    /// Reads `>=1000`.
    pub fn parse(text: &str) -> Option<Self> {
        OPERATORS.into_iter().find_map(|(operator, comparison)| {
            let threshold = text.trim().strip_prefix(operator)?.trim().parse().ok()?;
            Some(Self { comparison, threshold })
        })
    }

    pub fn holds_for(self, number: f64) -> bool {
        match self.comparison {
            Comparison::Less => number < self.threshold,
            Comparison::AtMost => number <= self.threshold,
            Comparison::Equal => number == self.threshold,
            Comparison::Unequal => number != self.threshold,
            Comparison::AtLeast => number >= self.threshold,
            Comparison::Greater => number > self.threshold,
        }
    }

    pub fn is_about_sign(self) -> bool {
        self.threshold == 0.0
    }
}
