//! What each column was taken for, as the results say it.

use anchors_dialect::Unit;
use anchors_input::{
    Input,
    text::{join, quoted},
};

use super::{
    field::{Change, Field, TakenAs},
    model::Header,
};
use crate::{
    names::{Basis, List, Names, Role, Source, VOCABULARY, name_key, plain_words},
    record::Label,
    units::is_load,
};

/// The most columns in a list.
const MAX_LISTED: usize = 60;

/// How the columns under one header were read.
#[derive(Debug, Clone, PartialEq)]
pub struct Account {
    /// `The schedule's columns:`
    pub heading: String,
    pub lines: Vec<String>,
    /// Each input is read by its own name, so that a reader of the file knows all this.
    pub is_obvious: bool,
}

impl Account {
    /// The heading, and each line indented under it.
    pub fn text(&self) -> impl Iterator<Item = String> {
        [self.heading.clone()].into_iter().chain(self.lines.iter().map(|line| format!("  {line}")))
    }
}

impl Header {
    /// `id` is the column of the ids, and `taken_as` says what becomes of a field.
    pub fn account(&self, heading: String, id: Option<&Label>, taken_as: impl Fn(&Field) -> TakenAs) -> Account {
        let mut by_own_names = Vec::new();
        let mut lines = Vec::new();
        let mut is_obvious = true;
        match id {
            Some(id) if name_key(&id.name) == "id" => by_own_names.push(quoted(&id.name)),
            Some(id) => {
                lines.push(format!("{}: the id", quoted(&id.name)));
                is_obvious = false;
            }
            None => {}
        }
        let mut fields: Vec<_> = self.fields().collect();
        fields.sort_by_key(|field| field.at);
        for field in fields {
            let unit = self.unit_text(field);
            let meaning = taken_as(field);
            let is_taken_as_named = meaning == TakenAs { name: field.input.name(), change: Change::None };
            if field.source == Source::Own && field.headings.is_empty() && is_taken_as_named {
                by_own_names.push(format!("{}{unit}", quoted(&field.name)));
                continue;
            }
            let headings = field.headings.iter().filter(|heading| !field.name.starts_with(heading.as_str()));
            let headings: String = headings.map(|heading| format!(", under {}", quoted(heading))).collect();
            lines.push(format!("{}{headings}: {meaning}{unit}", quoted(&field.name)));
            is_obvious &= field.source == Source::Own;
        }
        if !by_own_names.is_empty() {
            lines.insert(0, format!("{}: by their own names", by_own_names.join(", ")));
        }

        let id_with_combination = self.ids.iter().filter(|id| id.holds_combination).map(|id| &id.label);
        add_line(&mut lines, id_with_combination.chain(&self.combination), "the combination's name");
        add_line(&mut lines, &self.case_type, "the kind of load case");
        add_line(&mut lines, self.unit_columns.iter().map(|column| &column.label), "the row's units");
        add_line(&mut lines, &self.declared, "no input, as the options say, and so in no check");
        add_line(&mut lines, &self.unused(id), "not read");
        Account { heading, lines, is_obvious }
    }

    /// The columns that nothing is taken from, in their order.
    fn unused(&self, id: Option<&Label>) -> Vec<Label> {
        let unread = self.unread.iter().filter(|column| column.has_name || column.has_cells);
        let mut unused: Vec<_> = unread.map(|column| column.label()).collect();
        unused.extend(self.details.iter().cloned());
        unused.extend(self.ids.iter().map(|other| other.label.clone()));
        if let Some(id) = id {
            unused.retain(|label| label.at != id.at);
        }
        unused.sort_by_key(|label| label.at);
        unused
    }

    /// ` in kN`
    fn unit_text(&self, field: &Field) -> String {
        let Some(dimension) = field.input.kind().dimension() else { return String::new() };
        match field.unit {
            Some(unit) => format!(" in {unit}"),
            None if !self.unit_columns.is_empty() => " in its row's units".to_owned(),
            None if field.doubt.is_some() || (field.is_among_larger && is_load(dimension)) => {
                " in its cells' units".to_owned()
            }
            None => format!(" in {}", dimension.usual()),
        }
    }

    /// A sentence for each heading over an input that has a word which is not known.
    pub fn unknown_headings(&self, names: &Names) -> Vec<String> {
        let mut headings: Vec<_> = self.fields().flat_map(|field| &field.headings).collect();
        headings.sort();
        headings.dedup();
        headings.retain(|heading| !self.is_understood(names, heading));
        let sentence = |heading: &String| {
            let under = self.fields().filter(|field| field.headings.contains(heading));
            let inputs = join(under.map(|field| field.meaning), " and ");
            format!("Warning: the heading {}, over {inputs}, was not understood, and changes nothing.", quoted(heading))
        };
        headings.into_iter().map(sentence).collect()
    }

    fn is_understood(&self, names: &Names, heading: &str) -> bool {
        const LISTS: [List; 6] =
            [List::Fillers, List::Units, List::Loads, List::LoadHeadings, List::Lengths, List::LengthHeadings];
        let is_known = |word: &&str| {
            let key = name_key(word);
            LISTS.iter().any(|list| list.has(word))
                || Unit::parse(word).is_some()
                || Input::from_name(word).is_some()
                || VOCABULARY.part(&key).is_some()
                || VOCABULARY.name(Role::Schedule, &key).is_some()
        };
        let has_effect = self
            .claims
            .iter()
            .any(|claim| *claim.text == *heading && (claim.basis != Basis::Design || claim.pair.is_some()));
        has_effect || names.read(heading).is_some() || plain_words(heading).iter().all(is_known)
    }
}

/// Says what the columns with these `labels` are, if there are any.
fn add_line<'a>(lines: &mut Vec<String>, labels: impl IntoIterator<Item = &'a Label>, meaning: &str) {
    let labels: Vec<_> = labels.into_iter().collect();
    if labels.is_empty() {
        return;
    }
    let names = join(labels.iter().take(MAX_LISTED).map(|label| quoted(&label.name)), ", ");
    lines.push(match labels.len().saturating_sub(MAX_LISTED) {
        0 => format!("{names}: {meaning}"),
        more => format!("{names} and {more} more: {meaning}"),
    });
}
