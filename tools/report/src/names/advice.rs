//! What to say of a name that finds no anchor. A suggestion never changes the product or the steel,
//! for one letter is all that tells them apart.

use anchors::{Anchor, Corrosion};

use super::{nearest, squash};
use crate::format::join;

/// Words for a steel or a coating, without their punctuation.
const STEELS: [(Corrosion, &[&str]); 5] = [
    (Corrosion::A4, &["a4", "a470", "a480", "316", "ss316", "ss", "stainless", "inox"]),
    (Corrosion::A2, &["a2", "a270", "304", "ss304"]),
    (Corrosion::Hcr, &["hcr"]),
    (Corrosion::HotDip, &["hdg", "hotdip"]),
    (Corrosion::Zinc, &["zinc", "zn", "zp", "bzp"]),
];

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
        let is_mortar =
            |text: &str| Anchor::all().any(|anchor| anchor.sheet().mortar.map(squash) == Some(squash(text)));
        let name = name.split_once('+').filter(|(mortar, _)| is_mortar(mortar)).map_or(name, |(_, rod)| rod);
        let mut parts = Self::default();
        for word in name.split_whitespace() {
            let (letters, before_length) = (squash(word), squash(word.split(['x', 'X', '×']).next().unwrap_or(word)));
            let size = before_length.strip_prefix(['m', 'd', 'ø']).and_then(|size| size.parse().ok());
            match STEELS.iter().find(|(_, words)| words.contains(&letters.as_str())) {
                Some(&(steel, _)) => parts.steel = Some(steel),
                None if size.is_some() => parts.size = size,
                // `HIS-(R)N` stands for two steels.
                None if word.contains("(R)") => parts.product.push_str(word),
                None => parts.product.push_str(&letters),
            }
        }
        parts
    }
}

pub fn advice(name: &str, own: &[Anchor]) -> String {
    let Parts { product, size, steel } = Parts::of(name);
    let all = || own.iter().copied().chain(Anchor::all());
    let is_variant = |anchor: &Anchor| squash(anchor.variant()) == product;
    let mut meant: Vec<_> = match steel {
        None if all().any(|anchor| is_variant(&anchor)) => all().filter(is_variant).collect(),
        _ => (all().filter(|anchor| steel.is_none_or(|steel| steel == anchor.corrosion())))
            .filter(|anchor| is_variant(anchor) || is_of(*anchor, &product, steel.is_some()))
            .collect(),
    };
    if meant.is_empty() && steel.is_none() {
        meant.extend(all().filter(|anchor| is_shuffled(&squash(anchor.variant()), &product)));
    }
    if meant.iter().any(|anchor| Some(anchor.size()) == size) {
        meant.retain(|anchor| Some(anchor.size()) == size);
    }
    match (&meant[..], nearest(name, own.iter().map(|anchor| anchor.name()))) {
        ([], Some(own)) => format!("the nearest in the approval files is `{own}`"),
        ([], None) => "another product or steel has other resistances, and needs its own data (--approval); \
            `anchors list` shows what is here"
            .to_owned(),
        ([only], _) => format!("did you mean `{only}`?"),
        _ => format!("did you mean one of {}?", join(meant, ", ")),
    }
}

/// Whether `product` is the anchor's family, or with a steel named beside it, its variant less the suffix.
fn is_of(anchor: Anchor, product: &str, has_steel: bool) -> bool {
    let stem = anchor.variant().rsplit_once('-').map(|(stem, _)| squash(stem));
    // `HIT-V` lacks its grade, but `HSV` is another coating than the family's only one.
    let has_grades =
        || Anchor::all().any(|other| other.family() == anchor.family() && other.variant() != anchor.variant());
    let is_family = squash(anchor.family()) == product;
    if has_steel { is_family || stem.as_deref() == Some(product) } else { is_family && has_grades() }
}

/// Whether two neighbouring letters have changed places.
fn is_shuffled(known: &str, typed: &str) -> bool {
    known.len() == typed.len() && strsim::osa_distance(known, typed) == 1 && strsim::levenshtein(known, typed) == 2
}
