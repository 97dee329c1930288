//! The graph of invented crates.

use super::{Kind, invented};

fn edges(files: &[(&str, &str)]) -> Vec<String> {
    let mut lines = Vec::new();
    for edge in invented::graph(files).edges {
        let verb = match edge.kind {
            Kind::Use => "uses",
            Kind::ReExport => "passes on",
        };
        lines.push(format!("{} {verb} {}::{}", edge.from, edge.to, edge.name).replace("crate::", ""));
    }
    lines
}

/// The edges where `user.rs` has `code`, beside a file of things to name.
fn edges_of_user(code: &str) -> Vec<String> {
    let things = "pub struct Bolt; pub enum Side { Left } pub fn width() {} pub fn deserialize() {}";
    edges(&[("lib.rs", "mod things; mod user;"), ("things.rs", things), ("user.rs", code)])
}

#[test]
fn a_path_counts_wherever_it_stands() {
    for code in [
        "use crate::things::Bolt;",
        "use super::{things::{Bolt as Screw}};",
        "use crate::things::{self as all}; fn f(_: all::Bolt) {}",
        "fn f() { use crate::things::Bolt; }",
        "fn f() -> Vec<crate::things::Bolt> {}",
        "fn f() { super::things::Bolt::new(); }",
        "impl Clone for self::super::things::Bolt {}",
        "mod inner { type T = super::super::things::Bolt; }",
        "#[cfg(not(test))] use crate::things::Bolt;",
        "#[arg(default_value_t = crate::things::Bolt)] struct S;",
        r#"#[cfg_attr(feature = "serde", serde(from = "crate::things::Bolt"))] struct S;"#,
        r#"fn f() { println!("{}", [0..crate::things::Bolt::SIZE]); }"#,
        "macro_rules! make { () => { $crate::things::Bolt }; }",
        "macro_rules! make { () => { use $crate::{things::{Bolt}}; }; }",
    ] {
        assert_eq!(edges_of_user(code), ["user uses things::Bolt"], "{code}");
    }
    assert_eq!(edges_of_user(r#"#[serde(with = "crate::things")] struct S;"#), ["user uses things::deserialize"]);
}

#[test]
fn tests_comments_other_crates_and_quoted_code_do_not_count() {
    for code in [
        "#[cfg(test)] use crate::things::Bolt;",
        "#[cfg(all(test, unix))] mod tests { use crate::things::Bolt; }",
        "#[cfg(test)] mod file_that_is_never_read;",
        "#![cfg(test)] use crate::things::Bolt;",
        "impl S { #[cfg(test)] fn f(_: crate::things::Bolt) {} }",
        "/// [`crate::things::Bolt`]\nstruct S;",
        "use other::things::Bolt; fn f(_: Bolt) {}",
        "pub(in crate::things) struct S;",
        "fn f() { quote! { crate::things::Bolt }; vec![quote!(crate::things::Bolt)]; }",
    ] {
        assert_eq!(edges_of_user(code), [""; 0], "{code}");
    }
}

#[test]
fn a_glob_counts_by_the_names_that_are_used() {
    let with_glob = |code| edges_of_user(&format!("use crate::things::*; {code}"));
    assert_eq!(with_glob("fn f(_: Bolt) {}"), ["user uses things::Bolt"]);
    assert_eq!(with_glob("fn f() { let width = width(); }"), ["user uses things::width"]);
    assert_eq!(with_glob("fn f(width: u8) {} fn g() { width() }"), ["user uses things::width"]);
    assert_eq!(with_glob("struct Bolt; fn f(_: Bolt) {}"), [""; 0]);
    assert_eq!(with_glob("fn f(width: u8) { g(width); m!(width); }"), [""; 0]);
    assert_eq!(with_glob("fn f() { m!(a.width, S { width: 1 }); }"), [""; 0]);
    assert_eq!(edges_of_user("use crate::things::Side::*;"), ["user uses things::Side"]);
}

#[test]
fn a_name_is_followed_through_re_exports_renames_and_globs() {
    let files = [
        ("lib.rs", "mod parts; mod user; pub use parts::*;"),
        ("parts/mod.rs", "mod bolt; pub use self::bolt::Bolt as Screw; pub use libm::sqrt;"),
        ("parts/bolt.rs", "pub struct Bolt;"),
        ("user.rs", "use crate::{Screw, sqrt};"),
    ];
    let expected =
        ["crate passes on parts::bolt::Bolt", "parts passes on parts::bolt::Bolt", "user uses parts::bolt::Bolt"];
    assert_eq!(edges(&files), expected);
}

#[test]
fn a_module_and_a_function_may_share_a_name() {
    let files = [
        ("lib.rs", "mod select; mod user; pub use select::select;"),
        ("select.rs", "pub fn select() {} pub struct Rank;"),
        ("user.rs", "fn f(_: crate::select::Rank) { crate::select() }"),
    ];
    assert_eq!(edges(&files), ["crate passes on select::select", "user uses select::Rank", "user uses select::select"]);
}

#[test]
fn globs_that_lead_in_a_circle_end() {
    let files = [
        ("lib.rs", "mod a; mod b;"),
        ("a.rs", "pub use crate::b::*; fn f(_: Option<B>) {}"),
        ("b.rs", "pub use crate::a::*; pub struct B;"),
    ];
    assert!(edges(&files).contains(&"a uses b::B".to_owned()));
}

#[test]
fn a_macro_belongs_to_the_file_that_defines_it() {
    let files = [
        ("lib.rs", "#[macro_use] mod macros; mod by_path; mod by_scope; mod own;"),
        ("macros.rs", "#[macro_export] macro_rules! say { () => {}; }"),
        ("by_path.rs", "fn f() { crate::say!() }"),
        ("by_scope.rs", "fn f() { vec![say!()] }"),
        ("own.rs", "macro_rules! ask { () => {}; } fn f() { ask!() }"),
    ];
    assert_eq!(edges(&files), ["by_path uses macros::say", "by_scope uses macros::say"]);
}

#[test]
fn a_name_that_no_source_shows_belongs_to_the_module_that_generates_items() {
    let files = [
        ("lib.rs", "mod generated; mod record; mod units; mod user; mod all { pub use crate::generated::list::*; }"),
        ("generated.rs", r#"use crate::record::*; include!("tables.rs");"#),
        ("record.rs", "pub struct Record;"),
        ("units.rs", "units!(Mm);"),
        ("user.rs", "use crate::{all::M12, generated::TABLE, units::Mm};"),
    ];
    let expected = [
        "crate passes on generated::list",
        "generated uses record::*",
        "user uses generated::M12",
        "user uses generated::TABLE",
        "user uses units::Mm",
    ];
    assert_eq!(edges(&files), expected);
}
