//! Each mode's ratio, with the caps of one method or standard by another.

use anchors::{Mode, Side, Standard};

use super::{bearing, case::Case, edge, pry_out, sheet, steel, tension};

/// `None` if `mode` cannot occur.
pub fn ratio(case: &Case, mode: Mode) -> Option<f64> {
    match mode {
        Mode::SteelTension => Some(steel::tension(case)),
        Mode::Buckling => steel::buckling(case),
        Mode::SteelShear => Some(steel::shear(case, 1.0)),
        Mode::Bearing => bearing::ratio(case),
        Mode::PullOut => by_full_method(case, mode),
        _ if case.is_simplified() => by_simplified_method(case, mode),
        _ => by_full_method(case, mode),
    }
}

/// With more than one edge, the full method caps the sheet's formula.
fn by_simplified_method(case: &Case, mode: Mode) -> Option<f64> {
    let by_sheet = sheet::ratio(case, mode)?;
    let edge_count = Side::ALL.iter().filter_map(|&side| case.fastening.edge_distance(side)).count();
    if edge_count > 1 { Some(by_sheet.max(by_full_method(case, mode)?)) } else { Some(by_sheet) }
}

/// An anchor under the other standard gets the worse of the two.
fn by_full_method(case: &Case, mode: Mode) -> Option<f64> {
    case.standards().into_iter().filter_map(|standard| by_standard(case, standard, mode)).reduce(f64::max)
}

fn by_standard(case: &Case, standard: Standard, mode: Mode) -> Option<f64> {
    match mode {
        Mode::PullOut => tension::pull_out(case, standard),
        Mode::Bond => tension::bond(case, standard),
        Mode::Cone => Some(tension::cone(case, standard)),
        Mode::Splitting => tension::splitting(case, standard),
        Mode::PryOut => Some(pry_out::ratio(case, standard)),
        Mode::Edge(side) => edge::ratio(case, standard, side),
        _ => unreachable!("{mode:?} needs a reference"),
    }
}
