//! The closed forms of the influencing factors, with the caps that their tables show. Callers
//! have checked the arguments.

use crate::{
    ConcreteClass,
    base::math::{cos_degrees, min, pow, sqrt, three_halves},
    source::figures::*,
};

/// x^y for one of the sheets' powers. That is a constant, so only its own branch is compiled.
#[inline]
fn raised(x: f32, y: f32) -> f32 {
    match y {
        0.5 => sqrt(x),
        1.5 => three_halves(x),
        _ => pow(x, y),
    }
}

/// x^y for an `x` near 1, by the series of ln and exp, for what is worked out at compile time.
const fn raised_exactly(x: f64, y: f64) -> f32 {
    const TERMS: u32 = 30;
    let z = (x - 1.0) / (x + 1.0);
    let mut ln = 0.0;
    let mut term = TERMS;
    while term > 0 {
        term -= 1;
        ln = ln * z * z + 2.0 * z / (2 * term + 1) as f64;
    }
    let mut exp = 1.0;
    let mut term = TERMS;
    while term > 0 {
        exp = 1.0 + exp * y * ln / term as f64;
        term -= 1;
    }
    exp as f32
}

pub fn f_b(cube_strength: f32) -> f32 {
    raised(cube_strength / BASE_STRENGTH, F_B_POWER)
}

pub fn f_b_p(cube_strength: f32) -> f32 {
    raised(cube_strength / BASE_STRENGTH, F_B_P_POWER)
}

/// [`f_b`] and [`f_b_p`] of one class.
#[derive(Clone, Copy)]
pub struct StrengthFactors {
    pub f_b: f32,
    pub f_b_p: f32,
}

/// Worked out at compile time.
pub static BY_CLASS: [StrengthFactors; ConcreteClass::ALL.len()] = array_of!(ConcreteClass::ALL.len(), |at| {
    let ratio = ConcreteClass::ALL[at].cube_strength().0 as f64 / BASE_STRENGTH as f64;
    StrengthFactors { f_b: raised_exactly(ratio, F_B_POWER as f64), f_b_p: raised_exactly(ratio, F_B_P_POWER as f64) }
});

#[inline]
pub fn f_1(c_over_c_cr: f32) -> f32 {
    min(F_1_BASE + F_1_SLOPE * c_over_c_cr, 1.0)
}

#[inline]
pub fn f_2(c_over_c_cr: f32) -> f32 {
    min(F_2_SCALE * (1.0 + c_over_c_cr), 1.0)
}

#[inline]
pub fn f_3(s_over_s_cr: f32) -> f32 {
    min(F_3_SCALE * (1.0 + s_over_s_cr), 1.0)
}

#[inline]
pub fn f_h_n(h_ef_over_typical: f32) -> f32 {
    raised(h_ef_over_typical, F_H_N_POWER)
}

/// Of the thickness over the sheet's base: a multiple of h_ef, or h_min.
#[inline]
pub fn f_h_sp(h_over_base: f32) -> f32 {
    const CAPPED_FROM: f32 = raised_exactly(F_H_SP_MAX as f64, 1.0 / F_H_SP_POWER as f64);
    if h_over_base >= CAPPED_FROM { F_H_SP_MAX } else { min(raised(h_over_base, F_H_SP_POWER), F_H_SP_MAX) }
}

#[inline]
pub fn f_re(h_ef: f32) -> f32 {
    min(F_RE_BASE + h_ef / F_RE_DEPTH, 1.0)
}

/// 1 / sqrt(cos² β + (sin β / its cap)²), for β in degrees.
#[inline]
pub fn f_beta(beta: f32) -> f32 {
    if beta >= F_BETA_ANGLE {
        return F_BETA_MAX;
    }
    let cos = cos_degrees(beta);
    1.0 / sqrt(cos * cos + (1.0 - cos * cos) * (1.0 / (F_BETA_MAX * F_BETA_MAX)))
}

#[inline]
pub fn f_h(h_over_c: f32) -> f32 {
    if h_over_c >= F_H_REACH { 1.0 } else { raised(h_over_c / F_H_REACH, F_H_POWER) }
}

#[inline]
pub fn f_h_tz(h_over_c: f32) -> f32 {
    if h_over_c >= F_H_REACH { 1.0 } else { raised(h_over_c / F_H_REACH, F_H_TZ_POWER) }
}

#[inline]
pub fn f_4_single(c_over_h_ef: f32) -> f32 {
    raised(c_over_h_ef, F_4_POWER)
}

/// For each of `n` anchors in line along the edge, `s` apart. `c` and `s` are in units of h_ef.
#[inline]
pub fn f_4(c: f32, n: f32, s: f32) -> f32 {
    f_4_single(c) * (F_4_REACH * c + (n - 1.0) * min(s, F_4_REACH * c)) / (F_4_REACH * n * c)
}

pub fn f_hef(h_ef_over_d: f32) -> f32 {
    F_HEF_SCALE * raised(h_ef_over_d, F_HEF_POWER)
}

#[inline]
pub fn f_c(c_over_d: f32) -> f32 {
    raised(c_over_d, -F_C_POWER)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_series_agree_with_f64() {
        for (x, y) in [(0.6, 0.5), (2.4, 0.5), (0.6, 0.1), (2.4, 0.1), (1.5, 1.5)] {
            assert_eq!(super::raised_exactly(x, y), f64::powf(x, y) as f32, "{x}^{y}");
        }
    }
}
