//! What the messages call each quantity.

use crate::Quantity;

#[derive(Clone, Copy)]
pub struct Words {
    pub name: &'static str,
    /// With the space before it.
    pub unit: &'static str,
    /// What stands before the value of its lower limit.
    pub lower_limit: &'static str,
    /// Likewise for the upper.
    pub upper_limit: &'static str,
}

impl Words {
    const fn new(name: &'static str, unit: &'static str) -> Self {
        Self { name, unit, lower_limit: "the limit of", upper_limit: "the limit of" }
    }

    const fn least(self, lower_limit: &'static str) -> Self {
        Self { lower_limit, ..self }
    }

    const fn most(self, upper_limit: &'static str) -> Self {
        Self { upper_limit, ..self }
    }

    const fn in_a_table(self) -> Self {
        self.least("the table's first entry,").most("the table's last entry,")
    }
}

pub const fn words(quantity: Quantity) -> Words {
    match quantity {
        Quantity::Thickness => Words::new("thickness", " mm").least("h_min ="),
        Quantity::Embedment => Words::new("embedment depth", " mm").least("h_ef,min =").most("h_ef,max ="),
        Quantity::EdgeDistance => Words::new("edge distance", " mm").least("c_min ="),
        Quantity::SpacingX => Words::new("spacing in x", " mm").least("s_min ="),
        Quantity::SpacingY => Words::new("spacing in y", " mm").least("s_min ="),
        Quantity::Tension => Words::new("tension", " kN"),
        Quantity::Shear => Words::new("shear", " kN"),
        Quantity::Angle => Words::new("angle", "°"),
        Quantity::LeverArm => Words::new("lever arm", " mm"),
        Quantity::Temperature => Words::new("temperature", " °C").in_a_table(),
        Quantity::Fixture => Words::new("fixture thickness", " mm").most("the longest anchor's t_fix ="),
        Quantity::Argument => Words::new("factor argument", "").in_a_table(),
        Quantity::EdgeAngle => Words::new("angle β", "°").in_a_table(),
        Quantity::Stress => Words::new("stress", " N/mm²").most("f_yd ="),
        Quantity::Force => Words::new("force", " kN").most("the bar's A_s f_yd ="),
        Quantity::FireForce => {
            Words::new("force in fire", " kN").most("the most that the connection can carry in this class,")
        }
        Quantity::Cover => Words::new("cover c_d", " mm").most("the clear cover in fire,"),
        Quantity::FireCover => Words::new("clear cover in fire", " mm").in_a_table(),
        Quantity::ClearCover => Words::new("least clear cover", " mm").least("c_d =").most("the clear cover in fire,"),
        Quantity::LapGap => Words::new("gap of the lap", " mm"),
        Quantity::Grip => Words::new("fixture thickness with any gap and grout", " mm")
            .least("t_fix,min =")
            .most("the longest anchor's t_fix ="),
        Quantity::LappedShare => Words::new("share of lapped bars", " %"),
        Quantity::StandOff => Words::new("stand-off", " mm"),
        Quantity::Grout => Words::new("grout thickness", " mm"),
        Quantity::PlateThickness => Words::new("plate thickness", " mm"),
        Quantity::Displacement => Words::new("displacement limit", " mm"),
        Quantity::Plate => Words::new("plate size", " mm"),
        Quantity::Position => Words::new("anchor position", " mm"),
        Quantity::Spacing => Words::new("distance between two anchors", " mm").least("s_min ="),
        Quantity::Grid => Words::new("grid of columns and rows", ""),
        Quantity::AxialForce => Words::new("axial force", " kN"),
        Quantity::ShearX => Words::new("shear in x", " kN"),
        Quantity::ShearY => Words::new("shear in y", " kN"),
        Quantity::Mx => Words::new("moment Mx", " kNm"),
        Quantity::My => Words::new("moment My", " kNm"),
        Quantity::Mz => Words::new("torsion Mz", " kNm"),
        Quantity::GammaC => Words::new("partial factor γ_c", ""),
        Quantity::Sustained => Words::new("sustained share", ""),
        Quantity::Length => Words::new("length", " mm").least("the fire table's first entry,").most("l_max ="),
    }
}
