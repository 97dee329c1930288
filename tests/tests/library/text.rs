//! `Display` under a format's flags, and the same texts without `core::fmt`.

use std::fmt::Display;

use anchors::{catalogue::*, *};

fn written(text: impl WriteText) -> String {
    let mut all = String::new();
    text.write_text(&mut |piece| all.push_str(piece));
    all
}

/// A text takes width, fill, alignment and precision exactly as the `str` of it does.
#[track_caller]
fn displays(text: impl Display + WriteText, words: &str) {
    assert_eq!((text.to_string().as_str(), written(&text).as_str()), (words, words));
    assert_eq!(format!("{text:120}|{text:*>120}|{text:é^121}"), format!("{words:120}|{words:*>120}|{words:é^121}"));
    assert_eq!(
        format!("{text:2}|{text:.0}|{text:>9.3}|{text:.23}"),
        format!("{words:2}|{words:.0}|{words:>9.3}|{words:.23}")
    );
}

#[test]
fn texts_take_width_alignment_and_precision() {
    displays(REBAR_12, "Rebar Ø12");
    displays(ConcreteClass::C30_37, "C30/37");
    displays("IV".parse::<TemperatureRange>().unwrap_err(), "`IV` is not a temperature range: I, II, III");
    displays(
        HSA_M12.at(Mm(60.5)).unwrap_err(),
        "HSA M12 has no embedment depth of 60.5 mm: h_ef is 50 mm, 65 mm or 100 mm",
    );
    displays(HST_M12.at(Mm(-3e20)).unwrap_err(), "embedment depth -3e20 mm is not a number from 0.1 to 100000 mm");
    displays(Mode::Edge(Side::Right), "right edge");
    displays(Interaction::Linear, "β_N + β_V ≤ 1");
    let source = HST_M12.steel_tension().source();
    displays(source, &format!("hst-2013:{}", source.line));

    let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C30_37), Mm(200.0)).edge(Side::Right, Mm(100.0));
    let cone = fastening.design(HST_M12).unwrap().calculation(Mode::Cone).unwrap();
    let f_1 = cone.steps().iter().find(|step| step.symbol() == "f_1,N").unwrap();
    displays(f_1.formula().unwrap(), "0.7 + 0.3 × c / c_cr,N ≤ 1");
    displays(f_1.working().unwrap(), "0.7 + 0.3 × 100 / 105 ≤ 1");
    displays(
        fastening.tension(Kn(-5.0)).design(HST_M12).unwrap_err(),
        "tension -5 kN is not a number from 0 to 1000000 kN: compression needs a plate",
    );
}

#[test]
fn a_unit_is_padded_with_its_number() {
    let kn = Kn(9.733);
    assert_eq!(format!("{kn:10.1}|{kn:<10.1}|{kn:*^10.1}|{kn:3}"), "    9.7 kN|9.7 kN    |**9.7 kN**|9.733 kN");
    assert_eq!(format!("{kn:+.0}|{:09.1}|{:>11}", Kn(-9.733), Mpa(25.0)), "+10 kN|-009.7 kN|   25 N/mm²");
    assert_eq!([written(kn), written(kn.rounded(2)), written(Degrees(-0.5))], ["9.733 kN", "9.73 kN", "-0.5°"]);
}

#[test]
fn digits_are_those_of_core() {
    let powers_of_two =
        (0..=255).flat_map(|exponent: u32| [exponent << 23, (exponent << 23) + 1, (exponent << 23).wrapping_sub(1)]);
    let any = (0..=u32::MAX).step_by(214_741).chain(powers_of_two).map(f32::from_bits);
    let typed = (0..20_000).map(|steps| steps as f32 / 40.0);
    for value in any.chain(typed).chain([1e-6, 1e9, 999_999_940.0, f32::MAX, -0.0]) {
        let is_plain = value == 0.0 || (1e-6..1e9).contains(&value.abs());
        assert_eq!(written(value), if is_plain { format!("{value}") } else { format!("{value:e}") });
        if value.abs() < 1e9 {
            for decimals in [0, 1, 2, 9] {
                assert_eq!(written(Mm(value).rounded(decimals)), format!("{value:.*} mm", usize::from(decimals)));
            }
        }
    }
}
