//! The influencing factors, by closed form and by interpolation in their printed tables.
//!
//! Design uses the closed forms. Interpolation reproduces a calculation made from the page.
//!
//! ```
//! use anchors::factors::F_BETA;
//!
//! assert_eq!(F_BETA.interpolate(60.0)?, 1.64);
//! assert!((F_BETA.formula(60.0)? - 1.644).abs() < 0.001);
//! assert_eq!(F_BETA.interpolate(135.0)?, 2.5); // its last column is headed "≥ 90°"
//! assert!(anchors::factors::F_C.interpolate(41.0).is_err()); // this one's is not
//!
//! const AT_65: Result<f32, anchors::Error> = F_BETA.interpolate(65.0); // worked out by the compiler
//! assert!((AT_65? - 1.805).abs() < 0.001);
//! # Ok::<(), anchors::Error>(())
//! ```

pub(crate) mod forms;
mod generated;
mod interpolation;

use self::{generated as printed, interpolation::Nodes};
use crate::{Error, Mm, Quantity, base::slices::get, source::figures::F_H_SP_DEPTHS};

/// A factor of one variable.
///
/// ```
/// use anchors::factors::F_B;
///
/// assert_eq!(F_B.interpolate(37.0)?, 1.22);
/// assert!((F_B.formula(37.0)? - 1.2166).abs() < 0.0001);
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Factor {
    form: fn(f32) -> f32,
    nodes: Nodes,
    argument: Quantity,
}

const fn factor(form: fn(f32) -> f32, nodes: Nodes) -> Factor {
    Factor { form, nodes, argument: Quantity::Argument }
}

/// Concrete strength: (f_ck,cube / 25)^0.5, of the cube strength in N/mm².
pub const F_B: Factor = factor(forms::f_b, printed::F_B);
/// Concrete strength, for bond: (f_ck,cube / 25)^0.1, of the cube strength in N/mm².
pub const F_B_P: Factor = factor(forms::f_b_p, printed::F_B_P);
/// Edge distance: 0.7 + 0.3 c/c_cr ≤ 1, of c/c_cr. It serves cone and splitting.
pub const F_1: Factor = factor(forms::f_1, printed::F_1);
/// Edge distance: 0.5 (1 + c/c_cr) ≤ 1, of c/c_cr.
pub const F_2: Factor = factor(forms::f_2, printed::F_2);
/// Spacing: 0.5 (1 + s/s_cr) ≤ 1, of s/s_cr.
pub const F_3: Factor = factor(forms::f_3, printed::F_3);
/// Thickness, for splitting of HST and HSV-F: (h / 2 h_ef)^(2/3) ≤ 1.5, of h/h_ef.
pub const F_H_SP: Factor = factor(|h_over_h_ef| forms::f_h_sp(h_over_h_ef / F_H_SP_DEPTHS), printed::F_H_SP);
/// Thickness, for splitting of HSA and HSA-F: (h/h_min)^(2/3) ≤ 1.5, of h/h_min.
pub const F_H_SP_MIN: Factor = factor(forms::f_h_sp, printed::F_H_SP_MIN);
/// Dense reinforcement: 0.5 + h_ef/200 ≤ 1, of h_ef in mm.
pub const F_RE: Factor = factor(forms::f_re, printed::F_RE);
/// Direction of shear: (cos² β + (sin β / 2.5)²)^-0.5, of β from 0 to 180 degrees; 2.5 from 90.
pub const F_BETA: Factor = Factor { argument: Quantity::EdgeAngle, ..factor(forms::f_beta, printed::F_BETA) };
/// Thickness, for edge failure: (h / 1.5 c)^0.5 ≤ 1, of h/c.
pub const F_H: Factor = factor(forms::f_h, printed::F_H);
/// Thickness, for edge failure of HIT-TZ: (h / 1.5 c)^(2/3) ≤ 1, of h/c.
pub const F_H_TZ: Factor = factor(forms::f_h_tz, printed::F_H_TZ);
/// Embedment, for edge failure: 0.05 (h_ef/d)^1.68, of h_ef/d.
pub const F_HEF: Factor = factor(forms::f_hef, printed::F_HEF);
/// Edge distance, for edge failure: (d/c)^0.19, of c/d.
pub const F_C: Factor = factor(forms::f_c, printed::F_C);
/// Edge distance, for edge failure of a single anchor: (c/h_ef)^1.5, of c/h_ef.
pub const F_4_SINGLE: Factor = factor(forms::f_4_single, printed::F_4_SINGLE);
/// Edge distance and spacing, for edge failure of a pair: (c/h_ef)^1.5 (1 + s / 3c) / 2, s ≤ 3c.
pub const F_4_PAIR: PairFactor = PairFactor(());

impl Factor {
    /// The closed form at `x`. It has no limits of a sheet's: design enforces those.
    ///
    /// # Errors
    ///
    /// If `x` is not a positive number of moderate size, or for f_β an angle from 0 to 180.
    pub fn formula(&self, x: f32) -> Result<f32, Error> {
        self.argument.check(x).map(self.form)
    }

    /// The printed table at `x`: its own value at a node, and a straight line between nodes.
    ///
    /// Flash: [0.4 KB](crate#flash "factor") for the first factor.
    ///
    /// # Errors
    ///
    /// If `x` is outside the table, unless it lies beyond a last column headed `≥`.
    pub const fn interpolate(&self, x: f32) -> Result<f32, Error> {
        let Nodes { x: axis, y, holds_last } = &self.nodes;
        let x = attempt!(self.argument.check(x));
        let place = attempt!(axis.place(self.argument, x, *holds_last));
        Ok(place.of(y))
    }
}

/// The factor of two variables, [`F_4_PAIR`].
///
/// ```
/// use anchors::factors::F_4_PAIR;
///
/// // 2^1.5 × (1 + 3 / (3 × 2)) / 2
/// assert_eq!(F_4_PAIR.interpolate(2.0, 3.0)?, 2.12);
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct PairFactor(());

impl PairFactor {
    /// The closed form, for each anchor of the pair.
    ///
    /// # Errors
    ///
    /// If an argument is not a positive number of moderate size.
    pub fn formula(&self, c_over_h_ef: f32, s_over_h_ef: f32) -> Result<f32, Error> {
        let c = Quantity::Argument.check(c_over_h_ef)?;
        let s = Quantity::Argument.check(s_over_h_ef)?;
        Ok(forms::f_4(c, 2.0, s))
    }

    /// The printed table, interpolated bilinearly.
    ///
    /// Flash: [2.0 KB](crate#flash "pair-factor").
    ///
    /// # Errors
    ///
    /// If an argument is outside the table.
    pub const fn interpolate(&self, c_over_h_ef: f32, s_over_h_ef: f32) -> Result<f32, Error> {
        let argument = Quantity::Argument;
        let c = attempt!(argument.check(c_over_h_ef));
        let s = attempt!(argument.check(s_over_h_ef));
        let row = attempt!(printed::F_4_SINGLE.x.place(argument, c, false));
        let column = attempt!(printed::F_4_SPACINGS.place(argument, s, false));
        Ok(match (get(printed::F_4_PAIR, row.at), get(printed::F_4_PAIR, row.at + 1)) {
            (Some(below), Some(above)) => row.between(column.of(below), column.of(above)),
            (Some(last), None) => column.of(last),
            _ => 0.0,
        })
    }
}

/// Embedment, for bond: h_ef / h_ef,typ. The sheets print no table of it.
///
/// # Errors
///
/// If either depth is not a positive length.
pub const fn f_h_p(h_ef: Mm, typical: Mm) -> Result<f32, Error> {
    let h_ef = attempt!(Quantity::Embedment.check(h_ef.0));
    let typical = attempt!(Quantity::Embedment.check(typical.0));
    Ok(h_ef / typical)
}

/// Embedment, for cone and splitting: (h_ef / h_ef,typ)^1.5. The sheets print no table of it.
///
/// # Errors
///
/// If either depth is not a positive length.
pub fn f_h_n(h_ef: Mm, typical: Mm) -> Result<f32, Error> {
    f_h_p(h_ef, typical).map(forms::f_h_n)
}
