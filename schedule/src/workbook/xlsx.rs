//! Excel's workbooks.

use std::{
    collections::{HashMap, HashSet},
    io::Cursor,
};

use anyhow::{Context, ensure};
use calamine::{Data, Dimensions, Reader, SheetType, Xlsx};
use quick_xml::events::Event;

use super::{
    Book, limits,
    runs::Runs,
    sheet::{Extras, Position, Sheet},
    shown,
    xml::{Archive, attribute, is_set},
};

pub struct XlsxBook<'a> {
    values: Xlsx<Cursor<&'a [u8]>>,
    archive: Archive<'a>,
    /// Each sheet's part, by the sheet's name.
    paths: HashMap<String, String>,
    /// A program that cannot calculate saves 0 for each formula, and asks for a calculation on opening.
    wants_calculation: bool,
}

pub fn open<'a>(bytes: &'a [u8], mut archive: Archive<'a>) -> anyhow::Result<XlsxBook<'a>> {
    let (mut targets, mut paths, mut wants_calculation) = (HashMap::<String, String>::new(), HashMap::new(), false);
    archive.walk("xl/_rels/workbook.xml.rels", |event| {
        if let Event::Start(element) = event {
            targets.extend(attribute(element, "Id").zip(attribute(element, "Target")));
        }
        Ok(())
    })?;
    let mut count = 0;
    archive.walk("xl/workbook.xml", |event| {
        let Event::Start(element) = event else { return Ok(()) };
        wants_calculation |= is_set(element, "fullCalcOnLoad");
        let target = attribute::<String>(element, "id").and_then(|id| targets.get(&id));
        let path = target.map(|target| format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/")));
        if let Some((name, path)) =
            attribute(element, "name").zip(path).filter(|_| element.local_name().as_ref() == "sheet")
        {
            paths.insert(name, path);
            count += 1;
        }
        Ok(())
    })?;
    let parts: HashSet<_> = paths.values().map(|path: &String| path.to_lowercase().replace('\\', "/")).collect();
    ensure!(parts.len() == count, "the workbook is damaged: two sheets have one name or one part");
    let values = Xlsx::new(Cursor::new(bytes)).context("the workbook is damaged")?;
    Ok(XlsxBook { values, archive, paths, wants_calculation })
}

impl XlsxBook<'_> {
    /// The extras, which cells have formulas, counting all cells in order, and the texts in several fonts.
    fn scan(&mut self, name: &str) -> anyhow::Result<(Extras, Vec<usize>, Runs)> {
        const STRINGS: &str = "xl/sharedStrings.xml";
        let mut runs = Runs::default();
        if self.archive.has(STRINGS) {
            self.archive.walk(STRINGS, |event| {
                runs.take(event);
                limits::check_cells(runs.patched.len(), 0)
            })?;
        }
        let (mut extras, mut formulas, mut row, mut cells) = (Extras::default(), Vec::new(), 0_u32, 0);
        self.archive.walk(
            self.paths.get(name).context("the workbook is damaged: the sheet has no part")?,
            |event| {
                runs.take(event);
                let Event::Start(element) = event else { return Ok(()) };
                match element.local_name().as_ref() {
                    "c" => cells += 1,
                    "f" => formulas.push(cells),
                    "row" => {
                        row = attribute(element, "r").unwrap_or(row.saturating_add(1));
                        let is_hidden = is_set(element, "hidden") || attribute(element, "ht") == Some(0.0);
                        extras.hidden.extend(is_hidden.then_some(row.saturating_sub(1)..row));
                    }
                    "mergeCell" => {
                        extras.merges.extend(attribute::<String>(element, "ref").and_then(|text| area(&text)))
                    }
                    _ => {}
                }
                limits::check_cells(
                    formulas.len().max(runs.patched.len()).max(extras.hidden.len()).max(extras.merges.len()),
                    0,
                )
            },
        )?;
        Ok((extras, formulas, runs))
    }
}

impl Book for XlsxBook<'_> {
    fn names(&self) -> Vec<String> {
        let sheets = self.values.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| sheet.name.clone()).collect()
    }

    fn sheet(&mut self, name: &str, rows: Option<usize>) -> anyhow::Result<Sheet> {
        let (mut extras, formulas, runs) = if rows.is_none() { self.scan(name)? } else { Default::default() };
        let mut reader = self.values.worksheet_cells_reader(name)?;
        let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
        let units: Vec<_> = formats.map(|format| shown::of_format(&format?.format_code)).collect();
        let (mut sheet, mut zeros, mut is_calculated) = (Sheet::default(), Vec::new(), !self.wants_calculation);
        let (mut count, mut filled_rows, mut last_row) = (0, 0, None);
        while let Some((cell, style)) = reader.next_cell_with_style_id()? {
            let (position, value) = (cell.get_position(), Data::from(cell.get_value().clone()));
            count += 1;
            if formulas.binary_search(&count).is_ok() {
                match value {
                    Data::Empty => drop(extras.unsaved.insert(position)),
                    Data::Float(0.0) | Data::Int(0) => zeros.push(position),
                    _ => is_calculated = true,
                }
            }
            filled_rows += usize::from(value != Data::Empty && last_row.replace(position.0) != Some(position.0));
            if rows.is_some_and(|rows| filled_rows > rows) {
                break;
            }
            extras.patched.extend(matches!(&value, Data::String(text) if runs.has(text)).then_some(position));
            sheet.push(position, &value, units.get(style).and_then(Option::as_ref))?;
        }
        extras.unsaved.extend(zeros.into_iter().filter(|_| !is_calculated));
        sheet.finish(extras)
    }
}

/// `B2:C4`
fn area(text: &str) -> Option<Dimensions> {
    let position = |address: &str| -> Option<Position> {
        let (letters, row) = address.split_at(address.find(|c: char| !c.is_ascii_uppercase()).filter(|&at| at <= 3)?);
        let column = letters.bytes().fold(0, |column, letter| 26 * column + u32::from(letter - b'A') + 1);
        row.parse::<u32>().ok()?.checked_sub(1).zip(column.checked_sub(1))
    };
    let (start, end) = text.split_once(':')?;
    Some(Dimensions { start: position(start)?, end: position(end)? })
}
