//! The basic loading data.

use crate::{
    BasicLoads, CrackState, LoadLevel, Setting,
    anchor::entries::{SETTING_COUNT, by_setting},
    base::slices::entry,
    record::ByState,
};

static LOADS: [&ByState<[Option<BasicLoads>; LoadLevel::ALL.len()]>; SETTING_COUNT] = by_setting!(loads);

impl Setting {
    /// The printed basic loads. `None` where the sheet prints none for this steel, depth or state:
    /// [`Fastening::design`](crate::Fastening::design) calculates the design level for any.
    ///
    /// ```
    /// use anchors::{CrackState::Cracked, Kn, LoadLevel, catalogue::HST_M12};
    ///
    /// const N_REC: Kn = HST_M12.setting(0).unwrap().loads(LoadLevel::Recommended, Cracked).unwrap().tension.value();
    /// assert_eq!(N_REC, Kn(5.7));
    /// ```
    ///
    /// Flash: [27 KB](crate#flash "loads").
    #[inline]
    pub const fn loads(self, level: LoadLevel, state: CrackState) -> Option<&'static BasicLoads> {
        let is_printed_depth = self.h_ef == self.depth.h_ef.mm();
        if self.anchor.is_own() || !is_printed_depth {
            return None;
        }
        let levels = entry(&LOADS, self.index()).get(state);
        entry(levels, level as usize).as_ref()
    }
}
