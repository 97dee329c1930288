//! One planted change at a time, and what the audit says of it.

use super::{Layout, audit, text::Text, typeset, unconfirmed};
use crate::Run;

const LAYOUTS: [Layout; 2] = [typeset::grid, typeset::sideways];

fn changed(name: &'static str, layout: Layout, change: impl Fn(&mut Text)) -> Vec<u8> {
    let mut text = Text::read(name);
    change(&mut text);
    layout(&text)
}

#[track_caller]
fn fails(name: &'static str, change: impl Fn(&mut Text)) -> Run {
    audit(&[&changed(name, typeset::grid, change)], "").ends(1)
}

/// In each layout the audit fails, and just the rows on these lines are not confirmed.
#[track_caller]
fn fails_at(name: &'static str, lines: &[usize], change: impl Fn(&mut Text)) {
    for layout in LAYOUTS {
        let json = audit(&[&changed(name, layout, &change)], "--format json").ends(1).json();
        let sources: Vec<_> = lines.iter().map(|line| format!("{name}:{line}")).collect();
        assert_eq!(unconfirmed(&json["pdfs"][0]), sources);
    }
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_difference_names_the_table_the_page_and_both_values() {
    // A page takes 47 lines, and the row is on the first.
    let pdf = changed("hst-2013", typeset::sideways, |text| {
        text.replace(273, "30,0", "30,1");
        text.lines.rotate_left(269);
    });
    audit(&[&pdf], "").ends(1).says(
        "hst-2013/steel-tension (hst-2013:273) N_Rd,s HST, page 1: [M12] is `30.0` in the table and `30,1` in the PDF",
    );
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_figure_must_have_every_digit_and_no_more() {
    fails_at("hst-2013", &[273, 274, 275, 291, 292, 293], |text| {
        text.replace(273, "30,0", "30");
        text.replace(274, "26,7", "2,67");
        text.replace(275, "30,5", "130,5");
        text.replace(291, "33,5", "33,5\t40,0");
        text.replace(292, "10,8\t15,6", "10,81\t5,6");
        text.replace(293, "10,8", "-10,8");
    });
}

#[test]
#[ignore = "needs poppler and the manual"]
fn figures_that_changed_places_are_found() {
    fails_at("hst-2013", &[273], |text| text.replace(273, "21,3\t30,0", "30,0\t21,3"));
    fails_at("hst-2013", &[273, 274], |text| text.swap_figures([273, 274], 6));
    fails_at("hst-2013", &[273, 274], |text| text.swap_figures([273, 274], 1));
    // These rows have the same label, and so have these tables.
    fails_at("hst-2013", &[209, 211], |text| text.swap_figures([209, 211], 7));
    let swap_tables = |text: &mut Text| {
        for row in 0..3 {
            text.swap_figures([2326 + row, 2334 + row], 9);
        }
    };
    fails("hit-hy-150-max", swap_tables).says("may have changed figures with post-installed/pull-out-bond");
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_figure_that_moved_into_an_empty_column_is_found() {
    fails_at("hit-hy-150-max", &[2430], |text| text.replace(2430, "\t0,2\t", "\t\t0,2"));
}

#[test]
#[ignore = "needs poppler and the manual"]
fn no_twin_stands_in_for_a_row_or_a_table() {
    // The second of four printings of f_4, a row that pull-out has too, and one of two printings of f_B.
    fails_at("hit-hy-150-max", &[880], |text| text.replace(880, "2,83", "2,88"));
    fails_at("hst-2013", &[116], |text| text.delete(116..=116));
    fails_at("hsv-f", &[264, 266], |text| text.delete(264..=266));
    // An omitted table just above has the same heading.
    fails("hit-hy-150-max", |text| text.delete(1742..=1742)).says("rebar/equipment (hit-hy-150-max:1742-1744)");
    fails("hsa", |text| text.delete(1115..=1137)).says("factors/f-4 (hsa:1115-1137): not found");
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_row_that_the_tables_lack_is_found() {
    let with_row_after =
        |line: usize| fails("hst-2013", |text| text.lines.insert(line, "\tHST-X [kN]\t1\t2\t3\t4\t5\t6".to_owned()));
    with_row_after(273).says("hst-2013/steel-tension (hst-2013:272-275) lacks what the PDF has on page");
    with_row_after(275).says("no table has what the PDF has on page").says("`HST-X [kN] 1 2 3 4 5 6`");
}

#[test]
#[ignore = "needs poppler and the manual"]
fn tables_are_found_in_any_order() {
    let pdf = changed("hsa", typeset::grid, |text| {
        let sections = text.lines.split_inclusive(|line| line == "Materials" || line.ends_with(" loading"));
        text.lines = sections.rev().flatten().cloned().collect();
    });
    audit(&[&pdf], "").ends(0);
}

#[test]
#[ignore = "needs poppler and the manual"]
fn several_files_pass_only_if_each_does() {
    let whole = typeset::grid(&Text::read("hst-2011"));
    let half = changed("hsv-f", typeset::grid, |text| text.lines.truncate(170));
    audit(&[&whole, &half], "")
        .ends(1)
        .says("0.pdf: hst-2011")
        .says("1.pdf: hsv-f")
        .says("hsv-f/edge (hsv-f:252-255): not found");
    audit(&[&whole, &half], "--text hsv-f").ends(1);
    audit(&[&whole, &half], "--text hsv-f --text hst-2011").refuses("it is not hsv-f, but hst-2011");
    audit(&[&whole, &half], "--text hsa").refuses("none of the PDFs is hsa");
}

#[test]
#[ignore = "needs poppler and the manual"]
fn a_file_that_could_be_two_texts_needs_its_name() {
    let both = changed("hst-2013", typeset::grid, |text| text.lines.extend(Text::read("hst-2011").lines));
    audit(&[&both], "").refuses("it has tables of hst-2013 and hst-2011; name the one to audit with --text");
    audit(&[&both], "--text hst-2011").ends(0);
    let factors = changed("hst-2013", typeset::grid, |text| text.lines = text.lines[395..418].to_vec());
    audit(&[&factors], "").refuses("name that with --text");
    audit(&[&factors], "--text hst-2013").ends(1).says("23 confirmed");
}
