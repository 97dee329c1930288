//! Lengths in two bytes.

/// A length in steps of 1 / `PER_MM` mm. It gives back the very `f32` that its decimals are read as.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Length<const PER_MM: u16 = 20>(pub(super) u16);

/// A critical edge distance. It is half of a spacing, so its steps are half as long.
pub type HalfLength = Length<40>;

/// The nearest step. The generators have checked that their lengths fit.
pub const fn mm<const PER_MM: u16>(length: f32) -> Length<PER_MM> {
    Length((PER_MM as f32 * length + 0.5) as u16)
}

impl<const PER_MM: u16> Length<PER_MM> {
    pub const STEP: f32 = Self(1).mm();
    pub const MAX: f32 = Self(u16::MAX).mm();

    pub const fn from_steps(steps: u16) -> Self {
        Self(steps)
    }

    pub const fn exactly(length: f32) -> Option<Self> {
        let nearest = mm(length);
        if nearest.mm() == length { Some(nearest) } else { None }
    }

    #[inline]
    pub const fn mm(self) -> f32 {
        if cfg!(not(all(target_arch = "arm", not(target_abi = "eabihf")))) {
            return self.divided();
        }
        // Without an FPU a division is slow, and most lengths are whole.
        let whole = (self.0 as u32 * const { 65_536_u32.div_ceil(PER_MM as u32) }) >> 16;
        if whole * PER_MM as u32 == self.0 as u32 { whole as f32 } else { self.divided() }
    }

    #[cfg_attr(all(target_arch = "arm", not(target_abi = "eabihf")), inline(never))]
    const fn divided(self) -> f32 {
        self.0 as f32 / PER_MM as f32
    }
}
