//! Known faults in the sheets.

use anchors_core::conditions::Applies;

use super::generated::{BY_ID, ERRATA, ErratumId, SheetId};
use crate::{CrackState, Sheet, base::slices::entry};

/// A fault in a sheet, its evidence, and the reading that this crate uses.
///
/// ```
/// let erratum = anchors::Erratum::by_id("hsv-f-edge").unwrap();
/// assert!(erratum.is_unsafe());
/// assert_eq!(erratum.lines(), [255]);
/// ```
#[derive(Debug, PartialEq)]
pub struct Erratum {
    pub(crate) id: &'static str,
    pub(crate) sheet: SheetId,
    pub(crate) lines: &'static [u16],
    pub(crate) is_unsafe: bool,
    /// A design is affected if all of these hold; none is if there are none.
    pub(crate) applies: &'static [Applies],
    pub(crate) scope: Scope,
    pub(crate) check: &'static str,
    pub(crate) fault: &'static str,
    pub(crate) reading: &'static str,
}

#[derive(Debug, PartialEq)]
pub enum Scope {
    /// Every anchor of the erratum's sheet.
    Sheet,
    Anchors(&'static [Concerned]),
}

/// An anchor whose cells an erratum marks.
#[derive(Debug, PartialEq)]
pub struct Concerned {
    pub anchor: &'static str,
    /// `None` for both states.
    pub state: Option<CrackState>,
}

impl Erratum {
    /// Every erratum, sheet by sheet.
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        ERRATA.iter()
    }

    /// The erratum with this [id](Self::id), from [`errata::BY_ID`](crate::errata::BY_ID).
    ///
    /// Flash: [17 KB](crate#flash "errata-map"), with their texts.
    pub fn by_id(id: &str) -> Option<&'static Self> {
        BY_ID.get(id).copied()
    }

    pub(crate) const fn at(id: ErratumId) -> &'static Self {
        entry(&ERRATA, id as usize)
    }

    /// Its lasting name.
    pub const fn id(&self) -> &'static str {
        self.id
    }

    /// The sheet at fault.
    pub const fn sheet(&self) -> &'static Sheet {
        Sheet::at(self.sheet)
    }

    /// The lines at fault, in the sheet's text.
    pub const fn lines(&self) -> &'static [u16] {
        self.lines
    }

    /// Whether the print, taken as it stands, would overstate a resistance or understate a limit.
    pub const fn is_unsafe(&self) -> bool {
        self.is_unsafe
    }

    /// What is wrong, and the evidence.
    pub const fn fault(&self) -> &'static str {
        self.fault
    }

    /// What this crate does about it.
    pub const fn reading(&self) -> &'static str {
        self.reading
    }

    /// How the audit confirms the fault: the names of cross-checks, or `has TEXT` or `lacks TEXT`
    /// for what its lines say.
    pub const fn check(&self) -> &'static str {
        self.check
    }
}
