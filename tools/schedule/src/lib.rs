//! Checks a schedule of fastenings, from a CSV file or a workbook, and writes the results row by row.
//!
//! ```
//! use anchors_schedule::{Format, Project, Settings};
//!
//! let file = "Pos.;Dübel;Beton;gerissen;h [cm];Last [N]\nA1;HST M12;C20/25;ja;20;6000\n";
//! let mut settings = Settings::default();
//! settings.map.add("Last=tension")?;
//! let mut out = Vec::new();
//! let summary = Project::open_with(Box::new(file.as_bytes()), settings)?.check(Format::Text, &mut out, |_| ())?;
//! assert_eq!(summary.tally.passed, 1);
//! assert!(String::from_utf8(out)?.contains("0.750 passes"));
//! # Ok::<(), anyhow::Error>(())
//! ```
//!
//! | Modules | Job |
//! |---|---|
//! | `table`, `workbook` | Turn bytes into records |
//! | `names`, `units` | Say what a text means, by the user's map and by `vocabulary.csv` |
//! | `header`, `unread` | Decide what each column is, and watch those that are no input |
//! | `reader` | Gives the rows of data, and the values of their cells |
//! | `fastening`, `loads` | Make fastenings and combinations of the rows |
//! | `run` | Checks each, in one loop |
//! | `results`, `summary` | Write the outcome |

#![warn(missing_docs)]

mod caution;
mod fastening;
mod findings;
mod header;
mod loads;
mod map_usage;
mod names;
mod project;
mod reader;
mod remedy;
mod repeats;
mod results;
mod run;
mod settings;
mod summary;
mod table;
mod template;
mod units;
mod unread;
mod workbook;

pub use anchors_dialect::Mark;
use anchors_report::{form::Input, format::join};

use self::remedy::Flag;
pub use self::{
    loads::{Convention, Up},
    names::Map,
    project::Project,
    results::Format,
    settings::{Options, Settings},
    summary::{Summary, Tally},
    template::{TemplateFormat, write_template},
    units::LoadUnits,
};

/// The columns of a schedule, for a command's help.
pub fn columns_help() -> String {
    let names = |is_required: bool| {
        let inputs = Input::ALL.iter().filter(|input| input.is_required() == is_required);
        join(inputs.map(|input| input.name()), ", ")
    };
    format!(
        "Required columns: {}.\nOptional columns: id, combination, units, {}.\n\
         Their usual names in English, German and French are known too, and {} names any other. Loads must be factored.\n\
         Other columns are carried through. One that may be a load or a dimension withholds the pass.",
        names(true),
        names(false),
        Flag::Map
    )
}
