//! The printed inputs of the design methods.

use crate::{
    CrackState, DesignValues, Setting,
    anchor::entries::{SETTING_COUNT, by_setting},
    base::slices::entry,
    record::ByState,
};

static DESIGN_VALUES: [&ByState<Option<DesignValues>>; SETTING_COUNT] = by_setting!(values);

impl Setting {
    /// The inputs of design in `state`. `None` if the anchor is not for that state, or is a user's
    /// own, which has no printed design values.
    ///
    /// ```
    /// use anchors::{CrackState, Mm, catalogue::HST_M12};
    ///
    /// let values = HST_M12.at(Mm(70.0))?.design_values(CrackState::Cracked).unwrap();
    /// assert_eq!((values.c_min.value(), values.s_for_c_min.value()), (Mm(55.0), Mm(120.0)));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [16 KB](crate#flash "design-values").
    #[inline]
    pub const fn design_values(self, state: CrackState) -> Option<&'static DesignValues> {
        if self.anchor.is_own() {
            return None;
        }
        entry(&DESIGN_VALUES, self.index()).get(state).as_ref()
    }
}
