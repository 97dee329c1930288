//! Your own anchors for `concrete-anchors`, from a CSV copy of their approval's annex.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Kn, Method, Mm};
//! use anchors_approval::{Approval, MECHANICAL_TEMPLATE};
//!
//! let approval = Approval::read(MECHANICAL_TEMPLATE.as_bytes())?;
//! let anchor = approval.anchors()[0];
//! assert_eq!(anchor.name(), "Invented stud M8");
//!
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).method(Method::Full);
//! assert_eq!(fastening.design(anchor)?.n_rd(), Kn(4.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Approval::read`] does no I/O. [`build`] turns the same files into constants, for a program that
//! has no `std`. `docs/approvals.md` describes the file.

#![warn(missing_docs, clippy::missing_errors_doc)]

mod column;
mod critical;
mod emit;
mod error;
mod files;
mod formula;
mod geometry;
mod product;
mod resistance;
mod size;
mod symbol;
mod table;

use anchors::Anchor;

use self::{column::Column, error::Result, symbol::Symbol, table::Table};
pub use self::{
    emit::source,
    error::Error,
    files::{build, open},
    table::decode,
};

/// A file to start from for a bonded anchor. Its data is invented.
pub const BONDED_TEMPLATE: &str = include_str!("../templates/bonded.csv");
/// A file to start from for a mechanical anchor. Its data is invented.
pub const MECHANICAL_TEMPLATE: &str = include_str!("../templates/mechanical.csv");

/// One product, in all its sizes.
pub struct Approval {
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
    /// Reads a file's bytes, in whichever encoding a spreadsheet saved them.
    ///
    /// An [`Anchor`] points to static data, so the records are never freed. They take some 300 bytes
    /// for each size and depth.
    ///
    /// # Errors
    ///
    /// If a value is missing or implausible, a symbol unknown, a unit wrong, or a name the catalogue's.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let table = Table::read(bytes)?;
        let (product, kind) = product::read(&table)?;
        let (mut anchors, mut columns) = (Vec::new(), Vec::new());
        for of_size in table.sizes() {
            let (anchor, in_order) = size::read(&table, &of_size, product, kind)?;
            anchors.push(anchor);
            columns.push(in_order);
        }
        let approval = Self { table, anchors, columns };
        approval.check_names(&[])?;
        Ok(approval)
    }

    /// Its anchors, in the order of the file's columns.
    pub fn anchors(&self) -> &[Anchor] {
        &self.anchors
    }

    /// Checks that none of its anchors answers to the name of one of `others`, or of the catalogue's.
    ///
    /// # Errors
    ///
    /// If one does.
    pub fn check_names(&self, others: &[Anchor]) -> Result<()> {
        for (nth, (anchor, columns)) in self.anchors.iter().zip(&self.columns).enumerate() {
            let product = Column::new(&self.table, columns[0]).need(Symbol::Product)?;
            let is_namesake = |other: &&Anchor| other.is_called(anchor.name());
            let is_of_product = |other: &Anchor| {
                [other.variant(), other.family()].iter().any(|name| anchors::record::same_name(name, anchor.variant()))
            };
            let clash = if let Some(other) = Anchor::from_name(anchor.name()).or(Anchor::all().find(is_of_product)) {
                format!("the catalogue's {other}")
            } else if let Some(other) = others.iter().chain(&self.anchors[..nth]).find(is_namesake) {
                format!("{other}, which is already read")
            } else {
                continue;
            };
            return Err(product.error(format!("the name {anchor} clashes with {clash}; rename the product")));
        }
        Ok(())
    }

    /// The file's rows of figures for `anchor`. Empty if it is not one of [`Self::anchors`].
    pub fn given(&self, anchor: Anchor) -> Vec<Given<'_>> {
        let Some(nth) = self.anchors.iter().position(|&each| each == anchor) else { return Vec::new() };
        let rows = self.table.rows.iter().filter(|row| !row.key.symbol.is_words());
        rows.map(|row| {
            let cell = |&at: &usize| Column::new(&self.table, at).in_row(row).entry;
            let cells = self.columns[nth].iter().map(cell).map(|entry| (entry.text.as_str(), entry.number.ok()));
            Given { symbol: row.key.to_string(), unit: row.key.symbol.unit(), line: row.line, cells: cells.collect() }
        })
        .collect()
    }
}

/// Makes a part of a record static.
fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
