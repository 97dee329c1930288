//! The outcome of a design.

use core::fmt;

use super::{
    Fastening, Interaction, Method, Mode, TemperatureRange, case::Case, inputs::Inputs, interaction::ratio,
    layout::Layout, mode::Resistances,
};
use crate::{Anchor, CrackState, Kn, Setting};

/// The partial factor on loads that the sheets' recommended loads allow for.
const LOAD_FACTOR: f32 = 1.4;

/// The resistances of a fastening with one anchor, and how its loads use them.
///
/// Forces are for the whole group and unrounded. The [working](Self::calculation),
/// [notes](Self::notes) and [errata](Self::errata) are produced on request, so a program that does
/// not ask links none of their text.
///
/// ```
/// use anchors::{catalogue::HST_M12, *};
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
/// let design = fastening.tension(Kn(6.0)).design(HST_M12)?;
/// assert_eq!((design.n_rd(), design.n_mode()), (Kn(8.0), Mode::PullOut));
/// assert_eq!(design.utilisation(), Some(0.75));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Design {
    pub(super) fastening: Fastening,
    pub(super) inputs: Inputs,
    pub(super) resistances: Resistances,
    n_rd: f32,
    v_rd: f32,
    pub(super) utilisation: Option<f32>,
}

impl Design {
    /// [`Self::check_loads`] completes it.
    #[inline(always)]
    pub(super) fn new(case: &Case<'_>, resistances: Resistances) -> Self {
        Self { fastening: *case.fastening, inputs: *case.inputs, resistances, n_rd: 0.0, v_rd: 0.0, utilisation: None }
    }

    #[inline]
    pub(super) fn check_loads(&mut self) {
        (self.n_rd, self.v_rd) = self.resistances.least();
        self.utilisation = self.ratios().map(|(beta_n, beta_v)| self.interaction().apply(beta_n, beta_v));
    }

    /// Whether the loads are within the resistances. It is `false` without loads, and where
    /// tension has left no resistance to bending.
    #[inline]
    pub fn passes(&self) -> bool {
        self.utilisation.is_some_and(|utilisation| utilisation <= 1.0) && self.v_rd > 0.0
    }

    /// The loads over the largest loads in the same proportions that pass. `None` without loads.
    #[inline]
    pub const fn utilisation(&self) -> Option<f32> {
        self.utilisation
    }

    /// The design resistance in tension.
    #[inline]
    pub const fn n_rd(&self) -> Kn {
        Kn(self.n_rd)
    }

    /// The design resistance in shear. With a lever arm, it holds beside the given tension.
    #[inline]
    pub const fn v_rd(&self) -> Kn {
        Kn(self.v_rd)
    }

    /// The mode that governs in tension.
    pub fn n_mode(&self) -> Mode {
        let governs = |&(mode, kn): &(Mode, Kn)| mode.is_tension() && kn == self.n_rd();
        self.modes().find(governs).map_or(Mode::SteelTension, |(mode, _)| mode)
    }

    /// The mode that governs in shear.
    pub fn v_mode(&self) -> Mode {
        let governs = |&(mode, kn): &(Mode, Kn)| !mode.is_tension() && kn == self.v_rd();
        self.modes().find(governs).map_or(Mode::SteelShear, |(mode, _)| mode)
    }

    /// Of those two, the one that the loads use more. `None` without loads.
    pub fn governing_mode(&self) -> Option<Mode> {
        self.ratios().map(|(beta_n, beta_v)| if beta_v > beta_n { self.v_mode() } else { self.n_mode() })
    }

    /// Each mode that can occur, with its resistance, tension first.
    pub fn modes(&self) -> impl Iterator<Item = (Mode, Kn)> + Clone {
        Mode::all(self.anchor().is_bonded()).filter_map(|mode| Some((mode, Kn(self.resistances.get(mode)?))))
    }

    /// The resistance in `mode`. `None` if it cannot occur, or the sheet says that it never governs.
    pub fn resistance(&self, mode: Mode) -> Option<Kn> {
        self.modes().find(|&(each, _)| each == mode).map(|(_, kn)| kn)
    }

    /// The same for each anchor that carries it, as the sheets tabulate it. At an edge, only the
    /// nearest anchors do.
    pub fn per_anchor(&self, mode: Mode) -> Option<Kn> {
        let count = match mode {
            Mode::Edge(side) => u16::from(Layout::of(&self.fastening).along(side).count),
            _ => self.fastening.anchor_count(),
        };
        self.resistance(mode).map(|kn| Kn(kn.0 / f32::from(count)))
    }

    /// β_N and β_V: each load over its resistance. `None` without loads. β_V is infinite where
    /// tension has left no resistance to bending.
    #[inline]
    pub fn ratios(&self) -> Option<(f32, f32)> {
        self.fastening.loads().map(|(tension, shear)| (ratio(tension, self.n_rd), ratio(shear, self.v_rd)))
    }

    /// The rule that combines them.
    #[inline]
    pub fn interaction(&self) -> Interaction {
        let steel = || (self.resistances.get(Mode::SteelTension), self.resistances.get(Mode::SteelShear));
        if self.fastening.seismic.is_some() {
            Interaction::Linear
        } else if self.fastening.method == Method::Full && steel() == (Some(self.n_rd), Some(self.v_rd)) {
            Interaction::Steel
        } else {
            Interaction::Standard
        }
    }

    /// The recommended tension and shear, to compare with unfactored loads: the design resistances
    /// over 1.4. `None` in a seismic design.
    pub fn recommended(&self) -> Option<(Kn, Kn)> {
        self.fastening.seismic.is_none().then_some((Kn(self.n_rd / LOAD_FACTOR), Kn(self.v_rd / LOAD_FACTOR)))
    }

    /// The fastening, as given.
    pub const fn fastening(&self) -> &Fastening {
        &self.fastening
    }

    /// The anchor.
    pub const fn anchor(&self) -> Anchor {
        self.inputs.setting.anchor
    }

    /// The anchor at the depth used, for its installation data.
    pub const fn setting(&self) -> Setting {
        self.inputs.setting
    }

    /// The crack state used: always cracked in a seismic design.
    pub const fn crack_state(&self) -> CrackState {
        self.inputs.state
    }

    /// The temperature range used, for a bonded anchor.
    pub const fn temperature_range(&self) -> Option<TemperatureRange> {
        self.inputs.range
    }
}

impl fmt::Debug for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Design")
            .field("setting", &self.setting())
            .field("fastening", &self.fastening)
            .field("modes", &fmt::from_fn(|f| f.debug_map().entries(self.modes()).finish()))
            .field("utilisation", &self.utilisation)
            .finish()
    }
}
