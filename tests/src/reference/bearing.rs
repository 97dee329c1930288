//! The concrete under a plate.

use anchors::Side;

use super::{
    case::Case,
    geometry::{Rectangle, greatest, least},
};

/// The greatest stress over k f_cd. `None` without a plate.
pub fn ratio(case: &Case) -> Option<f64> {
    let compression = case.compression.as_ref()?;
    if compression.zone.is_empty() {
        return Some(0.0);
    }
    let zone = Rectangle::around(&compression.zone);
    let room = |side| case.member.distance(&compression.zone, side);
    let k = least([
        3.0,
        1.0 + 2.0 * room(Side::Right).min(room(Side::Left)) / zone.width(),
        1.0 + 2.0 * room(Side::Top).min(room(Side::Bottom)) / zone.height(),
        1.0 + case.h / zone.width().max(zone.height()),
    ]);
    let gamma_c = greatest(case.standards().into_iter().map(|standard| case.gamma_c(standard)));
    let has_grout = case.fastening.grout.is_some_and(|grout| grout.0 > 0.0);
    let joint_factor = if has_grout { 2.0 / 3.0 } else { 1.0 };
    Some(compression.stress / (joint_factor * k * case.f_ck / gamma_c))
}
