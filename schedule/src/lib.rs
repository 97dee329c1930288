//! Checks a schedule of fastenings, from a CSV file or a workbook, and writes the results row by row.
//!
//! ```
//! use anchors_schedule::{Format, Options, Project};
//!
//! let file = "id;anchor;concrete;cracked;thickness;Tension (N)\nA1;HST M12;C20/25;yes;200;6000\n";
//! let (options, mut out) = (Options::default(), Vec::new());
//! let summary = Project::open(Box::new(file.as_bytes()), &options)?.check(Format::Text, &mut out, |_| ())?;
//! assert_eq!(summary.tally.passed, 1);
//! assert!(String::from_utf8(out)?.contains("0.750 passes"));
//! # Ok::<(), anyhow::Error>(())
//! ```
//!
//! `table` and `workbook` turn bytes into records, and `header` decides what each column is. `reader`
//! gives the rows of data, whose cells `values` reads and `unread` watches. `fastening` and `join` make
//! fastenings and combinations of them, `run` checks each, and `results` writes the outcome. `relay`
//! reads one `batch` of rows while another is checked.

#![warn(missing_docs)]

mod batch;
mod fastening;
mod findings;
mod header;
mod ids;
mod join;
mod loads;
mod notices;
mod project;
mod reader;
mod relay;
mod results;
mod run;
mod table;
mod units;
mod unread;
mod values;
mod workbook;

use anchors::Anchor;
pub use anchors_dialect::Mark;
use anchors_report::{form::Input, format::join};

pub use self::{
    loads::Convention,
    notices::{Summary, Tally},
    project::Project,
    results::Format,
};

/// How the files are read.
#[derive(Default)]
pub struct Options {
    /// The decimal mark, for numbers that a file does not settle.
    pub decimal: Option<Mark>,
    /// The same for the table of loads, where it differs.
    pub loads_decimal: Option<Mark>,
    /// The columns that are no input, whatever they look like.
    pub carry: Vec<String>,
    /// The schedule's sheet in a workbook.
    pub sheet: Option<String>,
    /// The loads' sheet in a workbook.
    pub loads_sheet: Option<String>,
    /// The column of the loads that holds the schedule's ids.
    pub loads_id: Option<String>,
    /// CSV results take the schedule's separator, decimal mark, line ends and encoding.
    pub keeps_dialect: bool,
    /// The user's own anchors.
    pub own: Vec<Anchor>,
}

/// The columns of a schedule, for a command's help.
pub fn columns_help() -> String {
    let names = |required: bool| {
        join(Input::ALL.iter().filter(|input| input.is_required() == required).map(|input| input.name()), ", ")
    };
    format!(
        "Required columns: {}.\nOptional columns: id, combination, units, {}.\n\
         Other columns are carried through. One with a unit withholds the pass, unless --carry names it.",
        names(true),
        names(false)
    )
}
