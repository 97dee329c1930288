//! What only a table's rows can tell of its columns.

use anchors_report::{
    form::{Form, Input, is_blank},
    names::squash,
};

use super::{Header, Role, UnitColumn, is_among};
use crate::{findings::Findings, table::Record, units::Stated, unread::Unread, values::Values};

impl Header {
    /// Learns from the first `records` under it, and shows their decimal marks to `values`.
    pub fn preview(&mut self, role: Role, records: &[&Record], carry: &[String], values: &mut Values) {
        // Some programs write an index without a name.
        if self.unnamed.first() == Some(&0) && records.iter().any(|record| !record.cell(0).is_empty()) {
            self.unnamed.remove(0);
            self.carried.insert(0, (0, "column_1".into()));
            let is_index = records.iter().all(|record| record.cell(0).bytes().all(|byte| byte.is_ascii_digit()));
            if !is_index && !carry.iter().any(|name| squash(name) == "column1") {
                self.unread.push(Unread::new(0, "column_1".into(), &[]));
            }
        }
        self.find_unit_columns(records);
        values.start(&self.unit_columns);
        let is_whole = |record: &&Record| record.is_from_sheet() || record.len() == self.width;
        let records: Vec<_> = records.iter().copied().filter(is_whole).collect();
        for column in &mut self.unread {
            records.iter().for_each(|record| column.preview(record));
        }
        self.doubt_units(role, &records);
        for record in records {
            for field in self.fastening.iter_mut().chain(&mut self.loads) {
                let text = record.cell(field.at);
                let is_telling = (field.is_lenient && !field.is_in_use && !is_blank(text))
                    || (field.input.kind().dimension().is_some() && text.contains(['.', ',']));
                // A bad cell is reported when its row is checked.
                field.is_in_use |=
                    is_telling && values.set(&mut Form::new(&[]), field, record, &mut Findings::default()).is_ok();
            }
        }
        values.start(&self.unit_columns);
    }

    /// A column of units has such a name, or units that nothing else could be. Most of its cells are known ones.
    fn find_unit_columns(&mut self, records: &[&Record]) {
        let holds_units = |column: &mut Unread| {
            let cells = || records.iter().map(|record| record.cell(column.at)).filter(|text| !is_blank(text)).take(200);
            let known = cells().filter(|text| Stated::parse(text).is_some()).count();
            let is_unmistakable = |text: &str| is_among(&squash(text), "kn kip kips lbf kgf tonf tonnes");
            known > 0 && 2 * known >= cells().count() && (column.is_for_units || cells().any(is_unmistakable))
        };
        let columns: Vec<_> = self.unread.extract_if(.., holds_units).collect();
        for column in &columns {
            self.unread.iter_mut().filter(|left| left.at + 1 == column.at).for_each(Unread::precede_units);
            let subject = column.name.rsplit_once([' ', '_']).and_then(|(subject, _)| Input::from_name(subject));
            let has_twin = columns.iter().any(|other| other.at != column.at && other.name == column.name);
            let only = subject.and_then(|input| self.find(input)).map(|field| field.at);
            let only = only.or(column.at.checked_sub(1).filter(|_| has_twin));
            self.unit_columns.push(UnitColumn { at: column.at, name: column.name.clone(), only });
        }
    }
}
