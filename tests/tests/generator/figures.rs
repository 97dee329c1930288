//! `figures.csv` is the one home of the figures in formulas and prose.

use std::{fs, path::Path};

use anchors_codegen::generate;
use anchors_tests::scratch::{Scratch, replace};

fn code(dir: &Path, name: &str) -> String {
    generate(dir).unwrap().into_iter().find(|file| file.name == name).unwrap().code
}

#[test]
fn a_figure_becomes_a_constant_and_a_text() {
    let tables = Scratch::tables();
    replace(&tables.path().join("figures.csv"), "load-factor,1.4,", "load-factor,1.35,");
    let code = code(tables.path(), "figures.rs").split_whitespace().collect::<Vec<_>>().join(" ");
    for wanted in ["const LOAD_FACTOR: f32 = 1.35;", "(LOAD_FACTOR) => { \"1.35\" }", "(F_H_SP_POWER) => { \"2/3\" }"] {
        assert!(code.contains(wanted), "{wanted}");
    }
}

#[test]
fn the_generator_works_with_the_same_figures() {
    let tables = Scratch::tables();
    replace(&tables.path().join("figures.csv"), "f-hef-power,1.68,", "f-hef-power,2,");
    let error = generate(tables.path()).unwrap_err().to_string();
    assert!(error.contains("conflict: hst-2013/f-hef.csv:3 does not say `(h_ef / d)^2`"), "{error}");

    replace(&tables.path().join("hst-2013/f-hef.csv"), "^1.68", "^2");
    // HST M10: 0.05 × (60 / 10)².
    assert!(code(tables.path(), "anchors-hst-2013.rs").contains(r#"f_hef: derived(1.8, "0.05 (h_ef / d)^2")"#));
}

#[test]
fn a_folder_from_before_the_file_takes_the_published_one() {
    let tables = Scratch::tables();
    fs::remove_file(tables.path().join("figures.csv")).unwrap();
    assert!(generate(tables.path()).unwrap() == generate(Path::new(anchors_data::DIR)).unwrap());
}

#[test]
fn bad_figures() {
    for (from, to, cause) in [
        ("load-factor,1.4,", "load-factor,0,", "`0` is not a number above zero"),
        ("load-factor,1.4,", "load-factor,02-Mar,", "`02-Mar` is not a number"),
        ("load-factor,1.4,", "load-factor,1/0,", "`1/0` is not a number"),
        ("γ = #", "γ = 1.4", "needs one #"),
        ("base-strength,", "load-factor,", "duplicate key"),
        ("f-hef-power,", "f-hef-powr,", "missing design input: the figure `f-hef-power`"),
        ("f-c-power,0.19,", "f-c-power,0.1,", "does not say `(d / c)^0.1`"),
    ] {
        let tables = Scratch::tables();
        replace(&tables.path().join("figures.csv"), from, to);
        let error = generate(tables.path()).map(drop).unwrap_err().to_string();
        assert!(error.starts_with("data-csv/figures.csv:") && error.contains(cause), "{error}");
    }
}
