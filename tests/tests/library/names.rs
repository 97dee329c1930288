//! Anchors by name.

use anchors::{Anchor, catalogue::*};
use anchors_tests::random::Random;

#[test]
fn the_manual_has_22_variants_and_132_anchors_and_each_is_found_by_its_name() {
    let mut variants: Vec<_> = anchors_tests::known_anchors().iter().map(|anchor| anchor.variant()).collect();
    assert_eq!(variants.len(), 132);
    variants.dedup();
    assert_eq!(variants.len(), 22);
    for anchor in Anchor::all() {
        for name in [anchor.name().to_owned(), anchor.name().to_lowercase(), anchor.name().replace([' ', '-'], "")] {
            assert_eq!(Anchor::from_name(&name), Some(anchor), "{name}");
        }
    }
}

#[test]
fn names_as_people_type_them() {
    let spellings: [(Anchor, &[&str]); 7] = [
        (
            HST_R_M12,
            &["hst-r m 12", " HST R  M12 ", "HST_R_M12", "HST-R-M12", "HST–R\u{a0}M12", "HST\u{2011}R M12\r\n"],
        ),
        (HSA_R2_M10, &["HSA-R2 M10", "hsar2m10"]),
        (
            HIT_V_5_8_M12,
            &[
                "HIT-V 5,8 M12",
                "Hilti HIT-V (5.8) M12",
                "HILTI hit-v(5,8)m12",
                "Hilti HIT-HY 150 MAX + Hilti HIT-V 5.8 M12",
                "HIT-HY 150 MAX + HIT-V 5.8 M12",
                "hit-hy150max+hit-v5.8m12",
                "HIT-HY 150 MAX with HIT-V 5.8 M12",
            ],
        ),
        (HIS_N_M12, &["HIS-N M12x125", "his-n m12 × 125"]),
        (HIT_TZ_M12, &["HIT-TZ M12X75", "HIT-HY 150 MAX HIT-TZ M12"]),
        (HAS_R_M16, &["HAS-E-R M16", "HAS-R M16x125"]),
        (REBAR_12, &["Rebar 12", "rebar Ø12", "rebar ø 12", "rebar D12", "REBAR ⌀12", "HIT-HY 150 MAX + rebar ∅12"]),
    ];
    for (anchor, names) in spellings {
        for name in names {
            assert_eq!(Anchor::from_name(name), Some(anchor), "{name}");
        }
    }
}

#[test]
fn a_name_that_could_mean_something_else_finds_nothing() {
    let names = [
        "",
        "M12",
        "HST",
        "HST 12",
        "HST M1 2",
        "HST M12.5",
        "HST M268",
        "HST M65548",
        "HST Ø12",
        "HST-HCR M20",
        "HSA-R20",
        "Rebar M12",
        "Rebar 18",
        "HIT-V M12",
        "HIT-V 58 M12",
        "HST M12x115",
        "HIS-N M12x110",
        "HIT-V 5.8 M12x110",
        "HIT-HY 150 MAX + HST M12",
        "HIT-HY 200 + HIT-TZ M12",
        "XXXXXXXXXXXHST M12",
        "0HST M12",
        "HST\0 M12",
        "Hilti M12",
        "HIS-(R)N M12",
        "HSA-R(2) M10",
        "HIT-V (5.8 M12",
        "HST M0012",
        "HST M12x",
        "+ HST M12",
        "HST M12 + 12",
        "HSТ M12",
        "ÈÓÔ M12",
    ];
    for name in names {
        assert_eq!(Anchor::from_name(name), None, "{name}");
    }
    let long = "é".repeat(50).parse::<Anchor>().unwrap_err().to_string();
    assert_eq!(long, format!("`{}…` is not an anchor of the catalogue", "é".repeat(19)));
}

/// An anchor's name with one to three characters dropped, changed or added.
fn mistyped_name(random: &mut Random) -> String {
    let strays: Vec<_> = "0125689.,xX×mMdDØø⌀-–_ \t\u{a0}\0+RHEé€😀".chars().collect();
    let mut name: Vec<_> = random.anchor().name().chars().collect();
    for _ in 0..random.0.u8(1..4) {
        let at = random.0.usize(..name.len());
        match random.0.u8(..4) {
            0 => drop(name.remove(at)),
            1 => name[at] = random.pick(&strays),
            2 => name.push(random.pick(&strays)),
            _ => name.insert(at, random.pick(&strays)),
        }
    }
    name.into_iter().collect()
}

/// Only the letters, digits and decimal points of `text`, in upper case.
fn essence(text: &str) -> String {
    let upper = text.to_uppercase().replace(',', ".").replace('×', "X");
    upper.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "")
}

/// Whatever is found must have been typed: its letters and digits, in order, with nothing added.
#[test]
fn fuzzed_names_never_find_another_anchor() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(200_000, |rounds| rounds.parse().unwrap());
    let mut random = Random::new(30);
    let mut found = 0;
    for _ in 0..rounds {
        let name = mistyped_name(&mut random);
        let Some(anchor) = Anchor::from_name(&name) else { continue };
        let typed = essence(&name).replace("HASE", "HAS").replace("REBARD", "REBAR");
        let (typed, length) = typed.split_once('X').unwrap_or((&typed, ""));
        let size = typed.strip_prefix(&essence(anchor.variant())).map(|size| size.trim_start_matches('M').parse());
        assert_eq!(size, Some(Ok(anchor.size())), "{name:?} found {anchor}");
        assert!(
            length.is_empty() || length.parse() == Ok(anchor.setting(0).unwrap().h_ef().0),
            "{name:?} found {anchor}"
        );
        found += 1;
    }
    assert!(found > rounds / 20, "{found}");
}
