//! What each anchor and the concrete take from a plate.

use anchors::{Bearing, Design, Kn, Mode};

use crate::{
    format::{
        document::{Document, Table},
        unsigned_zero,
    },
    outcome::pressed_bearing,
};

/// Nothing, unless there is a plate with loads.
pub fn document(design: &Design) -> Document {
    let mut document = Document::default();
    if has_loaded_plate(design) {
        document.heading("Anchor forces");
        document.table(table(design));
    }
    if let Some(bearing) = pressed_bearing(design) {
        document.paragraph(compression(design, bearing));
    }
    document
}

pub fn has_loaded_plate(design: &Design) -> bool {
    design.fastening().plate.is_some() && design.utilisation().is_some()
}

fn table(design: &Design) -> Table {
    // A shear without an angle has no parts along x and y.
    let shear_has_parts = design.fastening().shear.is_none() || design.fastening().angle.is_some();
    let mut header = vec!["Anchor", "x [mm]", "y [mm]", "N [kN]", "V [kN]"];
    if shear_has_parts {
        header.extend(["V_x [kN]", "V_y [kN]"]);
    }
    let mut table = Table::with_header(&header, 1..header.len());
    for (index, force) in design.anchor_forces().enumerate() {
        let mut row = vec![
            (index + 1).to_string(),
            unsigned_zero(force.x.0).to_string(),
            unsigned_zero(force.y.0).to_string(),
            two_decimals(force.tension),
            two_decimals(force.shear),
        ];
        if shear_has_parts {
            row.extend([two_decimals(force.shear_x), two_decimals(force.shear_y)]);
        }
        table.push(row);
    }
    table
}

/// Without the unit, and with no sign on a zero.
fn two_decimals(Kn(force): Kn) -> String {
    format!("{:.2}", if force.abs() < 0.005 { 0.0 } else { force })
}

fn compression(design: &Design, bearing: Bearing) -> String {
    let Bearing { compression, at, stress, limit, factor, .. } = bearing;
    let x = unsigned_zero(at.x.0.round());
    let y = unsigned_zero(at.y.0.round());
    let clause = design.clause(Mode::Bearing);
    format!(
        "The concrete takes C = {compression:.2} at x = {x} mm, y = {y} mm. Its greatest stress is {stress:.2}, \
         against a limit of {factor:.3} f_cd = {limit:.2} ({clause})."
    )
}
