//! What only a table's rows can tell of its columns.

use anchors_input::{Input, is_blank, names::squash};

use super::{
    instructions::Instructions,
    model::Header,
    parts::{Carried, UnitColumn},
};
use crate::{
    combination::{Nature, is_numbered_case},
    names::Meaning,
    record::{Label, Record},
    units::Stated,
    unread::Unread,
};

/// How many of a column's cells show what it holds.
const SAMPLE: usize = 200;

impl Header {
    /// Learns from the first `records` under it.
    pub fn preview(&mut self, instructions: &Instructions, records: &[&Record]) {
        self.find_index(instructions, records);
        self.find_case_types(instructions, records);
        self.find_combinations(records);
        self.find_unit_columns(instructions, records);
        let records = self.whole(records);
        for column in &mut self.unread {
            column.preview(&instructions.names, &records);
        }
        self.doubt_units(instructions.names.role, &records);
    }

    /// The `records` whose cells cannot have slipped sideways.
    pub fn whole<'a>(&self, records: &[&'a Record]) -> Vec<&'a Record> {
        records.iter().copied().filter(|record| record.is_from_sheet() || record.len() == self.width).collect()
    }

    /// Some programs write an index in a first column without a name.
    fn find_index(&mut self, instructions: &Instructions, records: &[&Record]) {
        if self.unnamed.first() != Some(&0) || records.iter().all(|record| record.cell(0).is_empty()) {
            return;
        }
        self.unnamed.remove(0);
        let label = Label { at: 0, name: "column_1".into() };
        self.carried.insert(0, Carried { label: label.clone(), is_shown: true });
        let is_index = records.iter().all(|record| record.cell(0).bytes().all(|byte| byte.is_ascii_digit()));
        if is_index {
            self.details.push(label);
        } else {
            self.unread.push(Unread::without_name(label, instructions.names.wording));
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
            let left_of_twin = if has_twin { at.checked_sub(1) } else { None };
            self.unit_columns[nth].only = named.or(left_of_twin);
        }
    }
}

fn sample<'a>(column: &Unread, records: &'a [&'a Record]) -> impl Iterator<Item = &'a str> + use<'a> {
    let at = column.at;
    records.iter().map(move |record| record.cell(at)).filter(|text| !is_blank(text)).take(SAMPLE)
}
