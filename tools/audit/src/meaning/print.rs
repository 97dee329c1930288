//! A table as printed. It holds no key, so nothing that is read from it can lean on one.

use std::collections::BTreeSet;

use anchors::tables::Table;

use super::{
    rules::{Rules, VariantRow},
    words::Words,
};

pub struct Print<'a> {
    pub rules: &'a Rules,
    pub title: Words,
    pub variants: Vec<&'a VariantRow>,
    pub rows: Vec<Line<'a>>,
}

pub struct Line<'a> {
    pub label: &'static str,
    pub cells: Vec<&'static str>,
    /// Its label, or its first cell if it has none.
    pub name: Words,
    /// The variants that `name` names.
    pub named: BTreeSet<&'a str>,
    pub is_heading: bool,
}

impl<'a> Print<'a> {
    pub fn of(table: &'static Table, rules: &'a Rules) -> Self {
        let (title, variants) = (Words::of(table.title()), rules.variants_of(table.sheet().id));
        let mut print = Self { rules, title, variants, rows: Vec::new() };
        let names = print.variant_names();
        for row in table.rows() {
            let (label, cells) = (row.label(), row.cells().map(|cell| cell.printed()).collect::<Vec<_>>());
            let name = Words::of(if label.is_empty() { cells[0] } else { label });
            let is_heading = print.is_heading(label, &name, &cells);
            print.rows.push(Line { label, cells, named: named(&name, &names), name, is_heading });
        }
        print
    }

    /// Whether the next row heads others: it has no cells, its name says so, or it divides the
    /// merged cells of the heading above.
    fn is_heading(&self, label: &str, name: &Words, cells: &[&str]) -> bool {
        let is_merged = |pair: &[&str]| pair[0] == pair[1] && !pair[0].is_empty();
        let divides = self.rows.last().is_some_and(|above| above.is_heading && above.cells.windows(2).any(is_merged));
        let is_axis = self.rows.is_empty() && *name == Words::of("h_ef [mm]");
        cells.iter().all(|cell| cell.is_empty())
            || self.rules.wordings("heading").any(|wording| wording.printed.0.contains(name))
            || (label.is_empty() && (divides || cells[0].is_empty() || is_size(cells[0])))
            || is_axis
    }

    /// Each way to name variants: by their own names, by their family, or as `wordings.csv` says.
    fn variant_names(&self) -> Vec<(Words, Vec<&'a str>)> {
        let those = |is_meant: &dyn Fn(&VariantRow) -> bool| {
            self.variants.iter().filter(|each| is_meant(each)).map(|each| each.variant.as_str()).collect::<Vec<_>>()
        };
        let mut names = Vec::new();
        for own in &self.variants {
            names.push((Words::of(&own.family), those(&|each| each.family == own.family)));
        }
        names.extend(self.variants.iter().map(|own| (Words::of(&own.variant), vec![own.variant.as_str()])));
        for wording in self.rules.wordings("variant") {
            let meant = those(&|each| wording.value.split('|').any(|name| name == each.variant));
            names.extend(wording.printed.0.iter().map(|phrase| (phrase.clone(), meant.clone())));
        }
        names
    }

    /// What the headings at the top print over a column, from the top down.
    pub fn over(&self, column: usize) -> impl DoubleEndedIterator<Item = &'static str> + Clone {
        let count = self.rows.iter().take_while(|row| row.is_heading).count();
        self.rows[..count].iter().map(move |row| row.cells[column]).filter(|cell| !cell.is_empty())
    }

    pub fn state_over(&self, column: usize) -> Option<&'a str> {
        self.over(column).find_map(|cell| self.rules.value("state", &Words::of(cell)))
    }
}

/// At each word the longest name counts, and of equal ones the last.
fn named<'a>(text: &Words, names: &[(Words, Vec<&'a str>)]) -> BTreeSet<&'a str> {
    let (mut found, mut rest) = (BTreeSet::new(), text.0.as_slice());
    while !rest.is_empty() {
        let longest = names.iter().filter(|(name, _)| rest.starts_with(&name.0)).max_by_key(|(name, _)| name.0.len());
        found.extend(longest.iter().flat_map(|(_, variants)| variants));
        rest = &rest[longest.map_or(1, |(name, _)| name.0.len().max(1))..];
    }
    found
}

/// `M12`, `M12x125` or `Ø12`.
pub fn is_size(text: &str) -> bool {
    let is_number = |part: &str| part.parse::<u16>().is_ok();
    text.strip_prefix(['M', 'Ø']).is_some_and(|rest| rest.split('x').all(is_number))
}
