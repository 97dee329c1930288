//! What only a table's rows can tell of its columns.

use anchors_report::{
    form::{Form, Input, is_blank},
    names::squash,
};

use super::{Header, Instructions, Label, UnitColumn};
use crate::{
    findings::Findings,
    loads::{Nature, is_numbered_case},
    names::Meaning,
    reader::{Values, Words},
    table::Record,
    units::Stated,
    unread::Unread,
};

/// How many of a column's cells show what it holds.
const SAMPLE: usize = 200;

impl Header {
    /// Learns from the first `records` under it, and shows their decimal marks to `values`.
    pub fn preview(&mut self, instructions: &Instructions, records: &[&Record], values: &mut Values) {
        self.find_index(records);
        self.find_case_types(instructions, records);
        self.find_combinations(records);
        self.find_unit_columns(instructions, records);
        values.start(&self.unit_columns);
        let is_whole = |record: &&Record| record.is_from_sheet() || record.len() == self.width;
        let records: Vec<_> = records.iter().copied().filter(is_whole).collect();
        for column in &mut self.unread {
            column.preview(&instructions.names, &records);
        }
        self.doubt_units(instructions.names.role, &records);
        let mut words = Words::default();
        for record in records {
            let translated = words.translate(&instructions.names, self, record);
            self.try_cells(translated.as_ref().unwrap_or(record), values);
        }
        values.start(&self.unit_columns);
    }

    /// A bad cell is reported when its row is checked.
    fn try_cells(&mut self, record: &Record, values: &mut Values) {
        for field in self.fields_mut() {
            let text = record.cell(field.at);
            let may_show_use = field.is_lenient && !field.is_in_use && !is_blank(text);
            let may_show_mark = field.input.kind().dimension().is_some() && text.contains(['.', ',']);
            if may_show_use || may_show_mark {
                let is_read = values.set(&mut Form::new(&[]), field, record, &mut Findings::default()).is_ok();
                field.is_in_use |= is_read;
            }
        }
    }

    /// Some programs write an index in a first column without a name.
    fn find_index(&mut self, records: &[&Record]) {
        if self.unnamed.first() != Some(&0) || records.iter().all(|record| record.cell(0).is_empty()) {
            return;
        }
        self.unnamed.remove(0);
        let label = Label { at: 0, name: "column_1".into() };
        self.carried.insert(0, super::Carried { label: label.clone(), is_shown: true });
        let is_index = records.iter().all(|record| record.cell(0).bytes().all(|byte| byte.is_ascii_digit()));
        if is_index {
            self.details.push(label);
        } else {
            self.unread.push(Unread::without_name(label));
        }
    }

    /// A column such as `Type` may be that of a support too, so its cells decide.
    fn find_case_types(&mut self, instructions: &Instructions, records: &[&Record]) {
        let holds_types = |column: &Unread| {
            let is_type = |text: &str| Nature::of_type(&instructions.names, text).is_some();
            column.may_be(Meaning::CaseType)
                && sample(column, records).next().is_some()
                && sample(column, records).all(is_type)
        };
        if self.case_type.is_none()
            && let Some(nth) = self.unread.iter().position(holds_types)
        {
            self.case_type = Some(self.unread.remove(nth).label());
        }
    }

    /// RFEM has `LC1` and `CO1` in a column without a name.
    fn find_combinations(&mut self, records: &[&Record]) {
        let holds_names = |column: &Unread| !column.has_name && sample(column, records).any(is_numbered_case);
        if self.combination.is_empty()
            && let Some(nth) = self.unread.iter().position(holds_names)
        {
            self.combination.push(self.unread.remove(nth).label());
        }
    }

    /// A column of units has such a name, or units that nothing else could be. Most of its cells are known ones.
    fn find_unit_columns(&mut self, instructions: &Instructions, records: &[&Record]) {
        let is_known = |text: &&str| {
            let mapped = instructions.names.map.for_word(text);
            Stated::parse(mapped.map_or(text, |(_, pair)| &pair.meaning)).is_some()
        };
        let is_unmistakable =
            |text: &str| matches!(squash(text).as_str(), "kn" | "kip" | "kips" | "lbf" | "kgf" | "tonf" | "tonnes");
        let holds_units = |column: &mut Unread| {
            let known = sample(column, records).filter(is_known).count();
            let are_most_known = known > 0 && 2 * known >= sample(column, records).count();
            are_most_known && (column.is_for_units || sample(column, records).any(is_unmistakable))
        };
        let found: Vec<_> = self.unread.extract_if(.., holds_units).map(|column| column.label()).collect();
        self.unit_columns.extend(found.into_iter().map(|label| UnitColumn { label, only: None }));

        for nth in 0..self.unit_columns.len() {
            let Label { at, name } = self.unit_columns[nth].label.clone();
            if let Some(left) = self.unread.iter_mut().find(|left| left.at + 1 == at) {
                left.may_have_unit();
            }
            // `Shear unit` is for the shear. Of several that are called `Unit`, each is for the column to its left.
            let subject = name.rsplit_once([' ', '_']).and_then(|(subject, _)| Input::from_name(subject));
            let named = subject.and_then(|input| self.find(input)).map(|field| field.at);
            let has_twin = self.unit_columns.iter().any(|other| other.label.at != at && other.label.name == name);
            self.unit_columns[nth].only = named.or(at.checked_sub(1).filter(|_| has_twin));
        }
    }
}

fn sample<'a>(column: &Unread, records: &'a [&'a Record]) -> impl Iterator<Item = &'a str> + use<'a> {
    let at = column.at;
    records.iter().map(move |record| record.cell(at)).filter(|text| !is_blank(text)).take(SAMPLE)
}
