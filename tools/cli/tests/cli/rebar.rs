//! `rebar`. The library's tests work these figures out by hand.

use crate::{assert_about, run};

const BAR: &str = "rebar --diameter 16 --concrete C20/25 --bond good";

#[test]
fn cold_and_in_fire() {
    run("rebar --diameter 16 --concrete C25/30 --bond poor --stress 400 --cover 40 --clear-cover 70 --temperature 2")
        .ends(0)
        .says("provide at least 657 mm")
        .says("270 min");
    let lap =
        "rebar --diameter 12 --concrete C30/37 --bond good --lap --force 30 --fire R60 --fire-force 18 --drilling-aid";
    assert_about(&run(&format!("{lap} --fire-cover 62 --format json")).ends(0).json()["required"], 596.8);
    assert_about(&run(&format!("{lap} --fire-cover 62 --lap-gap 100 --format json")).ends(0).json()["required"], 648.8);
    run(&format!("{lap} --fire-cover 62 --length 590")).ends(1).says("A length of 590 mm FAILS");
    run(lap).refuses("(give --fire-cover)");
    run("rebar --diameter 14 --concrete C12/15 --bond poor --stress 400")
        .refuses("length 1250 mm is above l_max = 1000 mm");
}

#[test]
fn too_little_cover_or_spacing_fails_in_each_format() {
    let text = run(&format!("{BAR} --length 800 --cover 1")).ends(1).says("A cover of 1 mm FAILS: the least is 78 mm");
    assert!(!text.out.contains("passes"), "{}", text.out);
    run(&format!("{BAR} --cover 1 --format html")).ends(1).says("A cover of 1 mm FAILS: the least is 75.5 mm");
    let json = run(&format!("{BAR} --cover 1 --format json")).ends(1).json();
    assert!(json["ok"] == false && json["cover_ok"] == false && json["length_ok"].is_null(), "{json}");
    run(&format!("{BAR} --length 800 --cover 46 --drilling-aid")).ends(0).says("A length of 800 mm passes");
    run(&format!("{BAR} --cover 30 --clear-cover 80")).ends(1).says("A spacing of 76 mm FAILS: the least is 80 mm");
}

#[test]
fn warnings_stand_beside_the_verdict() {
    let text = run(&format!("{BAR} --length 800")).ends(0).out;
    let place = |words| text.find(words).unwrap();
    assert!(place("passes") < place("are not checked") && place("are not checked") < place("Inputs"), "{text}");
    let json = run(&format!("{BAR} --length 800 --format json")).json();
    assert!(
        json["warnings"].as_array().unwrap().len() == 1 && json["warnings"][0]["id"] == "cover-unchecked",
        "{json}"
    );
}
