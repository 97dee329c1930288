//! Arithmetic on units.

use anchors::{Kn, KnM, Mm, Point, WriteText, rounded};

#[test]
fn quantities_add_subtract_and_scale() {
    assert_eq!(Kn(4.0) + Kn(1.5) - Kn(0.5), Kn(5.0));
    assert_eq!([Kn(4.0) * 1.5, 1.5 * Kn(4.0), Kn(9.0) / 1.5], [Kn(6.0); 3]);
    assert_eq!(Mm(150.0) / Mm(100.0), 1.5);
    assert_eq!(-KnM(2.0), KnM(-2.0));
    assert_eq!([Kn(1.0), Kn(2.5)].into_iter().sum::<Kn>(), Kn(3.5));

    let mut load = Kn(4.0);
    load += Kn(2.0);
    load -= Kn(1.0);
    load *= 3.0;
    load /= 2.0;
    assert_eq!(load, Kn(7.5));
}

#[test]
fn a_point_is_made_of_two_lengths() {
    assert_eq!(Point::new(Mm(-75.0), Mm(50.0)), Point { x: Mm(-75.0), y: Mm(50.0) });
}

#[test]
fn a_plain_number_is_rounded_as_fmt_rounds_it() {
    for value in [0.698, 0.995, 1.0, 1.004, 0.125, 0.375, -0.001, 12.5] {
        let mut text = String::new();
        rounded(value, 2).write_text(&mut |piece| text.push_str(piece));
        assert_eq!(text, format!("{value:.2}"));
    }
}
