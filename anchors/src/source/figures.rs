//! The figures that the sheets print in their formulas and prose, from `data-csv/figures.csv`.
//!
//! ```
//! use anchors::figures;
//!
//! assert_eq!(figures::LOAD_FACTOR, 1.4);
//! let figure = figures::all().find(|figure| figure.id == "load-factor").unwrap();
//! assert_eq!((figure.quote, figure.source().to_string().as_str()), ("γ = 1.4", "hst-2013:137"));
//! ```

use super::generated::SheetId;
use crate::{Sheet, Source};

/// One of this module's constants, with its source.
#[derive(Debug, PartialEq)]
pub struct Constant {
    /// Its name in `figures.csv`.
    pub id: &'static str,
    /// The number.
    pub value: f32,
    /// The symbols around it on its line, which the audit looks for.
    pub quote: &'static str,
    /// What it stands for.
    pub meaning: &'static str,
    sheet: SheetId,
    line: u16,
}

impl Constant {
    /// Where it is printed. Most are printed again on other sheets.
    pub const fn source(&self) -> Source {
        Source { sheet: Sheet::at(self.sheet), line: self.line }
    }
}

/// Every constant of this module.
pub fn all() -> impl ExactSizeIterator<Item = &'static Constant> + Clone {
    CONSTANTS.iter()
}

include!(concat!(env!("OUT_DIR"), "/figures.rs"));

pub(crate) use figure;
