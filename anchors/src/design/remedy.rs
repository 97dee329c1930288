//! The least changes that make a failing design pass.

use super::input::{
    fastening::Fastening,
    layout::Layout,
    options::Side,
    plate::{Plate, Point},
    vector::Vector,
};
use crate::{Anchor, Concrete, ConcreteClass, Design, Mm};

/// The most millimetres by which a spacing or an edge distance grows.
const REACH: u16 = 1500;
/// The most percent by which a layout of `positions` is stretched.
const STRETCH: u16 = 300;

/// In the order in which they are tried.
const CHANGES: [Change; 11] = [
    Change::Depth,
    Change::Size,
    Change::SpacingX,
    Change::SpacingY,
    Change::Spacing,
    Change::Edge(Side::Right),
    Change::Edge(Side::Top),
    Change::Edge(Side::Left),
    Change::Edge(Side::Bottom),
    Change::Edges,
    Change::Concrete,
];

/// What a [`Remedy`] changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Change {
    /// A greater embedment depth.
    Depth,
    /// A larger size of the variant: at the same depth if that passes, and otherwise at the least that does.
    Size,
    /// Columns further apart. A plate grows with them, and edge distances stay.
    SpacingX,
    /// Rows further apart, likewise.
    SpacingY,
    /// Both, where neither is enough. Anchors outside a grid spread from the plate's centre.
    Spacing,
    /// More distance to one edge.
    Edge(Side),
    /// A least distance to every edge, where no one edge is enough.
    Edges,
    /// A stronger class of concrete.
    Concrete,
}

impl Change {
    /// Its kind, for programs: `depth`, `size`, `spacing`, `edge` or `concrete`.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Depth => "depth",
            Self::Size => "size",
            Self::SpacingX | Self::SpacingY | Self::Spacing => "spacing",
            Self::Edge(_) | Self::Edges => "edge",
            Self::Concrete => "concrete",
        }
    }
}

/// One change, and the design that passes with it. It displays as a phrase that names every new input.
#[derive(Debug, Clone, Copy)]
pub struct Remedy {
    change: Change,
    design: Design,
}

impl Remedy {
    /// What was changed.
    pub const fn change(&self) -> Change {
        self.change
    }

    /// The design that passes. Its fastening and anchor are the new inputs.
    pub const fn design(&self) -> &Design {
        &self.design
    }
}

impl Design {
    /// For each kind of [`Change`] that is enough on its own, the least that makes this design pass.
    /// There are none if it passes already, or has no loads.
    ///
    /// ```
    /// use anchors::{catalogue::HST_M12, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.tension(Kn(9.0)).design(HST_M12)?;
    /// let remedies: Vec<_> = design.remedies().map(|remedy| remedy.to_string()).collect();
    /// assert_eq!(remedies, ["HST M16", "concrete C28/35"]);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// Each is a whole design within the anchor's limits. None declares anything that the user did
    /// not, such as non-cracked concrete or reinforcement.
    pub fn remedies(&self) -> impl Iterator<Item = Remedy> {
        self.remedies_among(&[])
    }

    /// As [`Self::remedies`], where the larger sizes may also be among a user's `own` anchors.
    pub fn remedies_among(&self, own: &[Anchor]) -> impl Iterator<Item = Remedy> {
        let fails = self.utilisation().is_some() && !self.passes();
        let mut last_found = None;
        CHANGES.iter().filter(move |_| fails).filter_map(move |&change| {
            // A change of several inputs is offered only where none of them is enough.
            let is_needless = match change {
                Change::Spacing => matches!(last_found, Some(Change::SpacingX | Change::SpacingY)),
                Change::Edges => matches!(last_found, Some(Change::Edge(_))),
                _ => false,
            };
            if is_needless {
                return None;
            }
            let design = self.with_least(change, own)?;
            last_found = Some(change);
            Some(Remedy { change, design })
        })
    }

    fn with_least(&self, change: Change, own: &[Anchor]) -> Option<Self> {
        let given = self.fastening();
        let anchor = self.anchor();
        let search = |most, changed: &dyn Fn(f32) -> Fastening| least(most, &|more| passing(&changed(more), anchor));
        let has_columns = given.columns > 1;
        let has_rows = given.rows > 1;
        match change {
            Change::Depth => self.deeper(),
            Change::Size => self.larger(own),
            Change::SpacingX if has_columns => search(REACH, &|more| given.spaced(Vector::new(more, 0.0))),
            Change::SpacingY if has_rows => search(REACH, &|more| given.spaced(Vector::new(0.0, more))),
            Change::Spacing if has_columns && has_rows => search(REACH, &|more| given.spaced(Vector::new(more, more))),
            Change::Spacing if given.positions.len() > 1 => {
                search(STRETCH, &|percent| given.stretched(1.0 + percent / 100.0))
            }
            Change::Edge(side) => {
                let Mm(distance) = given.edge_distance(side)?;
                search(REACH, &|more| given.edge(side, Mm(rounded_down(distance) + more)))
            }
            Change::Edges if given.edge_count() > 1 => {
                let nearest = rounded_down(Layout::of(given).edges.nearest());
                search(REACH, &|more| given.with_edges_at_least(Mm(nearest + more)))
            }
            Change::Concrete => {
                let mut stronger = ConcreteClass::ALL.iter().filter(|&&class| class > given.concrete.class);
                let in_class = |class| Fastening { concrete: Concrete::new(class, given.concrete.state), ..*given };
                stronger.find_map(|&class| passing(&in_class(class), anchor))
            }
            Change::SpacingX | Change::SpacingY | Change::Spacing | Change::Edges => None,
        }
    }

    /// Every depth is tried, since in a thin member a deeper anchor can be weaker.
    fn deeper(&self) -> Option<Self> {
        let Mm(given) = self.setting().h_ef();
        let next_whole = |h_ef: f32| rounded_down(h_ef) + 1.0;
        for setting in self.anchor().settings() {
            let (Mm(shallowest), Mm(deepest)) = setting.depth_range();
            let mut h_ef = if shallowest > given { shallowest } else { next_whole(given) };
            while h_ef <= deepest {
                if let Some(design) = passing(&self.fastening().h_ef(Mm(h_ef)), self.anchor()) {
                    return Some(design);
                }
                h_ef = next_whole(h_ef);
            }
        }
        None
    }

    fn larger(&self, own: &[Anchor]) -> Option<Self> {
        let given = self.anchor();
        let is_same_variant = |other: &Anchor| other.is_own() == given.is_own() && other.variant() == given.variant();
        let mut anchor = given;
        loop {
            let sizes = Anchor::all().chain(own.iter().copied()).filter(is_same_variant);
            anchor = sizes.filter(|other| other.size() > anchor.size()).min_by_key(|other| other.size())?;
            // A lever arm starts half a diameter below the surface.
            let longer_by = 0.5 * f32::from(anchor.size() - given.size());
            let lever_arm = self.fastening().lever_arm.map(|Mm(arm)| Mm(arm + longer_by));
            let at_same_depth = Fastening { lever_arm, ..*self.fastening() };
            let at_any_depth = Fastening { h_ef: None, ..at_same_depth };
            let found = passing(&at_same_depth, anchor)
                .or_else(|| at_any_depth.design_shallowest(anchor).ok().filter(Self::passes));
            if found.is_some() {
                return found;
            }
        }
    }
}

impl Fastening {
    /// With `more` added to the spacings. The plate keeps its margin round the anchors.
    fn spaced(&self, more: Vector) -> Self {
        let mut wider = *self;
        widen(&mut wider.spacing_x, self.columns, more.x, wider.plate.as_mut().map(|plate| &mut plate.x));
        widen(&mut wider.spacing_y, self.rows, more.y, wider.plate.as_mut().map(|plate| &mut plate.y));
        wider
    }

    /// With the plate and its anchors' places `factor` times as large, in whole millimetres.
    fn stretched(&self, factor: f32) -> Self {
        let place = |Mm(coordinate)| libm::roundf(factor * coordinate) + 0.0;
        let side = |Mm(length)| Mm(rounded_up(factor * length));
        let positions =
            self.positions.as_slice().iter().map(|at| Point::new(Mm(place(at.x)), Mm(place(at.y)))).collect();
        let plate = self.plate.map(|plate| Plate { x: side(plate.x), y: side(plate.y) });
        Self { positions, plate, ..*self }
    }

    fn with_edges_at_least(&self, least: Mm) -> Self {
        let mut moved = *self;
        for &side in Side::ALL {
            if self.edge_distance(side).is_some_and(|distance| distance < least) {
                moved = moved.edge(side, least);
            }
        }
        moved
    }
}

/// Adds `more` to the whole millimetres of the `spacing` of `count` anchors, and as much as they need to the `plate`.
fn widen(spacing: &mut Option<Mm>, count: u8, more: f32, plate: Option<&mut Mm>) {
    let Some(Mm(old)) = spacing.filter(|_| more > 0.0) else { return };
    let new = rounded_down(old) + more;
    *spacing = Some(Mm(new));
    if let Some(Mm(side)) = plate {
        *side = rounded_up(*side + (f32::from(count) - 1.0) * (new - old));
    }
}

fn passing(fastening: &Fastening, anchor: Anchor) -> Option<Design> {
    fastening.design(anchor).ok().filter(Design::passes)
}

/// The design of the least whole number up to `most` that has one.
///
/// More room can lower a resistance, so bisection could miss it. This walks in strides of 5, or of
/// 5% where that is more, and then goes through the stride that succeeded.
fn least(most: u16, design: &dyn Fn(f32) -> Option<Design>) -> Option<Design> {
    let mut failed = 0;
    while failed < most {
        let stride = (failed / 20).max(5);
        let next = most.min(failed + stride);
        if design(f32::from(next)).is_some() {
            return (failed + 1..=next).find_map(|more| design(f32::from(more)));
        }
        failed = next;
    }
    None
}

/// Of a positive length.
fn rounded_down(length: f32) -> f32 {
    length as i32 as f32
}

/// Of a positive length.
fn rounded_up(length: f32) -> f32 {
    if rounded_down(length) < length { rounded_down(length) + 1.0 } else { length }
}
