//! The formulas of EN 1992-1-1, 8.4 and 8.7, for a straight bar of diameter `d`.

use super::Bond;
use crate::{
    Mm, Mpa,
    base::math::{max, min, sqrt},
};

/// f_bd: that for good bond, times η_1. 8.4.2.
pub fn bond_strength(Mpa(for_good_bond): Mpa, bond: Bond) -> Mpa {
    let eta_1 = match bond {
        Bond::Good => 1.0,
        Bond::Poor => 0.7,
    };
    Mpa(for_good_bond * eta_1)
}

/// l_b,rqd. 8.4.3.
pub fn basic_length(Mm(d): Mm, Mpa(stress): Mpa, Mpa(f_bd): Mpa) -> Mm {
    Mm(d / 4.0 * stress / f_bd)
}

/// The factor for the cover of a bar in tension. Table 8.2.
pub fn alpha_2(Mm(c_d): Mm, Mm(d): Mm) -> f32 {
    min(max(1.0 - 0.15 * (c_d - d) / d, 0.7), 1.0)
}

/// The factor for the share of lapped bars. 8.7.3.
pub fn alpha_6(lapped_percent: f32) -> f32 {
    min(max(sqrt(lapped_percent / 25.0), 1.0), 1.5)
}

/// l_b,min in tension. 8.4.4.
pub fn minimum_in_tension(Mm(basic): Mm, Mm(d): Mm) -> Mm {
    Mm(max(0.3 * basic, max(10.0 * d, 100.0)))
}

/// l_b,min in compression. 8.4.4.
pub fn minimum_in_compression(Mm(basic): Mm, Mm(d): Mm) -> Mm {
    Mm(max(0.6 * basic, max(10.0 * d, 100.0)))
}

/// l_0,min. 8.7.3.
pub fn minimum_lap(alpha_6: f32, Mm(basic): Mm, Mm(d): Mm) -> Mm {
    Mm(max(0.3 * alpha_6 * basic, max(15.0 * d, 200.0)))
}

/// What a lap grows by: as much as the gap between its bars exceeds 4 d. 8.7.2.
pub fn length_for_gap(Mm(gap): Mm, Mm(d): Mm) -> Mm {
    Mm(max(gap - 4.0 * d, 0.0))
}

/// l_bd, or l_0 before the gap is added. 8.4.4 and 8.7.3.
pub fn design_length(alpha_2: f32, alpha_6: f32, Mm(basic): Mm, Mm(minimum): Mm) -> Mm {
    Mm(max(alpha_2 * alpha_6 * basic, minimum))
}
