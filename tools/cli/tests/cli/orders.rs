//! Names that give an anchor's length and its thickest fixture.

use crate::{
    run, run_on,
    schedule::{check, column},
};

const CONCRETE: &str = "--concrete C20/25 --uncracked --thickness 200";

#[test]
fn design_refuses_what_the_order_cannot_clamp() {
    let design = |options: &str| run(&format!("design HST M12x115/20 {CONCRETE} --tension 5 {options}"));
    design("").ends(0);
    design("--plate-thickness 20").ends(0);
    design("--plate-thickness 40")
        .refuses("--plate-thickness: the plate is 40 mm thick, but HST M12x115/20 clamps at most 20 mm");
    design("--plate-thickness 15 --stand-off 10")
        .refuses("--stand-off: a plate of 15 mm with a stand-off of 10 mm needs 25 mm clamped");
    design("--grout 30").refuses("--grout: grout of 30 mm needs at least 30 mm clamped");
    // 40 - 12 / 2
    design("--lever-arm 40").refuses("--lever-arm: a lever arm of 40 mm needs at least 34 mm clamped");
}

#[test]
fn design_takes_the_thickness_of_its_depth() {
    let design = |name: &str, options: &str| run(&format!("design \"{name}\" {CONCRETE} {options}"));
    design("HSA M10x83 20/10/-", "--hef 40 --plate-thickness 15").ends(0);
    design("HSA M10x83 20/10/-", "--hef 50 --plate-thickness 15").refuses("at most 10 mm at h_ef = 50 mm");
    design("HSA M10x83 20/10/-", "--hef 80").refuses("--hef: HSA M10x83 20/10/- does not reach a depth of 80 mm");
    design("HSA M10x83 20/10/-", "--plate-thickness 15").refuses("(give --hef)");
    design("HSA M10x83 10/20", "--hef 50 --plate-thickness 15").refuses("unclear how thick a fixture");
}

#[test]
fn an_own_anchor_is_held_to_its_order() {
    let design = |plate: u8| {
        let anchor = r#""Example rod M16x200" --approval docs/examples/approval.csv --hef 150 --temperature-range I"#;
        run(&format!("design {anchor} {CONCRETE} --plate-thickness {plate}"))
    };
    design(50).ends(0);
    design(51).refuses("at most 50 mm");
}

#[test]
fn check_refuses_only_the_rows_that_do_not_fit() {
    let rows = check(
        "id,anchor,concrete,cracked,thickness,hef,temperature_range,plate_thickness,tension\n\
         A,HST M12x115/20,C20/25,no,200,,,20,5\n\
         B,HST M12x115/20,C20/25,no,200,,,40,5\n\
         C,HST M12x115,C20/25,no,200,,,21,5\n\
         D,HAS-R M12x110/28,C20/25,no,200,,I,28,5\n\
         E,HIT-V 8.8 M12x150,C20/25,no,200,120,I,40,5\n\
         F,HSA M10x83 10/20,C20/25,no,200,50,,,5\n",
    );
    assert_eq!(column(&rows, "ok"), ["true", "false", "false", "true", "false", "true"]);
    rows.ends(2)
        .says("line 3: plate_thickness: the plate is 40 mm thick, but HST M12x115/20 clamps at most 20 mm")
        .says("at most 20 mm at h_ef = 70 mm (the sheet gives 200 mm for a length of 295 mm)")
        .says("at most 30 mm at h_ef = 120 mm (120 mm of its length is in the concrete)");
}

#[test]
fn a_suggested_depth_says_if_it_needs_a_longer_anchor() {
    const LONGER: &str = "embedment depth of 50 mm, with a longer anchor than HSA M10x83 20/10/-";
    // N_Rd is 8.5 kN at 40 mm, and 11.9 kN at 50 mm.
    let design = |plate: u8, format: &str| {
        let options = format!("--hef 40 --tension 10 --plate-thickness {plate} --format {format}");
        run(&format!("design HSA M10x83 20/10/- {CONCRETE} {options}")).ends(1)
    };
    design(10, "text").says("An embedment depth of 50 mm: utilisation");
    design(15, "text").says(LONGER);
    design(15, "html").says(LONGER);
    let suggestions = &design(15, "json").json()["suggestions"];
    assert_eq!(suggestions[0]["needs_longer_anchor"], true);
    assert_eq!(suggestions[1]["needs_longer_anchor"], false);

    let schedule = "id,anchor,concrete,cracked,thickness,hef,plate_thickness,tension\n\
                    A,HSA M10x83 20/10/-,C20/25,no,200,40,15,10\n";
    run_on("check - --format html", schedule).ends(1).says(LONGER);
}
