//! The tables as checked data, with the errata applied beside the printed values.

use std::fmt;

use anchors_core::{
    classes::Corrosion,
    concrete::{ConcreteClass, CrackState},
    conditions::{Applies, Test, Topic},
    rules::Rules,
    tables::{Lines, Role, Unit},
};

use crate::error::{Place, Result};

/// The folder of the tables that several sheets print.
pub const SHARED_FOLDER: &str = "factors";

/// Everything in `data-csv`. Items refer to sheets and tables by their index in these lists.
pub struct Manual {
    pub sheets: Vec<Sheet>,
    pub variants: Vec<Variant>,
    pub tables: Vec<Table>,
    /// In the manual's order.
    pub printings: Vec<Printing>,
    pub errata: Vec<Erratum>,
    pub conditions: Vec<ConditionOfUse>,
    pub constants: Vec<Constant>,
}

impl Manual {
    /// The figure of `figures.csv` with this id.
    pub fn constant(&self, id: &str) -> Result<&Constant> {
        let found = self.constants.iter().find(|constant| constant.id == id);
        found.ok_or_else(|| Place::new("figures.csv", 1).missing_input(format!("the figure `{id}`")))
    }

    pub fn table(&self, id: &str) -> Result<&Table> {
        let found = self.tables.iter().find(|table| table.id == id);
        found.ok_or_else(|| Place::new("index.csv", 1).missing_input(format!("the table `{id}`")))
    }

    /// The tables that `sheet` was the first to print.
    pub fn tables_of(&self, sheet: usize) -> impl Iterator<Item = &Table> {
        self.tables.iter().filter(move |table| table.sheet == sheet)
    }
}

pub struct Sheet {
    pub place: Place,
    pub id: String,
    pub text: String,
    pub title: String,
    pub approval: Option<String>,
    pub issued: Option<String>,
    pub mortar: Option<String>,
    /// The concrete class of the basic loading data. Only a sheet with anchors needs it, or `rules`.
    pub basis: Option<ConcreteClass>,
    pub rules: Option<Rules>,
}

pub struct Variant {
    pub place: Place,
    pub name: String,
    pub sheet: usize,
    pub family: String,
    pub corrosion: Corrosion,
    pub aliases: Vec<String>,
}

/// One appearance of a table on a sheet.
pub struct Printing {
    /// `None` for lines that the index leaves out, with the reason in `notes`.
    pub table: Option<usize>,
    pub sheet: usize,
    pub title: String,
    pub lines: Lines,
    /// Empty in the printing that the table's own rows describe.
    pub rows: Vec<ReprintedRow>,
    pub notes: String,
}

impl Printing {
    pub fn is_reprint(&self) -> bool {
        !self.rows.is_empty()
    }
}

/// Where a further printing has a row, and how it labels it.
pub struct ReprintedRow {
    pub lines: Lines,
    pub label: String,
}

pub struct Table {
    /// The header of its file.
    pub place: Place,
    pub id: String,
    /// The sheet of its first printing.
    pub sheet: usize,
    pub role: Role,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

impl Table {
    pub fn data_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_heading())
    }

    /// The table stands in [`SHARED_FOLDER`] and not in a sheet's folder.
    pub fn is_shared(&self) -> bool {
        self.id.split_once('/').is_some_and(|(folder, _)| folder == SHARED_FOLDER)
    }
}

pub struct Column {
    pub name: String,
    pub unit: Unit,
    pub size: Option<Size>,
    pub state: Option<CrackState>,
    pub h_ef: Option<f64>,
    pub h_nom: Option<f64>,
    /// The column's place on the axis of a factor table.
    pub axis: Option<f64>,
}

impl Column {
    /// The unit of its cell in a row that has `row_unit`.
    pub fn unit_in(&self, row_unit: Unit) -> Unit {
        if row_unit == Unit::None { self.unit } else { row_unit }
    }
}

/// A nominal size such as M12 or Ø16.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Size {
    pub mm: u8,
    pub is_bar: bool,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.is_bar { 'Ø' } else { 'M' };
        write!(f, "{sign}{}", self.mm)
    }
}

/// The symbol of a row that heads others.
pub const HEADING: &str = "heading";

pub struct Row {
    pub place: Place,
    pub lines: Lines,
    pub label: String,
    pub symbol: String,
    pub unit: Unit,
    /// Empty if the row holds for every variant of its sheet.
    pub variants: Vec<String>,
    pub state: Option<CrackState>,
    pub case: String,
    /// `case` after the errata.
    pub read_case: String,
    pub layout: String,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn is_heading(&self) -> bool {
        self.symbol == HEADING
    }

    /// The line on which the figures stand.
    pub fn line(&self) -> u16 {
        self.lines.last
    }

    pub fn covers(&self, variant: &str) -> bool {
        self.variants.is_empty() || self.variants.iter().any(|name| name == variant)
    }

    /// The symbol and the keys: unique within a table.
    pub fn name(&self) -> String {
        let variants = self.variants.join("|");
        let mut parts = vec![&*self.symbol, &variants, self.state.map_or("", CrackState::name), &self.case];
        parts.retain(|part| !part.is_empty());
        parts.join(" ")
    }
}

pub struct Cell {
    pub printed: String,
    pub value: Value,
    /// `value` after the errata.
    pub reading: Value,
    /// The id of its erratum.
    pub erratum: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Number(f64),
    AtLeast(f64),
    Range { low: f64, high: f64 },
    NotOffered,
    NotDecisive,
    Blank,
    Text(String),
}

/// A figure that stands in a formula or in prose.
pub struct Constant {
    pub id: String,
    pub value: f64,
    /// The value's own digits, such as `2/3`.
    pub printed: String,
    pub sheet: usize,
    pub line: u16,
    /// `printed`, with the symbols around it.
    pub quote: String,
    pub meaning: String,
}

pub struct Erratum {
    pub id: String,
    pub sheet: usize,
    pub lines: Vec<u16>,
    pub is_unsafe: bool,
    /// When a design is affected; empty if none ever is.
    pub applies: Vec<Applies>,
    pub check: String,
    pub fault: String,
    pub reading: String,
}

pub struct ConditionOfUse {
    pub id: String,
    pub sheet: usize,
    pub lines: Vec<u16>,
    pub topic: Topic,
    /// Empty for all of the sheet's.
    pub variants: Vec<String>,
    /// It bears where all tests of one alternative hold.
    pub when: Vec<Vec<Test>>,
    pub text: String,
}

impl ConditionOfUse {
    pub fn covers(&self, variant: &Variant) -> bool {
        self.sheet == variant.sheet && (self.variants.is_empty() || self.variants.contains(&variant.name))
    }
}
