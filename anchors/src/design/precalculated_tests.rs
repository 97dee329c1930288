//! Both methods against every resistance that the sheets have worked out, at 0.1 kN + 1%.
//!
//! Some of those cases lie outside the sheets' own limits, which the public API refuses. So these
//! tests live here, where they can reach the formulas directly.

use core::cmp::Ordering::{self, Equal, Greater, Less};
use std::vec::Vec;

use super::{
    checks::{plan::Plan, verdict::Verdict, work_out},
    input::data::Data,
    standards::case::Case,
};
use crate::{
    Design, Method,
    tables::{Precalculated, precalculated},
};

/// HIT-V's sheet prints these rows a second time, for other steels or under another heading.
const REPEATS: [u16; 12] = [960, 966, 979, 1004, 1026, 1029, 1033, 1036, 1103, 1107, 1110, 1129];

/// The texts whose results are counted here. The audit holds a further sheet's to both methods.
const TEXTS: [&str; 3] = ["hst-2011", "hsa", "hit-hy-150-max"];

fn distinct() -> impl Iterator<Item = Precalculated> {
    precalculated()
        .filter(|case| TEXTS.contains(&case.cell.source().sheet.text))
        .filter(|case| !(case.cell.source().sheet.id == "hit-v" && REPEATS.contains(&case.cell.source().line)))
}

/// The design of each steel that shares the case, with the limits left unchecked.
fn designs(case: &Precalculated, method: Method) -> Vec<Design> {
    let fastening = case.fastening.method(method);
    let design = |anchor| {
        let data = Data::pick(&fastening, anchor, fastening.h_ef).unwrap();
        let case = Case::new(&fastening, data);
        let mut verdict = Verdict::new(&fastening);
        work_out::grid(&case, &Plan::of(&fastening, &case).unwrap(), &mut verdict);
        Design { fastening, data, verdict }
    };
    case.cell.anchors().map(design).collect()
}

/// How the method stands to the print. Every steel of a shared row must stand the same way.
fn compare(case: &Precalculated, method: Method) -> Ordering {
    let printed = case.printed.0;
    let order = |design: &Design| match case.calculated(design).0 {
        kn if (kn - printed).abs() <= 0.1 + 0.01 * printed => Equal,
        kn => kn.total_cmp(&printed),
    };
    let orders: Vec<_> = designs(case, method).iter().map(order).collect();
    assert!(orders.iter().all(|order| *order == orders[0]), "{:?}", case.cell.source());
    orders[0]
}

fn counts(method: Method) -> [usize; 3] {
    [Equal, Less, Greater].map(|order| distinct().filter(|case| compare(case, method) == order).count())
}

fn higher(method: Method) -> Vec<(u16, &'static str)> {
    let cases = distinct().filter(|case| compare(case, method) == Greater);
    cases.map(|case| (case.cell.source().line, case.cell.column().name)).collect()
}

const HIGHER: [(u16, &str); 6] =
    [(747, "M16 cracked"), (981, "M20"), (981, "M24"), (2060, "Ø20"), (2060, "Ø25"), (2110, "Ø25")];

#[test]
fn the_sheets_print_1311_distinct_results() {
    assert_eq!((distinct().count(), precalculated().count()), (1311, 1380));
}

#[test]
fn the_simplified_method_equals_most_and_is_higher_for_five() {
    assert_eq!(counts(Method::Simplified), [1101, 205, 5]);
    assert_eq!(higher(Method::Simplified), HIGHER[..5]);
}

#[test]
fn the_full_method_equals_all_but_16() {
    assert_eq!(counts(Method::Full), [1295, 10, 6]);
    assert_eq!(higher(Method::Full), HIGHER);
}

#[test]
fn each_higher_result_has_an_erratum_that_its_design_reports() {
    for &method in Method::ALL {
        for case in precalculated().filter(|case| compare(case, method) == Greater) {
            let erratum = case.cell.erratum().unwrap_or_else(|| panic!("{:?}", case.cell.source()));
            // Line 979 repeats line 981 under a wrong heading, which is the erratum that it carries.
            if case.cell.source().line != 979 {
                assert!(designs(&case, method).iter().all(|design| design.errata().any(|each| each == erratum)));
            }
        }
    }
}

/// HIT-TZ prints V0_Rd,c itself as the result at c_min, without its own f_4, which is below 1.
#[test]
fn each_lower_result_of_the_full_method_leaves_out_a_factor() {
    for case in distinct().filter(|case| compare(case, Method::Full) == Less) {
        let design = designs(&case, Method::Full)[0];
        assert_eq!((case.cell.source().sheet.id, design.v_mode().name()), ("hit-tz", "edge"));
        assert_eq!(design.setting().design_values(design.crack_state()).unwrap().edge.value(), case.printed);
    }
}

#[test]
fn the_public_api_refuses_the_cases_outside_the_limits() {
    let refused = |is_wanted: fn(&Precalculated) -> bool| {
        distinct()
            .filter(is_wanted)
            .filter(|case| case.cell.anchors().all(|anchor| case.fastening.design(anchor).is_err()))
            .count()
    };
    assert_eq!(refused(|case| case.cell.source().sheet.id == "hit-tz"), 18);
    assert_eq!(refused(|case| case.cell.column().name == "Ø25"), 16);
    // The erratum `rebar-thickness`.
    assert_eq!(refused(|case| case.cell.column().name == "Ø12"), 4);
    assert_eq!(refused(|_| true), 18 + 16 + 4);
}
