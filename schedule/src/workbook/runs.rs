//! Texts of an xlsx workbook whose font changes. `calamine` gives them joined.

use std::collections::HashSet;

use quick_xml::events::Event;

/// Collects the short texts that have several runs, each in its own font.
#[derive(Default)]
pub struct Runs {
    count: usize,
    text: String,
    pub patched: HashSet<String>,
}

impl Runs {
    const SHORT: usize = 64;

    pub fn take(&mut self, event: &Event<'_>) {
        match event {
            Event::Start(element) if element.local_name().as_ref() == "r" => self.count += 1,
            Event::Text(text) if self.count > 0 && self.text.len() < Self::SHORT => {
                self.text.extend(gist(text).take(Self::SHORT))
            }
            Event::End(element) if matches!(element.local_name().as_ref(), "si" | "is") => {
                let (count, text) = (std::mem::take(&mut self.count), std::mem::take(&mut self.text));
                self.patched.extend((count > 1).then_some(text));
            }
            _ => {}
        }
    }

    pub fn has(&self, text: &str) -> bool {
        !self.patched.is_empty() && self.patched.contains(&gist(text).collect::<String>())
    }
}

/// What tells one number from another, however its other characters are escaped.
fn gist(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(char::is_ascii_alphanumeric)
}
