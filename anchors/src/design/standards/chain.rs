//! Each formula is written once and run in two ways: as a bare `f32`, or as a
//! [`Calculation`](crate::Calculation) that keeps every step. Both give the same bits.
//!
//! The methods of `f32` ignore their texts, so that a firmware links no formula's text.

/// A resistance being worked out.
///
/// Its value is in kN. A `text` is `symbol` or `symbol = formula`. Each `{name}` in it stands for the next of `inputs`.
pub trait Chain: Copy + 'static {
    /// The start of a chain of factors, for [`Self::then`].
    const ONE: Self;
    /// Whether anything but the value is kept.
    const HAS_STEPS: bool;

    fn basic(text: &'static str, inputs: &[f32], kn: f32) -> Self;
    fn then(self, factors: &Self) -> Self;
    fn times(self, text: &'static str, inputs: &[f32], factor: f32) -> Self;
    fn at_most(self, text: &'static str, inputs: &[f32], kn: f32) -> Self;
    fn kn(&self) -> f32;

    /// Names the source of each step that has none yet.
    #[inline]
    fn cite(self, _clause: &'static str) -> Self {
        self
    }

    /// Says how wide one anchor's failure body is, for a drawing.
    #[inline]
    fn reaching(self, _width: f32) -> Self {
        self
    }
}

impl Chain for f32 {
    const ONE: Self = 1.0;
    const HAS_STEPS: bool = false;

    #[inline]
    fn then(self, factors: &Self) -> Self {
        self * factors
    }

    #[inline]
    fn basic(_: &'static str, _: &[f32], kn: f32) -> Self {
        kn
    }

    #[inline]
    fn times(self, _: &'static str, _: &[f32], factor: f32) -> Self {
        self * factor
    }

    #[inline]
    fn at_most(self, _: &'static str, _: &[f32], kn: f32) -> Self {
        crate::base::math::min(self, kn)
    }

    #[inline]
    fn kn(&self) -> f32 {
        *self
    }
}
