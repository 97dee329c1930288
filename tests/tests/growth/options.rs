//! No library names an option of the command. It gives a typed remedy, which the command words.

use std::{
    fs,
    path::{Path, PathBuf},
};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The folders that are searched for crates.
const FOLDERS: [&str; 2] = ["codegen", "tools"];
/// The command itself.
const EXEMPT: [&str; 1] = ["tools/cli"];
/// These hold no source of a library.
const OTHER_FOLDERS: [&str; 6] = ["tests", "benches", "examples", "target", "node_modules", ".venv"];

#[test]
fn no_library_has_a_string_that_names_an_option() {
    let top = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut files = Vec::new();
    for folder in FOLDERS {
        add_sources(&top.join(folder), &mut files);
    }
    files.retain(|file| !EXEMPT.iter().any(|folder| file.starts_with(top.join(folder))));
    assert!(files.len() > 150, "only {} files were found", files.len());

    let mut faults = Vec::new();
    for file in files {
        for literal in naming_options(&fs::read_to_string(&file).unwrap()) {
            faults.push(format!("{}: {literal}", file.display()));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn an_option_is_found_in_macros_and_attributes_but_not_in_comments_or_styles() {
    let source = r#"
        /// Like `--map`.
        #[error("give --carry")]
        fn words() {
            format!("(--loads-up {axis})");
            ["--sheet", "<!--gap-->", "a--b", "---", "color: var(--ink)", ":root { --ink: black }"];
        }
    "#;
    assert_eq!(naming_options(source), [r#""give --carry""#, r#""(--loads-up {axis})""#, r#""--sheet""#]);
}

fn add_sources(folder: &Path, files: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !OTHER_FOLDERS.iter().any(|name| path.ends_with(name)) {
            add_sources(&path, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
}

/// The literals of a Rust `source` that name an option, as they are written.
fn naming_options(source: &str) -> Vec<String> {
    let mut found = literals(source.parse().unwrap());
    found.retain(|literal| names_option(literal));
    found
}

/// Without those that doc comments stand for.
fn literals(stream: TokenStream) -> Vec<String> {
    let mut found = Vec::new();
    for token in stream {
        match token {
            TokenTree::Literal(literal) => found.push(literal.to_string()),
            TokenTree::Group(group) => {
                let is_doc = group.delimiter() == Delimiter::Bracket && group.stream().to_string().starts_with("doc =");
                if !is_doc {
                    found.extend(literals(group.stream()));
                }
            }
            TokenTree::Ident(_) | TokenTree::Punct(_) => {}
        }
    }
    found
}

fn names_option(text: &str) -> bool {
    text.match_indices("--").any(|(at, hyphens)| {
        let before = &text[..at];
        let name = &text[at + hyphens.len()..];
        let after = name.trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '-');
        let starts_word = !before.ends_with(|c: char| c.is_alphanumeric() || c == '-' || c == '!');
        let is_css_variable =
            before.ends_with("var(") || (after.starts_with(':') && before.trim_end().ends_with(['{', ';']));
        starts_word && name.starts_with(|c: char| c.is_ascii_lowercase()) && !is_css_variable
    })
}
