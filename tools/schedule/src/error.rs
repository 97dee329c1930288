//! The errors of each layer, under one [`Error`]. Every message is whole, with those of its causes.

pub use crate::{
    cause::Cause,
    header::HeaderError,
    loads::LoadsError,
    names::{MapError, Role},
    offers::MissingInput,
    reader::{CellFault, InputError, NumberFault, ReadError, RefusedNumber, RowError},
    record::{NoValue, Place},
    results::WriteError,
    setting_error::SettingError,
    table::{ForeignFile, TableError},
    units::{LoadUnitsError, UnitDoubt},
    workbook::{Damage, Limit, WorkbookError},
};

/// Why a schedule cannot be checked at all. A row that is refused is no error, but one of the results.
///
/// ```
/// use anchors_schedule::{Error, Project, Settings, error::{HeaderError, ReadError}};
///
/// let file = "anchor,concrete,cracked\nHST M12,C20/25,yes\n";
/// let error = Project::open_with(Box::new(file.as_bytes()), Settings::default()).err();
/// let Some(Error::Read(ReadError::Header { cause: HeaderError::MissingColumns { missing }, .. })) = error else {
///     panic!("the header was not refused");
/// };
/// assert_eq!(missing[0].input.name(), "thickness");
/// ```
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A pair of the map is refused.
    #[error(transparent)]
    Map(#[from] MapError),
    /// A file has no table that can be read.
    #[error(transparent)]
    Table(#[from] TableError),
    /// A table's header is refused, or its file breaks off.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The table of loads is refused as a whole.
    #[error(transparent)]
    Loads(#[from] LoadsError),
    /// A setting applies to nothing.
    #[error(transparent)]
    Setting(#[from] SettingError),
    /// The results cannot be written.
    #[error(transparent)]
    Write(#[from] WriteError),
    /// There was nothing to check.
    #[error("the schedule has a header and no fastenings")]
    NoFastenings,
}
