//! One file, and its anchors.

use std::{fmt, path::Path};

use anchors::{Anchor, record::same_name};

use crate::{
    derive::{product, size},
    error::{Fault, Result},
    file_name,
    read::{column::Column, decode::decode, symbol::Symbol, table::Table},
};

/// One product, in all its sizes. A clone has the very same anchors.
#[derive(Clone)]
pub struct Approval {
    file_name: &'static str,
    text: String,
    table: Table,
    anchors: Vec<Anchor>,
    /// For each anchor, the table's columns, shallowest first.
    columns: Vec<Vec<usize>>,
}

/// A row of the file, as far as it concerns one anchor.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Given<'a> {
    /// The symbol in its usual spelling.
    pub symbol: String,
    /// The unit, or nothing.
    pub unit: &'static str,
    /// The line of the file, counted from 1.
    pub line: u16,
    /// The cell for each of [`Anchor::settings`], as it was typed, and the number that it was read as.
    pub cells: Vec<(&'a str, Option<f32>)>,
}

impl Approval {
    /// Reads a file's bytes, in whichever encoding a spreadsheet saved them. The sources of its figures
    /// call the file `approval`.
    ///
    /// An [`Anchor`] points to static data, so the records are never freed. They take some 300 bytes
    /// for each size and depth.
    ///
    /// # Errors
    ///
    /// If a value is missing or implausible, a symbol unknown, a unit wrong, or a name the catalogue's.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        Self::from_text(file_name::UNNAMED, decode(bytes)?)
    }

    /// As [`Self::read`], for a file whose `name` its figures' sources give: `rod.csv:14`.
    ///
    /// Control characters in the name become spaces. A name that could be taken for a text of the manual,
    /// or for a formula in a spreadsheet, gets `./` in front.
    ///
    /// # Errors
    ///
    /// As [`Self::read`], with the name in front.
    pub fn read_named(name: &str, bytes: &[u8]) -> Result<Self> {
        let approval = decode(bytes).and_then(|text| Self::from_text(name, text));
        approval.map_err(|error| error.in_file(Path::new(&file_name::for_sources(name))))
    }

    /// From a file that is already decoded.
    pub(crate) fn from_text(name: &str, text: String) -> Result<Self> {
        let table = Table::read(&text)?;
        let file_name = file_name::for_sources(name).leak();
        let product = product::read(&table, file_name)?;
        let mut anchors = Vec::new();
        let mut columns = Vec::new();
        for columns_of_size in table.sizes() {
            let size = size::read(&table, &columns_of_size, product)?;
            anchors.push(size.anchor);
            columns.push(size.columns);
        }
        let approval = Self { file_name, text, table, anchors, columns };
        approval.check_names(&[])?;
        Ok(approval)
    }

    /// Its anchors, in the order of the file's columns.
    pub fn anchors(&self) -> &[Anchor] {
        &self.anchors
    }

    /// Its anchor that [is called](Anchor::is_called) `name`, in any letter case and with any spaces or hyphens.
    pub fn anchor(&self, name: &str) -> Option<Anchor> {
        self.anchors.iter().copied().find(|anchor| anchor.is_called(name))
    }

    pub(crate) fn file_name(&self) -> &str {
        self.file_name
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// Checks that none of its anchors answers to the name of one of `others`, or of the catalogue's.
    ///
    /// # Errors
    ///
    /// If one does.
    pub fn check_names(&self, others: &[Anchor]) -> Result<()> {
        for (nth, &anchor) in self.anchors.iter().enumerate() {
            let mut already_read = others.iter().chain(&self.anchors[..nth]);
            let rival = if let Some(other) = namesake_in_catalogue(anchor) {
                format!("the catalogue's {other}")
            } else if let Some(other) = already_read.find(|other| other.is_called(anchor.name())) {
                format!("{other}, which is already read")
            } else {
                continue;
            };
            let product = Column::new(&self.table, self.columns[nth][0]).need(Symbol::Product)?;
            let detail = format!("the name {anchor} clashes with {rival}; rename the product");
            return Err(product.error(Fault::NameClash, detail));
        }
        Ok(())
    }

    /// The file's rows of figures for `anchor`. Empty if it is not one of [`Self::anchors`].
    pub fn given(&self, anchor: Anchor) -> Vec<Given<'_>> {
        let Some(nth) = self.anchors.iter().position(|&each| each == anchor) else { return Vec::new() };
        let mut given = Vec::new();
        for row in self.table.rows.iter().filter(|row| !row.key.symbol.is_words()) {
            let mut cells = Vec::new();
            for &index in &self.columns[nth] {
                let cell = Column::new(&self.table, index).in_row(row);
                cells.push((cell.text(), cell.entry.number.ok()));
            }
            given.push(Given { symbol: row.key.to_string(), unit: row.key.symbol.unit(), line: row.line, cells });
        }
        given
    }
}

/// The file's name and its anchors.
impl fmt::Debug for Approval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Approval")
            .field("file", &self.file_name)
            .field("anchors", &self.anchors)
            .finish_non_exhaustive()
    }
}

/// An anchor of the catalogue that has the name of `own`, or whose variant or family has that of its product.
fn namesake_in_catalogue(own: Anchor) -> Option<Anchor> {
    let product = own.variant();
    let is_of_product = |other: &Anchor| same_name(other.variant(), product) || same_name(other.family(), product);
    Anchor::from_name(own.name()).or_else(|| Anchor::all().find(is_of_product))
}
