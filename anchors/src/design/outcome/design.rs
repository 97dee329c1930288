//! The outcome of a design.

use core::fmt;

use crate::{
    Anchor, CrackState, Fastening, Interaction, Kn, Mm, Mode, Setting, Standard, TemperatureRange,
    design::{
        checks::{
            combined::{Combined, Pair},
            interaction::Ratios,
            plan::Plan,
            verdict::Verdict,
        },
        input::data::Data,
        loads::forces::Forces,
        standards::{case::Case, sheet},
    },
    figures::LOAD_FACTOR,
};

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
    pub(in crate::design) fastening: Fastening,
    pub(in crate::design) data: Data,
    pub(in crate::design) verdict: Verdict,
}

impl Design {
    /// Whether the loads are within the resistances. It is `false` without loads, and where
    /// tension has left no resistance to bending.
    #[inline]
    pub fn passes(&self) -> bool {
        self.verdict.passes()
    }

    /// The loads over the largest loads in the same proportions that pass. `None` without loads.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// assert_eq!(fastening.tension(Kn(10.0)).design(HST_M12)?.utilisation(), Some(10.0 / 8.0));
    /// assert_eq!(fastening.design(HST_M12)?.utilisation(), None);
    /// # Ok::<(), anchors::Error>(())
    /// ```
    #[inline]
    pub const fn utilisation(&self) -> Option<f32> {
        self.verdict.utilisation
    }

    /// The design resistance in tension: that of [`Self::n_mode`], to compare with its [load](Self::load).
    #[inline]
    pub const fn n_rd(&self) -> Kn {
        Kn(self.verdict.n_rd)
    }

    /// The design resistance in shear. With a lever arm, it holds beside the given tension.
    #[inline]
    pub const fn v_rd(&self) -> Kn {
        Kn(self.verdict.v_rd)
    }

    /// The mode that governs in tension.
    #[inline]
    pub fn n_mode(&self) -> Mode {
        self.verdict.governing(true).mode.for_anchor(self.anchor())
    }

    /// The mode that governs in shear.
    #[inline]
    pub fn v_mode(&self) -> Mode {
        self.verdict.governing(false).mode
    }

    /// Of those two and [`Mode::Bearing`], the one that the loads use most. `None` without loads.
    pub fn governing_mode(&self) -> Option<Mode> {
        let (beta_n, beta_v) = self.ratios()?;
        Some(match self.ratio(Mode::Bearing) {
            Some(used) if used > 0.0 && self.verdict.utilisation == Some(used) => Mode::Bearing,
            _ if beta_v > beta_n => self.v_mode(),
            _ => self.n_mode(),
        })
    }

    /// Each mode that can occur, with its resistance, tension first.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.design(HST_M12)?;
    /// let lines: Vec<_> = design.modes().map(|(mode, kn)| format!("{mode:16}{kn:8.1}")).collect();
    /// assert_eq!(lines[..2], ["steel in tension 30.0 kN", "pull-out          8.0 kN"]);
    /// # Ok::<(), anchors::Error>(())
    /// ```
    pub fn modes(&self) -> impl Iterator<Item = (Mode, Kn)> + Clone {
        Mode::all_of(self.anchor()).filter_map(|mode| Some((mode, Kn(self.verdict.resistances.get(mode)?))))
    }

    /// The resistance in `mode`. `None` if it cannot occur, or the sheet says that it never governs.
    ///
    /// On a grid under a centric load, it is the whole load at which the governing [group](Self::group)
    /// gives way. Otherwise it is that group's own. In steel and pull-out the worst anchor decides, and this
    /// is the sum of the anchors' forces at which that one gives way.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let pair = fastening.rows(2, Mm(300.0)).design(HST_M12)?;
    /// assert_eq!(pair.resistance(Mode::PullOut), Some(Kn(16.0)));
    /// assert_eq!(pair.per_anchor(Mode::PullOut), Some(Kn(8.0)));
    /// assert_eq!(pair.resistance(Mode::Edge(Side::Left)), None);
    /// # Ok::<(), anchors::Error>(())
    /// ```
    pub fn resistance(&self, mode: Mode) -> Option<Kn> {
        self.modes().find(|&(each, _)| each == mode).map(|(_, kn)| kn)
    }

    /// The same for each anchor that carries it, as the sheets tabulate it. At an edge, only the
    /// nearest anchors do.
    pub fn per_anchor(&self, mode: Mode) -> Option<Kn> {
        self.resistance(mode).map(|kn| Kn(kn.0 / self.carriers(mode)))
    }

    /// The load that the resistance in `mode` stands against: the tension or the shear, or under a
    /// plate's other loads the part that the mode's group carries. It is zero at an edge that the shear
    /// points straight away from, except by the simplified method. `None` without loads or such a mode.
    pub fn load(&self, mode: Mode) -> Option<Kn> {
        self.resistance(mode).filter(|_| self.fastening.has_loads()).map(|_| Kn(self.verdict.share(mode).load))
    }

    /// That load over the resistance. For [`Mode::Bearing`], the stress over its limit.
    pub fn ratio(&self, mode: Mode) -> Option<f32> {
        match mode {
            Mode::Bearing => {
                (self.fastening.plate.is_some() && self.fastening.has_loads()).then_some(self.verdict.bearing_ratio)
            }
            _ => self.load(mode).map(|_| self.verdict.ratio(mode)),
        }
    }

    /// β_N and β_V: the greatest of the modes' loads over their resistances. `None` without loads.
    /// β_V is infinite where tension has left no resistance to bending.
    #[inline]
    pub fn ratios(&self) -> Option<(f32, f32)> {
        self.fastening.has_loads().then(|| (self.verdict.governing(true).ratio, self.verdict.governing(false).ratio))
    }

    /// The rule that combines them.
    #[inline]
    pub const fn interaction(&self) -> Interaction {
        self.verdict.rule
    }

    /// Each pair of β_N and β_V that is checked, with its rule: none without loads. Under EN 1992-4
    /// the worst anchor's steel comes first, and then the other modes.
    #[inline]
    pub fn combined(&self) -> impl Iterator<Item = (f32, f32, Interaction)> + use<> {
        let pairs = match (self.ratios(), self.interaction()) {
            (None, _) => [None; 2],
            (_, Interaction::Separate) => self.separate_pairs().unwrap_or_default(),
            (Some((tension, shear)), rule) => [Some(Pair { ratios: Ratios { tension, shear }, rule }), None],
        };
        pairs.into_iter().flatten().map(|pair| (pair.ratios.tension, pair.ratios.shear, pair.rule))
    }

    fn separate_pairs(&self) -> Option<[Option<Pair>; 2]> {
        let lever = self.plan(&self.case())?.lever;
        Some(Combined::new(&self.verdict, &self.forces()?, lever).pairs(Interaction::Separate, 1.0))
    }

    /// The recommended tension and shear, to compare with unfactored loads: the design resistances
    /// over [`LOAD_FACTOR`]. `None` in a seismic design.
    pub fn recommended(&self) -> Option<(Kn, Kn)> {
        if self.fastening.seismic.is_some() {
            return None;
        }
        Some((Kn(self.verdict.n_rd / LOAD_FACTOR), Kn(self.verdict.v_rd / LOAD_FACTOR)))
    }

    /// The fastening, as given.
    pub const fn fastening(&self) -> &Fastening {
        &self.fastening
    }

    /// The standard used.
    pub const fn standard(&self) -> Standard {
        if matches!(self.verdict.rule, Interaction::Separate) { Standard::En1992_4 } else { Standard::Etag }
    }

    /// The lever arm of the shear, as given or as worked out from a stand-off or grout.
    #[inline]
    pub fn lever_arm(&self) -> Option<Mm> {
        Some(self.plan(&self.case())?.lever?.arm)
    }

    /// The anchor.
    pub const fn anchor(&self) -> Anchor {
        self.data.setting.anchor
    }

    /// The anchor at the depth used, for its installation data.
    pub const fn setting(&self) -> Setting {
        self.data.setting
    }

    /// The crack state used: always cracked in a seismic design.
    pub const fn crack_state(&self) -> CrackState {
        self.data.state
    }

    /// The temperature range used, for a bonded anchor.
    pub const fn temperature_range(&self) -> Option<TemperatureRange> {
        self.data.range
    }

    // A design keeps only its inputs and results. These three work the rest out again, and are `None`
    // for no design that exists.

    #[inline]
    pub(super) fn case(&self) -> Case {
        Case::new(&self.fastening, self.data)
    }

    #[inline]
    pub(super) fn plan(&self, case: &Case) -> Option<Plan> {
        Plan::of(&self.fastening, case).ok()
    }

    pub(super) fn forces(&self) -> Option<Forces> {
        Forces::with_axial(&self.fastening, self.verdict.detail.as_ref().map(|detail| &detail.axial)).ok()
    }

    /// How many anchors the resistance in `mode` is for.
    #[inline]
    fn carriers(&self, mode: Mode) -> f32 {
        match mode {
            Mode::Edge(side) if self.verdict.detail.is_none() => f32::from(sheet::front_row(&self.case(), side).count),
            _ => self.verdict.share(mode).count,
        }
    }
}

impl fmt::Debug for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Design")
            .field("setting", &self.setting())
            .field("fastening", &self.fastening)
            .field("modes", &fmt::from_fn(|f| f.debug_map().entries(self.modes()).finish()))
            .field("utilisation", &self.verdict.utilisation)
            .finish()
    }
}
