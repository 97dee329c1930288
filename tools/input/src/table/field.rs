//! An input on a page's form.

/// Where a form shows an input, and with which words. A `_` starts a subscript.
#[derive(Debug)]
#[non_exhaustive]
pub struct Field {
    /// The box that it is in.
    pub group: Group,
    /// Its row in that group. Only the order of the numbers counts.
    pub row: u8,
    /// Its place in that row, from the left. Only the order of the numbers counts.
    pub column: u8,
    /// The words at the field.
    pub label: &'static str,
    /// What a message calls it, if the label is not clear outside its row.
    pub title: Option<&'static str>,
    /// Its part of the line of help under its row.
    pub hint: Option<&'static str>,
}

/// A box of fields. A form has them in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is described by its legend")]
pub enum Group {
    Anchor,
    Concrete,
    Layout,
    Loads,
    Fixture,
    Reinforcement,
    Rules,
}

impl Group {
    /// The words above its fields.
    pub const fn legend(self) -> &'static str {
        match self {
            Self::Anchor => "Anchor",
            Self::Concrete => "Concrete",
            Self::Layout => "Group and plate",
            Self::Loads => "Design loads on the group",
            Self::Fixture => "Fixture",
            Self::Reinforcement => "Reinforcement",
            Self::Rules => "Rules",
        }
    }
}
