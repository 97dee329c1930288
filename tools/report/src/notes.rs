//! What a design's verdict rests on, apart from what only informs.

use anchors::{Design, Note};
use serde::Serialize;

/// A note or a condition of use.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub struct Remark {
    /// A word for programs, such as `worst-angle`.
    pub id: &'static str,
    /// A sentence for people.
    pub text: &'static str,
}

impl From<Note> for Remark {
    fn from(note: Note) -> Self {
        Self { id: note.name(), text: note.text() }
    }
}

/// What belongs beside the verdict. It allocates nothing.
pub fn warnings(design: &Design) -> impl Iterator<Item = Remark> {
    design.warnings().map(|note| {
        let mut remark = Remark::from(note);
        // The condition of use names the screw's class, and the note does not.
        if note == Note::ScrewClass
            && let Some(condition) = design.conditions().find(|condition| condition.is_warning())
        {
            remark.text = condition.text();
        }
        remark
    })
}

/// The other notes.
pub fn informative(design: &Design) -> impl Iterator<Item = Remark> {
    design.notes().filter(|note| !note.is_warning()).map(Remark::from)
}
