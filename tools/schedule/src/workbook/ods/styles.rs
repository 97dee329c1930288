//! The number formats of a document's cell styles. `calamine` does not read them. OpenDocument 1.3, part 3, 16.29.

use std::{collections::HashMap, rc::Rc};

use quick_xml::events::{BytesStart, Event};

use crate::workbook::{
    error::WorkbookError,
    format::{Condition, NumberFormat, Pattern, Section, Shown},
    limits,
    xml::{attribute, raw_attribute, text_of},
};

/// For the styles, their conditions and their texts.
const MAX_BYTES: usize = 64_000_000;
/// Roughly what a style or a condition takes beside its texts.
const ENTRY_BYTES: usize = 200;
const MAX_CONDITIONS: usize = 1000;
/// A longer line of parents is taken for a loop.
const MAX_PARENTS: usize = 32;

/// The formats that may apply to a cell.
#[derive(Default)]
pub struct CellFormats {
    pub own: Option<Rc<NumberFormat>>,
    pub conditional: Vec<Rc<NumberFormat>>,
}

/// A `style:map` element: under a condition, another style applies.
struct StyleMap {
    /// None unless it compares the value with a number.
    condition: Option<Condition>,
    style: String,
}

#[derive(Default)]
struct CellStyle {
    parent: Option<String>,
    data_style: Option<String>,
    maps: Vec<StyleMap>,
}

/// One section of a number format, and the conditions that lead to the others.
#[derive(Default)]
struct DataStyle {
    shown: Shown,
    is_for_text: bool,
    maps: Vec<StyleMap>,
}

/// The style whose element is open.
#[derive(Default)]
enum Open {
    #[default]
    Nothing,
    Cell {
        name: String,
        style: CellStyle,
    },
    Data {
        name: String,
        style: DataStyle,
        pattern: Pattern,
    },
}

/// All maps are by the styles' names.
#[derive(Default)]
pub struct Styles {
    cell_styles: HashMap<String, CellStyle>,
    data_styles: HashMap<String, DataStyle>,
    formats: HashMap<String, Rc<NumberFormat>>,
    cell_formats: HashMap<String, Rc<CellFormats>>,
    open: Open,
    /// The element whose text is being read, if a format shows that text.
    open_text: Option<TextPlace>,
    bytes: usize,
}

#[derive(Clone, Copy)]
enum TextPlace {
    BesideDigits,
    AmongDigits,
}

impl Styles {
    pub fn take(&mut self, event: &Event<'_>) -> Result<(), WorkbookError> {
        match event {
            Event::Start(element) => self.start(element)?,
            Event::End(element) => self.end(element.name().as_ref()),
            _ => self.take_text(&text_of(event).unwrap_or_default()),
        }
        limits::check_count(self.bytes, MAX_BYTES, "bytes of styles")
    }

    /// The formats of the cell style called `name`.
    pub fn formats_of(&mut self, name: &str) -> Rc<CellFormats> {
        if let Some(known) = self.cell_formats.get(name) {
            return Rc::clone(known);
        }
        let Some(style) = self.cell_styles.get(name) else { return Rc::default() };
        let mapped_styles: Vec<_> = style.maps.iter().map(|map| map.style.clone()).collect();
        let conditional = mapped_styles.iter().filter_map(|style| self.own_format(style)).collect();
        let formats = Rc::new(CellFormats { own: self.own_format(name), conditional });
        self.cell_formats.insert(name.to_owned(), Rc::clone(&formats));
        formats
    }

    /// The format that a cell style has, or takes from its nearest parent.
    fn own_format(&mut self, cell_style: &str) -> Option<Rc<NumberFormat>> {
        let parent_of = |style: &&CellStyle| self.cell_styles.get(style.parent.as_ref()?);
        let line = std::iter::successors(self.cell_styles.get(cell_style), parent_of);
        let name = line.take(MAX_PARENTS).find_map(|style| style.data_style.clone())?;
        if let Some(known) = self.formats.get(&name) {
            return Some(Rc::clone(known));
        }
        let format = Rc::new(self.number_format(self.data_styles.get(&name)?));
        self.formats.insert(name, Rc::clone(&format));
        Some(format)
    }

    fn number_format(&self, style: &DataStyle) -> NumberFormat {
        let mut sections = Vec::new();
        for map in &style.maps {
            let shown = match (map.condition, self.data_styles.get(&map.style)) {
                (Some(_), Some(mapped)) => mapped.shown.clone(),
                (None, Some(mapped)) if mapped.shown == style.shown => continue,
                (None, Some(_)) => Shown::Unclear("in a format whose condition cannot be read"),
                (_, None) => continue,
            };
            sections.push(Section { condition: map.condition, shown });
        }
        if !style.is_for_text || sections.is_empty() {
            sections.push(Section { condition: None, shown: style.shown.clone() });
        }
        let text = if style.is_for_text { style.shown.clone() } else { Shown::Plain };
        NumberFormat::new(sections, text)
    }

    fn start(&mut self, element: &BytesStart<'_>) -> Result<(), WorkbookError> {
        let owned = |name: &str| raw_attribute(element, name).map(String::from);
        match element.name().as_ref() {
            "style:style" if raw_attribute(element, "style:family").is_none_or(|family| family == "table-cell") => {
                let parent = owned("style:parent-style-name");
                let style = CellStyle { parent, data_style: owned("style:data-style-name"), maps: Vec::new() };
                self.open = Open::Cell { name: owned("style:name").unwrap_or_default(), style };
            }
            tag if is_data_style(tag) => {
                let style = DataStyle { is_for_text: tag == "number:text-style", ..DataStyle::default() };
                let mut pattern = Pattern::default();
                pattern.is_percent = tag == "number:percentage-style";
                self.open = Open::Data { name: owned("style:name").unwrap_or_default(), style, pattern };
            }
            "style:map" => self.add_map(element)?,
            _ => {
                self.start_in_pattern(element);
                return Ok(());
            }
        }
        self.bytes += ENTRY_BYTES + element.len();
        Ok(())
    }

    fn start_in_pattern(&mut self, element: &BytesStart<'_>) {
        let Open::Data { pattern, .. } = &mut self.open else { return };
        match element.name().as_ref() {
            "number:number" | "number:scientific-number" | "number:fraction" | "number:text-content" => {
                pattern.push_digits();
                if let Some(factor) = raw_attribute(element, "number:display-factor") {
                    scale(pattern, &factor);
                }
            }
            "number:text" | "number:currency-symbol" | "loext:text" => self.open_text = Some(TextPlace::BesideDigits),
            "number:embedded-text" => self.open_text = Some(TextPlace::AmongDigits),
            _ => {}
        }
    }

    fn add_map(&mut self, element: &BytesStart<'_>) -> Result<(), WorkbookError> {
        let maps = match &mut self.open {
            Open::Nothing => return Ok(()),
            Open::Cell { style, .. } => &mut style.maps,
            Open::Data { style, .. } => &mut style.maps,
        };
        let condition: String = attribute(element, "style:condition").unwrap_or_default();
        maps.push(StyleMap {
            condition: condition.trim().strip_prefix("value()").and_then(Condition::parse),
            style: raw_attribute(element, "style:apply-style-name").unwrap_or_default().into_owned(),
        });
        limits::check_count(maps.len(), MAX_CONDITIONS, "conditions in a style")
    }

    fn take_text(&mut self, text: &str) {
        let Open::Data { pattern, .. } = &mut self.open else { return };
        match self.open_text {
            Some(TextPlace::BesideDigits) => {
                pattern.push_text(text);
                self.bytes += text.len();
            }
            Some(TextPlace::AmongDigits) => pattern.is_distorted |= !text.trim().is_empty(),
            None => {}
        }
    }

    fn end(&mut self, tag: &str) {
        self.open_text = None;
        if tag != "style:style" && !is_data_style(tag) {
            return;
        }
        match std::mem::take(&mut self.open) {
            Open::Nothing => {}
            Open::Cell { name, style } => {
                self.cell_styles.insert(name, style);
            }
            Open::Data { name, style, pattern } => {
                self.data_styles.insert(name, DataStyle { shown: pattern.shown(), ..style });
            }
        }
    }
}

fn is_data_style(tag: &str) -> bool {
    tag.starts_with("number:") && tag.ends_with("-style")
}

/// The number is divided by `factor` before it is shown.
fn scale(pattern: &mut Pattern, factor: &str) {
    let factor = factor.trim().parse::<f64>().ok();
    match (0..=3).find(|&thousands| factor == Some(1000_f64.powi(i32::from(thousands)))) {
        Some(thousands) => pattern.thousands = thousands,
        // Any scale that is no power of 1000 is unclear, with or without a unit.
        None => {
            pattern.thousands = 1;
            pattern.is_distorted = true;
        }
    }
}
