//! Whatever is in the table of inputs is a column. These tests name no input that was added after release 0.1.0.

use anchors_input::Input;
use anchors_schedule::{Settings, TemplateFormat, columns_help, write_template};

use crate::{check, open, schedule};

/// The optional columns of release 0.1.0.
const FIRST_COLUMNS: &str = "hef edge_right edge_top edge_left edge_bottom columns rows spacing_x spacing_y tension \
    shear angle lever_arm dense_reinforcement temperature_range method seismic filled_clearance";

#[test]
fn each_input_is_in_the_help_and_the_template_and_is_read_by_its_name() {
    let mut template = Vec::new();
    write_template(TemplateFormat::Csv, &mut template).unwrap();
    let template = String::from_utf8(template).unwrap();
    let project = open(&template, Settings::default()).unwrap();
    let reading = project.reading();
    let by_own_names = reading.iter().find(|line| line.ends_with("by their own names")).unwrap();
    let help = columns_help();
    for input in Input::ALL {
        let name = input.name();
        assert!(help.split([' ', ',', '.']).any(|word| word == name), "{name}");
        assert!(by_own_names.split(['`', ' ']).any(|word| word == name), "{name}");
    }
    assert_eq!(check(project).unwrap().summary.tally.passed, 3);
}

#[test]
fn a_stored_schedule_may_use_the_name_of_a_later_input_for_words_of_its_own() {
    for input in Input::ALL.iter().filter(|input| !input.is_required()) {
        let name = input.name();
        let file = schedule(name, "see the drawing");
        let results = check(open(&file, Settings::default()).unwrap()).unwrap();
        let is_first = FIRST_COLUMNS.split(' ').any(|first| first == name);
        assert_eq!(results.summary.tally.refused == 1, is_first, "{name}");
        if !is_first {
            assert_eq!(results.rows[0][name], "see the drawing");
        }
    }
}
