//! The concrete under a plate, as a partially loaded area.

use crate::{
    ConcreteClass, Mm, Mpa, Rectangle,
    base::math::{max, min},
};

pub const BEARING: &str = "EN 1992-1-1, 6.7";

/// The most that the concrete round a loaded area adds, as a factor.
pub const GREATEST_BEARING_FACTOR: f32 = 3.0;

/// f_cd: 3.1.6, with α_cc = 1.
pub fn design_strength(class: ConcreteClass, gamma_c: f32) -> Mpa {
    Mpa(class.cylinder_strength().0 / gamma_c)
}

/// k = √(A_c1 / A_c0), for the rectangle `loaded` on a `member` of thickness `h`. A_c1 has the shape
/// and the centre of A_c0. It lies within the member, and its sides are at most h longer.
pub fn bearing_factor(loaded: Rectangle, member: Rectangle, Mm(h): Mm) -> f32 {
    let size = loaded.size();
    let margins = member.margins(loaded);
    let mut k = GREATEST_BEARING_FACTOR;
    let mut limit_growth = |side: f32, room: f32| {
        // A side of no length can grow threefold in any room.
        if side > 0.0 {
            k = min(k, 1.0 + max(room, 0.0) / side);
        }
    };
    limit_growth(size.x, 2.0 * min(margins.left, margins.right));
    limit_growth(size.y, 2.0 * min(margins.bottom, margins.top));
    limit_growth(size.longer_part(), h);
    k
}
