//! The letters that code an anchor's length.

use crate::{
    Error, Figure, Mm, Quantity, Setting,
    anchor::{
        data::LetterRecord,
        entries::{ANCHOR_COUNT, by_anchor},
    },
    base::slices::{entry, get},
};

static LETTERS: [&[LetterRecord]; ANCHOR_COUNT] = by_anchor!(letters);

/// The letter stamped on an anchor, and the thickest fixture that it holds at one depth.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LengthLetter {
    /// In lower case.
    pub letter: char,
    /// t_fix.
    pub fixture: Figure<Mm>,
}

impl LetterRecord {
    const fn at(&self, position: usize) -> Option<LengthLetter> {
        let Some(thickness) = get(self.fixtures, position) else { return None };
        let fixture = Figure { value: Mm(thickness.mm()), origin: self.origin };
        Some(LengthLetter { letter: self.letter, fixture })
    }
}

impl Setting {
    const fn letters(self) -> &'static [LetterRecord] {
        if self.anchor.is_own() { &[] } else { entry::<&[LetterRecord], _>(&LETTERS, self.anchor.index()) }
    }

    /// The anchors that reach this depth, shortest first. Empty if the sheet has no letters.
    pub fn length_letters(self) -> impl Iterator<Item = LengthLetter> {
        self.letters().iter().filter_map(move |record| record.at(self.position()))
    }

    /// The shortest anchor that holds a fixture of this thickness.
    ///
    /// ```
    /// use anchors::{Mm, catalogue::HSA_M10};
    ///
    /// let setting = HSA_M10.at(Mm(50.0))?;
    /// assert_eq!(setting.length_letter(Mm(38.0))?.letter, 'q');
    /// assert_eq!(setting.fixture_thickness('q').unwrap().value(), Mm(40.0));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [5.4 KB](crate#flash "letters"), with the other lookups of letters.
    ///
    /// # Errors
    ///
    /// If the sheet has no letters, or no anchor is long enough.
    pub const fn length_letter(self, fixture: Mm) -> Result<LengthLetter, Error> {
        let thickness = attempt!(Quantity::Fixture.check(fixture.0));
        let mut error = Error::NoLetters(self.anchor);
        let mut rest = self.letters();
        while let [record, longer @ ..] = rest {
            if let Some(letter) = record.at(self.position()) {
                match Quantity::Fixture.at_most(thickness, letter.fixture.value().0) {
                    Ok(_) => return Ok(letter),
                    Err(too_thick) => error = too_thick,
                }
            }
            rest = longer;
        }
        Err(error)
    }

    /// The thickest fixture that the anchor stamped `letter`, in either case, holds at this depth.
    /// `None` if there is no such letter, or that anchor is too short for the depth.
    pub const fn fixture_thickness(self, letter: char) -> Option<Figure<Mm>> {
        let mut rest = self.letters();
        while let [record, longer @ ..] = rest {
            if record.letter == letter.to_ascii_lowercase()
                && let Some(found) = record.at(self.position())
            {
                return Some(found.fixture);
            }
            rest = longer;
        }
        None
    }
}
