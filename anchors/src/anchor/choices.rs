//! What can still be chosen for an anchor.

use crate::{
    Anchor, ConcreteClass, CrackState, Mm, Seismic, TemperatureRange,
    base::math::{max, min},
    record::{Embedment, Limits, Span},
};

/// An anchor and the choices made for it so far, in any order.
///
/// Each question is answered for all the *other* choices, so a screen can offer to change any one.
/// It gives what some completion of them allows: the least edge distance is c_min until a spacing is
/// chosen that needs more. Where the other choices cannot be completed, a list is empty and a limit `None`.
///
/// ```
/// use anchors::{CrackState, Mm, catalogue::*};
///
/// let choices = HST_M12.choices().crack_state(CrackState::Cracked);
/// assert_eq!(choices.least_thickness(), Some(Mm(140.0)));
/// assert_eq!((choices.least_edge(), choices.least_spacing()), (Some(Mm(55.0)), Some(Mm(60.0))));
/// // The two do not go together.
/// assert_eq!(choices.edge(Mm(55.0)).least_spacing(), Some(Mm(120.0)));
///
/// let thin = HIT_V_8_8_M12.choices().thickness(Mm(150.0));
/// assert!(thin.depths().eq([(Mm(70.0), Mm(120.0))]));
/// assert!(HSA_M12.choices().crack_states().eq([CrackState::Uncracked]));
/// ```
///
/// Flash: [2.5 KB](crate#flash "choices").
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Choices {
    anchor: Anchor,
    h_ef: Option<Mm>,
    state: Option<CrackState>,
    seismic: Option<Seismic>,
    thickness: Option<Mm>,
    edge: Option<Mm>,
    spacing: Option<Mm>,
}

impl Anchor {
    /// Its menus, with nothing chosen yet.
    pub const fn choices(self) -> Choices {
        Choices { anchor: self, h_ef: None, state: None, seismic: None, thickness: None, edge: None, spacing: None }
    }
}

macro_rules! choose {
    ($($(#[$doc:meta])* $name:ident => $field:ident: $type:ty;)*) => {$(
        $(#[$doc])*
        /// `None` takes the choice back.
        #[must_use]
        pub fn $name(self, $field: impl Into<Option<$type>>) -> Self {
            Self { $field: $field.into(), ..self }
        }
    )*};
}

impl Choices {
    choose! {
        /// Chooses the effective embedment depth.
        h_ef => h_ef: Mm;
        /// Chooses cracked or non-cracked concrete.
        crack_state => state: CrackState;
        /// Chooses a seismic design, in which the concrete counts as cracked.
        seismic => seismic: Seismic;
        /// Chooses the member's thickness.
        thickness => thickness: Mm;
        /// Chooses the distance to the nearest edge.
        edge => edge: Mm;
        /// Chooses the smallest spacing of a group.
        spacing => spacing: Mm;
    }

    /// The least and greatest h_ef of each depth, shallowest first. They are equal unless the depth varies.
    pub fn depths(self) -> impl Iterator<Item = (Mm, Mm)> + Clone {
        let open = self.h_ef(None);
        let depths = self.anchor.record().embedments.iter().filter(move |depth| open.limits(depth).next().is_some());
        depths.filter_map(move |depth| open.span(depth)).map(|span| (Mm(span.least), Mm(span.most)))
    }

    /// The concrete classes, weakest first.
    pub fn concrete_classes(self) -> impl Iterator<Item = ConcreteClass> + Clone {
        let is_possible = self.is_possible();
        ConcreteClass::ALL.iter().copied().filter(move |&class| is_possible && class >= ConcreteClass::C20_25)
    }

    /// The crack states. A seismic design has only the cracked one.
    pub fn crack_states(self) -> impl Iterator<Item = CrackState> + Clone {
        let counts = move |&state: &CrackState| self.seismic.is_none() || state == CrackState::Cracked;
        CrackState::ALL.iter().copied().filter(counts).filter(move |&state| self.crack_state(state).is_possible())
    }

    /// The seismic categories.
    pub fn seismic_categories(self) -> impl Iterator<Item = Seismic> + Clone {
        Seismic::ALL.iter().copied().filter(move |&category| self.seismic(category).is_possible())
    }

    /// The temperature ranges: none unless the anchor is bonded.
    pub fn temperature_ranges(self) -> impl Iterator<Item = TemperatureRange> + Clone {
        let is_possible = self.is_possible();
        let ranges = if is_possible { self.anchor.temperature_ranges() } else { &[] };
        ranges.iter().copied()
    }

    /// The least thickness of the member, h.
    pub fn least_thickness(self) -> Option<Mm> {
        self.thickness(None).least(|depth, h_ef, _| depth.min_thickness(h_ef))
    }

    /// The least edge distance, c.
    pub fn least_edge(self) -> Option<Mm> {
        self.edge(None).least(|_, _, limits| least_edge(limits, chosen(self.spacing)))
    }

    /// The least spacing, s.
    pub fn least_spacing(self) -> Option<Mm> {
        self.spacing(None).least(|_, _, limits| least_spacing(limits, chosen(self.edge)))
    }

    /// Whether the choices can be completed to a fastening within the anchor's limits.
    pub fn is_possible(self) -> bool {
        self.least(|_, _, _| 0.0).is_some()
    }

    /// The least `value` over the depths and states that are left.
    fn least(self, value: impl Fn(&Embedment, f32, &Limits) -> f32) -> Option<Mm> {
        let mut least = None;
        for depth in self.anchor.record().embedments {
            let Some(span) = self.span(depth) else { continue };
            for limits in self.limits(depth) {
                let here = value(depth, span.least, limits);
                least = Some(least.map_or(here, |so_far| min(here, so_far)));
            }
        }
        least.map(Mm)
    }

    /// The part of `depth` that the chosen h_ef and thickness leave.
    fn span(self, depth: &Embedment) -> Option<Span<f32>> {
        let whole = Span { least: depth.range.least.mm(), most: depth.range.most.mm() };
        let Span { least, most } = match self.h_ef {
            Some(Mm(h_ef)) if whole.least <= h_ef && h_ef <= whole.most => Span::only(h_ef),
            Some(_) => return None,
            None => whole,
        };
        let thickness = chosen(self.thickness);
        let mut deepest = min(most, thickness - depth.thickness.below.mm());
        // The difference may have been rounded up.
        if depth.min_thickness(deepest) > thickness {
            deepest = deepest.next_down();
        }
        let fits = depth.min_thickness(least) <= thickness;
        fits.then_some(Span { least, most: max(least, deepest) })
    }

    /// The limits at `depth` in each state that is left, if the chosen edge and spacing keep to them.
    fn limits(self, depth: &Embedment) -> impl Iterator<Item = &'static Limits> {
        let edge = chosen(self.edge);
        let spacing = chosen(self.spacing);
        let states = CrackState::ALL.iter().filter(move |&&state| self.leaves(state));
        let limits = states.filter_map(|&state| depth.in_state(state)).map(|values| &values.limits);
        limits.filter(move |limits| edge >= least_edge(limits, spacing) && spacing >= least_spacing(limits, edge))
    }

    fn leaves(self, state: CrackState) -> bool {
        match self.seismic {
            Some(_) => state == CrackState::Cracked && self.anchor.allows_seismic(),
            None => self.state.is_none_or(|chosen| chosen == state),
        }
    }
}

/// A length that is not chosen may be as large as it needs to be.
fn chosen(length: Option<Mm>) -> f32 {
    length.map_or(f32::INFINITY, |length| length.0)
}

/// A spacing below what c_min requires leaves only the other pair of limits.
fn least_edge(limits: &Limits, spacing: f32) -> f32 {
    let c_min = limits.c_min.minimum.mm();
    if spacing < limits.c_min.requires.mm() { max(c_min, limits.s_min.requires.mm()) } else { c_min }
}

/// An edge distance below what s_min requires leaves only the other pair of limits.
fn least_spacing(limits: &Limits, edge: f32) -> f32 {
    let s_min = limits.s_min.minimum.mm();
    if edge < limits.s_min.requires.mm() { max(s_min, limits.c_min.requires.mm()) } else { s_min }
}
