//! Whether an ordered anchor is long enough.

use anchors::{Design, Fastening, Mm, Setting};

use super::{
    grip::Grip,
    lengths::is_fixed,
    limit::{self, Named},
    misfit::Misfit,
    ordered::Order,
    suffix::Suffix,
};

/// Refuses a depth beyond an anchor's length. [`Order::check`] also checks the fixture.
pub fn check_depth(length: Option<Mm>, h_ef: Option<Mm>) -> Result<(), Box<Misfit>> {
    match length.zip(h_ef) {
        Some((length, h_ef)) if h_ef > length => Err(Box::new(Misfit::DeeperThanLong { h_ef, length })),
        _ => Ok(()),
    }
}

impl Order {
    /// Refuses a depth that this anchor does not reach, and a fixture that it cannot clamp.
    /// The sheet's own limits, and inputs that make no sense, are left to the design.
    pub fn check(&self, fastening: &Fastening) -> Result<(), Box<Misfit>> {
        if self.suffix == Suffix::default() {
            return Ok(());
        }
        check_depth(self.length(), fastening.h_ef)?;
        let Some(setting) = self.setting(fastening) else { return Ok(()) };
        let named = Named::at(self, setting);
        if named == Named::NotReached {
            return Err(Box::new(Misfit::DepthNotReached { order: *self, h_ef: setting.h_ef() }));
        }
        let Some(grip) = Grip::of(fastening, self.anchor) else { return Ok(()) };
        if named == Named::Unclear {
            return Err(Box::new(Misfit::UnclearThicknesses(*self)));
        }
        match limit::least(self, setting) {
            Some(limit) if grip.total > limit.thickest => {
                Err(Box::new(Misfit::FixtureTooThick { order: *self, grip, limit }))
            }
            _ => Ok(()),
        }
    }

    /// Whether `design` is of this anchor, and needs a longer one than the name gives.
    pub fn is_too_short_for(&self, design: &Design) -> bool {
        // Without a fixture, `check` does not ask whether any would fit.
        let clamps_nothing = limit::least(self, design.setting()).is_some_and(|limit| limit.thickest < Mm(0.0));
        design.anchor() == self.anchor && (clamps_nothing || self.check(design.fastening()).is_err())
    }

    /// The depth that `fastening` is designed at. `None` where the design refuses it or lacks it.
    fn setting(&self, fastening: &Fastening) -> Option<Setting> {
        match fastening.h_ef {
            Some(h_ef) => self.anchor.at(h_ef).ok(),
            None if self.anchor.settings().len() == 1 => self.anchor.setting(0).filter(|&only| is_fixed(only)),
            None => None,
        }
    }
}
