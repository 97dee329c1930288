//! The keys of `sheets.csv` and `variants.csv`, read from each sheet's tables.

use anchors::tables::{self, Row, Table};
use anchors_report::format::join;

use super::{
    key::Key,
    print::Print,
    rules::{Rules, VariantRow},
    words::Words,
};

/// Stands between joined texts, so that no phrase runs from one into the next.
const BREAK: &str = " | ";
/// What divides a variant's name into parts.
const NAME_DIVIDERS: [char; 2] = ['-', ' '];

/// A sheet's design rules follow from the formulas in its titles and labels, where it prints any.
pub fn of_sheets(rules: &Rules) -> Vec<Key> {
    let mut keys = Vec::new();
    for sheet in &rules.sheets {
        let has_anchors = rules.variants.iter().any(|variant| variant.sheet == sheet.id);
        if !has_anchors {
            continue;
        }
        let text = labels_and_titles(&sheet.id);
        let design_rules =
            [("pull_out", &sheet.pull_out), ("splitting_base", &sheet.splitting_base), ("edge", &sheet.edge)];
        for (name, value) in design_rules {
            if let Some(printed) = rules.value_said(name, &text) {
                keys.push(Key { at: sheet.id.clone(), name, value: value.clone(), allowed: vec![printed.to_owned()] });
            }
        }
    }
    keys
}

fn labels_and_titles(sheet_id: &str) -> Words {
    let mut texts = Vec::new();
    for printing in tables::printings().filter(|printing| printing.sheet().id == sheet_id) {
        texts.extend(printing.rows().map(Row::label));
        texts.push(printing.title());
    }
    Words::of(&texts.join(BREAK))
}

pub fn of_variants(rules: &Rules) -> Vec<Key> {
    let mut keys = Vec::new();
    for row in &rules.variants {
        let key = |name, value: &str, allowed| Key { at: row.variant.clone(), name, value: value.to_owned(), allowed };

        keys.push(key("family", &row.family, stems(&row.variant)));

        if let Some(material) = material(rules, row) {
            let allowed = match rules.value_said("corrosion", &material) {
                Some(class) => vec![class.to_owned()],
                None => Vec::new(),
            };
            keys.push(key("corrosion", &row.corrosion, allowed));
        }

        let sound_aliases = row.aliases.split('|').filter(|alias| only_adds_to(&row.variant, alias));
        keys.push(key("aliases", &row.aliases, vec![join(sound_aliases, "|")]));
    }
    keys
}

/// What a variant's family may be called: `HIT`, `HIT-V` or `HIT-V-R` for `HIT-V-R`.
fn stems(variant: &str) -> Vec<String> {
    let mut stems: Vec<_> = variant.match_indices(NAME_DIVIDERS).map(|(end, _)| variant[..end].to_owned()).collect();
    stems.push(variant.to_owned());
    stems
}

/// Whether `alias` has all parts of the variant's name in their order, as `HAS-E-R` has those of `HAS-R`.
fn only_adds_to(variant: &str, alias: &str) -> bool {
    let mut rest_of_alias = alias.split(NAME_DIVIDERS);
    variant.split(NAME_DIVIDERS).all(|part| rest_of_alias.any(|each| each == part))
}

/// What the sheet's table of materials says of the variant, if it has such a table.
fn material(rules: &Rules, variant: &VariantRow) -> Option<Words> {
    let lists_materials = |table: &&'static Table| {
        table.sheet().id == variant.sheet && table.rows().any(|row| row.symbol() == "material")
    };
    let print = Print::of(tables::all().find(lists_materials)?, rules);

    // Unless the table tells variants apart, all of it counts.
    let tells_variants_apart = print.variants.len() > 1 && print.rows.iter().any(|row| !row.variants.is_empty());
    let rows = print.rows.iter().filter(|row| !tells_variants_apart || row.variants.contains(variant.variant.as_str()));
    Some(Words::of(&join(rows.flat_map(|row| &row.cells), BREAK)))
}
