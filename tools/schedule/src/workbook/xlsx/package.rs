//! Which part of the archive holds what. Each path is found as `calamine` finds it, which does not tell them.

use std::collections::{HashMap, HashSet};

use quick_xml::events::{BytesStart, Event};

use crate::workbook::{
    archive::Archive,
    error::{Damage, WorkbookError},
    limits,
    xml::{attribute, attributes, is_set, raw_attribute},
};

const ROOT_RELATIONSHIPS: &str = "_rels/.rels";
const MAX_PATH_BYTES: usize = 1000;

/// The path of the part that lists the sheets, if the archive is an xlsx workbook.
pub fn main_part(archive: &mut Archive<'_>) -> Result<Option<String>, WorkbookError> {
    if !archive.has(ROOT_RELATIONSHIPS) {
        return Ok(None);
    }
    let mut target: Option<String> = None;
    archive.walk(ROOT_RELATIONSHIPS, |event| {
        if let Some(element) = start_of(event, "Relationship")
            && raw_attribute(element, "Type").is_some_and(|kind| kind.ends_with("/relationships/officeDocument"))
        {
            target = attribute(element, "Target");
        }
        Ok(())
    })?;
    let Some(target) = target else { return Ok(None) };
    let path = target.strip_prefix('/').unwrap_or(&target);
    // The limits know this part by its name.
    let name = path.to_lowercase();
    let is_workbook = name.contains("workbook") && name.ends_with(".xml");
    Ok(is_workbook.then(|| path.to_owned()))
}

struct Relationship {
    target: String,
    /// The last word of its type, such as `worksheet`.
    kind: String,
}

#[derive(Default)]
pub struct Package {
    main_part: String,
    /// The folder of the main part, with its slash.
    folder: String,
    /// By their ids.
    relationships: HashMap<String, Relationship>,
    /// By the sheets' names.
    sheet_parts: HashMap<String, String>,
    /// Modules of macros are listed among the sheets.
    pub has_modules: bool,
    /// A program that cannot calculate saves 0 for each formula, and asks for a calculation on opening.
    pub wants_calculation: bool,
}

impl Package {
    pub fn read(archive: &mut Archive<'_>, main_part: &str) -> Result<Self, WorkbookError> {
        let (folder, file) = main_part.split_at(main_part.rfind('/').map_or(0, |slash| slash + 1));
        let mut package = Self { main_part: main_part.to_owned(), folder: folder.to_owned(), ..Self::default() };
        archive.walk(&format!("{folder}_rels/{file}.rels"), |event| {
            if let Some(element) = start_of(event, "Relationship") {
                package.add_relationship(element);
            }
            Ok(())
        })?;
        archive.walk(main_part, |event| {
            if let Some(element) = start_of(event, "sheet") {
                package.add_sheet(element)?;
            } else if let Some(element) = start_of(event, "calcPr") {
                package.wants_calculation |= is_set(element, "fullCalcOnLoad");
            }
            Ok(())
        })?;

        // Sheets that share a part would let a small file be read any number of times.
        let mut used_parts = HashSet::new();
        for part in package.sheet_parts.values() {
            let Ok(index) = archive.index_of(part) else { continue };
            if !used_parts.insert(index) {
                return Err(Damage::SharedPart { path: part.clone() }.into());
            }
        }
        Ok(package)
    }

    pub fn sheet_part(&self, name: &str) -> Result<&str, WorkbookError> {
        let part = self.sheet_parts.get(name).ok_or(Damage::SheetWithoutPart)?;
        // The limits know XML by its name.
        if !part.to_lowercase().ends_with(".xml") {
            return Err(Damage::SheetNotXml { path: part.clone() }.into());
        }
        Ok(part)
    }

    pub fn strings_part(&self) -> String {
        format!("{}sharedStrings.xml", self.folder)
    }

    pub fn styles_part(&self) -> String {
        format!("{}styles.xml", self.folder)
    }

    /// A copy of the workbook whose list of sheets leaves out the modules, for `calamine` refuses those.
    pub fn without_modules(&self, archive: &mut Archive<'_>) -> Result<Vec<u8>, WorkbookError> {
        let mut writer = quick_xml::Writer::new(Vec::new());
        let mut is_in_module = false;
        archive.walk(&self.main_part, |event| {
            if let Some(sheet) = start_of(event, "sheet") {
                is_in_module = self.is_module(sheet);
            }
            if !is_in_module {
                writer.write_event(event.borrow()).map_err(WorkbookError::other)?;
            }
            if matches!(event, Event::End(element) if element.local_name().as_ref() == "sheet") {
                is_in_module = false;
            }
            Ok(())
        })?;
        archive.with_part(&self.main_part, &writer.into_inner())
    }

    fn add_relationship(&mut self, element: &BytesStart<'_>) {
        let Some(id) = raw_attribute(element, "Id") else { return };
        let target = raw_attribute(element, "Target").unwrap_or_default().into_owned();
        let full_type = raw_attribute(element, "Type").unwrap_or_default();
        let kind = full_type.rsplit('/').next().unwrap_or_default().to_owned();
        self.relationships.insert(id.into_owned(), Relationship { target, kind });
    }

    fn add_sheet(&mut self, sheet: &BytesStart<'_>) -> Result<(), WorkbookError> {
        if self.is_module(sheet) {
            self.has_modules = true;
            return Ok(());
        }
        let name: String = attribute(sheet, "name").unwrap_or_default();
        let Some(relationship) = self.relationships.get(&relationship_id(sheet)) else {
            return Err(Damage::SheetWithoutRelationship { sheet: name }.into());
        };
        limits::check_count(self.folder.len() + relationship.target.len(), MAX_PATH_BYTES, "bytes in a path")?;
        let part = match relationship.target.strip_prefix('/') {
            Some(absolute) => absolute.to_owned(),
            None => format!("{}{}", self.folder, relationship.target),
        };
        self.sheet_parts.entry(name).or_insert(part);
        Ok(())
    }

    /// Excel lists a module as a sheet with no part. Other programs give it a type that `calamine` does not know.
    fn is_module(&self, sheet: &BytesStart<'_>) -> bool {
        let id = relationship_id(sheet);
        match self.relationships.get(&id) {
            Some(relationship) => relationship.kind.eq_ignore_ascii_case("macrosheet"),
            None => id.is_empty(),
        }
    }
}

/// A sheet's `r:id`, under any prefix.
fn relationship_id(sheet: &BytesStart<'_>) -> String {
    let id = attributes(sheet).filter(|attribute| attribute.key.local_name().as_ref() == "id").last();
    id.map(|id| id.value.into_owned()).unwrap_or_default()
}

/// The element that `event` starts, if it has that `name` under any prefix.
fn start_of<'a, 'b>(event: &'a Event<'b>, name: &str) -> Option<&'a BytesStart<'b>> {
    match event {
        Event::Start(element) if element.local_name().as_ref() == name => Some(element),
        _ => None,
    }
}
