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
        // The condition itself names the class.
        let screw = (note == Note::ScrewClass).then(|| design.conditions().find(|each| each.is_warning())).flatten();
        Remark { id: note.name(), text: screw.map_or(note.text(), |each| each.text()) }
    })
}

/// The other notes.
pub fn informative(design: &Design) -> impl Iterator<Item = Remark> {
    design.notes().filter(|note| !note.is_warning()).map(Remark::from)
}
