//! Finds the variants that a label names.

use std::collections::BTreeSet;

use super::{
    rules::{Rules, VariantRow},
    words::Words,
};

/// Each way to name some of a sheet's variants.
pub struct VariantNames<'a> {
    names: Vec<Name<'a>>,
}

struct Name<'a> {
    words: Words,
    variants: Vec<&'a str>,
}

impl<'a> VariantNames<'a> {
    /// Families come first, then the variants' own names, and last what `wordings.csv` says. A later name overrules an
    /// equal one, so `HST` is that variant and not the family.
    pub fn new(rows: &[&'a VariantRow], rules: &Rules) -> Self {
        let mut names = Vec::new();
        for row in rows {
            let family = rows.iter().filter(|other| other.family == row.family);
            let variants = family.map(|member| member.variant.as_str()).collect();
            names.push(Name { words: Words::of(&row.family), variants });
        }
        for row in rows {
            names.push(Name { words: Words::of(&row.variant), variants: vec![&row.variant] });
        }
        for wording in rules.wordings("variant") {
            let is_meant = |variant: &&str| wording.value.split('|').any(|meant| meant == *variant);
            let variants: Vec<_> = rows.iter().map(|row| row.variant.as_str()).filter(is_meant).collect();
            for phrase in wording.printed.iter() {
                names.push(Name { words: phrase.clone(), variants: variants.clone() });
            }
        }
        Self { names }
    }

    /// At each word the longest name counts, and of equal ones the last.
    pub fn named_in(&self, text: &Words) -> BTreeSet<&'a str> {
        let mut named = BTreeSet::new();
        let mut position = 0;
        while position < text.len() {
            let here = self.names.iter().filter(|name| text.has_at(position, &name.words));
            match here.max_by_key(|name| name.words.len()) {
                Some(longest) => {
                    named.extend(&longest.variants);
                    position += longest.words.len().max(1);
                }
                None => position += 1,
            }
        }
        named
    }
}
