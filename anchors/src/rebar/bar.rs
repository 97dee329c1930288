//! One size of bar.

use core::f32::consts::PI;

use super::record::BarRecord;
use crate::{
    ConcreteClass, Error, Figure, Mm, Mpa, Quantity,
    base::slices::{entry, get},
    rebar::generated::{BARS, BOND_CLASSES, SMALL_BIT_DEPTH},
};

/// The partial factor of reinforcing steel.
const GAMMA_S: f32 = 1.15;

/// A diameter of post-installed bar that the sheet covers. Its lookups work in constants too.
///
/// ```
/// use anchors::{ConcreteClass, Kn, Mm, Mpa, rebar::{Bar, FireClass}};
///
/// const BAR: Bar = match Bar::new(Mm(12.0)) { Ok(bar) => bar, Err(_) => panic!() };
/// assert_eq!(const { BAR.bond_strength(ConcreteClass::C25_30) }?.value(), Mpa(2.7));
/// assert_eq!(const { BAR.fire_anchorage(FireClass::R90, Mm(220.0)) }?.value(), Kn(27.0));
/// # Ok::<(), anchors::Error>(())
/// ```
///
/// ```
/// use anchors::{ConcreteClass, Mm, Mpa, rebar::Bar};
///
/// assert_eq!(Bar::new(Mm(16.0))?.bond_strength(ConcreteClass::C25_30)?.value(), Mpa(2.7));
/// assert!(Bar::new(Mm(15.0)).is_err());
/// # Ok::<(), anchors::Error>(())
/// ```
///
/// Flash: [1.5 KB](crate#flash "bar") for the lookups of every bar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bar(usize);

keywords! {
    /// How the hole is drilled.
    #[non_exhaustive]
    pub enum Drilling, "a way of drilling" {
        /// With a rotary hammer.
        Hammer = "hammer",
        /// With compressed air.
        CompressedAir = "compressed-air",
    }
}

impl Bar {
    /// The bar of this diameter.
    ///
    /// # Errors
    ///
    /// If the sheet has none.
    pub const fn new(diameter: Mm) -> Result<Self, Error> {
        let mut index = 0;
        while let Some(bar) = get(&BARS, index) {
            if bar.diameter == diameter.0 {
                return Ok(Self(index));
            }
            index += 1;
        }
        Err(Error::Bar(diameter))
    }

    /// Every bar, thinnest first.
    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..BARS.len()).map(Self)
    }

    /// The nominal diameter.
    pub const fn diameter(self) -> Mm {
        Mm(self.record().diameter)
    }

    /// f_yd: the yield strength over 1.15.
    pub const fn design_strength(self) -> Mpa {
        Mpa(self.record().f_yk / GAMMA_S)
    }

    /// l_max, the deepest hole.
    pub const fn max_length(self) -> Figure<Mm> {
        self.record().l_max
    }

    /// f_bd in good bond conditions. A class between two printed ones takes the lower's.
    ///
    /// # Errors
    ///
    /// If the class is weaker than any printed.
    pub const fn bond_strength(self, class: ConcreteClass) -> Result<Figure<Mpa>, Error> {
        let mut strength = Err(Error::Concrete(class));
        let mut index = 0;
        while let Some(&cube_strength) = get(BOND_CLASSES, index)
            && let Some(&printed) = get(self.record().bond, index)
            && cube_strength <= class.cube_strength().0
        {
            strength = Ok(printed);
            index += 1;
        }
        strength
    }

    /// The drill bit for a hole of any depth.
    ///
    /// # Errors
    ///
    /// If the sheet does not allow this way of drilling for this bar.
    pub const fn drill_bit(self, drilling: Drilling) -> Result<Figure<Mm>, Error> {
        match (drilling, self.record().air_bit) {
            (Drilling::Hammer, _) => Ok(self.record().hammer_bit),
            (Drilling::CompressedAir, Some(bit)) => Ok(bit),
            (Drilling::CompressedAir, None) => Err(Error::AirDrilling(self.diameter())),
        }
    }

    /// The smaller hammer bit that thin bars may take, and the deepest hole that it may drill.
    pub const fn smaller_drill_bit(self) -> Option<(Figure<Mm>, Mm)> {
        match self.record().small_hammer_bit {
            Some(bit) => Some((bit, Mm(SMALL_BIT_DEPTH))),
            None => None,
        }
    }

    /// Refuses a length above l_max.
    pub(super) const fn check_length(self, Mm(length): Mm) -> Result<f32, Error> {
        Quantity::Length.at_most(length, self.max_length().value().0)
    }

    /// A_s in mm².
    pub(super) const fn area(self) -> f32 {
        0.25 * PI * self.record().diameter * self.record().diameter
    }

    /// Its place in the generated tables.
    pub(super) const fn index(self) -> usize {
        self.0
    }

    pub(super) const fn record(self) -> &'static BarRecord {
        entry(&BARS, self.index())
    }
}
