//! The few functions that the formulas need, in `f32` alone, with the same bits on every target.

pub use libm::sqrtf as sqrt;

/// x^1.5.
#[inline]
pub fn three_halves(x: f32) -> f32 {
    x * sqrt(x)
}

/// x^y for x above 0. The arguments here are moderate, so `libm::powf`'s extra precision would
/// only cost time and flash.
pub fn pow(x: f32, y: f32) -> f32 {
    libm::expf(y * libm::logf(x))
}

/// cos x for x from 0° to 90°, by its series. `libm::cosf` works in `f64`, which costs a
/// microcontroller 8 KB.
pub fn cos_degrees(degrees: f32) -> f32 {
    let x = degrees.to_radians();
    let terms = [1.0 / 132.0, 1.0 / 90.0, 1.0 / 56.0, 1.0 / 30.0, 1.0 / 12.0, 1.0 / 2.0];
    terms.iter().fold(1.0, |rest, term| 1.0 - x * x * term * rest)
}

/// The lesser of two numbers that are not NaN. `f32::min` is a library call on a Cortex-M.
#[inline(always)]
pub const fn min(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

/// The greater of two numbers that are not NaN.
#[inline(always)]
pub const fn max(a: f32, b: f32) -> f32 {
    if b > a { b } else { a }
}

/// The `n`th root of an `x` near 1, by Newton's method, for tables worked out at compile time.
pub const fn root(x: f64, n: u32) -> f64 {
    let (mut y, mut round) = (1.0, 0);
    while round < 30 {
        let (mut power, mut factors) = (1.0, 1);
        while factors < n {
            power *= y;
            factors += 1;
        }
        y += (x / power - y) / n as f64;
        round += 1;
    }
    y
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
        for step in -60..=60 {
            let x = 10_f32.powf(step as f32 / 10.0);
            for y in [-0.19, 0.1, 0.2, 2.0 / 3.0, 1.68] {
                assert!((f64::from(pow(x, y)) / f64::from(x).powf(f64::from(y)) - 1.0).abs() < 3e-6, "{x}^{y}");
            }
        }
        for (x, n) in [(0.6, 2), (2.4, 2), (0.6, 10), (2.4, 10)] {
            assert!((root(x, n) - x.powf(1.0 / f64::from(n))).abs() < 1e-14);
        }
    }
}
