//! What a pass does not cover, on either side of each limit.

use anchors::{Note::*, Side::*, catalogue::*, *};
use anchors_approval::Approval;

use crate::examples::{example_rod, slab};

fn has(note: Note, fastening: Fastening, anchor: Anchor) -> bool {
    fastening.design(anchor).unwrap().notes().any(|each| each == note)
}

/// The M12 of `docs/examples/approval.csv`, with one piece of that file changed.
fn changed_rod(old: &str, new: &str) -> Anchor {
    let file = include_str!("../../../docs/examples/approval.csv");
    assert!(file.contains(old));
    Approval::read(file.replace(old, new).as_bytes()).unwrap().anchors()[0]
}

#[test]
fn only_the_basis_of_grout_and_earthquakes_merely_informs() {
    let warnings = [CloseSpacing, OpposedShear, MemberShear, HangerBars, StrongSteel, DeepBond, ThickGrout];
    assert!(warnings.iter().all(|note| note.is_warning()));
    assert!(!GroutStrength.is_warning() && !SeismicBasis.is_warning());
}

#[test]
fn a_spacing_below_four_diameters_is_outside_the_edge_formula() {
    let rod = changed_rod("s_min,mm,60", "s_min,mm,40");
    let pair = |spacing| slab(200.0).h_ef(Mm(100.0)).rows(2, Mm(spacing)).shear_x(Kn(2.0));
    assert!(has(CloseSpacing, pair(47.0).edge(Right, Mm(100.0)), rod));
    assert!(!has(CloseSpacing, pair(48.0).edge(Right, Mm(100.0)), rod));
    assert!(!has(CloseSpacing, pair(47.0), rod));
    assert!(!has(CloseSpacing, pair(47.0).edge(Right, Mm(100.0)).shear_x(Kn(0.0)), rod));
}

#[test]
fn a_near_grid_is_a_grid() {
    let plate = |offset: f32| {
        let places = [[100.0, 100.0], [100.0 - offset, -100.0], [-100.0, 100.0], [-100.0, offset - 100.0]];
        places.iter().fold(slab(200.0).plate(Mm(300.0), Mm(300.0)), |plate, &[x, y]| plate.at(Mm(x), Mm(y)))
    };
    for note in [UnusualLayout, GroupAtEdge] {
        let is_warned = |offset, c_1| has(note, plate(offset).edge(Right, Mm(c_1)).shear_x(Kn(2.0)), HST_M12);
        assert_eq!([is_warned(10.0, 80.0), is_warned(11.0, 80.0)], [false, true]);
        assert_eq!([is_warned(20.0, 200.0), is_warned(21.0, 200.0)], [false, true]);
    }
}

#[test]
fn opposing_components_are_warned_of_where_the_single_anchor_would_fail() {
    // Three in line have 2 × 25.67 × 500 / 300 = 85.6 kN in pry-out, and the middle one 2 × 25.67 / 3 = 17.1 kN.
    let row = slab(400.0).h_ef(Mm(100.0)).plate(Mm(300.0), Mm(100.0)).columns(3, Mm(100.0));
    let is_warned = |shear, mz| has(OpposedShear, row.shear_x(Kn(shear)).mz(KnM(mz)), example_rod(16));
    assert_eq!([is_warned(51.0, 0.1), is_warned(52.0, 0.1)], [false, true]);
    // Without torsion nothing opposes, and a design that fails needs no warning.
    assert_eq!([is_warned(52.0, 0.0), is_warned(90.0, 0.1)], [false, false]);
}

#[test]
fn a_large_tension_needs_a_check_of_the_member() {
    let notes = |tension, h_ef| {
        let design = slab(300.0).h_ef(Mm(h_ef)).columns(3, Mm(200.0)).tension(Kn(tension)).design(example_rod(20));
        design.unwrap().warnings().collect::<Vec<_>>()
    };
    assert_eq!(notes(41.9, 200.0), []);
    assert_eq!(notes(42.0, 200.0), [MemberShear]);
    assert_eq!(notes(84.0, 239.0), [MemberShear]);
    assert_eq!(notes(84.1, 239.0), [HangerBars]);
    assert_eq!(notes(84.1, 240.0), []);
    // The anchors' own tension counts, which here comes from a moment: over 5 kNm / 0.1 m.
    let bent = slab(300.0).h_ef(Mm(200.0)).plate(Mm(300.0), Mm(200.0)).columns(2, Mm(200.0)).mx(KnM(5.0));
    assert!(has(MemberShear, bent, example_rod(20)));
}

#[test]
fn a_seismic_design_states_its_basis() {
    assert!(has(SeismicBasis, slab(200.0).seismic(Seismic::C1), HST_M12));
    assert!(!has(SeismicBasis, slab(200.0), HST_M12));
}

#[test]
fn an_approval_may_lie_outside_the_standard() {
    let at = |h_ef| slab(400.0).h_ef(Mm(h_ef));
    // 1,200 N/mm², a little above 1,000, and 1,000.
    let is_strong = |kn| has(StrongSteel, at(100.0), changed_rod("kN,67.4", kn));
    assert_eq!(["kN,101.2", "kN,85", "kN,84.3"].map(is_strong), [true, true, false]);
    let long = changed_rod("mm,240,", "mm,300,");
    assert_eq!([240.0, 241.0].map(|h_ef| has(DeepBond, at(h_ef), long)), [false, true]);
}

#[test]
fn grout_under_a_pressed_plate_must_be_thin_and_strong() {
    let base = |grout| slab(300.0).plate(Mm(300.0), Mm(150.0)).plate_thickness(Mm(10.0)).grout(Mm(grout));
    let pressed = |grout| base(grout).tension(Kn(-10.0));
    assert_eq!([30.0, 31.0].map(|grout| has(ThickGrout, pressed(grout), HST_M12)), [false, true]);
    assert!(has(GroutStrength, pressed(5.0), HST_M12));
    assert!(!has(GroutStrength, base(31.0).tension(Kn(1.0)), HST_M12));
}
