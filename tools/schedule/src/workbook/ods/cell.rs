//! What the scan finds in one cell element.

use anchors_dialect::is_number;
use calamine::Data;
use quick_xml::events::{BytesStart, Event};

use crate::{
    record::Kind,
    workbook::{
        error::{Damage, WorkbookError},
        xml::{attribute, attributes, raw_attribute, text_of},
    },
};

/// How many rows and columns something spans. A count that is not given is 0.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub rows: u32,
    pub columns: u32,
}

impl Span {
    pub fn has_several_cells(self) -> bool {
        self.rows > 1 || self.columns > 1
    }
}

#[derive(Default)]
pub struct CellScan {
    pub repeats: u32,
    pub merge: Span,
    /// The cells that its array formula fills.
    pub array: Span,
    pub style: Option<String>,
    pub has_formula: bool,
    pub is_percentage: bool,
    /// Its value, if an attribute gives it as a number or as the text of one.
    pub number: Option<Data>,
    /// An attribute gives its value, so that `calamine` does not read its content.
    has_value: bool,
    has_string_value: bool,
    has_string_type: bool,
    /// The length of all its texts.
    pub text_bytes: usize,
    /// The text of its paragraphs.
    pub display: String,
    pub has_paragraph: bool,
    /// How many stretches of text it has, each of which may be in a font of its own.
    pub runs: u32,
    is_in_run: bool,
    open_paragraphs: u32,
    /// How many comments and drawings are open in it. Their texts are not its own.
    open_asides: u32,
    has_drawing: bool,
}

impl CellScan {
    /// Attributes are known by their full names, as in `calamine`.
    pub fn new(element: &BytesStart<'_>) -> Result<Self, WorkbookError> {
        let mut cell = Self { repeats: repeats(element, "table:number-columns-repeated")?, ..Self::default() };
        for each in attributes(element) {
            cell.take_attribute(each.key.as_ref(), &each.value);
        }
        Ok(cell)
    }

    fn take_attribute(&mut self, name: &str, value: &str) {
        let count = || value.parse().unwrap_or(1);
        match name {
            "table:number-rows-spanned" => self.merge.rows = count(),
            "table:number-columns-spanned" => self.merge.columns = count(),
            "table:number-matrix-rows-spanned" => self.array.rows = count(),
            "table:number-matrix-columns-spanned" => self.array.columns = count(),
            "table:style-name" => self.style = Some(value.to_owned()),
            "table:formula" => {
                self.has_formula |= !value.is_empty();
                self.text_bytes += value.len();
            }
            "office:value-type" => {
                self.has_string_type = value == "string";
                self.is_percentage = value == "percentage";
            }
            "office:value" if !self.has_value => {
                self.has_value = true;
                self.number = value.parse().ok().map(Data::Float);
            }
            "office:string-value" if !self.has_value => {
                self.has_value = true;
                self.has_string_value = true;
                self.text_bytes += value.len();
                if is_number(value.trim()) {
                    self.number = Some(Data::String(value.to_owned()));
                }
            }
            "office:date-value" | "office:time-value" | "office:boolean-value" => {
                self.has_value = true;
                self.text_bytes += value.len();
            }
            _ => {}
        }
    }

    pub fn take(&mut self, event: &Event<'_>) {
        match event {
            Event::Start(element) => self.start(element),
            Event::End(element) => self.end(element.name().as_ref()),
            _ => self.push_text(&text_of(event).unwrap_or_default()),
        }
    }

    fn start(&mut self, element: &BytesStart<'_>) {
        match element.name().as_ref() {
            "text:p" | "text:h" if self.open_asides == 0 => {
                self.open_paragraphs += 1;
                if self.has_paragraph {
                    self.push_text("\n");
                }
                self.has_paragraph = true;
            }
            "text:s" | "text:tab" | "text:line-break" => {
                self.push_text(" ");
                let spaces = attribute(element, "text:c").unwrap_or(0_usize);
                self.text_bytes = self.text_bytes.saturating_add(spaces);
            }
            "text:span" => self.is_in_run = false,
            name if is_aside(name) => {
                self.open_asides += 1;
                self.has_drawing |= name.starts_with("draw:");
            }
            _ => {}
        }
    }

    fn end(&mut self, name: &str) {
        match name {
            "text:p" | "text:h" if self.open_asides == 0 => {
                self.open_paragraphs = self.open_paragraphs.saturating_sub(1)
            }
            "text:span" => self.is_in_run = false,
            name if is_aside(name) => self.open_asides = self.open_asides.saturating_sub(1),
            _ => {}
        }
    }

    fn push_text(&mut self, text: &str) {
        self.text_bytes = self.text_bytes.saturating_add(text.len());
        if self.open_asides > 0 || self.open_paragraphs == 0 {
            return;
        }
        self.display.push_str(text);
        if !self.is_in_run && !text.trim().is_empty() {
            self.is_in_run = true;
            self.runs += 1;
        }
    }

    /// Whether `calamine` keeps it.
    pub fn is_filled(&self) -> bool {
        self.has_value || self.has_string_type || self.has_formula
    }

    /// Whether its text is in its paragraphs alone.
    pub fn is_text(&self) -> bool {
        !self.has_value
    }

    /// A program that calculates a formula also saves the text that it displays, if only an empty one.
    pub fn is_undisplayed_formula(&self) -> bool {
        self.has_formula && !self.has_paragraph && !self.has_string_value
    }

    /// The kind that its displayed text has, if that must stand in place of what `calamine` reads.
    pub fn correction(&self) -> Option<Kind> {
        // Some programs save an error as 0.
        let error_name = self.display.strip_prefix('#');
        let is_error =
            self.display.starts_with("Err:") || error_name.is_some_and(|name| name.starts_with(char::is_alphabetic));
        if self.has_formula && is_error {
            return Some(Kind::Error);
        }
        if self.has_value {
            return None;
        }
        let is_misread = if self.has_string_type {
            // `calamine` adds the text of a drawing that is anchored in the cell.
            self.has_drawing
        } else {
            // It drops a text that has no type. For a formula, an empty one is a result too.
            !self.display.is_empty() || (self.has_formula && self.has_paragraph)
        };
        is_misread.then_some(Kind::Text)
    }
}

fn is_aside(name: &str) -> bool {
    name == "office:annotation" || name.starts_with("draw:")
}

/// How often a row, a column or a cell stands.
pub fn repeats(element: &BytesStart<'_>, name: &str) -> Result<u32, WorkbookError> {
    let Some(text) = raw_attribute(element, name) else { return Ok(1) };
    let count = text.parse::<u64>().ok().filter(|&count| count > 0);
    let count = count.ok_or_else(|| Damage::BadRepeatCount { text: text.to_string() })?;
    Ok(count.try_into().unwrap_or(u32::MAX))
}
