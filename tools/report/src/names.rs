//! Names as typed, and what to suggest for a mistyped one.

mod advice;
mod suffix;

use anchors::{Anchor, Mm};

use self::advice::advice;
pub(crate) use self::suffix::{Suffix, Thickness};
use crate::{format::quoted, order::Order};

/// Only letters and digits, in lower case.
pub fn squash(text: &str) -> String {
    letters(text).collect()
}

/// What [`squash`] keeps.
pub fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

/// The candidate that takes the fewest edits to reach, if those are few.
pub fn nearest<'a>(typed: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = squash(typed).chars().take(64).collect();
    let scored = candidates.map(|name| (strsim::osa_distance(&typed, &squash(name)), name));
    scored.min_by_key(|&(edits, _)| edits).filter(|&(edits, _)| edits <= 1 + typed.len() / 4).map(|(_, name)| name)
}

/// The anchor called `name`, among the user's `own` or else in the catalogue. It may have `Hilti` in
/// front, brackets round its grade, and an order length, which is never the embedment depth.
pub fn anchor(name: &str, own: &[Anchor]) -> Result<Anchor, String> {
    order(name, own).map(|order| order.anchor())
}

/// The anchor called `name`, with the length and the thicknesses of fixture in the name.
#[inline]
pub fn order(name: &str, own: &[Anchor]) -> Result<Order, String> {
    exact(name, own).map_or_else(|| decorated(name, own), |anchor| Ok(Order::new(anchor, Suffix::default())))
}

/// The anchor called `name`, and the order length in the name. [`order`] keeps its limit on the fixture too.
#[inline]
pub fn ordered(name: &str, own: &[Anchor]) -> Result<(Anchor, Option<Mm>), String> {
    order(name, own).map(|order| (order.anchor(), order.length()))
}

/// Refuses a depth beyond the order length that [`ordered`] found. [`Order::check`] also checks the fixture.
#[inline]
pub fn check_depth(length: Option<Mm>, depth: Option<Mm>) -> Result<(), String> {
    match length.zip(depth) {
        Some((length, depth)) if depth > length => Err(format!("{depth} is more than the anchor's length of {length}")),
        _ => Ok(()),
    }
}

#[inline]
fn exact(name: &str, own: &[Anchor]) -> Option<Anchor> {
    own.iter().copied().find(|anchor| anchor.is_called(name)).or_else(|| Anchor::from_name(name))
}

fn decorated(name: &str, own: &[Anchor]) -> Result<Order, String> {
    let tidy = tidied(name);
    let (bare, suffix) = Suffix::split(&tidy).unwrap_or((&tidy, Suffix::default()));
    let Some(anchor) = exact(bare, own) else {
        return Err(format!("{} is not an anchor of the catalogue; {}", quoted(name), advice(bare, own)));
    };
    let least = anchor.settings().map(|setting| setting.depth_range().0.0).fold(f32::INFINITY, f32::min);
    match suffix.length {
        Some(length) if length.0 < least => {
            Err(format!("{} is {length} long, and {anchor} is set at least {least} mm deep", quoted(name)))
        }
        _ => Ok(Order::new(anchor, suffix)),
    }
}

/// Without the maker's name, and without the brackets of `(8.8)`.
fn tidied(name: &str) -> String {
    let name = name.trim();
    let is_maker = name.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("hilti"));
    let name = if is_maker { name[5..].trim_start_matches(|c: char| !c.is_alphanumeric()) } else { name };
    let is_grade = |text: &str| text.bytes().all(|byte| b"0123456789., ".contains(&byte));
    match name.splitn(3, ['(', ')', '[', ']']).collect::<Vec<_>>()[..] {
        [before, grade, after] if is_grade(grade) => format!("{before} {grade} {after}").trim().to_owned(),
        _ => name.to_owned(),
    }
}

/// The family called `name`, in the catalogue or among the user's `own` anchors.
pub fn family(name: &str, own: &[Anchor]) -> Result<&'static str, String> {
    let mut families: Vec<_> = Anchor::all().chain(own.iter().copied()).map(Anchor::family).collect();
    families.dedup();
    let found = families.iter().find(|family| squash(family) == squash(name));
    found.copied().ok_or_else(|| format!("{} is not a family: {}", quoted(name), families.join(", ")))
}

#[cfg(test)]
mod tests {
    use anchors::catalogue::*;

    use super::*;

    #[test]
    fn names_from_orders_and_drawings_are_taken() {
        let names = [
            ("Hilti HST-R M16", HST_R_M16, None),
            ("HIT-HY 150 MAX + HIT-V (8.8) M16", HIT_V_8_8_M16, None),
            ("HST M12x115/20", HST_M12, Some(115.0)),
            ("HILTI® HSA M10x83 20/10/-", HSA_M10, Some(83.0)),
            ("HSA M12 65/50/15", HSA_M12, None),
            ("HIT-V-5.8 M12 × 150 mm", HIT_V_5_8_M12, Some(150.0)),
            ("HAS-R M12x110/28", HAS_R_M12, Some(110.0)),
        ];
        for (name, anchor, length) in names {
            assert_eq!(ordered(name, &[]), Ok((anchor, length.map(Mm))), "{name}");
        }
    }

    #[test]
    fn advice_keeps_the_steel_the_size_and_the_product() {
        let names = [
            ("HIT-V M12", "one of HIT-V 5.8 M12, HIT-V 8.8 M12, HIT-V-R M12, HIT-V-HCR M12?"),
            ("HAS M12x110/28", "one of HAS 5.8 M12, HAS-R M12, HAS-HCR M12?"),
            ("HST M12 A4", "did you mean `HST-R M12`?"),
            ("HST M12x115 (stainless)", "did you mean `HST-R M12`?"),
            ("HSA A2 M10", "did you mean `HSA-R2 M10`?"),
            ("HSA M10 HDG", "did you mean `HSA-F M10`?"),
            ("HIT-V M12 8.8", "did you mean `HIT-V 8.8 M12`?"),
            ("HIT-HY 150 MAX + HIT-V M16 A4", "did you mean `HIT-V-R M16`?"),
            ("HTS-R M12", "did you mean `HST-R M12`?"),
            ("HSV-F M8", "one of HSV-F M10, HSV-F M12, HSV-F M16?"),
            ("HIS-N M12x100", "is 100 mm long, and HIS-N M12 is set at least 125 mm deep"),
        ];
        for (name, advice) in names {
            let message = anchor(name, &[]).unwrap_err();
            assert!(message.ends_with(advice), "{message}");
        }
        for name in [
            "HST3 M12",
            "HST3-R M12",
            "HST2 M12 A4",
            "HAS-U 8.8 M12",
            "HIT-Z M12",
            "HSL M12",
            "HSV M12",
            "HST M12 HDG",
            "HIT-V 10.9 M12",
            "HIS-(R)N M12",
            "HIT-RE 500 + HIT-V 8.8 M12",
        ] {
            let message = anchor(name, &[]).unwrap_err();
            assert!(!message.contains("did you mean") && message.contains("--approval"), "{message}");
        }
    }
}
