//! A fastening's inputs in words: each one given, and what stands in for those that are not.
//!
//! An input that no row here states gets a row of its own at the end, so none that is given can be left out.

use std::fmt::Display;

use anchors::{CrackState, Fastening, Method, Mm, Point, Side, Standard};
use anchors_input::{Input, Inputs, text::join};

use crate::format::document::Table;

const SIGNS: &str = "M_x > 0 lifts the +y side, M_y > 0 lifts the -x side, M_z > 0 turns anticlockwise";

/// A standard's full name.
pub fn standard(standard: Standard) -> &'static str {
    match standard {
        Standard::Etag => "ETAG 001 Annex C, with TR 029 for bond",
        Standard::En1992_4 => "EN 1992-4:2018",
        other => other.name(),
    }
}

/// When reinforcement counts as dense.
pub fn dense_reinforcement() -> String {
    Input::DenseReinforcement.description(|input| input.name().to_owned())
}

/// Adds the inputs to `table`. `rules` are the standards and methods in use: one pair, unless anchors differ.
pub fn table(table: Table, fastening: &Fastening, rules: &[(Standard, Method)]) -> Table {
    let has_en = rules.iter().any(|&(standard, _)| standard == Standard::En1992_4);
    let mut listing = Listing { table, fastening, has_en, stated: Inputs::default() };
    listing.rules(rules);
    listing.concrete();
    listing.layout();
    listing.fixture();
    listing.loads();
    listing.others();
    listing.table
}

/// Each load that is given, such as `V_Sd = 4 kN at 30°`.
pub(crate) fn loads_given(fastening: &Fastening) -> impl Iterator<Item = String> {
    let mut loads = equations(fastening, &[("N_Sd", Input::Tension)]);
    loads.extend(shears(fastening));
    loads.extend(moments(fastening));
    loads.into_iter()
}

/// The rows so far.
struct Listing<'a> {
    table: Table,
    fastening: &'a Fastening,
    /// An anchor is designed to EN 1992-4, whose inputs are then stated even where they are not given.
    has_en: bool,
    /// The inputs that have been dealt with.
    stated: Inputs,
}

impl Listing<'_> {
    fn rules(&mut self, rules: &[(Standard, Method)]) {
        self.cover(&[Input::Standard, Input::Method]);
        if !rules.is_empty() {
            self.row(Input::Standard, by_anchor(rules.iter().map(|&(each, _)| standard(each)).collect()));
            self.row(Input::Method, by_anchor(rules.iter().map(|&(_, method)| method_words(method)).collect()));
        }
    }

    fn concrete(&mut self) {
        let Fastening { concrete, thickness, gamma_c, seismic, .. } = *self.fastening;
        self.row(Input::Concrete, format!("{}, {}, h = {thickness}", concrete.class, concrete.state));
        self.cover(&[Input::Cracked, Input::Thickness]);
        match gamma_c {
            Some(factor) => self.row(Input::GammaC, format!("γ_c = {factor}")),
            None if self.has_en => self.row(Input::GammaC, "not given: the standard's recommended γ_c"),
            None => {}
        }
        self.plain_row(Input::DenseReinforcement);
        if concrete.state == CrackState::Cracked || seismic.is_some() || self.fastening.splitting_reinforcement {
            self.plain_row(Input::SplittingReinforcement);
        }
        if self.has_en || self.fastening.edge_reinforcement {
            self.plain_row(Input::EdgeReinforcement);
        }
    }

    fn layout(&mut self) {
        self.table.pair("Anchors", anchors(self.fastening));
        self.cover(&[Input::Columns, Input::Rows, Input::At, Input::SpacingX, Input::SpacingY]);
        let mut edges = Vec::new();
        for &side in Side::ALL {
            if let Some(distance) = self.fastening.edge_distance(side) {
                edges.push(format!("{side} {distance}"));
            }
            self.stated.insert(Input::edge(side));
        }
        self.table.pair("Edges", list_or_none(&edges));
        if let Some(h_ef) = self.fastening.h_ef {
            self.row(Input::Hef, format!("h_ef = {h_ef}"));
        }
        self.plain_row(Input::TemperatureRange);
    }

    fn fixture(&mut self) {
        if let Some(plate) = self.fastening.plate {
            self.row(Input::Plate, format!("{} along x by {} along y, taken as rigid", plate.x, plate.y));
        }
        for input in [Input::PlateThickness, Input::StandOff, Input::Grout, Input::FilledClearance] {
            self.plain_row(input);
        }
    }

    fn loads(&mut self) {
        let fastening = self.fastening;
        let place = if fastening.plate.is_some() { "at the plate's centre" } else { "centric" };
        match fastening.tension {
            Some(load) => self.row(Input::Tension, format!("N_Sd = {load}, {place}")),
            None => self.row(Input::Tension, "none"),
        }
        match fastening.sustained {
            Some(share) => self.row(Input::Sustained, format!("α_sus = {share}")),
            None if self.has_en => self.row(Input::Sustained, "all of it"),
            None => {}
        }

        let mut shear = list_or_none(&shears(fastening));
        if fastening.shear.is_none() {
            // The angle has no effect, but it was given.
            shear.push_str(&at_angle(fastening));
        }
        self.row(Input::Shear, shear);
        self.cover(&[Input::Angle, Input::ShearX, Input::ShearY]);

        let moments = moments(fastening);
        if !moments.is_empty() {
            self.table.pair("Moments", moments.join(", "));
            self.table.pair("Signs", SIGNS);
        }
        self.cover(&[Input::Mx, Input::My, Input::Mz]);

        let may_have_gap = fastening.stand_off.is_some() || fastening.grout.is_some();
        match fastening.lever_arm {
            Some(arm) => self.row(Input::LeverArm, format!("l = {arm}, fixture free to turn")),
            None if !may_have_gap => self.row(Input::LeverArm, "none"),
            None => {}
        }
        self.row(Input::Seismic, fastening.seismic.map_or("none: static loads", |category| category.name()));
    }

    /// A row for each further input that is given.
    fn others(&mut self) {
        for &input in Input::ALL {
            if !self.stated.contains(input) && input.text(self.fastening) != input.default_text() {
                self.plain_row(input);
            }
        }
    }

    /// The input's label and its value, if it has a value.
    fn plain_row(&mut self, input: Input) {
        if let Some(value) = input.text_with_unit(self.fastening) {
            self.row(input, value);
        }
    }

    fn row(&mut self, input: Input, words: impl Display) {
        self.table.pair(input.report_label().unwrap_or(input.name()), words);
        self.stated.insert(input);
    }

    /// Notes that these inputs need no row of their own.
    fn cover(&mut self, inputs: &[Input]) {
        for &input in inputs {
            self.stated.insert(input);
        }
    }
}

/// The words that all anchors share, or else each of them.
fn by_anchor(mut words: Vec<&str>) -> String {
    words.dedup();
    match words[..] {
        [only] => only.to_owned(),
        _ => format!("by anchor: {}", words.join("; or ")),
    }
}

fn method_words(method: Method) -> &'static str {
    if method == Method::Full { "full (projected areas)" } else { "simplified (the sheet's factors)" }
}

/// How many anchors there are, and where.
fn anchors(fastening: &Fastening) -> String {
    let group = match fastening.positions.as_slice() {
        [] if fastening.anchor_count() == 1 => "1".to_owned(),
        [] => format!("{} along x by {} along y", fastening.columns, fastening.rows),
        places => {
            let points = places.iter().map(|Point { x: Mm(x), y: Mm(y) }| format!("({x}, {y})"));
            format!("{} at {} mm from the plate's centre", places.len(), join(points, ", "))
        }
    };
    let mut parts = vec![group];
    parts.extend(equations(fastening, &[("s_x", Input::SpacingX), ("s_y", Input::SpacingY)]));
    parts.join(", ")
}

fn shears(fastening: &Fastening) -> Vec<String> {
    let mut shears = Vec::new();
    if let Some(load) = fastening.shear {
        shears.push(format!("V_Sd = {load}{}", at_angle(fastening)));
    }
    shears.extend(equations(fastening, &[("V_x", Input::ShearX), ("V_y", Input::ShearY)]));
    shears
}

fn at_angle(fastening: &Fastening) -> String {
    fastening.angle.map(|angle| format!(" at {angle}")).unwrap_or_default()
}

fn moments(fastening: &Fastening) -> Vec<String> {
    equations(fastening, &[("M_x", Input::Mx), ("M_y", Input::My), ("M_z", Input::Mz)])
}

/// `symbol = value` for each of these inputs that is given.
fn equations(fastening: &Fastening, symbols: &[(&str, Input)]) -> Vec<String> {
    let mut equations = Vec::new();
    for (symbol, input) in symbols {
        if let Some(value) = input.text_with_unit(fastening) {
            equations.push(format!("{symbol} = {value}"));
        }
    }
    equations
}

fn list_or_none(items: &[String]) -> String {
    if items.is_empty() { "none".to_owned() } else { items.join(", ") }
}
