//! Lengths in two bytes.

/// A length in steps of 1 / `PER_MM` mm. It gives back the very `f32` that its decimals are read as.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Length<const PER_MM: u16 = 20>(u16);

/// A critical edge distance. It is half of a spacing, so its steps are half as long.
pub type HalfLength = Length<40>;

/// The nearest step. The generators have checked that their lengths fit.
#[inline]
pub const fn mm<const PER_MM: u16>(length: f32) -> Length<PER_MM> {
    Length((PER_MM as f32 * length + 0.5) as u16)
}

const DIVIDES_SLOWLY: bool = cfg!(all(target_arch = "arm", not(target_abi = "eabihf")));

impl<const PER_MM: u16> Length<PER_MM> {
    /// The steps in a millimetre.
    pub const STEPS_PER_MM: u16 = PER_MM;
    /// One step, in mm.
    pub const STEP: f32 = Self(1).mm();
    /// The greatest length, in mm.
    pub const MAX: f32 = Self(u16::MAX).mm();

    /// `length` in mm, if it is a whole number of steps that fits.
    pub const fn exactly(length: f32) -> Option<Self> {
        let nearest = mm(length);
        if nearest.mm() == length { Some(nearest) } else { None }
    }

    /// `self < other`, which is not yet `const`.
    #[inline]
    pub const fn is_less_than(self, other: Self) -> bool {
        self.0 < other.0
    }

    /// In millimetres.
    #[inline]
    pub const fn mm(self) -> f32 {
        if DIVIDES_SLOWLY {
            // Most lengths are whole millimetres, which a product with the reciprocal finds.
            let steps = self.0 as u32;
            let whole = (steps * const { 65_536_u32.div_ceil(PER_MM as u32) }) >> 16;
            if whole * PER_MM as u32 == steps {
                return whole as f32;
            }
        }
        self.divided()
    }

    // Inlined on a Cortex-M0, the division is always done: that breaks the budget `instructions simplified-stud`.
    #[cfg_attr(all(target_arch = "arm", not(target_abi = "eabihf")), inline(never))]
    const fn divided(self) -> f32 {
        self.0 as f32 / PER_MM as f32
    }
}
