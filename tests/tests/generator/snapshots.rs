//! Pins the very code that dependents compile, and holds it to reading like the tables.

use std::{collections::BTreeMap, fs, path::Path};

use anchors::{Sheet, tables};
use anchors_codegen::{File, generate, generate_published};
use anchors_tests::{
    Checked,
    scratch::{Scratch, replace},
};

use crate::edits::reasons_of_long_omissions;

fn files() -> Vec<File> {
    generate(Path::new(anchors_data::DIR)).unwrap()
}

#[test]
fn generated_code() {
    for file in files() {
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(file.name.trim_end_matches(".rs"), file.code);
        });
    }
}

#[test]
fn the_readme_shows_a_real_row_and_its_code() {
    let block = |kind: &str| include_str!("../../../README.md").split(kind).nth(1).unwrap().lines().nth(1).unwrap();
    let table = fs::read_to_string(Path::new(anchors_data::DIR).join("hst-2013/steel-tension.csv")).unwrap();
    assert!(table.lines().any(|row| row == block("```csv")));
    assert!(files().iter().flat_map(|file| file.code.lines()).any(|line| line.trim() == block("```text")));
}

#[track_caller]
fn assert_readable(files: &[File]) {
    for File { name, code } in files {
        syn::parse_file(code).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(code.lines().find(|line| line.chars().count() > 400), None, "{name}");
    }
}

#[test]
fn all_of_it_parses_and_no_line_is_long() {
    assert_readable(&files());
}

#[test]
fn a_long_text_is_broken_without_changing() {
    let note = format!("{} \"a\\b\"  {} @ ~ ? ({}", "Ø≥".repeat(300), "\u{200b}\\".repeat(200), "word, ".repeat(100));
    let tables = Scratch::tables();
    let index = tables.path().join("index.csv");
    let row = format!(",hsa,omitted,Long,1,,,\"{}\"\n", note.trim().replace('"', "\"\""));
    fs::write(&index, fs::read_to_string(&index).unwrap() + &row).unwrap();
    let files = generate(tables.path()).unwrap();
    assert_readable(&files);
    let code = &files.iter().find(|file| file.name == "tables.rs").unwrap().code;
    assert_eq!(reasons_of_long_omissions(code), [note.trim()]);
}

#[test]
fn each_file_names_its_tables_and_their_issue() {
    let header = |file: &File| file.code.lines().map_while(|line| line.strip_prefix("//")).collect::<String>();
    let headers: BTreeMap<_, _> = files().iter().map(|file| (file.name.clone(), header(file))).collect();
    for (name, header) in &headers {
        assert!(header.contains(".csv") && header.contains(", issue "), "{name}: {header}");
    }
    for table in tables::all() {
        let header = &headers[&format!("tables-{}.rs", table.id().split_once('/').unwrap().0)];
        let Sheet { id, issued, .. } = table.sheet();
        let wanted = [format!("{}.csv", table.id()), format!("Sheet {id}:"), issued.unwrap_or("undated").to_owned()];
        assert!(wanted.iter().all(|text| header.contains(text)), "{wanted:?} in {header}");
    }
}

#[test]
fn the_compiled_in_tables_give_what_their_folder_gives() {
    assert!(generate_published().unwrap() == files());
}

#[test]
fn every_row_has_its_label_and_all_its_cells_on_one_line() {
    let files = files();
    let mut checked = Checked::at_least(1800);
    for table in tables::all() {
        let (folder, _) = table.id().split_once('/').unwrap();
        let code = &files.iter().find(|file| file.name == format!("tables-{folder}.rs")).unwrap().code;
        for row in table.rows() {
            let place = format!("{}, &", row.source().line);
            let label = format!("({:?}, ", row.label());
            let cells = format!("{:?}", row.cells().map(|cell| cell.printed()).collect::<Vec<_>>().join("|"));
            // A line has at most 400 characters, so a few rows of long prose go on in the next.
            if label.len() + cells.len() < 320 {
                let is_its = |line: &str| [&place, &label, &cells].iter().all(|part| line.contains(*part));
                assert!(code.lines().any(is_its), "{} of {}", row.source(), table.id());
                checked.one();
            }
        }
    }
}

#[test]
fn a_figure_that_is_not_printed_is_marked_and_says_how_it_came_about() {
    let files = files();
    let has = |name: &str, wanted: &str| files.iter().any(|file| file.name == name && file.code.contains(wanted));
    // HIT-V M8 is typically 80 mm deep, and its sheet prints c_cr,N as a formula. HST M8 prints 71 and 141 mm.
    assert!(has("anchors-hit-v.rs", r#"edge: mm(derived(120.0, "1.5 h_ef"))"#));
    assert!(has("anchors-hst-2013.rs", "cone: CriticalDistances { edge: mm(71.0), spacing: mm(141.0) }"));
    // HST-R M10 prints 53 Nm.
    assert!(has("anchors-hst-2013.rs", r#"moment: derived(52.3, "erratum hst-r-bending")"#));
    assert!(has("anchors-hit-v.rs", r#"minutes(derived(720.0, "12 h"), 654)"#));
}

/// The words of `code`, wherever a longer name has moved the ends of its lines.
fn words(code: &str) -> Vec<String> {
    let unbroken = code.replace("\\\n", "");
    let is_gap = |sign: char| sign.is_whitespace() || ",()[]{}".contains(sign);
    unbroken.split(is_gap).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// HSA-X joins every row of `like`, and so shares all its data, wherever it stands in the list.
#[test]
fn a_new_variant_changes_only_its_own_lines_and_the_maps() {
    let before = files();
    for (like, place) in [("HSA", "HST,hst"), ("HSA-R2", "HSA-BW,"), ("HSA-R", "Rebar,")] {
        let tables = Scratch::tables();
        replace(&tables.path().join("variants.csv"), place, &format!("HSA-X,hsa,HSA,zinc,\n{place}"));
        for path in tables.files().iter().filter(|path| path.parent().unwrap().ends_with("hsa")) {
            let mut out = csv::Writer::from_writer(Vec::new());
            for record in csv::ReaderBuilder::new().has_headers(false).from_path(path).unwrap().records() {
                let mut fields: Vec<_> = record.unwrap().iter().map(str::to_owned).collect();
                if fields[4].split('|').any(|variant| variant == like) {
                    fields[4].push_str("|HSA-X");
                }
                out.write_record(fields).unwrap();
            }
            fs::write(path, out.into_inner().unwrap()).unwrap();
        }
        let after = generate(tables.path()).unwrap();
        assert!(after.iter().any(|file| file.code.contains("pub const HSA_X_M12: Anchor")));
        assert_eq!(before.len(), after.len());
        for (before, after) in before.iter().zip(&after).filter(|(file, _)| file.name != "names.rs") {
            if before.name.starts_with("tables-") {
                assert!(words(&after.code.replace("|HSA-X", "")) == words(&before.code), "{}", before.name);
                continue;
            }
            // An anchor's own lines are a paragraph, and a list's count is the one other line that changes.
            let paragraphs = after.code.split("\n\n").filter(|paragraph| !paragraph.starts_with("/// HSA-X"));
            let others = paragraphs.flat_map(str::lines).filter(|line| !line.replace('_', "-").contains("HSA-X"));
            let old = before.code.split("\n\n").flat_map(str::lines);
            let is_kept = |line: &&str| !line.starts_with("pub static VARIANTS");
            assert!(others.filter(is_kept).eq(old.filter(is_kept)), "{}", before.name);
        }
    }
}
