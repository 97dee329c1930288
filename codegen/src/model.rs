//! The tables as checked data, with the errata applied beside the printed values.

use crate::error::{Place, Result};

/// Everything in `data-csv`. Items refer to each other by their index in these lists.
pub struct Manual {
    pub sheets: Vec<Sheet>,
    pub variants: Vec<Variant>,
    pub tables: Vec<Table>,
    /// In the manual's order.
    pub printings: Vec<Printing>,
    pub errata: Vec<Erratum>,
    pub conditions: Vec<crate::read::ConditionOfUse>,
    pub constants: Vec<Constant>,
}

impl Manual {
    /// The figure of `figures.csv` with this id.
    pub fn figure(&self, id: &str) -> Result<f64> {
        let found = self.constants.iter().find(|constant| constant.id == id).map(|constant| constant.value);
        found.ok_or_else(|| Place::new("figures.csv", 1).error(format!("missing design input: the figure `{id}`")))
    }

    /// The tables that `sheet` was the first to print.
    pub fn tables_of(&self, sheet: usize) -> impl Iterator<Item = &Table> {
        self.tables.iter().filter(move |table| table.sheet == sheet)
    }
}

/// A row of `sheets.csv`.
pub struct Sheet {
    pub place: Place,
    pub id: String,
    pub text: String,
    pub title: String,
    pub approval: Option<String>,
    pub issued: Option<String>,
    pub mortar: Option<String>,
    /// The concrete class of the basic loading data.
    pub basis: String,
    pub pull_out: Option<PullOutRule>,
    pub splitting_base: Option<SplittingBase>,
    pub edge: Option<EdgeRule>,
}

keywords! {
    pub enum PullOutRule {
        Strength = "strength",
        Constant = "constant",
        Bond = "bond",
        BondedExpansion = "bonded-expansion",
        BondWithShearFactor = "bond-shear-1.5",
    }

    pub enum SplittingBase {
        TwiceEmbedment = "2 h_ef",
        MinThickness = "h_min",
        Without = "none",
    }

    pub enum EdgeRule {
        Standard = "standard",
        Short = "short",
    }
}

/// A row of `variants.csv`.
pub struct Variant {
    pub place: Place,
    pub name: String,
    pub sheet: usize,
    pub family: String,
    pub corrosion: Corrosion,
    pub aliases: Vec<String>,
}

keywords! {
    pub enum Corrosion {
        Bare = "bare",
        Zinc = "zinc",
        HotDip = "hot-dip",
        A2 = "a2",
        A4 = "a4",
        Hcr = "hcr",
    }
}

/// One appearance of a table on a sheet.
pub struct Printing {
    /// `None` for lines that the index leaves out, with the reason in `notes`.
    pub table: Option<usize>,
    pub sheet: usize,
    pub title: String,
    pub lines: Lines,
    /// The lines and label of each row, where the table's own are those of another printing.
    pub rows: Vec<(Lines, String)>,
    pub notes: String,
}

/// The first and last line of something in the manual's text.
pub type Lines = (u16, u16);

keywords! {
    pub enum Role {
        Basic = "basic",
        Design = "design",
        Factor = "factor",
        Precalculated = "precalculated",
        Other = "other",
        Omitted = "omitted",
    }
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

    /// The table stands in `factors/` and not in a sheet's folder.
    pub fn is_shared(&self) -> bool {
        self.id.starts_with("factors/")
    }
}

#[derive(Default)]
pub struct Column {
    pub name: String,
    pub unit: String,
    pub size: Option<Size>,
    pub state: Option<State>,
    pub h_ef: Option<f64>,
    pub h_nom: Option<f64>,
    /// The column's place on the axis of a factor table.
    pub axis: Option<f64>,
}

/// A nominal size such as M12 or Ø16.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Size {
    pub mm: u8,
    pub is_bar: bool,
}

impl std::fmt::Display for Size {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", if self.is_bar { 'Ø' } else { 'M' }, self.mm)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum State {
    Uncracked,
    Cracked,
}

impl State {
    pub const BOTH: [Self; 2] = [Self::Uncracked, Self::Cracked];

    pub fn word(self) -> &'static str {
        match self {
            Self::Uncracked => "non-cracked",
            Self::Cracked => "cracked",
        }
    }

    pub fn from_word(word: &str) -> Option<Self> {
        Self::BOTH.into_iter().find(|state| state.word() == word)
    }
}

pub struct Row {
    pub place: Place,
    pub lines: Lines,
    pub label: String,
    pub symbol: String,
    pub unit: String,
    /// Empty if the row holds for every variant of its sheet.
    pub variants: Vec<String>,
    pub state: Option<State>,
    pub case: String,
    /// `case` after the errata.
    pub read_case: String,
    pub layout: String,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn is_heading(&self) -> bool {
        self.symbol == "heading"
    }

    /// The line on which the figures stand.
    pub fn line(&self) -> u16 {
        self.lines.1
    }

    pub fn covers(&self, variant: &str) -> bool {
        self.variants.is_empty() || self.variants.iter().any(|name| name == variant)
    }

    /// The symbol and the keys: unique within a table.
    pub fn name(&self) -> String {
        let variants = self.variants.join("|");
        let parts: [&str; 4] = [&self.symbol, &variants, self.state.map_or("", State::word), &self.case];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

pub struct Cell {
    pub printed: String,
    pub value: Value,
    /// `value` after the errata.
    pub reading: Value,
    pub erratum: Option<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Number(f64),
    AtLeast(f64),
    Range(f64, f64),
    NotOffered,
    NotDecisive,
    Blank,
    Text(String),
}

/// A row of `figures.csv`.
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
    pub applies: Vec<Condition>,
    pub check: String,
    pub fault: String,
    pub reading: String,
}

#[derive(Debug, Clone, Copy)]
pub enum Condition {
    Always,
    Simplified,
    Seismic,
    LeverArm,
    Uncracked,
    Edge,
    Group,
    EdgeOrGroup,
    ThicknessCap,
    SpacingCap,
    Cracked,
    Splitting,
    SplittingReinforcement,
}
