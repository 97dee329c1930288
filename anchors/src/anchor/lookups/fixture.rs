//! How thick a fixture an anchor holds.

use crate::{
    Error, FixtureLimits, Mm, Quantity, Setting,
    anchor::entries::{SETTING_COUNT, by_setting},
    base::slices::entry,
};

static FIXTURES: [&FixtureLimits; SETTING_COUNT] = by_setting!(fixture);

impl Setting {
    /// The thinnest and the thickest fixture at this depth. Only the stud anchors' sheets print any.
    ///
    /// ```
    /// use anchors::{Mm, catalogue::HSV_F_M16};
    ///
    /// let setting = HSV_F_M16.at(Mm(80.0))?;
    /// assert_eq!(setting.fixture_limits().most.unwrap().value(), Mm(20.0));
    /// assert!(setting.check_fixture(Mm(25.0)).is_err());
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [2.0 KB](crate#flash "fixture").
    #[inline]
    pub const fn fixture_limits(self) -> FixtureLimits {
        if self.anchor.is_own() { FixtureLimits { least: None, most: None } } else { **entry(&FIXTURES, self.index()) }
    }

    /// Checks `total`, which is the fixture's thickness with any gap and grout. A design does so itself.
    ///
    /// # Errors
    ///
    /// If it is no length, or outside [`Self::fixture_limits`].
    pub fn check_fixture(self, total: Mm) -> Result<(), Error> {
        let total = Quantity::Grip.check(total.0)?;
        let limits = self.fixture_limits();
        if let Some(least) = limits.least {
            Quantity::Grip.at_least(total, least.value().0)?;
        }
        if let Some(most) = limits.most {
            Quantity::Grip.at_most(total, most.value().0)?;
        }
        Ok(())
    }
}
