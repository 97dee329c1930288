//! Values that know where they were printed.

use super::generated::{ErratumId, SheetId};
use crate::{Erratum, Sheet, WriteText, base::writing::Out};

/// A value from a sheet, with its source and any known fault.
///
/// ```
/// use anchors::{CrackState, catalogue::REBAR_12};
///
/// let cone = REBAR_12.setting(0).unwrap().design_values(CrackState::Cracked).unwrap().cone;
/// assert_eq!(cone.source().to_string(), "hit-hy-150-max:1851");
/// assert_eq!(cone.erratum().unwrap().id(), "rebar-cracked-cone");
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Figure<T> {
    pub(crate) value: T,
    pub(crate) origin: Origin,
}

/// Where a figure comes from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// Ids keep the texts of sheets and errata out of programs that do not ask for them.
    Printed { sheet: SheetId, line: u16, erratum: Option<ErratumId> },
    /// A user's approval file.
    Own { file: &'static Sheet, line: u16 },
}

impl<T: Copy> Figure<T> {
    /// The value to use: the erratum's reading where there is one, and otherwise as printed.
    #[inline]
    pub const fn value(self) -> T {
        self.value
    }

    /// Where it is printed.
    pub const fn source(self) -> Source {
        match self.origin {
            Origin::Printed { sheet, line, .. } => Source { sheet: Sheet::at(sheet), line },
            Origin::Own { file, line } => Source { sheet: file, line },
        }
    }

    /// Whether [`Self::erratum`] has one. This links none of the errata's text.
    pub const fn has_erratum(self) -> bool {
        matches!(self.origin, Origin::Printed { erratum: Some(_), .. })
    }

    /// The known fault of its cell.
    pub const fn erratum(self) -> Option<&'static Erratum> {
        match self.origin {
            Origin::Printed { erratum: Some(id), .. } => Some(Erratum::at(id)),
            _ => None,
        }
    }

    /// The same figure, as the reading of an erratum.
    pub(crate) const fn read_by(mut self, id: ErratumId) -> Self {
        if let Origin::Printed { erratum, .. } = &mut self.origin {
            *erratum = Some(id);
        }
        self
    }
}

/// A line of the manual's extracted text, or of a user's approval file. It displays as `hst-2013:274` or `rod.csv:14`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// The sheet, which names the text.
    pub sheet: &'static Sheet,
    /// The line, counted from 1.
    pub line: u16,
}

impl WriteText for Source {
    fn write_text(&self, out: Out<'_>) {
        say!(out, "{}:{}", self.sheet.text, self.line)
    }
}

display_as_written!(Source);

/// Declares `SHEET`, and for each unit a function from a number and its line to a figure of that sheet.
macro_rules! printed_on {
    ($sheet:expr) => {
        pub(crate) const SHEET: SheetId = $sheet;

        const fn origin(line: u16, erratum: Option<ErratumId>) -> Origin {
            Origin::Printed { sheet: SHEET, line, erratum }
        }

        printed_on!(kn: Kn, length: Mm, nm: Nm, mpa: Mpa, minutes: Minutes);
    };
    ($($name:ident: $unit:ident),*) => {$(
        #[allow(dead_code, reason = "no sheet has every unit")]
        const fn $name(value: f32, line: u16) -> crate::Figure<crate::$unit> {
            crate::Figure { value: crate::$unit(value), origin: origin(line, None) }
        }
    )*};
}
pub(crate) use printed_on;
