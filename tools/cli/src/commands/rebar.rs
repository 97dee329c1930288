//! `anchors rebar`

use std::io::Write;

use anchors::{
    Celsius, ConcreteClass, Kn, Mm, Mpa,
    rebar::{self, Bar, Bond, Connection, Demand, Drilling, FireClass, Joint},
};

use crate::{
    Status,
    args::{keyword, refusal},
    output,
};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// Diameter of the bar, 8 to 25
    #[arg(long, value_name = "MM")]
    diameter: f32,
    /// Strength class, C12/15 to C50/60
    #[arg(long, value_name = "CLASS", value_parser = keyword!(ConcreteClass), hide_possible_values = true)]
    concrete: ConcreteClass,
    /// Bond conditions to EN 1992-1-1, 8.4.2
    #[arg(long, value_parser = keyword!(Bond))]
    bond: Bond,
    /// A lap with a cast-in bar, and not an anchorage
    #[arg(long)]
    lap: bool,
    /// Design stress in N/mm² [default: the design yield strength]
    #[arg(long, value_name = "MPA", conflicts_with = "force")]
    stress: Option<f32>,
    /// Design force, in place of the stress
    #[arg(long, value_name = "KN")]
    force: Option<f32>,
    /// The bar is in compression
    #[arg(long)]
    compression: bool,
    /// c_d: the least of the clear covers and half the clear spacing [default: no reduction]
    #[arg(long, value_name = "MM")]
    cover: Option<f32>,
    /// The least clear cover, where the spacing sets c_d [default: --cover]
    #[arg(long, value_name = "MM")]
    clear_cover: Option<f32>,
    /// Clear distance between the lapped bars [default: at most 4 d]
    #[arg(long, value_name = "MM")]
    lap_gap: Option<f32>,
    /// Share of the bars that are lapped in one section [default: 100]
    #[arg(long, value_name = "PERCENT")]
    lapped_percent: Option<f32>,
    /// How the hole is drilled
    #[arg(long, value_parser = keyword!(Drilling), default_value_t = Drilling::Hammer)]
    drilling: Drilling,
    /// A guide holds the drill parallel to the face, so that the bar needs less cover
    #[arg(long)]
    drilling_aid: bool,
    /// Check this embedded or lapped length
    #[arg(long, value_name = "MM")]
    length: Option<f32>,
    /// Add the working and curing time at this temperature of the base material
    #[arg(long, value_name = "CELSIUS")]
    temperature: Option<f32>,
    /// Fire resistance class
    #[arg(long, value_name = "CLASS", value_parser = keyword!(FireClass), help_heading = "Fire")]
    fire: Option<FireClass>,
    /// Force in the bar during the fire
    #[arg(long, value_name = "KN", help_heading = "Fire")]
    fire_force: Option<f32>,
    /// Clear cover of a lap toward the fire [default: --clear-cover, or else --cover]
    #[arg(long, value_name = "MM", help_heading = "Fire")]
    fire_cover: Option<f32>,
    /// Output format
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Status> {
        let lengths = self.connection().design(Bar::new(Mm(self.diameter))?).map_err(refusal)?;
        let curing = self.temperature.map(|temperature| rebar::curing(Celsius(temperature))).transpose()?;
        match self.format {
            Format::Text => output::text(out, &anchors_report::rebar::document(&lengths, curing)),
            Format::Json => output::json(out, anchors_report::rebar::json(&lengths, curing)),
            Format::Html => out.write_all(anchors_report::rebar::page(&lengths, curing).as_bytes()),
        }?;
        Ok(Status::of(lengths.passes()))
    }

    fn connection(&self) -> Connection {
        let joint = if self.lap { Joint::Lap } else { Joint::Anchorage };
        let mut c =
            Connection::new(joint, self.concrete, self.bond).compression(self.compression).drilling(self.drilling);
        c.demand =
            self.stress.map(Mpa).map(Demand::Stress).or(self.force.map(Kn).map(Demand::Force)).unwrap_or(Demand::Yield);
        (c.cover, c.lapped_percent, c.length) = (self.cover.map(Mm), self.lapped_percent, self.length.map(Mm));
        (c.fire, c.fire_force, c.fire_cover) = (self.fire, self.fire_force.map(Kn), self.fire_cover.map(Mm));
        (c.drilling_aid, c.clear_cover, c.lap_gap) =
            (self.drilling_aid, self.clear_cover.map(Mm), self.lap_gap.map(Mm));
        c
    }
}
