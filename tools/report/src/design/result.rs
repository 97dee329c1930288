//! What the loads do: each mode's utilisation, each anchor's force, and the combined check.

use anchors::{Design, Displacements, Kn, Mode, figures::LOAD_FACTOR};

use crate::format::{
    capitalised,
    document::{Block, Document, Table},
    join, utilisation, verdict,
};

const SHARES: &str = "Each load is what that mode's anchors carry. In steel and pull-out the worst anchor decides, and \
    the resistance is the sum of the forces at which it gives way.";

/// A load over its resistance, which tension may have used up.
fn ratio(beta: f32) -> String {
    if beta.is_finite() { utilisation(beta) } else { "unbounded".to_owned() }
}

/// To two decimals, with no sign on a zero.
fn decimals(value: f32) -> String {
    format!("{:.2}", if value.abs() < 0.005 { 0.0 } else { value })
}

/// Each mode's load, resistance and utilisation.
pub fn modes(design: &Design) -> Document {
    let mut document = Document::default();
    document.heading("Failure modes");
    document.table(mode_table(design));
    document.0.extend(has_loaded_plate(design).then(|| Block::Source(SHARES.to_owned())));
    document
}

/// What each anchor and the concrete take. Nothing, unless there is a plate with loads.
pub fn forces(design: &Design) -> Document {
    let mut document = Document::default();
    if has_loaded_plate(design) {
        document.heading("Anchor forces");
        document.table(force_table(design));
    }
    if let Some(bearing) = design.bearing().filter(|bearing| bearing.compression.0 > 0.0) {
        let [x, y] = [bearing.at.x, bearing.at.y].map(|at| at.0.round() + 0.0);
        document.paragraph(format!(
            "The concrete takes C = {:.2} at x = {x} mm, y = {y} mm. Its greatest stress is {:.2}, against a limit of {:.3} f_cd = {:.2} ({}).",
            bearing.compression,
            bearing.stress,
            bearing.factor,
            bearing.limit,
            design.clause(Mode::Bearing),
        ));
    }
    document
}

fn has_loaded_plate(design: &Design) -> bool {
    design.fastening().plate.is_some() && design.utilisation().is_some()
}

fn mode_table(design: &Design) -> Table {
    let mut table = Table::with_header(&["Mode", "Load", "Resistance", "Utilisation"], 1..=3);
    let mut push = |mode: Mode, load: Option<String>, resistance: String, used: Option<f32>| {
        let governs = if design.governing_mode() == Some(mode) { ", governs" } else { "" };
        let name = capitalised(&mode.to_string()) + governs;
        table.push([name, join(load, ""), resistance, join(used.map(ratio), "")]);
        table.bars.extend(used);
    };
    for (mode, resistance) in design.modes() {
        push(mode, design.load(mode).map(|load| format!("{load:.2}")), format!("{resistance:.2}"), design.ratio(mode));
    }
    if let Some(bearing) = design.bearing().filter(|bearing| bearing.compression.0 > 0.0) {
        let (stress, limit) = (bearing.stress, bearing.limit);
        push(Mode::Bearing, Some(format!("{stress:.2}")), format!("{limit:.2}"), design.ratio(Mode::Bearing));
    }
    // On a lever arm the resistance moves with the loads, so a pair of ratios does not give the utilisation.
    let together =
        design.utilisation().filter(|_| design.lever_arm().is_some()).map(|used| ("All loads together", used));
    let combined = pairs(design).filter(|(_, (beta_n, beta_v, _))| together.is_none() && beta_n.min(*beta_v) > 0.0);
    let combined =
        combined.filter_map(|(name, (beta_n, beta_v, rule))| Some((name, rule.utilisation(beta_n, beta_v)?)));
    for (name, used) in combined.chain(together) {
        table.push([name, "", "", &ratio(used)]);
        table.bars.push(used);
    }
    table
}

/// Each pair of ratios that is checked together, with its name.
fn pairs(design: &Design) -> impl Iterator<Item = (&'static str, (f32, f32, anchors::Interaction))> {
    let names: &[_] =
        if design.combined().count() > 1 { &["Combined, steel", "Combined, concrete"] } else { &["Combined"] };
    names.iter().copied().zip(design.combined())
}

fn force_table(design: &Design) -> Table {
    let header = ["Anchor", "x [mm]", "y [mm]", "N [kN]", "V [kN]", "V_x [kN]", "V_y [kN]"];
    let f = design.fastening();
    // A shear without an angle has no parts.
    let columns = if f.shear.is_some() && f.angle.is_none() { 5 } else { header.len() };
    let mut table = Table::with_header(&header[..columns], 1..columns);
    for (nth, force) in design.anchor_forces().enumerate() {
        let place = [(nth + 1) as f32, force.x.0 + 0.0, force.y.0 + 0.0].map(|number| number.to_string());
        let loads = [force.tension, force.shear, force.shear_x, force.shear_y].map(|load| decimals(load.0));
        table.push(place.into_iter().chain(loads).take(columns));
    }
    table
}

/// The governing resistances, and the combined check.
pub fn table(design: &Design) -> Table {
    let (f, mut table) = (design.fastening(), Table::default());
    let count = f32::from(f.anchor_count());
    let line = |resistance: Kn, mode: Mode| {
        let share = format!(" for the group, {:.2} per anchor", Kn(resistance.0 / count));
        format!("{resistance:.2}{} ({mode})", if count > 1.0 && f.plate.is_none() { &share } else { "" })
    };
    table.pair("N_Rd", line(design.n_rd(), design.n_mode()));
    table.pair("V_Rd", line(design.v_rd(), design.v_mode()));
    if let Some((tension, shear)) = design.recommended().filter(|_| f.plate.is_none()) {
        table.pair(
            "Recommended loads",
            format!("{tension:.2} in tension, {shear:.2} in shear (resistance / {LOAD_FACTOR})"),
        );
    }
    if let Some(moved) = f.seismic.and_then(|category| design.anchor().displacements(category)) {
        table.pair("Seismic", displacements(&moved));
    }
    if let Some(((beta_n, beta_v), used)) = design.ratios().zip(design.utilisation()) {
        let division = |mode: Mode, beta: f32| {
            let [load, resistance] = [design.load(mode), design.resistance(mode)].map(|kn| kn.map_or(0.0, |kn| kn.0));
            format!("{load:.2} / {resistance:.2} = {}", ratio(beta))
        };
        table.pair("β_N = N_Sd / N_Rd", division(design.n_mode(), beta_n));
        table.pair("β_V = V_Sd / V_Rd", division(design.v_mode(), beta_v));
        for (name, (beta_n, beta_v, rule)) in pairs(design) {
            let own = format!(", with β_N = {} and β_V = {}", ratio(beta_n), ratio(beta_v));
            table.pair(name, format!("{rule}{}", if rule == design.interaction() { "" } else { &own }));
        }
        let meaning = "the loads over the largest in the same proportions that pass";
        table.pair("Utilisation", format!("{} ({meaning}): {}", utilisation(used), verdict(design.passes())));
    }
    table
}

/// A seismic category's displacements in words.
pub fn displacements(moved: &Displacements) -> String {
    let dls = moved.tension_dls.zip(moved.shear_dls);
    let dls = dls.map_or(String::new(), |(n, v)| format!("; at damage limitation {n} and {v}"));
    format!("displacements δ_N = {}, δ_V = {}{dls}", moved.tension, moved.shear)
}
