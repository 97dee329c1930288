//! The words of the printed tables.

use core::ops::RangeInclusive;

keywords! {
    /// What a table is for.
    #[non_exhaustive]
    pub enum Role, "a table's role" {
        /// The basic loading data of a single anchor.
        Basic = "basic",
        /// Inputs of the design methods.
        Design = "design",
        /// An influencing factor.
        Factor = "factor",
        /// Results that the sheet has worked out.
        Precalculated = "precalculated",
        /// Materials, tools, approvals and the rest.
        Other = "other",
    }
}

keywords! {
    /// The unit of a row or a column.
    pub enum Unit, "a unit" {
        /// A pure number.
        Pure = "-",
        /// Percent.
        Percent = "%",
        /// Kilonewtons.
        Kn = "kN",
        /// Millimetres.
        Mm = "mm",
        /// Square millimetres.
        Mm2 = "mm2",
        /// Cubic millimetres.
        Mm3 = "mm3",
        /// Newtons per square millimetre.
        Mpa = "N/mm2",
        /// Newton metres.
        Nm = "Nm",
        /// The cells are text, or their columns have the units.
        None = "",
    }
}

/// The lines of something in the manual's text, counted from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lines {
    /// Where it starts.
    pub first: u16,
    /// Where it ends. A row's figures stand on its last line.
    pub last: u16,
}

impl Lines {
    /// From the first to the last.
    pub const fn range(self) -> RangeInclusive<u16> {
        self.first..=self.last
    }
}
