//! The number formats of a workbook's styles.

use std::{collections::HashMap, sync::Arc};

use calamine::Style;
use quick_xml::events::{BytesStart, Event};

use crate::workbook::{archive::Archive, error::WorkbookError, format::NumberFormat, xml::attribute};

/// The format of each cell style, by its index.
pub fn cell_formats(styles: &[Style]) -> Vec<Arc<NumberFormat>> {
    let mut by_code = HashMap::new();
    let mut formats = Vec::new();
    for style in styles {
        let code = style.number_format.as_ref().map_or("General", |format| &format.format_code);
        let format = by_code.entry(code).or_insert_with(|| Arc::new(NumberFormat::parse(code)));
        formats.push(Arc::clone(format));
    }
    formats
}

/// The format of each style that conditional formatting may apply, by its index. `calamine` does not read these.
pub fn conditional_formats(
    archive: &mut Archive<'_>,
    part: &str,
) -> Result<Vec<Option<Arc<NumberFormat>>>, WorkbookError> {
    let mut formats = Vec::new();
    if !archive.has(part) {
        return Ok(formats);
    }
    let mut is_in_style = false;
    archive.walk(part, |event| {
        match event {
            Event::Start(element) if element.local_name().as_ref() == "dxf" => {
                is_in_style = true;
                formats.push(None);
            }
            Event::End(element) if element.local_name().as_ref() == "dxf" => is_in_style = false,
            Event::Start(element) if is_in_style && element.local_name().as_ref() == "numFmt" => {
                if let Some(format) = formats.last_mut() {
                    *format = format_unless_plain(element);
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(formats)
}

/// The format of a `numFmt` element.
pub fn format_unless_plain(element: &BytesStart<'_>) -> Option<Arc<NumberFormat>> {
    let format = NumberFormat::parse(&attribute::<String>(element, "formatCode")?);
    if format.is_plain() { None } else { Some(Arc::new(format)) }
}
