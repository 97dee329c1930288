//! The keys of `sheets.csv` and `variants.csv`, read from each sheet's tables.

use anchors::tables;
use anchors_report::format::join;

use super::{
    Key,
    print::Print,
    rules::{Rules, VariantRow},
    words::Words,
};

/// A sheet's rules follow from the formulas in its titles and labels, where it prints any.
pub fn rules(rules: &Rules) -> Vec<Key> {
    let mut keys = Vec::new();
    for sheet in rules.sheets.iter().filter(|sheet| rules.variants.iter().any(|each| each.sheet == sheet.sheet)) {
        let own = tables::printings().filter(|printing| printing.sheet().id == sheet.sheet);
        let texts = own.flat_map(|printing| printing.rows().map(|row| row.label()).chain([printing.title()]));
        let text = Words::of(&join(texts, " | "));
        for (name, value) in
            [("pull_out", &sheet.pull_out), ("splitting_base", &sheet.splitting_base), ("edge", &sheet.edge)]
        {
            keys.extend(rules.value(name, &text).map(|printed| Key::new(&sheet.sheet, name, value, [printed])));
        }
    }
    keys
}

pub fn variants(rules: &Rules) -> Vec<Key> {
    let mut keys = Vec::new();
    for row in &rules.variants {
        let name = row.variant.as_str();
        let ends = name.match_indices(['-', ' ']).map(|(at, _)| at).chain([name.len()]);
        keys.push(Key::new(name, "family", &row.family, ends.map(|end| &name[..end])));
        if let Some(material) = material(rules, row) {
            keys.push(Key::new(name, "corrosion", &row.corrosion, rules.value("corrosion", &material)));
        }
        // Another name only adds to the variant's own, as HAS-E-R does to HAS-R.
        let adds = |alias: &&str| {
            let mut parts = alias.split(['-', ' ']);
            name.split(['-', ' ']).all(|part| parts.any(|each| each == part))
        };
        keys.push(Key::new(name, "aliases", &row.aliases, [join(row.aliases.split('|').filter(adds), "|")]));
    }
    keys
}

/// What the sheet's table of materials says in the rows that name the variant, or else in all.
fn material(rules: &Rules, variant: &VariantRow) -> Option<Words> {
    let is_wanted = |table: &&'static tables::Table| {
        table.sheet().id == variant.sheet && table.rows().any(|row| row.symbol() == "material")
    };
    let rows = Print::of(tables::all().find(is_wanted)?, rules).rows;
    let is_named = rows.iter().any(|row| !row.named.is_empty() && rules.variants_of(&variant.sheet).len() > 1);
    let own = rows.iter().filter(|row| !is_named || row.named.contains(variant.variant.as_str()));
    Some(Words::of(&join(own.flat_map(|row| &row.cells), " | ")))
}
