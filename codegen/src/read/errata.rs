//! `errata.csv`.

use std::path::Path;

use serde::Deserialize;

use super::{
    corrections::{Action, Correction},
    file::{CsvFile, check_name},
    sheets,
};
use crate::{
    error::{Place, Result},
    model::{Condition, Erratum, Sheet, Table},
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Record {
    id: String,
    sheet: String,
    lines: String,
    columns: String,
    #[serde(rename = "unsafe")]
    is_unsafe: YesNo,
    action: Option<Action>,
    value: String,
    applies: String,
    check: String,
    fault: String,
    reading: String,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
enum YesNo {
    Yes,
    No,
}

/// Reads the errata, and marks and corrects their cells in `tables`.
pub fn read(dir: &Path, sheets: &[Sheet], tables: &mut [Table]) -> Result<Vec<Erratum>> {
    let mut errata: Vec<Erratum> = Vec::new();
    for (place, record) in CsvFile::open(dir, "errata.csv")?.deserialize::<Record>()? {
        if errata.iter().any(|other| other.id == record.id) {
            return Err(place.error_in("id", format!("duplicate key: `{}`", record.id)));
        }
        check_name(&record.id, &place, "id")?;
        let required = [
            ("lines", &record.lines),
            ("check", &record.check),
            ("fault", &record.fault),
            ("reading", &record.reading),
        ];
        if let Some((column, _)) = required.iter().find(|(_, text)| text.is_empty()) {
            return Err(place.error_in(column, "an erratum needs this field"));
        }
        let sheet = sheets::find(sheets, &record.sheet, &place)?;
        let line =
            |word: &str| word.parse().map_err(|_| place.error_in("lines", format!("`{word}` is not a line number")));
        let lines: Vec<u16> = record.lines.split_whitespace().map(line).collect::<Result<_>>()?;
        let correction = Correction {
            place: &place,
            erratum: errata.len(),
            sheet,
            columns: &record.columns,
            action: record.action,
            value: &record.value,
        };
        correction.apply(&lines, tables)?;
        errata.push(Erratum {
            id: record.id,
            sheet,
            lines,
            is_unsafe: record.is_unsafe == YesNo::Yes,
            applies: record.applies.split_whitespace().map(|word| condition(word, &place)).collect::<Result<_>>()?,
            check: record.check,
            fault: record.fault,
            reading: record.reading,
        });
    }
    Ok(errata)
}

fn condition(word: &str, place: &Place) -> Result<Condition> {
    Ok(match word {
        "always" => Condition::Always,
        "simplified" => Condition::Simplified,
        "seismic" => Condition::Seismic,
        "lever-arm" => Condition::LeverArm,
        "non-cracked" => Condition::Uncracked,
        "edge" => Condition::Edge,
        "group" => Condition::Group,
        "edge-or-group" => Condition::EdgeOrGroup,
        "thickness-cap" => Condition::ThicknessCap,
        "spacing-cap" => Condition::SpacingCap,
        _ => return Err(place.error_in("applies", format!("unknown condition `{word}`"))),
    })
}
