//! The stress area. Only a plate needs it.

use crate::{
    Anchor, Mm2,
    anchor::entries::{ANCHOR_COUNT, by_anchor},
    base::slices::entry,
};

static STRESS_AREAS: [f32; ANCHOR_COUNT] = by_anchor!(stress_area);

impl Anchor {
    /// A_s, the stressed cross-section, which gives an anchor its stiffness under a plate.
    ///
    /// A stiffer anchor draws more force, so where a sheet prints several areas this is the greatest:
    /// the thread of HSV-F and not its neck, and the greater of sleeve and screw for HIS-(R)N. It is
    /// therefore no basis for a steel resistance. A variant with no area of its own takes that of its
    /// size on the same sheet (HIT-RTZ), or failing that the area of its nominal diameter.
    ///
    /// ```
    /// use anchors::{Mm2, catalogue::*};
    ///
    /// assert_eq!(HST_M12.stress_area(), Mm2(84.3));
    /// assert_eq!(HAS_5_8_M12.stress_area(), Mm2(76.2));
    /// assert_eq!(HIT_RTZ_M16.stress_area(), Mm2(157.0));
    /// assert_eq!((HIS_N_M12.stress_area(), HIS_N_M20.stress_area()), (Mm2(169.1), Mm2(245.0)));
    /// ```
    ///
    /// Flash: [0.6 KB](crate#flash "area").
    #[inline]
    pub const fn stress_area(self) -> Mm2 {
        match self.record().own() {
            Some(own) => Mm2(own.stress_area),
            None => Mm2(*entry(&STRESS_AREAS, self.index())),
        }
    }
}
