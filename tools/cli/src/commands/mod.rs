//! The commands, one to a file.

mod audit;
mod check;
mod design;
mod errata;
mod export;
mod list;
mod rebar;
mod select;
mod show;
mod table;
mod template;

use std::io::Write;

use anchors_report::format::catalogue_disclaimer;
use clap::{CommandFactory, Parser, Subcommand};

use crate::status::Status;

/// Hilti's anchor data sheets and their design methods. Lengths are in mm and forces in kN.
#[derive(Parser)]
#[command(name = "anchors", version, max_term_width = 110, after_help = format!(
    "Example:\n  anchors design \"HST M12\" --concrete C30/37 --cracked --thickness 200 --tension 5\n\n\
     Exit status: 0 passes, 1 a check or the audit fails, 2 the input is refused.\n\n{}",
    catalogue_disclaimer()
))]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// List the catalogue
    #[command(after_help = example("list --family HST --corrosion A4"))]
    List(list::Args),
    /// Show one anchor's data and installation details
    #[command(after_help = example("show \"HSA M10\" --hef 50 --fixture 38"))]
    Show(show::Args),
    /// Check one fastening, as a calculation to follow and file
    #[command(after_help = example(
        "design \"HST M12\" --concrete C30/37 --cracked --thickness 200 --edge-right 100 --tension 5 \
         --shear 4"
    ))]
    Design(design::Args),
    /// List the anchors that pass, smallest first
    #[command(after_help = example(
        "select --concrete C25/30 --cracked --thickness 250 --tension 12 --temperature-range I"
    ))]
    Select(select::Args),
    /// Check a schedule of fastenings from a CSV file or a workbook
    #[command(after_help = format!(
        "{}\n\n{}",
        check::columns_help(),
        example("check docs/examples/schedule.csv --format csv")
    ))]
    Check(check::Args),
    /// Work out the anchorage or lap length of a post-installed bar, cold and in fire
    #[command(after_help = example(
        "rebar --diameter 16 --concrete C25/30 --bond good --cover 60 --fire R90 --fire-force 30"
    ))]
    Rebar(rebar::Args),
    /// List the manual's tables, or print one
    #[command(after_help = example("table hst-2013/cone"))]
    Table(table::Args),
    /// Write one CSV row for each printed cell
    #[command(after_help = example("export"))]
    Export(export::Args),
    /// List the known faults in the sheets
    #[command(after_help = example("errata --format csv"))]
    Errata(errata::Args),
    /// Check the tables against each other, and against the manual's text
    #[command(after_help = example("audit"))]
    Audit(audit::Args),
    /// Write a schedule or an approval file to start from
    #[command(after_help = example("template schedule"))]
    Template(template::Args),
    /// Write a completion script for a shell
    #[command(after_help = example("completions bash"))]
    Completions { shell: clap_complete::Shell },
}

/// The end of a command's help.
fn example(arguments: &str) -> String {
    format!("Example:\n  anchors {arguments}")
}

impl Command {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        match self {
            Self::Design(args) => return args.run(out),
            Self::Select(args) => return args.run(out),
            Self::Check(args) => return args.run(out),
            Self::Rebar(args) => return args.run(out),
            Self::Audit(args) => return args.run(out),
            Self::List(args) => args.run(out)?,
            Self::Show(args) => args.run(out)?,
            Self::Table(args) => args.run(out)?,
            Self::Export(args) => args.run(out)?,
            Self::Errata(args) => args.run(out)?,
            Self::Template(args) => args.run(out)?,
            Self::Completions { shell } => {
                // The generator would panic on a closed pipe, so it writes to memory.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "anchors", &mut script);
                out.write_all(&script)?;
            }
        }
        Ok(Status::Passed)
    }
}
