//! The few functions that the formulas need, with the same bits on every target.
//!
//! Powers and the cosine are polynomials in fixed point. `libm` serves every argument to the last
//! bit, which costs kilobytes, and floats take a core without an FPU five times as long.

use core::f32::consts::FRAC_1_SQRT_2;

pub use libm::sqrtf as sqrt;

const MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;
/// The bits after the point of a number below 2.
const FINE: u32 = 30;
/// Those of a number within ±½.
const HALF: u32 = 32;
/// Those of a logarithm.
const LOG: u32 = 24;
/// Those of an exponent.
const EXPONENT: u32 = 26;

#[inline]
fn product(a: i32, b: i32, dropped_bits: u32) -> i32 {
    ((i64::from(a) * i64::from(b)) >> dropped_bits) as i32
}

/// t times a polynomial in t, by Horner's rule. t has `bits` after the point, and the result `FINE`.
/// The coefficients, highest first, interpolate at the Chebyshev nodes of t's range.
macro_rules! times_polynomial {
    ($t:ident, $bits:ident, [$($coefficient:literal),*]) => {{
        let mut sum = 0_i32;
        $(sum = product(sum.wrapping_add(const { ($coefficient * (1 << FINE) as f64) as i32 }), $t, $bits);)*
        sum
    }};
}

/// x^1.5.
#[inline]
pub fn three_halves(x: f32) -> f32 {
    x * sqrt(x)
}

/// x^y as 2^(y log2 x), for x and a result from 10^-30 to 10^30, and y within ±30.
#[inline]
pub fn pow(x: f32, y: f32) -> f32 {
    pow_fixed(x, (y * (1 << EXPONENT) as f32) as i32)
}

#[allow(clippy::approx_constant, reason = "the first coefficients are near log2 e and ln 2")]
fn pow_fixed(x: f32, y: i32) -> f32 {
    const ONE: i32 = 1_f32.to_bits() as i32;
    // x = (1 + t) 2^e, with 1 + t from √½ to √2. Below 1, a float's steps are half as long.
    let e = (x.to_bits() as i32).wrapping_sub(FRAC_1_SQRT_2.to_bits() as i32) >> MANTISSA_BITS;
    let steps = (x.to_bits() as i32).wrapping_sub(e << MANTISSA_BITS).wrapping_sub(ONE);
    let t = steps << (HALF - MANTISSA_BITS - u32::from(steps < 0));
    let log2 = times_polynomial!(
        t,
        HALF,
        [-0.142759734, 0.232652579, -0.249271822, 0.287288882, -0.360225182, 0.480916708, -0.721352931, 1.442694995]
    );
    let power = product((e << LOG).wrapping_add(log2 >> (FINE - LOG)), y, EXPONENT);

    // power = e + t, with t within ±½, and the same steps back.
    let e = power.wrapping_add(1 << (LOG - 1)) >> LOG;
    let t = power << (HALF - LOG);
    let above_one = times_polynomial!(t, HALF, [0.001338130, 0.009666369, 0.055503810, 0.240223490, 0.693147181]);
    let steps = above_one >> (FINE - MANTISSA_BITS - u32::from(above_one < 0));
    f32::from_bits(ONE.wrapping_add(steps).wrapping_add(e << MANTISSA_BITS) as u32)
}

/// cos x for x from 0° to 90°.
pub fn cos_degrees(degrees: f32) -> f32 {
    const ONE: i32 = 1 << FINE;
    let share = (degrees * (ONE as f32 / 90.0)) as i32;
    let t = product(share, share, FINE);
    let below_one = times_polynomial!(t, FINE, [-0.00002405, 0.000918259, -0.020863124, 0.253669463, -1.233700549]);
    ONE.wrapping_add(below_one) as f32 * (1.0 / ONE as f32)
}

/// The lesser of two numbers that are not NaN. `f32::min` is a library call on a Cortex-M.
#[inline]
pub const fn min(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

/// The greater of two numbers that are not NaN.
#[inline]
pub const fn max(a: f32, b: f32) -> f32 {
    if b > a { b } else { a }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_agree_with_f64() {
        for tenth in 0..=900 {
            let degrees = tenth as f32 / 10.0;
            assert!((f64::from(cos_degrees(degrees)) - f64::from(degrees).to_radians().cos()).abs() < 3e-7);
        }
        for step in -6000..=6000 {
            let x = 10_f32.powf(step as f32 / 1000.0);
            for y in [-0.19, 0.1, 0.2, 2.0 / 3.0, 1.68] {
                assert!((f64::from(pow(x, y)) / f64::from(x).powf(f64::from(y)) - 1.0).abs() < 3e-6, "{x}^{y}");
            }
        }
    }
}
