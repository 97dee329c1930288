//! What to say of a name that finds no anchor. A suggestion never changes the product or the steel,
//! for one letter is all that tells them apart.

use std::fmt;

use anchors::{Anchor, Corrosion};

use super::spelling::{has_same_letters, nearest, squash};
use crate::text::join;

/// What a name that finds no anchor may have meant.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Advice {
    /// One of these anchors, which are of the product and the steel that it names.
    OneOf(Vec<Anchor>),
    /// It is nearly this name of one of the user's own anchors.
    NearOwn(&'static str),
    /// A product or a steel for which there is no data.
    OtherProduct,
}

impl Advice {
    pub(super) fn on(name: &str, own: &[Anchor]) -> Self {
        let known: Vec<_> = own.iter().copied().chain(Anchor::all()).collect();
        let meant = Parts::of(name).anchors_meant(&known);
        if !meant.is_empty() {
            return Self::OneOf(meant);
        }
        match nearest(name, own.iter().map(|anchor| anchor.name())) {
            Some(own_name) => Self::NearOwn(own_name),
            None => Self::OtherProduct,
        }
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OneOf(anchors) => match &anchors[..] {
                [only] => write!(f, "did you mean `{only}`?"),
                several => write!(f, "did you mean one of {}?", join(several, ", ")),
            },
            Self::NearOwn(name) => write!(f, "the nearest in the approval files is `{name}`"),
            Self::OtherProduct => f.write_str("another product or steel has other resistances, and needs its own data"),
        }
    }
}

/// A name taken apart.
#[derive(Default)]
struct Parts {
    /// What is left of it, squashed.
    product: String,
    size: Option<u8>,
    steel: Option<Corrosion>,
}

impl Parts {
    fn of(name: &str) -> Self {
        let mut parts = Self::default();
        for word in without_mortar(name).split_whitespace() {
            if let Some(steel) = steel(word) {
                parts.steel = Some(steel);
            } else if let Some(size) = size(word) {
                parts.size = Some(size);
            } else if word.contains("(R)") {
                // `HIS-(R)N` stands for two steels. With its brackets it matches neither.
                parts.product.push_str(word);
            } else {
                parts.product.push_str(&squash(word));
            }
        }
        parts
    }

    /// The anchors of this product and steel: those of this size if there are any, and otherwise all.
    fn anchors_meant(&self, known: &[Anchor]) -> Vec<Anchor> {
        let mut meant = match self.steel {
            Some(steel) => self.in_steel(steel, known),
            None => self.in_any_steel(known),
        };
        let has_size = |anchor: &Anchor| Some(anchor.size()) == self.size;
        if meant.iter().any(has_size) {
            meant.retain(has_size);
        }
        meant
    }

    /// With a steel named beside it, the product may be a variant, a family, or a variant less its suffix.
    fn in_steel(&self, steel: Corrosion, known: &[Anchor]) -> Vec<Anchor> {
        let is_of_product = |anchor: &Anchor| {
            let is_stem = anchor.variant().rsplit_once('-').is_some_and(|(stem, _)| self.is_product(stem));
            self.is_product(anchor.variant()) || self.is_product(anchor.family()) || is_stem
        };
        known.iter().copied().filter(|anchor| anchor.corrosion() == steel).filter(is_of_product).collect()
    }

    /// The product is a variant, or else a family that lacks its grade, or else a mistyped variant.
    fn in_any_steel(&self, known: &[Anchor]) -> Vec<Anchor> {
        let is_variant = |anchor: &Anchor| self.is_product(anchor.variant());
        // `HIT-V` lacks its grade, but `HSV` is another coating than the family's only one.
        let is_family = |anchor: &Anchor| self.is_product(anchor.family()) && has_other_variants(*anchor);
        let is_mistyped = |anchor: &Anchor| has_two_letters_swapped(&squash(anchor.variant()), &self.product);

        let mut meant: Vec<_> = known.iter().copied().filter(is_variant).collect();
        if meant.is_empty() {
            meant = known.iter().copied().filter(is_family).collect();
        }
        if meant.is_empty() {
            meant = known.iter().copied().filter(is_mistyped).collect();
        }
        meant
    }

    fn is_product(&self, name: &str) -> bool {
        squash(name) == self.product
    }
}

/// `HIT-V M16` for `HIT-HY 150 MAX + HIT-V M16`, if the catalogue has that mortar.
fn without_mortar(name: &str) -> &str {
    let Some((before, rod)) = name.split_once('+') else { return name };
    let mut mortars = Anchor::all().filter_map(|anchor| anchor.sheet().mortar);
    if mortars.any(|mortar| has_same_letters(mortar, before)) { rod } else { name }
}

/// The steel or coating that `word` names.
fn steel(word: &str) -> Option<Corrosion> {
    match squash(word).as_str() {
        "a4" | "a470" | "a480" | "316" | "ss316" | "ss" | "stainless" | "inox" => Some(Corrosion::A4),
        "a2" | "a270" | "304" | "ss304" => Some(Corrosion::A2),
        "hcr" => Some(Corrosion::Hcr),
        "hdg" | "hotdip" => Some(Corrosion::HotDip),
        "zinc" | "zn" | "zp" | "bzp" => Some(Corrosion::Zinc),
        _ => None,
    }
}

/// 12 for `M12`, `M12x115` or `Ø12`.
fn size(word: &str) -> Option<u8> {
    let before_length = word.split(['x', 'X', '×']).next()?;
    squash(before_length).strip_prefix(['m', 'd', 'ø'])?.parse().ok()
}

fn has_other_variants(anchor: Anchor) -> bool {
    Anchor::all().any(|other| other.family() == anchor.family() && other.variant() != anchor.variant())
}

/// Whether two neighbouring letters have changed places.
fn has_two_letters_swapped(known: &str, typed: &str) -> bool {
    known.len() == typed.len() && strsim::osa_distance(known, typed) == 1 && strsim::levenshtein(known, typed) == 2
}
