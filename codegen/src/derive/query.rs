//! Finds cells by their symbol and keys, in whichever table of a sheet they stand.

use std::{cell::RefCell, collections::BTreeSet, fmt};

use anchors_core::{
    concrete::CrackState,
    tables::{Role, Unit},
};

use super::fact::{Fact, Figure};
use crate::{
    error::{DataError, Fault, Result},
    model::{Size, Variant},
};

/// A cell on an anchor's sheet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct CellPlace {
    pub line: u16,
    pub column: usize,
}

/// The cells that design has read for an anchor.
pub type Sources = RefCell<BTreeSet<CellPlace>>;

/// The keys of one anchor, narrowed step by step.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    /// The cells of the variant's sheet that hold for this variant and size.
    facts: &'a [Fact<'a>],
    sources: Option<&'a Sources>,
    pub variant: &'a Variant,
    pub size: Size,
    role: Role,
    h_ef: Option<f64>,
    state: Option<CrackState>,
    case: &'a str,
}

impl<'a> Query<'a> {
    pub fn new(facts: &'a [Fact<'a>], variant: &'a Variant, size: Size) -> Self {
        Self { facts, sources: None, variant, size, role: Role::Design, h_ef: None, state: None, case: "" }
    }

    /// Adds each cell that it finds to `sources`.
    pub fn noting_in(self, sources: &'a Sources) -> Self {
        Self { sources: Some(sources), ..self }
    }

    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn depth(self, h_ef: f64) -> Self {
        Self { h_ef: Some(h_ef), ..self }
    }

    pub fn state(self, state: CrackState) -> Self {
        Self { state: Some(state), ..self }
    }

    pub fn case(self, case: &'a str) -> Self {
        Self { case, ..self }
    }

    /// Every match, whatever its case.
    pub fn all(self, symbol: &str) -> Vec<Fact<'a>> {
        let is_match = |fact: &Fact<'_>| {
            fact.row.symbol == symbol
                && fact.table.role == self.role
                && agree(fact.column().h_ef, self.h_ef)
                && agree(fact.state(), self.state)
        };
        self.facts.iter().copied().filter(is_match).collect()
    }

    /// The one reading under these keys. Where several tables print it, they must agree.
    pub fn find(self, symbol: &str) -> Result<Option<Fact<'a>>> {
        let mut matches = self.all(symbol);
        matches.retain(|fact| fact.row.case == self.case);
        let Some(&first) = matches.first() else { return Ok(None) };
        for other in matches {
            if other.reading() != first.reading() {
                let detail = format!("{symbol} of {self} differs from {}", first.row.place);
                return Err(other.error(Fault::Conflict, detail));
            }
            self.note(other);
        }
        Ok(Some(first))
    }

    /// Records that design rests on `fact`.
    pub fn note(self, fact: Fact<'_>) {
        if let Some(sources) = self.sources
            && fact.is_offered()
        {
            sources.borrow_mut().insert(CellPlace { line: fact.row.line(), column: fact.at });
        }
    }

    /// As [`Self::find`], with a dash counting as absent.
    pub fn offered(self, symbol: &str) -> Result<Option<Fact<'a>>> {
        Ok(self.find(symbol)?.filter(|fact| fact.is_offered()))
    }

    pub fn require(self, symbol: &str) -> Result<Fact<'a>> {
        self.find(symbol)?.ok_or_else(|| self.missing(symbol))
    }

    pub fn missing(self, symbol: &str) -> DataError {
        self.variant.place.missing_input(format!("no table gives {symbol} of {self}"))
    }

    /// A figure that must be there.
    pub fn figure(self, symbol: &str, unit: Unit) -> Result<Figure> {
        self.require(symbol)?.figure(unit)
    }

    /// A figure, unless the sheet has none or a dash.
    pub fn optional_figure(self, symbol: &str, unit: Unit) -> Result<Option<Figure>> {
        self.offered(symbol)?.map(|fact| fact.figure(unit)).transpose()
    }
}

/// A key that either side leaves open matches anything.
fn agree<T: PartialEq>(one: Option<T>, other: Option<T>) -> bool {
    one.is_none() || other.is_none() || one == other
}

impl fmt::Display for Query<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.variant.name, self.size)?;
        if let Some(h_ef) = self.h_ef {
            write!(f, ", h_ef = {h_ef}")?;
        }
        if let Some(state) = self.state {
            write!(f, ", {state}")?;
        }
        if !self.case.is_empty() {
            write!(f, ", {}", self.case)?;
        }
        Ok(())
    }
}
