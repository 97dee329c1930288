//! The options that come from the table of inputs, and how numbers are written in them.

use anchors_input::Input;
use serde_json::{Value, json};

use crate::run;

const DESIGN: &str = "design HST M12 --concrete C30/37 --cracked --thickness 200";
const REBAR: &str = "rebar --diameter 16 --concrete C25/30 --bond good";

/// The inputs, as the JSON repeats them.
fn read(options: &str) -> Value {
    run(&format!("{DESIGN} --format json {options}")).ends(0).json()["inputs"].take()
}

#[test]
fn every_input_is_an_option_of_design_and_of_select() {
    for command in ["design", "select"] {
        let help = run(&format!("{command} --help")).ends(0).out;
        let listed: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("      --")?.split(' ').next()).collect();
        for input in Input::ALL.iter().filter(|&&input| input != Input::Anchor) {
            assert!(listed.contains(&input.name().replace('_', "-").as_str()), "{command} lacks {input:?}");
        }
    }
}

#[test]
fn the_help_spells_other_inputs_as_options() {
    run("design --help").says("With --shear-y, in place of --shear and --angle").says("such as --at=-75,50");
}

#[test]
fn a_number_has_either_decimal_mark() {
    let numbers =
        [("2,5", 2.5), ("2.5", 2.5), ("1.250", 1.25), ("0,125", 0.125), ("+5", 5.0), (".5", 0.5), ("5.e-1", 0.5)];
    for (text, value) in numbers {
        assert_eq!(read(&format!("--tension {text}"))["tension"], value, "{text}");
    }
    assert_eq!(read("--edge-left 1e3")["edge_left"], 1000.0);
    assert_eq!(read("--edge-left 1.250,5")["edge_left"], 1250.5);
}

#[test]
fn a_negative_number_needs_no_equals_sign() {
    for option in ["--shear-x -2,5", "--shear-x=-2,5", "--shear-x -2.5"] {
        assert_eq!(read(option)["shear_x"], -2.5, "{option}");
    }
    run(&format!("{DESIGN} --tension --shear 4")).refuses("a value is required for '--tension <KN>'");
}

#[test]
fn a_comma_that_could_mark_thousands_is_refused() {
    for options in ["--tension 1,250", "--shear-x -1,250", "--plate 1,250x300", "--at 1,250/0"] {
        run(&format!("{DESIGN} {options}")).refuses("1,250` is ambiguous");
    }
    run(&format!("{DESIGN} --at \"95,5 65,5\"")).refuses("is ambiguous: write x/y");
}

#[test]
fn an_empty_value_is_refused_and_does_not_drop_the_input() {
    for option in ["--edge-left", "--columns", "--seismic", "--plate", "--at"] {
        for blank in ["", "-"] {
            run(&format!("{DESIGN} {option}={blank}")).refuses(&format!("invalid value '{blank}' for '{option}"));
        }
    }
}

#[test]
fn the_only_comma_of_a_point_parts_x_from_y() {
    let inputs = read("--plate 600x6e2 --at=95,5 --at -75,250 --at=1e-1,-100 --at -200,5/0,5");
    assert_eq!(inputs["plate"], json!({ "x": 600.0, "y": 600.0 }));
    let points = [(95.0, 5.0), (-75.0, 250.0), (0.1, -100.0), (-200.5, 0.5)].map(|(x, y)| json!({ "x": x, "y": y }));
    assert_eq!(inputs["positions"], json!(points));
}

#[test]
fn a_standard_may_be_named_as_a_title_block_has_it() {
    for (text, standard) in [("EN 1992-4", "en1992-4"), ("EN 1992-4:2018", "en1992-4"), ("ETAG 001", "etag")] {
        assert_eq!(read(&format!("--standard \"{text}\""))["standard"], standard);
    }
}

#[test]
fn the_other_commands_read_numbers_in_the_same_way() {
    for (start, with_point) in
        [(REBAR, "--cover 62.5"), (REBAR, "--temperature -2.5"), ("show HSA M10", "--fixture 12.5")]
    {
        let with_comma = with_point.replace('.', ",");
        let expected = run(&format!("{start} {with_point}")).ends(0).out;
        assert_eq!(run(&format!("{start} {with_comma}")).ends(0).out, expected);
    }
    run(&format!("{REBAR} --length 1,250")).refuses("`1,250` is ambiguous");
    run("show HSA M10 --hef deep").refuses("invalid value 'deep' for '--hef <MM>'");
}
