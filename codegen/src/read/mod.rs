//! CSV files to the checked model.

mod cell;
mod column;
mod conditions;
mod corrections;
mod csv_file;
mod errata;
mod fields;
mod figures;
mod index;
mod sheets;
mod table;
mod table_checks;

use crate::{error::Result, folder::Folder, model::Manual};

pub fn manual(folder: Folder<'_>) -> Result<Manual> {
    let sheets = sheets::sheets(folder)?;
    let variants = sheets::variants(folder, &sheets)?;
    let index::Index { mut tables, printings } = index::read(folder, &sheets, &variants)?;
    column::resolve_nominal_depths(&mut tables)?;
    let errata = errata::read(folder, &sheets, &mut tables)?;
    let constants = figures::read(folder, &sheets, &tables)?;
    let conditions = conditions::read(folder, &sheets, &variants)?;
    Ok(Manual { sheets, variants, tables, printings, errata, conditions, constants })
}
