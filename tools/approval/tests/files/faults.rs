//! Files that are refused.

use anchors::*;
use anchors_approval::{Approval, BONDED_TEMPLATE, Fault, MECHANICAL_TEMPLATE, source};

use crate::{ROD, changed};

#[track_caller]
fn refusal(file: &str, old: &str, new: &str) -> anchors_approval::Error {
    Approval::read(changed(file, old, new).as_bytes()).unwrap_err()
}

/// Each case is a text of the file, what replaces it, and a part of the message.
#[track_caller]
fn refused(file: &str, cases: &[(&str, &str, &str)]) {
    for (old, new, message) in cases {
        let error = refusal(file, old, new).to_string();
        assert!(error.contains(message), "{new}: {error}");
    }
}

#[test]
fn a_missing_or_unreadable_value_names_its_row_and_size() {
    let cases = [
        ("45,50", ",50", "line 11, row c_min, size M12: the value is missing"),
        ("45,50", "45,-", "line 11, row c_min, size M16: the value is missing"),
        ("k_8,-,2.0,\n", "", "row k_8, size M12: the value is missing"),
        ("γ_inst,-,1.0,\n", "", "row γ_inst, size M12: the value is missing"),
        ("k_8,", "k_9,", "line 19: `k_9` is an unknown symbol; did you mean `k_"),
        ("γ_inst", "α_inst", "`α_inst` is an unknown symbol"),
        ("τ_Rk,cr", "τ_Rk,C1", "static values only"),
        ("k_8,-,2.0,", "k_8,-,2.0,\nk8,-,1.0,", "line 20: the row k_8 is already on line 19"),
        ("kN,67.4,125.6", "N,67400,125600", "row N_Rk,s, every size from M12: the unit is `N`, and must be kN"),
        ("c_min,mm", "c_min,", "the unit is missing, and must be mm"),
        ("70,80", "70,80.03", "`80.03` must be a multiple of 0.05 mm"),
        ("60,75", "60,NaN", "row s_min, size M16"),
        ("84.3,157", "84,3,157", "`157` stands under no size"),
        ("by thickness", "150", "must be a multiple of h_ef, as the depth varies"),
        ("EN 1992-4", "ACI 318", "`ACI 318` is not a standard"),
        ("bonded", "mechanical", "row h_ef,min, size M12: the row is not for a mechanical anchor"),
        ("Test rod,", "Test rod,Other rod", "row product, size M16: `Other rod` differs"),
        ("Test rod", "=A1", "row product, size M12: `=A1` would be a formula"),
        ("M12,M16", "M12,Notice", "`Notice` is not a size"),
        ("symbol,", "", "no line is a header"),
    ];
    refused(ROD, &cases);
    let cases = [
        ("-,4,4,3", "-,4,-,3", "row τ_Rk,cr II, size M16: the value is missing"),
        ("40,70,160", "40,,160", "row M0_Rk,s, size M12: the value is missing; write -"),
        ("ψ_c C50/60,-,1.10,,,,\n", "", "row ψ_c C50/60, size M10: the value is missing"),
        ("ψ0_sus I,", "ψ0_sus,", "gives this too"),
        ("d_0,mm,12,14,18,28", "d_0,mm,12,14,-,28", "row h_min, size M16"),
    ];
    refused(BONDED_TEMPLATE, &cases);
    let cases = [
        ("kN,6,-,9", "kN,6,5,-", "size M10: the cracked value is missing, though h_ef = 40 mm has one"),
        ("s_min,mm,40,", "s_min cr,mm,40\ns_min ucr,mm,40,", "row c(s_min),cr, size M8: the value is missing"),
        ("k_7,", "c_min cr,mm,45\nc_min ucr,mm,45\nk_7,", "row c_min,cr, size M8: line 21 gives this too"),
        ("mm,180,200", "mm,\"2 c_cr,N\",200", "row s_cr,sp, size M8: `2 c_cr,N` is neither"),
        ("kN,12,not", "kN,-,not", "row N_Rk,p,ucr, size M8: the value is missing"),
        ("l_f,mm,45,40,60,50,70", "# l_f", "row l_f, size M8: the value is missing"),
    ];
    refused(MECHANICAL_TEMPLATE, &cases);
}

#[test]
fn an_implausible_figure_names_its_row_and_size() {
    let cases = [
        (
            "125.6",
            "125600",
            "size M16: `125600` is implausible: it must be from 15.7 to 314 kN for A_s = 157 mm2; is it in newtons?",
        ),
        ("62.8", "62800", "row V_Rk,s, size M16"),
        ("9.5,", "9.5,19", "row τ_Rk,cr, size M16: `19` is implausible: the cracked value is above the non-cracked 18"),
        ("1.25,", "1.25,0.9", "row γ_Ms,V, size M16: `0.9` is implausible: it must be from 1 to 4"),
        ("γ_inst,-,1.0", "γ_inst,-,0.99", "row γ_inst, size M12"),
        ("k_7,-,1.0", "k_7,-,1.1", "row k_7, size M12"),
        ("240,320", "240,32", "row h_ef,max, size M16"),
        ("12,16\nA", "12,\nA", "row d, size M16"),
        ("60,75", "60,7.5", "row s_min, size M16"),
        ("h_min - h_ef,mm,30,36", "h_min,mm,100,120", "row h_min, size M12"),
    ];
    refused(ROD, &cases);
    let cases = [
        ("9,9,8,7", "9,9,12,7", "row τ_Rk,ucr II, size M16: `12` is implausible: it is above the cooler range's 11"),
        ("40,70,160", "0.04,70,160", "row M0_Rk,s, size M10"),
    ];
    refused(BONDED_TEMPLATE, &cases);
    let cases = [
        ("kN,6,-,9", "kN,6,-,19", "row N_Rk,p,cr, size M10: `19` is implausible: the cracked value is above"),
        ("kN,12,not", "kN,12000,not", "is it in newtons?"),
        ("mm,60,80,70", "mm,40,80,70", "row c(s_min), size M8"),
        ("h_min,mm,100", "h_min,mm,45", "row h_min, size M8"),
        ("kN,18,30,30", "kN,18,30,32", "row N_Rk,s, size M10: `32` differs"),
    ];
    refused(MECHANICAL_TEMPLATE, &cases);
}

#[test]
fn names_must_not_clash() {
    let cases = [
        (
            "Test rod",
            "HAS-E 5.8",
            "row product, size M12: the name HAS-E 5.8 M12 clashes with the catalogue's HAS 5.8 M12",
        ),
        ("Test rod", "his", "clashes with the catalogue's HIS-N"),
        ("M12,M16", "M12,m 12", "the size's name clashes with another column's"),
    ];
    refused(ROD, &cases);
    let named = |product| Approval::read(changed(ROD, "Test rod", product).as_bytes()).unwrap();
    let rod = named("Test rod");
    let dotted = named("Test.rod");
    let error = named("TEST-ROD").check_names(rod.anchors()).unwrap_err().to_string();
    assert!(error.contains("size M12: the name TEST-ROD M12 clashes with Test rod M12"), "{error}");
    assert!(dotted.check_names(rod.anchors()).is_ok());
    let error = source(&[rod, dotted]).unwrap_err();
    assert_eq!(error.to_string(), "row product: the names Test rod M12 and Test.rod M12 clash as TEST_ROD_M12");
    assert_eq!((error.fault(), error.line(), error.row()), (Fault::NameClash, None, Some("product")));
}

#[test]
fn an_error_has_its_kind_and_place() {
    #[track_caller]
    fn check(old: &str, new: &str, fault: Fault, line: Option<u16>, row: Option<&str>, size: Option<&str>) {
        let error = refusal(ROD, old, new);
        assert_eq!((error.fault(), error.line(), error.row(), error.size()), (fault, line, row, size), "{error}");
        assert_eq!(error.file(), None);
    }
    check("symbol,", "PK\x03\x04", Fault::BadFile, None, None, None);
    check("symbol,", "", Fault::BadHeader, None, None, None);
    check("M12,M16", "M12,Notice", Fault::BadHeader, Some(1), None, None);
    check("84.3,157", "84,3,157", Fault::BadHeader, Some(7), Some("A_s"), None);
    check("k_8,", "k_9,", Fault::UnknownSymbol, Some(19), None, None);
    check("k_8,-,2.0,", "k_8,-,2.0,\nk8,-,1.0,", Fault::DuplicateRow, Some(20), Some("k_8"), None);
    check("c_min,mm", "c_min,cm", Fault::WrongUnit, Some(11), Some("c_min"), None);
    check("45,50", "45,-", Fault::MissingValue, Some(11), Some("c_min"), Some("M16"));
    check("k_8,-,2.0,\n", "", Fault::MissingValue, None, Some("k_8"), Some("M12"));
    check("60,75", "60,wide", Fault::BadValue, Some(12), Some("s_min"), Some("M16"));
    check("125.6", "125600", Fault::Implausible, Some(14), Some("N_Rk,s"), Some("M16"));
    check("bonded", "mechanical", Fault::Conflict, Some(8), Some("h_ef,min"), Some("M12"));
    check("Test rod", "his", Fault::NameClash, Some(2), Some("product"), Some("M12"));
}

#[test]
fn an_error_prints_its_message_for_a_build_script() {
    let error = refusal(ROD, "45,50", "45,-");
    assert_eq!(format!("{error:?}"), "line 11, row c_min, size M16: the value is missing");
    assert_eq!(format!("{error:.7}"), "line 11");
    assert_eq!(error, error.clone());
    assert_ne!(error, refusal(ROD, "45,50", "-,50"));
}

/// Whatever a damaged file comes to, it is refused or its anchors give finite resistances.
#[test]
fn fuzz_damaged_files() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(900, |rounds| rounds.parse().unwrap());
    let pieces = ["", "0", "9", ",", ".", "-", "\"", "\n", "e9", "h_ef", " h", "(", "≥", "#", "\0", "é"];
    let mut random = fastrand::Rng::with_seed(1992);
    let mut designs = 0;
    for round in 0..rounds {
        let mut file = [ROD, BONDED_TEMPLATE, MECHANICAL_TEMPLATE][round % 3].as_bytes().to_vec();
        let at = random.usize(..file.len() - 3);
        file.splice(at..at + random.usize(..3), pieces[random.usize(..pieces.len())].bytes());
        for &anchor in Approval::read(&file).iter().flat_map(Approval::anchors) {
            let fastening = Fastening::new(Concrete::uncracked(ConcreteClass::C50_60), Mm(4000.0))
                .edge(Side::Left, Mm(2000.0))
                .h_ef(anchor.setting(0).unwrap().h_ef())
                .temperature_range(TemperatureRange::I);
            let design = fastening.design(anchor).unwrap();
            assert!(design.modes().all(|(_, kn)| kn.0 > 0.0 && kn.0.is_finite()), "{}", String::from_utf8_lossy(&file));
            designs += 1;
        }
    }
    assert!(designs > rounds / 2, "{designs}");
}
