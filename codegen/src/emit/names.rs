//! The phf maps. They have a file of their own, because one new key reshuffles a whole map.

use crate::{derive::names::Name, model::Manual};

pub fn maps(manual: &Manual, names: &[Name]) -> String {
    let mut variants = phf_codegen::Map::new();
    for name in names {
        variants.entry(name.key, format!("({}, {}, {})", name.first, name.count, name.is_bar));
    }
    let mut tables = phf_codegen::Map::new();
    for (index, table) in manual.tables.iter().enumerate() {
        tables.entry(table.id.as_str(), index.to_string());
    }
    format!(
        "pub static VARIANT_BY_KEY: phf::Map<u64, (u16, u16, bool)> = {};\npub static TABLE_BY_ID: phf::Map<&str, u16> = {};\n",
        variants.build(),
        tables.build(),
    )
}
