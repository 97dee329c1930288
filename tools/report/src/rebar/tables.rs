//! The tables of a bar's calculation.

use anchors::{
    Mm,
    figures::FIRE_LAP_DIAMETERS,
    rebar::{self, Bond, Demand, Fire, Joint, Lengths},
};

use crate::{
    format::{document::Table, yes_no},
    parts::{self, origin, sourced},
};

/// A least length to 0.1 mm, rounded up so that it passes if typed.
pub fn rounded_up(Mm(length): Mm) -> Mm {
    let mut tenths = (10.0 * length).round();
    if tenths / 10.0 < length {
        tenths += 1.0;
    }
    Mm(tenths / 10.0)
}

pub fn inputs(lengths: &Lengths) -> Table {
    let connection = &lengths.connection;
    let loading = if connection.compression { "compression" } else { "tension" };
    let mut table = Table::default();
    table.pair("Bar", format!("d = {}, in {loading}", lengths.bar.diameter()));
    table.pair("Mortar", rebar::sheet().mortar.unwrap_or_default());
    table.pair("Approval", parts::approval(rebar::sheet()));
    table.pair("Concrete", format!("{}, {} bond", connection.concrete, connection.bond));
    table.pair("Drilling", connection.drilling);
    table.pair("Drilling aid", yes_no(connection.drilling_aid));
    if let Demand::Force(force) = connection.demand {
        table.pair("Force", force);
    }
    add_if_given(&mut table, "Cover c_d", connection.cover);
    add_if_given(&mut table, "Least clear cover", connection.clear_cover);
    add_if_given(&mut table, "Gap of the lap", connection.lap_gap);
    add_if_given(&mut table, "Lapped bars", connection.lapped_percent.map(|percent| format!("{percent} %")));
    add_if_given(&mut table, "Force in fire", connection.fire_force);
    add_if_given(&mut table, "Clear cover in fire", connection.fire_cover);
    table
}

fn add_if_given(table: &mut Table, name: &str, value: Option<impl ToString>) {
    if let Some(value) = value {
        table.pair(name, value);
    }
}

pub fn cold(lengths: &Lengths) -> Table {
    let connection = &lengths.connection;
    let stress_working = match connection.demand {
        Demand::Yield => "f_yk / 1.15",
        Demand::Force(_) => "force / A_s",
        _ => "given",
    };
    let bond_working = match connection.bond {
        Bond::Good => origin(lengths.printed_bond),
        Bond::Poor => format!("0.7 × {}, {}", lengths.printed_bond.value().0, origin(lengths.printed_bond)),
    };
    let mut table = Table::of_steps();
    table.push(["σ_sd", &format!("{:.1}", lengths.stress), stress_working]);
    table.push(["f_bd", &format!("{:.2}", lengths.bond_strength), &bond_working]);
    table.push(["l_b,rqd", &format!("{:.1}", lengths.basic), "(d / 4) σ_sd / f_bd"]);
    table.push(["α_2", &format!("{:.3}", lengths.alpha_2), "1 - 0.15 (c_d - d) / d, from 0.7 to 1; 1 in compression"]);
    let minimum = format!("{:.1}", lengths.minimum);
    let length = format!("{:.1}", lengths.cold);
    if connection.joint == Joint::Lap {
        table.push(["α_6", &format!("{:.3}", lengths.alpha_6), "√(ρ / 25), from 1 to 1.5"]);
        table.push(["l_0,min", &minimum, "max(0.3 α_6 l_b,rqd, 15 d, 200)"]);
        table.push(["For the gap", &format!("{:.1}", lengths.for_gap), "gap - 4 d ≥ 0"]);
        table.push(["l_0", &length, "α_2 α_6 l_b,rqd ≥ l_0,min, plus that for the gap"]);
    } else {
        let share = if connection.compression { 0.6 } else { 0.3 };
        table.push(["l_b,min", &minimum, &format!("max({share} l_b,rqd, 10 d, 100)")]);
        table.push(["l_bd", &length, "α_2 l_b,rqd ≥ l_b,min"]);
    }
    table
}

pub fn clearance(lengths: &Lengths) -> Table {
    let clearance = &lengths.clearance;
    let depth_working = if lengths.connection.length.is_some() { "the length given" } else { "the length required" };
    let cover_check = check(clearance.cover, clearance.cover_passes());
    let cover_working = format!("{} + {} l_v ≥ 2 d{cover_check}", clearance.base.0, clearance.drift_percent / 100.0);
    let spacing_check = check(clearance.spacing, clearance.spacing_passes());
    let spacing_working = format!("max(5 d, 50) between centres{spacing_check}");
    let mut table = Table::of_steps();
    table.push(["l_v", &format!("{:.1}", clearance.hole_depth), depth_working]);
    table.push(["Least cover", &format!("{:.1}", rounded_up(clearance.least_cover)), &cover_working]);
    table.push(["Least spacing", &format!("{:.1}", clearance.least_spacing), &spacing_working]);
    table
}

/// Whether a length is enough, to follow its rule. Nothing, if none is given.
fn check(given: Option<Mm>, passes: Option<bool>) -> String {
    match given.zip(passes) {
        Some((length, true)) => format!("; {length} is enough"),
        Some((length, false)) => format!("; {length} is too little"),
        None => String::new(),
    }
}

pub fn fire(lengths: &Lengths, fire: &Fire) -> Table {
    let mut table = Table::of_steps();
    let length_working;
    let resistance_working;
    if let Some(tau) = fire.bond_stress {
        table.push(["τ_T".to_owned(), tau.value().to_string(), origin(tau)]);
        length_working = "F_s,T / (π d τ_T), plus that for the gap";
        resistance_working = format!(
            "l π d τ_T for a lap of l_0 or more, up to the steel's force in fire; \
             l is the lap less that for the gap, at most {FIRE_LAP_DIAMETERS} d"
        );
    } else {
        length_working = "the first row of the table that carries the force";
        resistance_working = fire.printed_force.map_or("below the table".to_owned(), origin);
    }
    if let Some(length) = fire.length {
        table.push(["Length for the force", &format!("{length:.1}"), length_working]);
    }
    let provided = lengths.connection.length.unwrap_or(lengths.required);
    table.push([format!("Resistance at {provided:.1}"), format!("{:.2}", fire.resistance), resistance_working]);
    table
}

pub fn drilling(lengths: &Lengths) -> Table {
    let mut table = Table::default();
    sourced(&mut table, "Drill bit d_0", lengths.drill_bit);
    sourced(&mut table, "Smaller bit, for this length", lengths.smaller_drill_bit);
    sourced(&mut table, "Deepest hole l_max", lengths.bar.max_length());
    table
}
