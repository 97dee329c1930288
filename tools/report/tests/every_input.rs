//! Whatever the table of inputs gains must reach the fastening and the report, and the other way round.

use anchors::{Fastening, Method, Standard, catalogue::HST_M12};
use anchors_input::{Form, Input, Kind};
use anchors_report::{format::document::Table, inputs};

/// A form with only the required inputs.
fn least_form() -> Form<'static> {
    let mut form = Form::new(&[]);
    for (input, text) in [(Input::Concrete, "C20/25"), (Input::Cracked, "no"), (Input::Thickness, "200")] {
        form.set_text(input, text).unwrap();
    }
    form
}

fn fastening(form: Form<'_>) -> Fastening {
    form.fastening(HST_M12).unwrap()
}

/// All but the anchor, which is no part of a fastening.
fn inputs_of_a_fastening() -> impl Iterator<Item = Input> {
    Input::ALL.iter().copied().filter(|&input| input != Input::Anchor)
}

/// A value that [`least_form`] does not have, as the table writes it.
fn sample(input: Input) -> String {
    match input.kind() {
        Kind::Flag => "yes".to_owned(),
        Kind::Size => "240x190".to_owned(),
        Kind::Points => "-75/0;75/10".to_owned(),
        kind if kind.is_number() => "3".to_owned(),
        _ => input.keywords().pop().unwrap_or_else(|| panic!("give this test a sample of {}", input.name())),
    }
}

fn fastening_with(input: Input) -> Fastening {
    let mut form = least_form();
    form.set_text(input, &sample(input)).unwrap();
    fastening(form)
}

/// Each field's name and value. `Debug` is derived, so it leaves none out.
fn fields(fastening: &Fastening) -> Vec<String> {
    let mut fields: Vec<String> = Vec::new();
    for line in format!("{fastening:#?}").lines().filter_map(|line| line.strip_prefix("    ")) {
        if line.starts_with(char::is_alphabetic) {
            fields.push(String::new());
        }
        fields.last_mut().unwrap().push_str(line);
    }
    fields
}

#[test]
fn every_field_of_a_fastening_has_an_input() {
    let least = fastening(least_form());
    let mut unreached = fields(&Fastening::new(least.concrete, least.thickness));
    assert!(unreached.len() >= 36, "{unreached:?}");
    for input in inputs_of_a_fastening() {
        let changed = fields(&fastening_with(input));
        unreached.retain(|field| changed.contains(field));
    }
    assert!(unreached.is_empty(), "the table has no entry for {unreached:?}");
}

#[test]
fn each_input_reads_back_as_it_was_set_and_changes_no_other() {
    let least = fastening(least_form());
    for input in inputs_of_a_fastening() {
        let changed = fastening_with(input);
        assert_eq!(input.text(&changed), Some(sample(input)), "{input:?}");
        // The usual method follows from other inputs.
        for other in inputs_of_a_fastening().filter(|&other| other != input && other != Input::Method) {
            assert_eq!(other.text(&changed), other.text(&least), "{input:?} changes {other:?}");
        }
    }
}

#[test]
fn every_input_shows_in_the_report_and_in_its_json() {
    let least = fastening(least_form());
    let rows = |fastening: &Fastening, rules| inputs::table(Table::default(), fastening, &[rules]).rows;
    let least_rows = rows(&least, (Standard::Etag, Method::Simplified));
    for input in inputs_of_a_fastening() {
        let mut changed = fastening_with(input);
        if input != Input::Method {
            changed.method = least.method;
        }
        let rules = (changed.standard.unwrap_or(Standard::Etag), changed.method);
        assert_ne!(rows(&changed, rules), least_rows, "the report leaves out {}", input.name());
        assert_ne!(serde_json::json!(changed), serde_json::json!(least), "the JSON leaves out {}", input.name());
    }
}
