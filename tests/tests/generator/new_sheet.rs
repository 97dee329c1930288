//! Follows `docs/data.md`: adds an invented anchor through CSV files alone, builds the command
//! line from them, and designs with it.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use anchors_tests::{
    assert_near,
    scratch::{copy, replace},
};

/// A copy of the product. Its place is fixed, so that its dependencies are built once.
fn workspace() -> PathBuf {
    let (root, copied) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), Path::new(env!("CARGO_TARGET_TMPDIR")).join("new-sheet"));
    for folder in ["anchors", "cli", "codegen", "data-csv"] {
        if copied.join(folder).exists() {
            fs::remove_dir_all(copied.join(folder)).unwrap();
        }
        copy(&root.join(folder), &copied.join(folder));
    }
    for file in ["Cargo.toml", "Cargo.lock", "README.md"] {
        fs::copy(root.join(file), copied.join(file)).unwrap();
    }
    replace(&copied.join("Cargo.toml"), ", \"tests\"]", "]");
    copied
}

fn anchors(workspace: &Path, args: &str) -> Output {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir(workspace)
        .env("CARGO_TARGET_DIR", workspace.join("target"))
        .env("CARGO_PROFILE_DEV_DEBUG", "false");
    cargo.args(["run", "--quiet", "--"]).args(args.split(' ')).output().unwrap()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

#[test]
fn an_invented_anchor_needs_only_csv_files() {
    let workspace = workspace();
    let data = workspace.join("data-csv");
    let append = |file: &str, line: &str| {
        fs::write(data.join(file), fs::read_to_string(data.join(file)).unwrap() + line).unwrap()
    };
    append("sheets.csv", "invented,invented,An invented stud anchor,,,,C20/25,strength,h_min,standard\n");
    append("variants.csv", "XYZ,invented,XYZ,zinc,\n");
    append("index.csv", "invented/design-data,invented,design,Design data,1-13,,,\n");
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/generator/invented"), &data.join("invented"));

    // f_B = 1.2166. Pull-out 10.0 f_B. Edge 8.5 f_B × 0.05 × 6.4^1.68 × (10/64)^0.19 = 10.341 × 1.1307 × 0.7028.
    let design = "design xyz-m10 --concrete C30/37 --uncracked --thickness 130 --edge-top 64 --format json";
    let output = anchors(&workspace, design);
    let result: serde_json::Value =
        serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{}", text(&output.stderr)));
    assert_eq!((result["anchor"].as_str(), result["n_mode"].as_str()), (Some("XYZ M10"), Some("pull-out")));
    assert_near(result["n_rd"].as_f64().unwrap() as f32, 12.166);
    assert_near(result["v_rd"].as_f64().unwrap() as f32, 8.217);
    let audit = anchors(&workspace, "audit");
    assert!(audit.status.success(), "{}", text(&audit.stdout));

    // The audit covers the new sheet, and fails an erratum whose fault has been mended.
    replace(&data.join("invented/design-data.csv"), "17.2", "19.2");
    replace(&data.join("hit-tz/mean-ultimate.csv"), ",12.0,17.9", ",11.6,17.9");
    let audit = anchors(&workspace, "audit");
    assert_eq!(audit.status.code(), Some(1));
    for failure in ["cone-depth: invented/design-data (invented:11)", "hit-tz-mean-shear no longer applies"] {
        assert!(text(&audit.stdout).contains(failure), "{}", text(&audit.stdout));
    }

    // Bad data stops the build itself.
    replace(&data.join("invented/design-data.csv"), "19.2", "lots");
    let stopped = text(&anchors(&workspace, design).stderr);
    assert!(
        stopped.contains("data-csv/invented/design-data.csv:12, column `M10`: `lots` is not a figure in [kN]"),
        "{stopped}"
    );
}
