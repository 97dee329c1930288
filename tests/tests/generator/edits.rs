//! Small edits of the tables, and what the generator makes of them.

use std::fs;

use anchors_codegen::{File, generate};
use anchors_tests::scratch::Scratch;

/// In a file, every one text becomes the other.
pub type Edit<'a> = (&'a str, &'a str, &'a str);

pub fn edited(edits: &[Edit<'_>]) -> Result<Vec<File>, String> {
    let tables = Scratch::tables();
    for (file, from, to) in edits {
        let path = tables.path().join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(from), "{file} has no `{from}`");
        fs::write(path, text.replace(from, to)).unwrap();
    }
    generate(tables.path()).map_err(|error| error.to_string())
}

/// Expects each edit of `file`, on its own, to be refused with the words that follow it.
#[track_caller]
pub fn assert_refused(file: &str, cases: &[(&str, &str, &str)]) {
    for &(from, to, cause) in cases {
        let error = edited(&[(file, from, to)]).err().unwrap_or_else(|| panic!("`{to}` in {file} is accepted"));
        assert!(error.contains(cause), "`{to}` in {file}: {error}");
    }
}

/// The generated file `name`, after all the edits.
#[track_caller]
pub fn code(edits: &[Edit<'_>], name: &str) -> String {
    edited(edits).unwrap().into_iter().find(|file| file.name == name).unwrap().code
}

/// The reason of each omission in `code` that has the title `Long`, as the compiler would read it.
pub fn reasons_of_long_omissions(code: &str) -> Vec<String> {
    let mut reasons = Vec::new();
    for after_title in code.split("title: \"Long\",").skip(1) {
        let (_, after_name) = after_title.split_once("reason: ").unwrap();
        let (literal, _) = after_name.split_once(",\n    },\n").unwrap();
        reasons.push(syn::parse_str::<syn::LitStr>(literal).unwrap().value());
    }
    reasons
}
