//! `anchors rebar`

use std::io::Write;

use anchors::{
    Celsius, ConcreteClass, Error, Kn, Mm, Mpa, Quantity,
    rebar::{self, Bar, Bond, Connection, Demand, Drilling, FireClass, Joint},
};
use anchors_report::rebar as report;
use anyhow::anyhow;

use crate::{
    options::{Keyword, number},
    output::{self, ReportFormat},
    status::Status,
};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// Diameter of the bar, 8 to 25
    #[arg(long, value_name = "MM", value_parser = number)]
    diameter: f32,
    /// Strength class, C12/15 to C50/60
    #[arg(long, value_name = "CLASS", value_parser = Keyword(ConcreteClass::ALL), hide_possible_values = true)]
    concrete: ConcreteClass,
    /// Bond conditions to EN 1992-1-1, 8.4.2
    #[arg(long, value_parser = Keyword(Bond::ALL))]
    bond: Bond,
    /// A lap with a cast-in bar, and not an anchorage
    #[arg(long)]
    lap: bool,
    /// Design stress in N/mm² [default: the design yield strength]
    #[arg(long, value_name = "MPA", conflicts_with = "force", value_parser = number)]
    stress: Option<f32>,
    /// Design force, in place of the stress
    #[arg(long, value_name = "KN", value_parser = number)]
    force: Option<f32>,
    /// The bar is in compression
    #[arg(long)]
    compression: bool,
    /// c_d: the least of the clear covers and half the clear spacing [default: no reduction]
    #[arg(long, value_name = "MM", value_parser = number)]
    cover: Option<f32>,
    /// The least clear cover, where the spacing sets c_d [default: --cover]
    #[arg(long, value_name = "MM", value_parser = number)]
    clear_cover: Option<f32>,
    /// Clear distance between the lapped bars [default: at most 4 d]
    #[arg(long, value_name = "MM", value_parser = number)]
    lap_gap: Option<f32>,
    /// Share of the bars that are lapped in one section [default: 100]
    #[arg(long, value_name = "PERCENT", value_parser = number)]
    lapped_percent: Option<f32>,
    /// How the hole is drilled
    #[arg(long, value_parser = Keyword(Drilling::ALL), default_value_t = Drilling::Hammer)]
    drilling: Drilling,
    /// A guide holds the drill parallel to the face, so that the bar needs less cover
    #[arg(long)]
    drilling_aid: bool,
    /// Check this embedded or lapped length
    #[arg(long, value_name = "MM", value_parser = number)]
    length: Option<f32>,
    /// Add the working and curing time at this temperature of the base material
    #[arg(long, value_name = "CELSIUS", value_parser = number)]
    temperature: Option<f32>,
    /// Fire resistance class
    #[arg(long, value_name = "CLASS", value_parser = Keyword(FireClass::ALL), help_heading = "Fire")]
    fire: Option<FireClass>,
    /// Force in the bar during the fire
    #[arg(long, value_name = "KN", help_heading = "Fire", value_parser = number)]
    fire_force: Option<f32>,
    /// Clear cover of a lap toward the fire [default: --clear-cover, or else --cover]
    #[arg(long, value_name = "MM", help_heading = "Fire", value_parser = number)]
    fire_cover: Option<f32>,
    /// Output format
    #[arg(long, value_enum, default_value_t = ReportFormat::Text)]
    format: ReportFormat,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let bar = Bar::new(Mm(self.diameter))?;
        let lengths = self.connection().design(bar).map_err(with_option)?;
        let curing = match self.temperature {
            Some(temperature) => Some(rebar::curing(Celsius(temperature))?),
            None => None,
        };
        match self.format {
            ReportFormat::Text => output::text(out, &report::document(&lengths, curing))?,
            ReportFormat::Json => output::json(out, report::json(&lengths, curing))?,
            ReportFormat::Html => out.write_all(report::page(&lengths, curing).as_bytes())?,
        }
        Ok(Status::of(lengths.passes()))
    }

    fn connection(&self) -> Connection {
        let joint = if self.lap { Joint::Lap } else { Joint::Anchorage };
        let mut connection = Connection::new(joint, self.concrete, self.bond);
        connection.demand = match (self.stress, self.force) {
            (Some(stress), _) => Demand::Stress(Mpa(stress)),
            (None, Some(force)) => Demand::Force(Kn(force)),
            (None, None) => Demand::Yield,
        };
        connection.compression = self.compression;
        connection.cover = self.cover.map(Mm);
        connection.clear_cover = self.clear_cover.map(Mm);
        connection.lap_gap = self.lap_gap.map(Mm);
        connection.lapped_percent = self.lapped_percent;
        connection.drilling = self.drilling;
        connection.drilling_aid = self.drilling_aid;
        connection.length = self.length.map(Mm);
        connection.fire = self.fire;
        connection.fire_force = self.fire_force.map(Kn);
        connection.fire_cover = self.fire_cover.map(Mm);
        connection
    }
}

/// The library's message, and the option that it misses.
fn with_option(error: Error) -> anyhow::Error {
    match error {
        Error::Missing(Quantity::FireCover) => anyhow!("{error} (give --fire-cover)"),
        _ => error.into(),
    }
}
