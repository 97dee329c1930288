//! A design that opens with nothing else at hand.

use std::{fmt, path::Path};

use anchors::{Anchor, Design, Fastening};
use serde::{Deserialize, Serialize};

use crate::{approval::Approval, error::Error, file_name, read::decode::already_decoded, text::quoted};

/// A whole design, for any serde format: its anchor's name, its fastening and, for an own anchor, the name and
/// the text of its approval file. It holds no results, which are worked out again as it opens.
///
/// ```
/// use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm};
/// use anchors_approval::{Approval, MECHANICAL_TEMPLATE, SavedDesign};
///
/// let approval = Approval::read_named("stud.csv", MECHANICAL_TEMPLATE.as_bytes())?;
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
/// let design = fastening.design(approval.anchors()[0])?;
/// let json = serde_json::to_string(&SavedDesign::new(&design, [&approval])?)?;
///
/// // Later, or on another computer:
/// let opened = serde_json::from_str::<SavedDesign>(&json)?.open()?;
/// assert_eq!(opened.design.anchor().name(), "Invented stud M8");
/// assert_eq!(opened.design.n_rd(), Kn(4.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
// The names and the order of the fields are stored data. None may be skipped, for postcard counts on each.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedDesign {
    anchor: String,
    fastening: Fastening,
    approval: Option<ApprovalFile>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ApprovalFile {
    name: String,
    text: String,
}

/// What a [`SavedDesign`] opens as.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OpenedDesign {
    /// The design, worked out again.
    pub design: Design,
    /// The approval of its anchor, with its other sizes. `None` for an anchor of the catalogue.
    pub approval: Option<Approval>,
}

/// Why a design cannot be saved, or a saved one does not open.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum SavedDesignError {
    /// The design's own anchor is in none of the approvals that were given.
    NoApproval(Anchor),
    /// The saved approval file is refused.
    Approval(Error),
    /// The saved approval file has no anchor of this name.
    NotInApproval(String),
    /// No approval file is saved, and the catalogue has no anchor of this name.
    NotInCatalogue(String),
    /// The saved fastening is refused for its anchor.
    Design(anchors::Error),
}

impl SavedDesign {
    /// Takes `design`, and the one of `approvals` that its anchor comes from, if that is an own anchor.
    ///
    /// # Errors
    ///
    /// If the own anchor comes from none of them. One of the same name does not count, as its figures may differ:
    /// not that of another reading of the file, and not a constant from [`build`](crate::build).
    pub fn new<'a>(
        design: &Design,
        approvals: impl IntoIterator<Item = &'a Approval>,
    ) -> Result<Self, SavedDesignError> {
        let anchor = design.anchor();
        let mut saved = Self { anchor: anchor.name().to_owned(), fastening: *design.fastening(), approval: None };
        if anchor.is_own() {
            let approval = approvals.into_iter().find(|approval| approval.anchors().contains(&anchor));
            let approval = approval.ok_or(SavedDesignError::NoApproval(anchor))?;
            saved.approval = Some(ApprovalFile::of(approval));
        }
        Ok(saved)
    }

    /// Reads the approval file, if there is one, and works the design out again.
    ///
    /// Each call is a new [reading](Approval::read), whose records are never freed.
    ///
    /// # Errors
    ///
    /// If the file is refused, the anchor is not found, or the fastening is refused.
    pub fn open(&self) -> Result<OpenedDesign, SavedDesignError> {
        let approval = match &self.approval {
            Some(file) => Some(file.read().map_err(SavedDesignError::Approval)?),
            None => None,
        };
        let name = &self.anchor;
        let anchor = match &approval {
            Some(approval) => approval.anchor(name).ok_or_else(|| SavedDesignError::NotInApproval(name.clone()))?,
            None => Anchor::from_name(name).ok_or_else(|| SavedDesignError::NotInCatalogue(name.clone()))?,
        };
        let design = self.fastening.design(anchor).map_err(SavedDesignError::Design)?;
        Ok(OpenedDesign { design, approval })
    }
}

impl ApprovalFile {
    fn of(approval: &Approval) -> Self {
        Self { name: approval.file_name().to_owned(), text: approval.text().to_owned() }
    }

    fn read(&self) -> Result<Approval, Error> {
        let approval = already_decoded(&self.text).and_then(|text| Approval::from_text(&self.name, text));
        approval.map_err(|error| error.in_file(Path::new(&file_name::for_sources(&self.name))))
    }
}

impl fmt::Display for SavedDesignError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |name: &str| quoted(&name.replace(char::is_control, " "));
        match self {
            Self::NoApproval(anchor) => write!(f, "{anchor} comes from none of the approvals that were given"),
            Self::Approval(error) => write!(f, "the saved approval file is refused: {error}"),
            Self::NotInApproval(name) => write!(f, "the saved approval file has no anchor {}", shown(name)),
            Self::NotInCatalogue(name) => {
                write!(f, "the catalogue has no anchor {}, and no approval file is saved", shown(name))
            }
            Self::Design(error) => write!(f, "the saved fastening is refused: {error}"),
        }
    }
}

impl std::error::Error for SavedDesignError {}
