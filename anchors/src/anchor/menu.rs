//! From a family down to an anchor, for a calculator's screen.

use crate::{Anchor, base::slices::after};

/// The families, variants and sizes of some anchors, each once and in the anchors' order.
///
/// [`Anchor::choices`] goes on from there. Neither allocates.
///
/// ```
/// use anchors::{Anchor, Corrosion, Menu};
///
/// let menu = Menu::new(Anchor::all());
/// assert!(menu.families().take(3).eq(["HST", "HSA", "HSV"]));
/// assert!(menu.variants("HST").eq(["HST", "HST-R", "HST-HCR"]));
/// assert!(menu.sizes("HST-HCR").map(Anchor::size).eq([8, 10, 12, 16]));
///
/// // Any anchors will do: a part of the catalogue, your own, or both in a chain.
/// let galvanised = Menu::new(Anchor::all().filter(|anchor| anchor.corrosion() == Corrosion::HotDip));
/// assert!(galvanised.variants("HSA").eq(["HSA-F"]));
/// ```
///
/// Flash: [14 KB](crate#flash "menu") for the whole catalogue, most of it the design data.
#[derive(Debug, Clone)]
pub struct Menu<I>(I);

impl<I: Iterator<Item = Anchor> + Clone> Menu<I> {
    /// A menu of `anchors`.
    pub const fn new(anchors: I) -> Self {
        Self(anchors)
    }

    /// The families. The product of a user's approval is a family with one variant.
    pub fn families(&self) -> impl Iterator<Item = &'static str> + Clone + use<I> {
        distinct(self.0.clone().map(Anchor::family))
    }

    /// The variants of one of [`Self::families`].
    pub fn variants<'a>(&self, family: &'a str) -> impl Iterator<Item = &'static str> + Clone + use<'a, I> {
        distinct(self.0.clone().filter(move |anchor| anchor.family() == family).map(Anchor::variant))
    }

    /// The anchors of one of [`Self::variants`]. [`Anchor::size_name`] labels them.
    pub fn sizes<'a>(&self, variant: &'a str) -> impl Iterator<Item = Anchor> + Clone + use<'a, I> {
        self.0.clone().filter(move |anchor| anchor.variant() == variant)
    }
}

impl Anchor {
    /// Its name without the variant.
    ///
    /// ```
    /// use anchors::catalogue::*;
    ///
    /// assert_eq!([HIT_V_8_8_M16.size_name(), REBAR_12.size_name()], ["M16", "Ø12"]);
    /// ```
    pub const fn size_name(self) -> &'static str {
        after(self.name(), self.variant().len() + 1)
    }
}

/// Namesakes mostly stand together, so only the first of a run is looked for among those before it.
fn distinct(names: impl Iterator<Item = &'static str> + Clone) -> impl Iterator<Item = &'static str> + Clone {
    let all = names.clone();
    let mut previous = "";
    names.enumerate().filter_map(move |(nth, name)| {
        let starts_a_run = name != previous;
        previous = name;
        let is_new = starts_a_run && all.clone().take(nth).all(|earlier| earlier != name);
        is_new.then_some(name)
    })
}
