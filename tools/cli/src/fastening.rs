//! The options that describe a fastening.

use anchors::{
    Anchor, Concrete, ConcreteClass, Degrees, Error, Fastening, Kn, KnM, Method, Mm, Plate, Point, Seismic, Standard,
    TemperatureRange,
};
use anchors_report::{
    form::{Input, Refusal},
    inputs,
    order::Misfit,
};
use clap::Args;

use crate::args::keyword;

/// Lengths are in mm, forces in kN and moments in kNm.
#[derive(Args)]
#[group(skip)]
#[command(allow_negative_numbers = true, group = clap::ArgGroup::new("state").required(true))]
pub struct FasteningArgs {
    /// Strength class, C20/25 or stronger
    #[arg(long, value_name = "CLASS", value_parser = keyword!(ConcreteClass), hide_possible_values = true, help_heading = "Concrete")]
    concrete: ConcreteClass,
    /// The concrete may crack
    #[arg(long, group = "state", help_heading = "Concrete")]
    cracked: bool,
    /// The concrete stays uncracked
    #[arg(long, alias = "non-cracked", group = "state", help_heading = "Concrete")]
    uncracked: bool,
    /// Thickness of the member
    #[arg(long, value_name = "MM", help_heading = "Concrete")]
    thickness: f32,
    #[arg(long, help = inputs::dense_reinforcement(), help_heading = "Concrete")]
    dense_reinforcement: bool,
    /// Reinforcement takes the splitting forces and holds cracks to 0.3 mm, so cracked concrete needs no check of
    /// splitting
    #[arg(long, help_heading = "Concrete")]
    splitting_reinforcement: bool,
    /// Each edge has a bar of 12 mm, with stirrups at most 100 mm and twice the edge distance apart (EN 1992-4)
    #[arg(long, help_heading = "Concrete")]
    edge_reinforcement: bool,
    /// Service temperature; required where a bonded anchor has several ranges
    #[arg(long, value_name = "RANGE", value_parser = keyword!(TemperatureRange), help_heading = "Concrete")]
    temperature_range: Option<TemperatureRange>,

    /// Effective embedment depth; a design requires it where the anchor has several
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    hef: Option<f32>,
    /// From the outer anchors to the edge at +x
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    edge_right: Option<f32>,
    /// From the outer anchors to the edge at +y
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    edge_top: Option<f32>,
    /// From the outer anchors to the edge at -x
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    edge_left: Option<f32>,
    /// From the outer anchors to the edge at -y
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    edge_bottom: Option<f32>,
    /// Anchors along x
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Geometry")]
    columns: u8,
    /// Anchors along y
    #[arg(long, value_name = "N", default_value_t = 1, help_heading = "Geometry")]
    rows: u8,
    /// Between columns
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    spacing_x: Option<f32>,
    /// Between rows
    #[arg(long, value_name = "MM", help_heading = "Geometry")]
    spacing_y: Option<f32>,

    /// A rigid base plate, such as 240x190 (x by y), centred on the columns and rows. Moments, compression and --at
    /// need one
    #[arg(long, value_name = "XxY", value_parser = plate, allow_hyphen_values = true, help_heading = "Fixture")]
    plate: Option<Plate>,
    /// One anchor's place from the plate's centre, such as --at=-75,50. Repeat it for up to nine, in place of columns
    /// and rows
    #[arg(long, value_name = "X,Y", value_parser = point, allow_hyphen_values = true, help_heading = "Fixture")]
    at: Vec<Point>,
    /// Thickness of the fixture. A stand-off and thick grout need it
    #[arg(long, value_name = "MM", help_heading = "Fixture")]
    plate_thickness: Option<f32>,
    /// The open gap between the concrete and the fixture. Grout weaker than 30 N/mm² counts as a gap
    #[arg(long, value_name = "MM", help_heading = "Fixture")]
    stand_off: Option<f32>,
    /// Thickness of a full bed of grout of 30 N/mm² or more. Above half the anchor's diameter it gives a lever arm
    #[arg(long, value_name = "MM", help_heading = "Fixture")]
    grout: Option<f32>,
    /// Lever arm of the shear: the gap + half the fixture's thickness + half the anchor's diameter. It is not the
    /// gap: --stand-off with --plate-thickness works it out
    #[arg(long, value_name = "MM", help_heading = "Fixture")]
    lever_arm: Option<f32>,
    /// The clearance between the anchors and their holes in the fixture is filled, so that all bear together
    #[arg(long, help_heading = "Fixture")]
    filled_clearance: bool,

    /// Design tension on the whole group. On a plate it may be negative, for compression
    #[arg(long, value_name = "KN", help_heading = "Loads")]
    tension: Option<f32>,
    /// Design shear on the whole group
    #[arg(long, value_name = "KN", help_heading = "Loads")]
    shear: Option<f32>,
    /// Direction of the shear: 0 points right and 90 up [default: straight at each edge]
    #[arg(long, value_name = "DEGREES", help_heading = "Loads")]
    angle: Option<f32>,
    /// Design shear toward +x (the right). With --shear-y, in place of --shear and --angle
    #[arg(long, value_name = "KN", help_heading = "Loads")]
    shear_x: Option<f32>,
    /// Design shear toward +y (the top)
    #[arg(long, value_name = "KN", help_heading = "Loads")]
    shear_y: Option<f32>,
    /// Design moment about x. A positive one lifts the plate's +y side
    #[arg(long, value_name = "KNM", help_heading = "Loads")]
    mx: Option<f32>,
    /// Design moment about y. A positive one lifts the plate's -x side
    #[arg(long, value_name = "KNM", help_heading = "Loads")]
    my: Option<f32>,
    /// Design torsion. A positive one turns the plate anticlockwise
    #[arg(long, value_name = "KNM", help_heading = "Loads")]
    mz: Option<f32>,
    /// Sustained share of the tension, from 0 to 1, for bond under EN 1992-4 [default: 1]
    #[arg(long, value_name = "SHARE", help_heading = "Loads")]
    sustained: Option<f32>,
    /// Seismic performance category
    #[arg(long, value_name = "CATEGORY", value_parser = keyword!(Seismic), help_heading = "Loads")]
    seismic: Option<Seismic>,
    /// The most that an anchor may move at the damage limitation state, in category C2
    #[arg(long, value_name = "MM", help_heading = "Loads")]
    max_displacement: Option<f32>,

    /// ETAG 001 Annex C with TR 029, or EN 1992-4:2018 [default: the one that the anchor is approved for]
    #[arg(long, value_parser = keyword!(Standard), help_heading = "Rules")]
    standard: Option<Standard>,
    /// The sheets' factors, or the standard's projected areas [default: full with a plate, EN 1992-4 or an approval
    /// file, and otherwise simplified]
    #[arg(long, value_parser = keyword!(Method), help_heading = "Rules")]
    method: Option<Method>,
    /// Partial factor of concrete under EN 1992-4, which a national annex may change [default: 1.5]
    #[arg(long, value_name = "FACTOR", help_heading = "Rules")]
    gamma_c: Option<f32>,
}

impl FasteningArgs {
    /// The fastening to try `anchor` in: by the method named, or else by that anchor's usual one.
    pub fn fastening(&self, anchor: Anchor) -> Fastening {
        let concrete = if self.uncracked { Concrete::uncracked } else { Concrete::cracked };
        let mut f = Fastening::new(concrete(self.concrete), Mm(self.thickness))
            .dense_reinforcement(self.dense_reinforcement)
            .splitting_reinforcement(self.splitting_reinforcement)
            .edge_reinforcement(self.edge_reinforcement)
            .filled_clearance(self.filled_clearance);
        (f.h_ef, f.temperature_range, f.seismic) = (self.hef.map(Mm), self.temperature_range, self.seismic);
        (f.edge_right, f.edge_top) = (self.edge_right.map(Mm), self.edge_top.map(Mm));
        (f.edge_left, f.edge_bottom) = (self.edge_left.map(Mm), self.edge_bottom.map(Mm));
        (f.columns, f.spacing_x, f.rows, f.spacing_y) =
            (self.columns, self.spacing_x.map(Mm), self.rows, self.spacing_y.map(Mm));
        (f.tension, f.shear) = (self.tension.map(Kn), self.shear.map(Kn));
        (f.angle, f.lever_arm) = (self.angle.map(Degrees), self.lever_arm.map(Mm));
        (f.plate, f.positions) = (self.plate, self.at.iter().copied().collect());
        (f.plate_thickness, f.stand_off) = (self.plate_thickness.map(Mm), self.stand_off.map(Mm));
        (f.grout, f.max_displacement) = (self.grout.map(Mm), self.max_displacement.map(Mm));
        (f.shear_x, f.shear_y) = (self.shear_x.map(Kn), self.shear_y.map(Kn));
        (f.mx, f.my, f.mz) = (self.mx.map(KnM), self.my.map(KnM), self.mz.map(KnM));
        (f.standard, f.gamma_c, f.sustained) = (self.standard, self.gamma_c, self.sustained);
        f.method(self.method.unwrap_or_else(|| f.usual_method(anchor)))
    }
}

/// The library's message, and the option that would mend it.
pub fn advice(refusal: &Refusal) -> String {
    let Some(input) = refusal.input else { return refusal.message.clone() };
    let verb = match refusal.error {
        Some(
            Error::Missing(_)
            | Error::NeedsPlate(_)
            | Error::NoLoads
            | Error::Embedment { given: None, .. }
            | Error::TemperatureRange { given: None, .. },
        ) => "give",
        _ => "see",
    };
    let second = if input == Input::Columns { " and --rows" } else { "" };
    format!("{refusal} ({verb} {}{second})", option(input))
}

/// Why the ordered anchor does not fit, after the option to change.
pub fn misfit_advice(misfit: &Misfit) -> String {
    match misfit.input() {
        // The anchor is an argument, and the message names it.
        anchors_input::Input::Anchor => misfit.to_string(),
        input => format!("--{}: {misfit}", input.name().replace('_', "-")),
    }
}

fn option(input: Input) -> String {
    format!("--{}", input.name().replace('_', "-"))
}

fn lengths(text: &str, separators: &[char]) -> Option<(Mm, Mm)> {
    let (x, y) = text.split_once(separators)?;
    Some((Mm(x.trim().parse().ok()?), Mm(y.trim().parse().ok()?)))
}

fn plate(text: &str) -> Result<Plate, &'static str> {
    let (x, y) = lengths(text, &['x', 'X', '×']).ok_or("give its two lengths in mm, x by y, such as 240x190")?;
    Ok(Plate { x, y })
}

fn point(text: &str) -> Result<Point, &'static str> {
    let (x, y) = lengths(text, &[',']).ok_or("give x and y in mm from the plate's centre, such as --at=-75,50")?;
    Ok(Point { x, y })
}
