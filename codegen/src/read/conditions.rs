//! `conditions.csv`: what the sheets' prose demands of a fastening.

use anchors_core::conditions::{Relation, Test, Topic};
use serde::Deserialize;

use super::{csv_file, fields, sheets};
use crate::{
    error::{Fault, Place, Result},
    folder::Folder,
    model::{ConditionOfUse, Sheet, Variant},
    shape::{decimal_points, number},
};

const FILE: &str = "conditions.csv";

#[derive(Deserialize)]
struct ConditionRow {
    #[serde(deserialize_with = "fields::name")]
    id: String,
    sheet: String,
    #[serde(deserialize_with = "fields::required")]
    lines: String,
    #[serde(deserialize_with = "fields::parsed")]
    topic: Topic,
    #[serde(deserialize_with = "fields::list")]
    variants: Vec<String>,
    when: String,
    #[serde(rename = "check", deserialize_with = "fields::required")]
    _for_the_audit: String,
    #[serde(deserialize_with = "fields::required")]
    text: String,
}

/// A folder from before there was such a file has no conditions.
pub fn read(folder: Folder<'_>, sheets: &[Sheet], variants: &[Variant]) -> Result<Vec<ConditionOfUse>> {
    let mut conditions: Vec<ConditionOfUse> = Vec::new();
    if !folder.has(FILE) {
        return Ok(conditions);
    }
    for (place, row) in csv_file::rows::<ConditionRow>(folder, FILE)? {
        if conditions.iter().any(|other| other.id == row.id) {
            return Err(place.error(Fault::DuplicateKey, format!("`{}`", row.id)).in_column("id"));
        }
        let sheet = sheets::find(sheets, &row.sheet, &place)?;
        let is_of_sheet = |name: &str| variants.iter().any(|variant| variant.name == name && variant.sheet == sheet);
        if let Some(name) = row.variants.iter().find(|name| !is_of_sheet(name)) {
            return Err(place.bad_value("variants", format!("`{name}` is no variant of this sheet")));
        }
        conditions.push(ConditionOfUse {
            id: row.id,
            sheet,
            lines: first_lines(&row.lines, &place)?,
            topic: row.topic,
            variants: row.variants,
            when: row.when.split('|').map(|alternative| tests(alternative, &place)).collect::<Result<_>>()?,
            text: row.text,
        });
    }
    Ok(conditions)
}

/// A span of lines is cited by its first.
fn first_lines(spans: &str, place: &Place) -> Result<Vec<u16>> {
    let span = |word| fields::span(word).map_err(|detail| place.bad_value("lines", detail));
    spans.split_whitespace().map(|word| Ok(span(word)?.first)).collect()
}

fn tests(alternative: &str, place: &Place) -> Result<Vec<Test>> {
    let mut tests = Vec::new();
    for word in alternative.split_whitespace() {
        let Some(test) = word.parse().ok().map(Test::Is).or_else(|| limit(word)) else {
            let detail = format!("`{word}` is not cracked, non-cracked, seismic, fire, or a limit such as d<=16");
            return Err(place.bad_value("when", detail));
        };
        tests.push(test);
    }
    Ok(tests)
}

/// Such as `d<=16`.
fn limit(word: &str) -> Option<Test> {
    Relation::ALL.iter().find_map(|&relation| {
        let (measure, limit) = word.split_once(relation.name())?;
        let limit = number(&decimal_points(limit))? as f32;
        Some(Test::Limit { measure: measure.parse().ok()?, relation, limit })
    })
}
