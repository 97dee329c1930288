//! `table`, `export`, `errata` and `audit`.

use crate::run;

#[test]
fn the_cross_checks_pass() {
    let audit = run("audit --explained --format json").ends(0).json();
    let checks = audit["checks"].as_array().unwrap();
    assert!(checks.len() > 20);
    for check in checks {
        assert!(check["compared"].as_u64().unwrap() > 0, "{check}");
        assert_eq!(check["failures"], serde_json::json!([]));
    }
    run("audit --explained")
        .ends(0)
        .says("hsv-f-edge: hsv-f/edge (hsv-f:255)")
        .says("not compared with the manual's text");
}

#[test]
fn an_audit_against_missing_or_empty_texts_does_not_pass() {
    let dir = tempfile::TempDir::new().unwrap();
    let audit = format!("audit --manual \"{}\"", dir.path().display());
    run(&audit).refuses("hst-2013.txt");
    for sheet in anchors::Sheet::all() {
        std::fs::write(dir.path().join(format!("{}.txt", sheet.text)), "M8\t1,0\t2,0\n").unwrap();
    }
    run(&audit).ends(1).says("transcription: hst-2013/cone (hst-2013:291)").says("coverage: hsa:1 belongs to no table");
}

#[test]
fn export_has_a_row_for_each_cell_of_each_printing() {
    let export = run("export").ends(0);
    assert!(export.out.starts_with("text,line,table,row,column,unit,printed,erratum\n"));
    let rows = export.csv();
    let in_f_4 = rows.iter().filter(|row| row["table"] == "factors/f-4" && row["row"].starts_with("f_4"));
    assert_eq!(in_f_4.count(), 9 * 21 * 17);
    export.says("hsv-f,255,hsv-f/edge,\"V0_Rd,c non-cracked\",M10 h_ef=40,kN,13.0,hsv-f-edge");
}

#[test]
fn errata_give_their_text_and_lines() {
    let rows = run("errata --format csv").ends(0).csv();
    let row = rows.iter().find(|row| row["id"] == "hit-v-cracked-label").unwrap();
    assert_eq!(row["text"], "hit-hy-150-max");
    assert_eq!(row["lines"], "960 966 979");
    run("errata").ends(0).says("rebar-cracked-cone (hit-hy-150-max:1851, unsafe as printed)");
}

#[test]
fn one_table_in_each_format() {
    run("table hsv-f/edge").ends(0).says("255 V_Rd,c^0 [kN] 13.0! 13.0! 17.6!");
    assert_eq!(run("table hst-2013/pry-out --format csv").csv()[1]["M12"], "2.2");
    let cell = &run("table hsv-f/edge --format json").json()["rows"][2]["cells"][0];
    assert_eq!(cell["printed"], "13.0");
    assert_eq!(cell["erratum"], "hsv-f-edge");
    crate::assert_about(&cell["value"], 13.0 / 1.5);
    run("table").ends(0).says("left out. Destroyed by extraction");
}

#[test]
fn a_source_shows_its_table_with_the_row_marked_in_each_format() {
    run("table hst-2013:291").ends(0).says("hst-2013/cone").says("> 291 N_Rd,c^0 HST [kN] 9.0").says("33.5 292 HST-R");
    let rows = run("table hst-2013:291 --format csv").ends(0).csv();
    assert_eq!(rows.len(), 5);
    for row in &rows {
        assert_eq!(row["marked"] == "yes", row["line"] == "291");
    }
    let rows = &run("table hst-2013:292-293 --format json").ends(0).json()["rows"];
    assert_eq!((0..5).map(|at| rows[at]["marked"] == true).collect::<Vec<_>>(), [false, false, false, true, true]);
    let page = run("table hst-2013:291 --format html").ends(0).says("<mark>▶ 291</mark>").out;
    assert_eq!(page.matches("<tr class=\"marked\"").count(), 1);
}

#[test]
fn a_source_in_a_reprint_shows_that_printing() {
    run("table hsa:585").ends(0).says("factors/f-4").says("> 585 1.00 1.00 0.63");
    assert_eq!(run("table hsa:585 --format html").out.matches("<table>").count(), 1);
    run("table hsa:482").ends(0).says("within hsa:481-486, but holds none of its rows");
}

#[test]
fn a_source_outside_the_tables_is_refused() {
    run("table hst-2013:295").refuses("hst-2013:295 is in no table; the nearest is hst-2013:289-293");
    run("table hst-2013:394").refuses("erratum hst-f-4-cap");
    run("table hsa:320").refuses("left out. Destroyed by extraction");
    run("table \"hst-2013:291 273\"").refuses("hst-2013:273 is outside hst-2013:289-293");
    run("table hst:291").refuses("`hst` is not one of the manual's texts: hst-2013,");
    for lines in ["", "x", "293-291", "99999"] {
        run(&format!("table hst-2013:{lines}")).refuses("is not a source");
    }
}

#[test]
fn the_page_of_all_tables_is_self_contained_and_its_links_lead_somewhere() {
    let page = run("table --format html").ends(0).out;
    let values =
        |attribute: &str| page.split(attribute).skip(1).map(|rest| rest.split('"').next().unwrap()).collect::<Vec<_>>();
    let ids = values(" id=\"");
    assert!(values("href=\"").iter().all(|link| link.strip_prefix('#').is_some_and(|id| ids.contains(&id))));
    assert_eq!(page.matches("<table>").count(), anchors::tables::printings().count());
    assert!(!page.contains("src="));
    assert!(page.contains("rowspan=\"7\""));
    assert!(page.find("hst-2013/cone").unwrap() < page.find("post-installed/fire-lap").unwrap());
}

#[test]
fn where_the_manual_has_no_answer_the_command_names_the_one_to_run() {
    run("table zzz").refuses("`zzz` is not a table; `anchors table` lists them");
    run("show \"HIT-V 8.8 M16\"").ends(0).says("for this steel and depth. `anchors design` calculates them.");
}
