//! What is known of a table while it is read.

use foldhash::HashSet;

use super::{carried::CarriedColumns, error::RowError, values::Values, words::Words};
use crate::{
    claim::Claim,
    header::{Header, Instructions},
    names::{Basis, Names, PairId, Role},
    notices::Notices,
    record::Record,
    remedy::Wording,
    table::Table,
};

pub struct Reader<'a> {
    pub table: Table<'a>,
    pub(super) instructions: Instructions,
    pub header: Header,
    /// How many headers there have been.
    pub section: u64,
    /// Why the rows under the latest header cannot be read.
    pub(super) broken: Option<RowError>,
    /// The latest heading among the rows.
    pub heading: Heading,
    /// What the sheet's name, or the headings among the rows, have said of the loads.
    pub(super) heading_claim: Option<Claim>,
    /// The current row, with its words translated.
    pub record: Record,
    /// The same as the file has it, if that differs.
    pub(super) as_typed: Option<Record>,
    pub values: Values,
    pub words: Words,
    pub carried: CarriedColumns,
    pub has_combinations: bool,
    /// The pairs of the user's map that headers and headings have used.
    pub pairs: HashSet<PairId>,
    pub notices: Notices,
}

#[derive(Default)]
pub struct Heading {
    pub text: String,
    pub line: u64,
    pub is_of_sums: bool,
}

impl Reader<'_> {
    pub fn names(&self) -> &Names {
        &self.instructions.names
    }

    pub fn role(&self) -> Role {
        self.names().role
    }

    /// The current row as the file has it.
    pub fn as_typed(&self) -> &Record {
        self.as_typed.as_ref().unwrap_or(&self.record)
    }

    pub fn wording(&self) -> Wording {
        self.names().wording
    }

    /// What a heading says of the loads holds until another says something else.
    pub(super) fn take_claim(&mut self, claim: Option<Claim>) {
        if let Some(claim) = claim {
            self.pairs.extend(claim.pair);
            self.heading_claim = if claim.basis == Basis::Design { None } else { Some(claim) };
        }
    }
}
