//! Checks a schedule of fastenings, from a CSV file or a workbook, and writes the results row by row.
//!
//! ```
//! use anchors_schedule::{Format, Project, Settings};
//!
//! let file = "Pos.;Dübel;Beton;gerissen;h [cm];Last [N]\nA1;HST M12;C20/25;ja;20;6000\n";
//! let mut settings = Settings::default();
//! settings.map.add("Last=tension")?;
//! let mut out = Vec::new();
//! let project = Project::open_with(Box::new(file.as_bytes()), settings)?;
//! let summary = project.write_results(Format::Text, &mut out, |_| ())?;
//! assert_eq!(summary.tally.passed, 1);
//! assert!(String::from_utf8(out)?.contains("0.750 passes"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A fault that stops the whole run is an [`Error`]. Where a setting would mend a fault, the message has a
//! [`Remedy`], in the [`Wording`] that the caller gives.
//!
//! # Layers
//!
//! Each module uses only those before it in this table. A test enforces the order.
//!
//! | Modules | Job |
//! |---|---|
//! | `cause`, `choices`, `remedy`, `inputs`, `record`, `notices`, `repeats`, `summary` | Plain values, which know nothing of schedules' layouts |
//! | `names`, `units`, `offers` | Say what a text means, by the user's map and by `vocabulary.csv` |
//! | `settings`, `setting_error` | What the user says of the files |
//! | `workbook`, `table` | Turn bytes into records, from the header on |
//! | `combination` | The loads of one row, and what kind of result they are |
//! | `caution`, `question`, `findings`, `claim` | What is to be said of a row, or withholds its pass |
//! | `unread`, `header` | Watch the columns that are no input, and decide what each column is |
//! | `reader` | Gives the rows of data, and the values of their cells |
//! | `fastening`, `loads`, `map_usage` | Make fastenings and a table of loads of the rows |
//! | `results` | Writes the outcome |
//! | `error` | Gathers the errors of these layers |
//! | `run` | Checks each row, in one loop |
//! | `project`, `template`, `help`, `released` | The public functions |

#![warn(missing_docs)]

mod cause;
mod caution;
mod choices;
mod claim;
mod combination;
pub mod error;
mod fastening;
mod findings;
mod header;
mod help;
mod inputs;
mod loads;
mod map_usage;
mod names;
mod notices;
mod offers;
mod project;
mod question;
mod reader;
mod record;
mod released;
mod remedy;
mod repeats;
mod results;
mod run;
mod setting_error;
mod settings;
mod summary;
mod table;
mod template;
mod units;
mod unread;
mod workbook;

pub use anchors_dialect::Mark;

pub use self::{
    choices::{Convention, Format, Up},
    error::Error,
    help::{columns_help, columns_help_with},
    names::Map,
    project::Project,
    released::Options,
    remedy::{Hint, Remedy, Setting, Wording},
    settings::Settings,
    summary::{Summary, Tally},
    template::{TemplateFormat, write_template},
    units::LoadUnits,
};
