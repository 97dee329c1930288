//! Rows that are no data: totals, headings and further headers.

use std::sync::Arc;

use anchors_dialect::{Unit, is_number};
use anchors_input::{Input, is_blank, text::quoted};

use super::{
    error::{ReadError, RowError},
    headers::{is_later_header, is_note},
    state::{Heading, Reader},
};
use crate::{
    claim::Claim,
    header::{Field, Header, Stack},
    names::{List, Role, plain_words},
    record::{Kind, Record},
    table::MAX_TITLES,
    units::{Mentions, bare, words},
};

/// How far above a header a row may stand to be taken for its title.
const TITLE_REACH: usize = 3;

impl Reader<'_> {
    /// Whether the row is to be checked. Any other is dealt with here.
    pub(super) fn is_data(&mut self) -> Result<bool, ReadError> {
        if self.record.fault.is_some() || self.is_plainly_a_fastening() {
            return Ok(true);
        }
        // Among loads, such a label without figures heads the sums under it.
        let may_be_heading = self.role() == Role::Loads && self.record.filled().nth(1).is_none();
        if !may_be_heading && self.is_total() {
            let place = self.record.place();
            // `Totals, ULS1` may be followed by those of ULS2, with no label.
            if self.header.combination.iter().any(|column| !is_blank(self.record.cell(column.at))) {
                self.heading = Heading { text: String::new(), line: place.line, is_of_sums: true };
            }
            self.notices.add(|| format!("{place}: totals, which are not checked"));
            return Ok(false);
        }
        let Self { record, header, .. } = &*self;
        // A header may have a number too, such as a year.
        let is_word =
            |field: &Field| field.input.kind().is_number() && record.cell(field.at).starts_with(char::is_alphabetic);
        let is_header = || header.fields().any(is_word) && self.names().is_header(record);
        let is_about_units = || is_note(record) && self.is_at_odds(record);
        if record.has_number() && !is_header() && !is_about_units() {
            return Ok(true);
        }
        if self.names().is_header(record) {
            self.take_header();
            return Ok(false);
        }
        self.is_data_without_numbers()
    }

    fn is_plainly_a_fastening(&self) -> bool {
        let cell = |input: Input| self.header.find(input).map_or("", |field| self.record.cell(field.at));
        cell(Input::Thickness).starts_with(|c: char| c.is_ascii_digit()) && !cell(Input::Concrete).is_empty()
    }

    /// A row that is taken for data by mistake is refused or checked, and one taken for totals is lost.
    /// So `Grand hall` and `Total Energies` are none, and nor is a row with an id.
    fn is_total(&self) -> bool {
        let Self { record, header, .. } = self;
        let Some((label_at, label)) = record.filled().next() else { return false };
        let is_combination = header.combination.iter().any(|column| column.at == label_at);
        if !label.starts_with(['Σ', '∑']) && (is_combination || !is_label_of_totals(label)) {
            return false;
        }
        let is_empty = |at: usize| at == label_at || is_blank(record.cell(at));
        let lacks = |input: Input| header.find(input).is_none_or(|field| is_empty(field.at));
        let lacks_id = header.ids.iter().all(|id| is_empty(id.label.at));
        let lacks_combination = header.combination.iter().all(|column| is_empty(column.at));
        // A table of loads may have totals for each combination.
        lacks(Input::Anchor) && lacks(Input::Concrete) && lacks_id && (lacks_combination || self.role() == Role::Loads)
    }

    /// Whether `record` speaks of other units than the header's.
    fn is_at_odds(&self, record: &Record) -> bool {
        let mentions = record.cells().fold(Mentions::default(), Mentions::and);
        self.header.fields().any(|field| field.is_at_odds_with(&mentions))
    }

    fn take_header(&mut self) {
        let place = self.record.place();
        self.table.put_back(self.record.clone());
        let columns = |header: &Header| {
            let id = header.ids.first().map(|id| &id.label);
            header.account(String::new(), id, Field::taken_as).lines
        };
        let earlier = columns(&self.header);
        self.broken = self.read_header().err().map(|error| RowError::UnderRefusedHeader(Arc::new(error)));
        let current = columns(&self.header);
        self.notices.add(|| match &self.broken {
            Some(cause) => format!("{place}: {cause}"),
            None if current == earlier => format!("{place}: a further header, with the same columns"),
            None => format!("{place}: a further header, by which the rows under it are read. {}", current.join("; ")),
        });
    }

    fn is_data_without_numbers(&mut self) -> Result<bool, ReadError> {
        let record = self.record.clone();
        let names = &self.instructions.names;
        let ahead = self.table.ahead()?;
        let is_over_names = ahead.front().is_some_and(|next| is_later_header(names, next));
        if is_over_names && Stack::of(names, Some(&record), ahead, 0).has_above {
            self.table.above = Some(record);
            return Ok(false);
        }
        let is_title = ahead.iter().take(TITLE_REACH).any(|next| is_later_header(names, next));
        let is_footnote = ahead.len() < MAX_TITLES && ahead.iter().all(is_note);
        let (label_at, label) = record.filled().next().unwrap_or_default();
        let is_id = self.header.ids.first().is_some_and(|id| id.label.at == label_at) && !label.contains(' ');
        let is_load = self.header.loads.iter().any(|field| field.at == label_at);
        let is_merged = record.kind(label_at + 1) == Kind::Covered;
        let is_among_loads = self.role() == Role::Loads;
        let is_heading = is_merged || (!is_id && (is_title || is_among_loads));
        let is_alone = record.filled().count() == 1;
        // A heading on the loads counts even where it is refused as a row.
        if is_alone {
            self.take_claim(Claim::of_title(self.names(), label));
        }
        if is_alone && !is_load && (is_heading || (is_among_loads && self.is_total())) {
            return Ok(self.take_heading(label, is_footnote));
        }
        if self.relabels(&record) {
            self.broken = Some(RowError::UnderPartOfHeader { place: record.place() });
        }
        Ok(true)
    }

    /// Returns whether the row is to be refused, which is so for a footnote that the rows above were read without.
    fn take_heading(&mut self, label: &str, is_footnote: bool) -> bool {
        let place = self.record.place();
        let mentions = Mentions::of(label);
        let at_odds: Vec<_> = self.header.fields().filter(|field| field.is_at_odds_with(&mentions)).collect();
        let has_assumed_unit = at_odds.iter().any(|field| field.unit.is_none() && field.doubt.is_none());
        if is_footnote && has_assumed_unit && self.header.unit_columns.is_empty() {
            self.broken = Some(RowError::LateUnits { note: label.to_owned() });
            return true;
        }
        let was_seen = self.header.claims.iter().any(|claim| *claim.text == *label);
        if is_footnote && !was_seen && self.heading_claim.as_ref().is_some_and(|claim| *claim.text == *label) {
            self.broken = Some(RowError::LateNoteOnLoads { note: label.to_owned() });
            return true;
        }
        if !is_footnote && !at_odds.is_empty() {
            self.broken = Some(RowError::UnderOtherUnits { place });
        }
        // It counts as a title for the headers below.
        if !mentions.is_usual() || !at_odds.is_empty() {
            self.table.titles.truncate(2 * MAX_TITLES);
            self.table.titles.push(label.to_owned());
        }
        self.notices.add(|| format!("{place}: a heading, which is not checked: {}", quoted(label)));
        let is_of_sums = label.starts_with(['Σ', '∑']) || List::Totals.is_among(&plain_words(label));
        self.heading = Heading { text: label.to_owned(), line: self.record.line, is_of_sums };
        false
    }

    /// Whether `record` has names or units in the columns of numbers, and is no header that could be read.
    fn relabels(&self, record: &Record) -> bool {
        let measured = self.header.fields().filter(|field| field.input.kind().dimension().is_some());
        let cells = measured.map(|field| record.cell(field.at));
        let mut labels: Vec<_> = cells.filter(|text| !bare(text).is_empty()).collect();
        labels.dedup();
        let is_known = |text: &&str| Unit::parse(bare(text)).is_some() || self.names().meaning(text).is_some();
        labels.len() > 2 || labels.iter().any(is_known) || self.is_at_odds(record)
    }
}

/// `Total`, or `Sum of support forces`.
fn is_label_of_totals(label: &str) -> bool {
    let is_known = |word: &str| List::Totals.has(word) || List::TotalFillers.has(word) || is_number(word);
    label.starts_with(char::is_alphabetic)
        && words(label).all(is_known)
        && words(label).any(|word| List::Totals.has(word))
}
