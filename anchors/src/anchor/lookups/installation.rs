//! What an installer needs.

use crate::{
    Figure, Installation, Mm, Nm, Setting, Sheet,
    anchor::entries::{SETTING_COUNT, by_setting},
    base::slices::entry,
    record::{OwnDepth, OwnInstallation},
    source::origin::Origin,
};

static INSTALLATION: [&Installation; SETTING_COUNT] = by_setting!(installation);

/// The details that a user's approval `file` gives. The least thickness has only its source so far.
const fn of_own(file: &'static Sheet, depth: &OwnDepth) -> Installation {
    /// `Option::map` is not yet `const`.
    macro_rules! figure {
        ($unit:ident, $given:expr) => {
            match $given {
                Some(given) => {
                    Some(Figure { value: $unit(given.value), origin: Origin::Own { file, line: given.line } })
                }
                None => None,
            }
        };
    }
    let given = match depth.installation {
        Some(given) => given,
        None => &OwnInstallation::NONE,
    };
    Installation {
        min_thickness: Figure { value: Mm(0.0), origin: Origin::Own { file, line: depth.thickness_line } },
        drill_bit: figure!(Mm, given.drill_bit),
        smaller_drill_bit: None,
        hole_depth: figure!(Mm, given.hole_depth),
        nominal_depth: figure!(Mm, given.nominal_depth),
        clearance_hole: figure!(Mm, given.clearance_hole),
        torque: figure!(Nm, given.torque),
        max_torque: figure!(Nm, given.max_torque),
        width_across: figure!(Mm, given.width_across),
        rotary_hammer: None,
    }
}

impl Setting {
    /// The setting details at this depth.
    ///
    /// ```
    /// use anchors::{Mm, catalogue::HIT_V_8_8_M16};
    ///
    /// let details = HIT_V_8_8_M16.at(Mm(200.0))?.installation();
    /// assert_eq!(details.drill_bit.unwrap().value(), Mm(18.0));
    /// assert_eq!(details.min_thickness.value(), Mm(236.0));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [11 KB](crate#flash "installation").
    #[inline]
    pub const fn installation(self) -> Installation {
        let mut details = match (self.anchor.record().own(), self.own()) {
            (Some(own), Some(depth)) => of_own(&own.product.sheet, depth),
            _ => **entry(&INSTALLATION, self.index()),
        };
        details.min_thickness.value = Mm(self.depth.min_thickness(self.h_ef));
        // The hole goes as far beyond the anchor as at the printed depth.
        if let Some(Figure { value: Mm(hole_depth), .. }) = &mut details.hole_depth {
            *hole_depth = *hole_depth - self.depth.h_ef.mm() + self.h_ef;
        }
        details
    }
}
