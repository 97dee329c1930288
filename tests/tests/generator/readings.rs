//! Figures that the published tables do not hold, and a further sheet might.

use crate::edits::{code, edited, reasons_of_long_omissions};

#[test]
fn three_decimals_are_plain_after_a_zero_or_four_digits() {
    let edits = [("hst-2011/steel-tension.csv", ",12.7,21.3,", ",0.125,1000.125,")];
    assert!(code(&edits, "tables-hst-2011.rs").contains("[0.125, 1000.125, "));
}

#[test]
fn without_a_stress_area_an_anchor_takes_its_sheets_largest_or_else_the_full_circle() {
    let edits = [("hit-v/mechanical.csv", "A_s,mm2,HAS 5.8|", "A_s,mm2,")];
    let rods = code(&edits, "anchors-hit-v.rs");
    let (_, entry) = rods.split_once("anchor: HAS_5_8_M8,").unwrap();
    let area = entry.lines().find(|line| line.contains("stress_area")).unwrap();
    assert!(area.contains("stress_area: derived(36.6, "), "{area}");
    // π 8² / 4.
    assert!(
        code(&[("rebar/mechanical.csv", ",A_s,", ",A,")], "anchors-rebar.rs").contains("stress_area: derived(50.2654")
    );
}

#[test]
fn a_depth_on_the_bound_takes_the_deeper_factor_of_pry_out() {
    // HIT-TZ M8 is 55 mm deep.
    let first_k = |edits| code(edits, "anchors-hit-tz.rs").split_once(" k: ").unwrap().1[..3].to_owned();
    assert_eq!(first_k(&[]), "1.0");
    assert_eq!(first_k(&[("hit-tz/pry-out.csv", "60 mm", "55 mm")]), "2.0");
}

#[test]
fn only_a_comma_between_digits_is_a_decimal_one() {
    let edits = [("hst-2011/steel-tension.csv", "Anchor size", "\",1 a,1 1,a 1,5\"")];
    assert!(code(&edits, "tables-hst-2011.rs").contains("\",1 a,1 1,a 1.5\""));
}

#[test]
fn a_variable_depth_may_have_plain_rules_for_thickness_and_splitting() {
    let file = "rebar/setting-details.csv";
    let plain = |c_cr| {
        let thick = (file, "1.0 · h_ef for h / h_ef ≥ 2.0", c_cr);
        [(file, ",between,", ",other,"), (file, ",thick,", ",,"), thick, (file, " ≥ 100 mm", "")]
    };
    let bars = code(&plain("1.5 h_ef"), "anchors-rebar.rs");
    assert!(bars.contains("thick: 1.5, a: 1.5, b: 0.0, thin: 1.5") && bars.contains("below: mm(30.0), least: mm(0.0)"));
    // Ø8 is typically 80 mm deep.
    assert!(edited(&plain("50 h_ef")).unwrap_err().contains("c_cr,sp = 4000 mm must be"));
}

#[test]
fn an_erratum_replaces_a_text_whole() {
    let row = |time| format!("reading\nslow,hit-v,654,t_gel,no,replace,{time},non-cracked,check,Fault.,Reading.\n");
    assert!(
        code(&[("errata.csv", "reading\n", &row("5 min"))], "errata.rs").contains("applies: &[Applies::Uncracked]")
    );
    assert!(edited(&[("errata.csv", "reading\n", &row("5"))]).unwrap_err().contains("a time such as"));
}

#[test]
fn the_table_of_names_grows_only_for_names_that_have_a_key() {
    let slot_bits = |alias: fn(u8) -> String| {
        let aliases = (0..90).map(alias).collect::<Vec<_>>().join("|");
        let names = code(&[("variants.csv", "HAS-E-R", &aliases)], "names.rs");
        let (_, bits) = names.split_once("bits: ").unwrap();
        bits.split_once(' ').unwrap().0.parse::<u8>().unwrap()
    };
    // Some 30 keys find a hash for 64 or 128 slots. For 120, one multiplier in 10^14 would fit 256.
    assert!(slot_bits(|nth| format!("A+{nth}")) <= 7 && slot_bits(|nth| format!("ABCDEFGHIJKLMNOP{nth}")) <= 7);
    assert!(slot_bits(|nth| format!("N{}", u32::from(nth).wrapping_mul(2_654_435_761))) > 8);
}

#[test]
fn a_long_text_is_never_broken_inside_an_escape_and_a_comment_keeps_a_long_word() {
    // Each run of escapes stands at odd and even places.
    let runs = ["\\", "\u{200b}"].map(|sign| ["", "a"].map(|shift| format!("{shift}{}", sign.repeat(300))));
    let (runs, word) = (runs.as_flattened(), "w".repeat(200));
    let rows: String = runs.iter().map(|run| format!("\n,hsa,omitted,Long,1,,,{run}")).collect();
    let edits = [("index.csv", "labels,notes", &*format!("labels,notes{rows}")), ("sheets.csv", "stud anchor", &word)];
    let tables = code(&edits, "tables.rs");
    assert_eq!(reasons_of_long_omissions(&tables), runs);
    assert!(tables.lines().all(|line| line.len() <= 400));
    assert!(tables.lines().any(|line| line.starts_with("//") && line.contains(&word)));
}
