//! Rows that are no data: totals, headings and further headers.

use anchors_dialect::Unit;
use anchors_report::{
    form::{Input, is_blank},
    format::quoted,
};

use super::{Reader, is_later_header};
use crate::{
    header::{Field, Role, Stack, is_among},
    table::{Kind, Record},
    units::{Others, bare},
};

impl Reader<'_> {
    /// Whether the row is to be checked. Any other is dealt with here.
    #[inline]
    pub(super) fn is_data(&mut self) -> anyhow::Result<bool> {
        let (record, header) = (&self.record, &self.header);
        let starts_with_digit = |at: usize| record.cell(at).as_bytes().first().is_some_and(u8::is_ascii_digit);
        let is_usual = header.find(Input::Thickness).is_some_and(|field| starts_with_digit(field.at))
            && header.find(Input::Concrete).is_some_and(|field| !record.cell(field.at).is_empty());
        if is_usual || record.fault.is_some() {
            return Ok(true);
        }
        if self.is_total() {
            self.notices.add(|| format!("{}: totals, which are not checked", record.place()));
            return Ok(false);
        }
        // A header may have a number too, such as a year.
        let is_word =
            |field: &Field| field.input.kind().is_number() && record.cell(field.at).starts_with(char::is_alphabetic);
        let is_header = || header.fields().any(is_word) && self.role.is_header(None, record);
        Ok((record.has_number() && !is_header()) || self.is_data_without_numbers()?)
    }

    fn is_total(&self) -> bool {
        const LABELS: &str = "total totals subtotal sum grand summe gesamt totale totaal somme";
        let (record, header) = (&self.record, &self.header);
        let Some((at, label)) = record.filled().next().filter(|(_, label)| !label.as_bytes()[0].is_ascii_digit())
        else {
            return false;
        };
        let is_blank_in =
            |input: Input| header.find(input).is_none_or(|field| field.at == at || is_blank(record.cell(field.at)));
        let word = label.split([' ', ':']).next().unwrap_or(label);
        let is_label = label.starts_with(['Σ', '∑'])
            || (!header.combination.contains(&at) && word.len() <= 8 && is_among(&word.to_lowercase(), LABELS));
        is_label && is_blank_in(Input::Anchor) && is_blank_in(Input::Concrete)
    }

    #[cold]
    fn is_data_without_numbers(&mut self) -> anyhow::Result<bool> {
        let (role, record, place) = (self.role, self.record.clone(), self.record.place());
        if !role.is_header(None, &record) {
            let ahead = self.table.ahead()?;
            if ahead
                .front()
                .is_some_and(|next| is_later_header(role, next) && Stack::of(role, Some(&record), ahead, 0).has_above)
            {
                self.table.above = Some(record);
                return Ok(false);
            }
            let is_over_header = ahead.iter().take(3).any(|next| is_later_header(role, next));
            let (first, label) = record.filled().next().unwrap_or_default();
            let is_id = self.header.ids.first().is_some_and(|&(at, _)| at == first) && !label.contains(' ');
            let is_heading =
                record.kind(first + 1) == Kind::Covered || (!is_id && (is_over_header || role == Role::Loads));
            if record.filled().count() == 1 && is_heading && self.header.loads.iter().all(|field| field.at != first) {
                self.notices.add(|| format!("{place}: a heading, which is not checked: {}", quoted(label)));
                label.clone_into(&mut self.heading);
                if !Others::of(label).is_empty() {
                    self.table.titles.push(label.to_owned());
                    self.broken =
                        Some(format!("{place} speaks of other units: repeat the header there, with its units"));
                }
                return Ok(false);
            }
            if self.relabels(&record) {
                self.broken =
                    Some(format!("{place} gives columns other names or units: repeat the whole header there"));
            }
            return Ok(true);
        }
        self.table.put_back(record);
        self.broken = self.read_header().err().map(|error| format!("the header above is refused: {error:#}"));
        let notice =
            self.broken.as_ref().map_or("a further header, by which the rows under it are read", |cause| cause);
        self.notices.add(|| format!("{place}: {notice}"));
        Ok(false)
    }

    /// Whether `record` has names or units in the columns of numbers, and is no header that could be read.
    fn relabels(&self, record: &Record) -> bool {
        let measured = self.header.fields().filter(|field| field.input.kind().dimension().is_some());
        let mut labels: Vec<_> =
            measured.map(|field| bare(record.cell(field.at))).filter(|text| !text.is_empty()).collect();
        labels.dedup();
        let is_known = |text: &&str| Unit::parse(text).is_some() || self.role.split(text).is_some();
        let is_title = record.filled().count() == 1 && record.cells().any(|cell| !Others::of(cell).is_empty());
        labels.len() > 2 || labels.iter().any(is_known) || is_title
    }
}
