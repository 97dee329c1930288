//! Rows that are no data: totals, headings and further headers.

use anchors_dialect::{Unit, is_number};
use anchors_report::{
    form::{Input, is_blank},
    format::quoted,
};

use super::{Reader, is_later_header, is_note};
use crate::{
    header::{Field, Role, Stack},
    table::{Kind, MAX_TITLES, Record},
    units::{Spoken, bare, is_named_so, words},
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
        let is_about_units = || is_note(record) && self.is_at_odds(record);
        Ok((record.has_number() && !is_header() && !is_about_units()) || self.is_data_without_numbers()?)
    }

    /// A row that is taken for data by mistake is refused or checked, and one taken for totals is lost.
    /// So `Grand hall` and `Total Energies` are none, and nor is a row with an id.
    fn is_total(&self) -> bool {
        const LABELS: &str = "total totals subtotal sum summe gesamt gesamtsumme totale totaal somme";
        const FILLERS: &str = "grand sub of all the load loads reactions forces support supports level floor";
        let (record, header) = (&self.record, &self.header);
        let Some((at, label)) = record.filled().next().filter(|(_, label)| !label.as_bytes()[0].is_ascii_digit())
        else {
            return false;
        };
        let has_label = || {
            let is_known = |word: &str| is_named_so(word, LABELS) || is_named_so(word, FILLERS) || is_number(word);
            matches!(label.as_bytes()[0] | 0x20, b't' | b's' | b'g')
                && words(label).all(is_known)
                && words(label).any(|word| is_named_so(word, LABELS))
        };
        let inputs = [Input::Anchor, Input::Concrete].into_iter().filter_map(|input| Some(header.find(input)?.at));
        let combination = header.combination.iter().copied().filter(|_| self.role == Role::Schedule);
        let mut keys = inputs.chain(header.ids.iter().map(|&(at, _)| at)).chain(combination);
        (label.starts_with(['Σ', '∑']) || (!header.combination.contains(&at) && has_label()))
            && keys.all(|key| key == at || is_blank(record.cell(key)))
    }

    /// Whether `record` speaks of other units than the header's.
    fn is_at_odds(&self, record: &Record) -> bool {
        let spoken = record.cells().fold(Spoken::default(), Spoken::and);
        self.header.fields().any(|field| field.is_at_odds_with(&spoken))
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
            let is_footnote = ahead.len() < MAX_TITLES && ahead.iter().all(is_note);
            let (first, label) = record.filled().next().unwrap_or_default();
            let is_id = self.header.ids.first().is_some_and(|&(at, _)| at == first) && !label.contains(' ');
            let is_heading =
                record.kind(first + 1) == Kind::Covered || (!is_id && (is_over_header || role == Role::Loads));
            if record.filled().count() == 1 && is_heading && self.header.loads.iter().all(|field| field.at != first) {
                return Ok(self.take_heading(label, is_footnote));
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

    /// Returns whether the row is to be refused, which is so for a footnote that the rows above were read without.
    fn take_heading(&mut self, label: &str, is_footnote: bool) -> bool {
        let (spoken, place) = (Spoken::of(label), self.record.place());
        let mut at_odds = self.header.fields().filter(|field| field.is_at_odds_with(&spoken));
        if is_footnote {
            if self.header.unit_columns.is_empty() && at_odds.any(|field| field.unit.is_none() && field.doubt.is_none())
            {
                self.broken =
                    Some(format!("{} comes too late for the rows above: put the units in the header", quoted(label)));
                return true;
            }
        } else if at_odds.next().is_some() {
            self.broken = Some(format!("{place} speaks of other units: repeat the header there, with its units"));
        }
        self.notices.add(|| format!("{place}: a heading, which is not checked: {}", quoted(label)));
        if !spoken.is_usual() || self.header.fields().any(|field| field.is_at_odds_with(&spoken)) {
            self.table.titles.truncate(2 * MAX_TITLES);
            self.table.titles.push(label.to_owned());
        }
        (self.heading, self.heading_line) = (label.to_owned(), self.record.line);
        false
    }

    /// Whether `record` has names or units in the columns of numbers, and is no header that could be read.
    fn relabels(&self, record: &Record) -> bool {
        let measured = self.header.fields().filter(|field| field.input.kind().dimension().is_some());
        let mut labels: Vec<_> =
            measured.map(|field| record.cell(field.at)).filter(|text| !bare(text).is_empty()).collect();
        labels.dedup();
        let is_known = |text: &&str| Unit::parse(bare(text)).is_some() || self.role.split(text).is_some();
        labels.len() > 2 || labels.iter().any(is_known) || self.is_at_odds(record)
    }
}
