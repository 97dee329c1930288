//! What the user says of the files.

use anchors::Anchor;
use anchors_dialect::Mark;

use crate::{choices::Up, names::Map, remedy::Wording, units::LoadUnits};

/// How the files are read. Start from [`Settings::default`], and set what is needed.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The decimal mark, for numbers that a file does not settle.
    pub decimal: Option<Mark>,
    /// The columns that are no input, whatever they look like.
    pub carry: Vec<String>,
    /// What columns, headings and the words in cells mean, in both files.
    pub map: Map,
    /// The schedule's sheet in a workbook.
    pub sheet: Option<String>,
    /// The decimal mark of the table of loads, where it differs.
    pub loads_decimal: Option<Mark>,
    /// The loads' sheet in a workbook.
    pub loads_sheet: Option<String>,
    /// The column of the loads that holds the schedule's ids.
    pub loads_id: Option<String>,
    /// The model's axis that points away from the concrete. If it is not given it is z, with a warning where
    /// the table suggests otherwise.
    pub loads_up: Option<Up>,
    /// The units of a table of loads that states none.
    pub loads_units: Option<LoadUnits>,
    /// Patterns, with `*` and `?`, for the combinations that count. If there are none, the table's types decide.
    pub loads_cases: Vec<String>,
    /// Loads for ids that the schedule does not have are skipped, and not refused.
    pub skips_other_supports: bool,
    /// CSV results take the schedule's separator, decimal mark, line ends and encoding.
    pub keeps_dialect: bool,
    /// The user's own anchors.
    pub own: Vec<Anchor>,
    /// How errors, warnings and results word what the user could set.
    pub wording: Wording,
}
