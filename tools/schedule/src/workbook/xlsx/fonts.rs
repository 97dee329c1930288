//! Texts whose font changes. `calamine` gives their runs joined.

use quick_xml::events::Event;

use crate::workbook::{archive::Archive, error::WorkbookError, xml::text_of};

/// Counts the runs of one text that show something.
#[derive(Default)]
pub struct Runs {
    count: usize,
    /// A `t` element is open, and has shown nothing so far.
    is_in_blank_run: bool,
    /// A phonetic reading is no part of the text.
    is_in_phonetic: bool,
}

impl Runs {
    pub fn take(&mut self, event: &Event<'_>) {
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "t" => self.is_in_blank_run = !self.is_in_phonetic,
                "rPh" => self.is_in_phonetic = true,
                _ => {}
            },
            Event::End(element) => match element.local_name().as_ref() {
                "t" => self.is_in_blank_run = false,
                "rPh" => self.is_in_phonetic = false,
                _ => {}
            },
            _ if self.is_in_blank_run && text_of(event).is_some_and(|text| !text.trim().is_empty()) => {
                self.count += 1;
                self.is_in_blank_run = false;
            }
            _ => {}
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }
}

/// For each shared string, by its index, whether it is in several fonts.
pub fn of_shared_strings(archive: &mut Archive<'_>, part: &str) -> Result<Vec<bool>, WorkbookError> {
    let mut in_several_fonts = Vec::new();
    if !archive.has(part) {
        return Ok(in_several_fonts);
    }
    let mut open_string: Option<Runs> = None;
    archive.walk(part, |event| {
        match (event, &mut open_string) {
            (Event::Start(element), None) if element.local_name().as_ref() == "si" => {
                open_string = Some(Runs::default())
            }
            (Event::End(element), Some(runs)) if element.local_name().as_ref() == "si" => {
                in_several_fonts.push(runs.count() > 1);
                open_string = None;
            }
            (_, Some(runs)) => runs.take(event),
            (_, None) => {}
        }
        Ok(())
    })?;
    Ok(in_several_fonts)
}
