//! What the scan finds in one `c` element.

use quick_xml::events::{BytesStart, Event};

use super::fonts::Runs;
use crate::workbook::{
    position::{Area, Position},
    xml::{attribute, raw_attribute, text_of},
};

/// How the cell's `t` attribute says that its value is kept.
#[derive(Clone, Copy, Default, PartialEq)]
enum Storage {
    /// A number or a truth value, in the `v` element.
    #[default]
    Number,
    /// The index of a shared string, in the `v` element.
    SharedString,
    /// A text, in the `is` element.
    InlineString,
    /// A formula's text, an error or a date, in the `v` element.
    Other,
}

#[derive(Default)]
pub struct CellScan {
    pub position: Position,
    pub has_formula: bool,
    /// The cells that its formula fills, if it is an array formula or a data table.
    pub array: Option<Area>,
    storage: Storage,
    is_in_value: bool,
    has_value_text: bool,
    /// No `is` element follows its `v` element.
    ends_with_value: bool,
    /// Its `v` element holds more than plain characters, so that `calamine` would drop all or part of it.
    has_odd_value: bool,
    shared_string: Option<usize>,
    inline_runs: Runs,
}

impl CellScan {
    pub fn new(element: &BytesStart<'_>, position: Position) -> Self {
        let storage = match raw_attribute(element, "t").as_deref() {
            None | Some("n" | "b") => Storage::Number,
            Some("s") => Storage::SharedString,
            Some("inlineStr" | "is") => Storage::InlineString,
            Some(_) => Storage::Other,
        };
        Self { position, storage, ..Self::default() }
    }

    pub fn take(&mut self, event: &Event<'_>) {
        match event {
            Event::End(element) if element.local_name().as_ref() == "v" => self.is_in_value = false,
            _ if self.is_in_value => self.take_value(event),
            Event::Start(element) => match element.local_name().as_ref() {
                "v" => {
                    self.is_in_value = true;
                    self.ends_with_value = true;
                }
                "is" => self.ends_with_value = false,
                "f" => self.take_formula(element),
                _ => self.inline_runs.take(event),
            },
            _ => self.inline_runs.take(event),
        }
    }

    /// `shared_strings` says of each whether it is in several fonts.
    pub fn is_in_several_fonts(&self, shared_strings: &[bool]) -> bool {
        match self.shared_string {
            Some(index) => shared_strings.get(index) == Some(&true),
            None => self.inline_runs.count() > 1,
        }
    }

    /// Whether `calamine` would give nothing, or something else, in place of its value.
    pub fn is_misread(&self) -> bool {
        match self.storage {
            Storage::InlineString => self.ends_with_value && (self.has_value_text || self.inline_runs.count() > 0),
            Storage::SharedString => self.has_odd_value || (self.has_value_text && self.shared_string.is_none()),
            Storage::Number | Storage::Other => self.has_odd_value,
        }
    }

    fn take_value(&mut self, event: &Event<'_>) {
        let is_first_piece = !self.has_value_text;
        self.has_value_text |= text_of(event).is_some();
        match event {
            Event::Text(_) | Event::GeneralRef(_) if self.storage == Storage::Other => {}
            Event::Text(text) if is_first_piece => {
                if self.storage == Storage::SharedString {
                    self.shared_string = parse_index(text);
                }
            }
            _ => self.has_odd_value = true,
        }
    }

    fn take_formula(&mut self, element: &BytesStart<'_>) {
        self.has_formula = true;
        if matches!(raw_attribute(element, "t").as_deref(), Some("array" | "dataTable")) {
            self.array = attribute::<String>(element, "ref").and_then(|text| Area::parse(&text));
        }
    }
}

/// `calamine` takes anything but digits for the index 0.
fn parse_index(text: &str) -> Option<usize> {
    let digits = text.trim_ascii();
    if digits.starts_with('+') { None } else { digits.parse().ok() }
}
