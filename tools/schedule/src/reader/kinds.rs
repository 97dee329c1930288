//! Tells what kind of result each row of a file is.

use anchors_input::names::squash;
use foldhash::HashMap;

use super::state::Reader;
use crate::{
    combination::{CaseKind, CaseTexts},
    names::List,
};

/// The most kinds that are remembered. A file may have a new name in each row.
const MAX_REMEMBERED: usize = 10_000;

/// Tells the kinds of a file's rows, each once.
#[derive(Default)]
pub struct CaseKinds {
    known: HashMap<String, CaseKind>,
    section: u64,
    key: String,
}

impl CaseKinds {
    /// Of the reader's row, whose combination has this `name`.
    pub fn of(&mut self, reader: &mut Reader<'_>, name: &str) -> CaseKind {
        let Reader { header, record, .. } = &*reader;
        let case_type = header.case_type.as_ref().map_or("", |column| record.cell(column.at));
        if self.section != reader.section || self.known.len() >= MAX_REMEMBERED {
            self.section = reader.section;
            self.known.clear();
        }
        self.key.clear();
        self.key.extend([name, "\n", case_type]);
        if let Some(kind) = self.known.get(&self.key) {
            return kind.clone();
        }
        let texts = CaseTexts {
            name,
            case_type,
            step_type: header.step_type.map_or("", |at| record.cell(at)),
            is_called_combination: header
                .combination
                .iter()
                .any(|column| List::CombinationColumns.has(&squash(&column.name))),
            is_beside_id: header.ids.iter().any(|id| id.holds_combination),
        };
        let mut pairs = Vec::new();
        let kind = CaseKind::of(reader.names(), &texts, &mut pairs);
        reader.pairs.extend(pairs);
        self.known.insert(self.key.clone(), kind.clone());
        kind
    }
}
