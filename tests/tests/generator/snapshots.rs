//! Pins the generated code, one snapshot for each sheet. A changed figure is one changed line.

use std::path::Path;

/// Puts each element of an array, and each small record, on one line.
fn one_row_per_line(formatted: &str) -> String {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let (mut out, mut lines, mut in_array) = (String::new(), formatted.lines(), Vec::new());
    while let Some(line) = lines.next() {
        in_array.retain(|&depth| depth < indent(line));
        out.push_str(line);
        let opens = line.ends_with(['{', '(', '[']);
        let is_element = in_array.last().is_some_and(|depth| depth + 4 == indent(line));
        if opens && (is_element || (line.starts_with("pub static") && line.ends_with('{') && !line.contains("];"))) {
            for inner in lines.by_ref() {
                out.extend([" ", inner.trim_start()]);
                if indent(inner) == indent(line) {
                    break;
                }
            }
        } else if line.ends_with('[') {
            in_array.push(indent(line));
        }
        out.push('\n');
    }
    [("[ ", "["), ("( ", "("), (", ]", "]"), (", )", ")"), (", }", " }")]
        .iter()
        .fold(out, |text, (from, to)| text.replace(from, to))
}

#[test]
fn generated_code() {
    let files = anchors_codegen::generate(Path::new(anchors_data::DIR)).unwrap();
    // One new key reshuffles a whole phf map. Every name and id is looked up in the library's tests.
    for file in files.iter().filter(|file| file.name != "names.rs") {
        let formatted = prettyplease::unparse(&syn::parse_file(&file.code).unwrap());
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(file.name.trim_end_matches(".rs"), one_row_per_line(&formatted));
        });
    }
}
