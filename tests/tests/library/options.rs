//! The inputs that always apply.

use anchors::{Design, Kn, Method, Mm, Seismic, Side};
use anchors_tests::{Checked, random::Random};

/// The resistances and their working.
fn outcome(design: &Design) -> String {
    format!("{:?}", design.modes().map(|(mode, _)| design.calculation(mode)).collect::<Vec<_>>())
}

#[test]
fn the_method_a_category_an_edge_and_the_loads_always_show() {
    let mut random = Random::new(21);
    let mut checked = Checked::at_least(1000);
    for _ in 0..500 {
        let design = random.shaped((1, 1), &[Side::Top]);
        let fastening = *design.fastening();
        let others =
            [fastening.method(Method::Full), fastening.seismic(Seismic::C1), fastening.edge(Side::Left, Mm(5000.0))];
        for other in others.iter().filter_map(|fastening| fastening.design(design.anchor()).ok()) {
            assert_ne!(outcome(&other), outcome(&design));
            checked.one();
        }
        assert_ne!(fastening.tension(Kn(500.0)).design(design.anchor()).unwrap().utilisation(), design.utilisation());
    }
}
