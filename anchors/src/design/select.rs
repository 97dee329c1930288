//! Which anchors pass.

use super::{checks::plan::Plan, search::Found};
use crate::{
    Anchor, Design, Error, Fastening, Mm,
    anchor::entries::{ANCHOR_COUNT, RECORDS},
    record::{Length, mm},
};

/// The anchors that pass, smallest first: by size, then by depth, then in the order of their list.
///
/// It keeps only their depths, so counting them is cheap, and each [`Design`] is worked out as it
/// is taken.
///
/// ```
/// use anchors::*;
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(7.0));
/// let mut stainless = fastening.select(|anchor| anchor.family() == "HST" && anchor.corrosion() == Corrosion::A4)?;
/// assert_eq!(stainless.next().unwrap().anchor().name(), "HST-R M12");
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Selection<List = [Candidate; ANCHOR_COUNT]> {
    fastening: Fastening,
    candidates: List,
}

/// An anchor in the list of a [`Selection`], with room for what is found of it.
#[derive(Debug, Clone, Copy)]
pub struct Candidate {
    anchor: Anchor,
    state: State,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum State {
    Untried,
    Passes {
        h_ef: Length,
    },
    Fails,
    Refused,
    /// It passes, and its design has been given out.
    Taken,
    /// The filter of [`Fastening::select`] leaves it out.
    Unwanted,
}

impl Candidate {
    /// One that is yet to be tried.
    pub const fn new(anchor: Anchor) -> Self {
        Self { anchor, state: State::Untried }
    }
}

/// A design's place in a selection, where less is better. Those that pass come first, by size and
/// then by depth. Those that fail follow, by their utilisation.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Rank(Place);

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Passes { size: u8, h_ef: Mm },
    Fails { utilisation: f32 },
}

impl Design {
    /// Its place in a selection, for joining several selections into one list.
    pub fn rank(&self) -> Rank {
        if self.passes() {
            return Rank(Place::Passes { size: self.anchor().size(), h_ef: self.setting().h_ef() });
        }
        Rank(Place::Fails { utilisation: self.utilisation().unwrap_or(f32::INFINITY) })
    }
}

impl Fastening {
    /// Tries each anchor of the catalogue that `wanted` accepts, at the depth of [`Self::design_shallowest`].
    ///
    /// An anchor that this fastening is outside the limits of is left out, and [`Selection::refused`] says why.
    /// So is one that needs a temperature range, if none is set.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let mut studs = fastening.tension(Kn(12.0)).select(|anchor| anchor.variant() == "HST")?;
    /// assert_eq!(studs.next().map(|design| design.anchor()), Some(HST_M16));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no loads, or an input makes no sense whatever the anchor.
    #[inline]
    pub fn select(&self, mut wanted: impl FnMut(Anchor) -> bool) -> Result<Selection, Error> {
        let mut candidates = RECORDS.each_ref().map(|record| Candidate::new(Anchor::from_record(record)));
        for candidate in &mut candidates {
            if !wanted(candidate.anchor) {
                candidate.state = State::Unwanted;
            }
        }
        self.select_among(candidates)
    }

    /// As [`Self::select`], among any anchors. The list may be an array, a mutable slice or a `Vec`.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(7.0));
    /// let selection = fastening.select_among([HST_M16, HSA_M12, HST_M12, HST_M8].map(Candidate::new))?;
    /// assert!(selection.refused().eq([(HSA_M12, Error::Cracked(HSA_M12))]));
    /// assert!(selection.map(|design| design.anchor()).eq([HST_M12, HST_M16]));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no loads, or an input makes no sense whatever the anchor.
    #[inline]
    pub fn select_among<List: AsMut<[Candidate]>>(&self, mut candidates: List) -> Result<Selection<List>, Error> {
        self.validate_search()?;
        Plan::check(self)?;
        for candidate in candidates.as_mut().iter_mut().filter(|candidate| candidate.state != State::Unwanted) {
            candidate.state = match self.search(candidate.anchor) {
                Found::Passes(Mm(h_ef)) => State::Passes { h_ef: mm(h_ef) },
                Found::Fails => State::Fails,
                Found::Refused => State::Refused,
            };
        }
        Ok(Selection { fastening: *self, candidates })
    }
}

impl<List: AsRef<[Candidate]>> Selection<List> {
    /// Of the anchors that fit and fail, the one with the least utilisation. This tries each of
    /// their depths.
    #[inline]
    pub fn nearest(&self) -> Option<Design> {
        let designs = self.anchors_that(State::Fails).filter_map(|anchor| self.nearest_design(anchor).ok());
        designs.reduce(|nearest, design| if design.rank() < nearest.rank() { design } else { nearest })
    }

    /// Each anchor that the fastening is outside the limits of, with the error for its least depth.
    #[inline]
    pub fn refused(&self) -> impl Iterator<Item = (Anchor, Error)> {
        self.anchors_that(State::Refused).filter_map(|anchor| Some((anchor, self.nearest_design(anchor).err()?)))
    }

    fn anchors_that(&self, state: State) -> impl Iterator<Item = Anchor> {
        self.candidates.as_ref().iter().filter(move |each| each.state == state).map(|each| each.anchor)
    }

    fn nearest_design(&self, anchor: Anchor) -> Result<Design, Error> {
        self.fastening.at_depth(anchor, self.fastening.nearest_depth(anchor))
    }
}

impl<List: AsRef<[Candidate]> + AsMut<[Candidate]>> Iterator for Selection<List> {
    type Item = Design;

    #[inline]
    fn next(&mut self) -> Option<Design> {
        let mut first: Option<(Place, &mut Candidate)> = None;
        for candidate in self.candidates.as_mut() {
            let State::Passes { h_ef } = candidate.state else { continue };
            let place = Place::Passes { size: candidate.anchor.size(), h_ef: Mm(h_ef.mm()) };
            if first.as_ref().is_none_or(|(least, _)| place < *least) {
                first = Some((place, candidate));
            }
        }
        let (Place::Passes { h_ef, .. }, candidate) = first? else { return None };
        candidate.state = State::Taken;
        self.fastening.at_depth(candidate.anchor, h_ef).ok()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.candidates.as_ref().iter().filter(|each| matches!(each.state, State::Passes { .. })).count();
        (count, Some(count))
    }

    fn count(self) -> usize {
        self.len()
    }
}

impl<List: AsRef<[Candidate]> + AsMut<[Candidate]>> ExactSizeIterator for Selection<List> {}
