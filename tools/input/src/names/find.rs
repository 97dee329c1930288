//! Anchors and families by their names.

use anchors::{Anchor, Mm};

use super::{advice::Advice, error::NameError, spelling::has_same_letters};
use crate::order::{Order, Suffix};

const MAKER: &str = "hilti";

/// The anchor called `name`, among the user's `own` or else in the catalogue. It may have `Hilti` in
/// front, brackets round its grade, and an order length, which is never the embedment depth.
pub fn anchor(name: &str, own: &[Anchor]) -> Result<Anchor, NameError> {
    Ok(order(name, own)?.anchor())
}

/// The anchor called `name`, with the length and the thicknesses of fixture in the name.
pub fn order(name: &str, own: &[Anchor]) -> Result<Order, NameError> {
    match exact(name, own) {
        Some(anchor) => Ok(Order::new(anchor, Suffix::default())),
        None => decorated(name, own),
    }
}

/// The family called `name`, in the catalogue or among the user's `own` anchors.
pub fn family(name: &str, own: &[Anchor]) -> Result<&'static str, NameError> {
    let mut families: Vec<_> = Anchor::all().chain(own.iter().copied()).map(Anchor::family).collect();
    families.dedup();
    match families.iter().find(|family| has_same_letters(family, name)) {
        Some(family) => Ok(family),
        None => Err(NameError::UnknownFamily { name: name.to_owned(), families }),
    }
}

fn exact(name: &str, own: &[Anchor]) -> Option<Anchor> {
    own.iter().copied().find(|anchor| anchor.is_called(name)).or_else(|| Anchor::from_name(name))
}

/// The anchor of a name that has more in it than the catalogue's.
fn decorated(name: &str, own: &[Anchor]) -> Result<Order, NameError> {
    let tidy = without_grade_brackets(without_maker(name.trim()));
    let (bare, suffix) = Suffix::split(&tidy).unwrap_or((&tidy, Suffix::default()));
    let Some(anchor) = exact(bare, own) else {
        return Err(NameError::UnknownAnchor { name: name.to_owned(), advice: Advice::on(bare, own) });
    };
    let least_depth = least_depth(anchor);
    match suffix.length {
        Some(length) if length < least_depth => {
            Err(NameError::TooShort { name: name.to_owned(), anchor, length, least_depth })
        }
        _ => Ok(Order::new(anchor, suffix)),
    }
}

fn least_depth(anchor: Anchor) -> Mm {
    let mut least = f32::INFINITY;
    for setting in anchor.settings() {
        let (Mm(shallowest), _) = setting.depth_range();
        least = least.min(shallowest);
    }
    Mm(least)
}

fn without_maker(name: &str) -> &str {
    match name.split_at_checked(MAKER.len()) {
        Some((start, rest)) if start.eq_ignore_ascii_case(MAKER) => {
            rest.trim_start_matches(|c: char| !c.is_alphanumeric())
        }
        _ => name,
    }
}

/// `HIT-V (8.8) M16` without its brackets.
fn without_grade_brackets(name: &str) -> String {
    let is_grade = |text: &str| text.chars().all(|c| c.is_ascii_digit() || "., ".contains(c));
    let parts: Vec<_> = name.splitn(3, ['(', ')', '[', ']']).collect();
    match parts[..] {
        [before, grade, after] if is_grade(grade) => format!("{before} {grade} {after}").trim().to_owned(),
        _ => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use anchors::catalogue::*;

    use super::*;
    use crate::Remedy;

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
            let order = order(name, &[]).unwrap();
            assert_eq!(order.anchor(), anchor, "{name}");
            assert_eq!(order.length(), length.map(Mm), "{name}");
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
            let message = anchor(name, &[]).unwrap_err().to_string();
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
            let error = anchor(name, &[]).unwrap_err();
            assert!(!error.to_string().contains("did you mean"), "{error}");
            assert_eq!(error.remedy(), Some(Remedy::GiveApproval), "{error}");
        }
    }
}
