//! No crate has a cycle among its files, except between a module named `generated` and those that define its types.
//!
//! To try a crate that is not listed: `CRATE=tools/cli cargo test -p concrete-anchors-tests --test growth cycles`.

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    env,
};

use crate::graph::{Graph, Kind, invented};

/// Makes a test for each crate's folder.
macro_rules! without_cycles {
    ($($test:ident: $folder:literal,)*) => {$(
        #[test]
        fn $test() {
            assert_no_cycle($folder);
        }
    )*};
}

without_cycles! {
    anchors: "anchors",
    approval: "tools/approval",
    audit: "tools/audit",
    cli: "tools/cli",
    codegen: "codegen",
    core: "anchors/core",
    dialect: "tools/input/dialect",
    firmware: "tests/firmware",
    input: "tools/input",
    report: "tools/report",
    schedule: "tools/schedule",
    tests: "tests",
    web: "tools/web",
}

#[test]
fn data_or_the_crate_in_the_environment() {
    assert_no_cycle(&env::var("CRATE").unwrap_or_else(|_| "data-csv".to_owned()));
}

fn assert_no_cycle(folder: &str) {
    let cycles = cycles(&Graph::of(folder));
    assert!(cycles.is_empty(), "{folder} has {} cycles:\n\n{}\n", cycles.len(), cycles.join("\n\n"));
}

/// For each file, the files that it uses, with the names that it takes from each.
type Uses<'a> = BTreeMap<&'a str, BTreeMap<&'a str, Vec<&'a str>>>;

/// The uses that may not form a cycle. A re-export is none, as those who use the name point at its definition.
fn uses(graph: &Graph) -> Uses<'_> {
    let edges = graph.edges.iter().filter(|edge| edge.kind == Kind::Use);
    let mut uses: Uses = graph.files.iter().map(|file| (file.as_str(), BTreeMap::new())).collect();
    for edge in edges.clone() {
        let is_used_in_return = || edges.clone().any(|other| other.from == edge.to && other.to == edge.from);
        let is_allowed = edge.to.ends_with("::generated") && is_used_in_return();
        if !is_allowed {
            uses.entry(&edge.from).or_default().entry(&edge.to).or_default().push(&edge.name);
        }
    }
    uses
}

/// The shortest cycle through each use, shortest first, with a line for each step.
fn cycles(graph: &Graph) -> Vec<String> {
    let uses = uses(graph);
    let mut distinct = BTreeSet::new();
    for (user, used_files) in &uses {
        for used in used_files.keys() {
            if let Some(mut cycle) = shortest_way(&uses, used, user) {
                // Start at the first file by name, so that a cycle is the same from whichever use it was found.
                let first = (0..cycle.len()).min_by_key(|&index| cycle[index]).unwrap();
                cycle.rotate_left(first);
                distinct.insert(cycle);
            }
        }
    }
    let mut cycles = Vec::from_iter(distinct);
    cycles.sort_by_key(Vec::len);
    cycles.iter().map(|cycle| describe(&uses, cycle)).collect()
}

/// The files on a shortest way from `start` to `end`, with both.
fn shortest_way<'a>(uses: &Uses<'a>, start: &'a str, end: &str) -> Option<Vec<&'a str>> {
    let mut seen = BTreeSet::from([start]);
    let mut ways = VecDeque::from([vec![start]]);
    while let Some(way) = ways.pop_front() {
        let last = *way.last().unwrap();
        if last == end {
            return Some(way);
        }
        for &next in uses[last].keys() {
            if seen.insert(next) {
                ways.push_back([&way[..], &[next]].concat());
            }
        }
    }
    None
}

fn describe(uses: &Uses, cycle: &[&str]) -> String {
    let mut steps = Vec::new();
    for (index, user) in cycle.iter().enumerate() {
        let used = cycle[(index + 1) % cycle.len()];
        steps.push(format!("{user} uses {used}::{{{}}}", uses[user][used].join(", ")));
    }
    steps.join("\n")
}

#[test]
fn a_cycle_is_found_behind_a_re_export_a_glob_and_a_macro() {
    let graph = invented::graph(&[
        ("lib.rs", "mod a; mod b; mod c; pub use b::B;"),
        ("a.rs", "use crate::B; pub struct A;"),
        ("b.rs", "use crate::c::*; pub struct B(C, D);"),
        ("c.rs", "pub struct C; pub struct D; macro_rules! make { () => { $crate::a::A }; }"),
    ]);
    let steps = ["crate::a uses crate::b::{B}", "crate::b uses crate::c::{C, D}", "crate::c uses crate::a::{A}"];
    assert_eq!(cycles(&graph), [steps.join("\n")]);
}

#[test]
fn a_parent_may_declare_and_re_export_a_child_that_uses_it_but_not_call_it() {
    let with_parent =
        |parent| cycles(&invented::graph(&[("lib.rs", parent), ("child.rs", "pub fn run(_: super::Options) {}")]));
    assert_eq!(with_parent("mod child; pub use child::run; pub struct Options;"), [""; 0]);
    assert_eq!(
        with_parent("mod child; pub use child::run; pub struct Options; fn main() { run(Options) }"),
        ["crate uses crate::child::{run}\ncrate::child uses crate::{Options}"]
    );
}

#[test]
fn generated_code_may_form_a_cycle_only_with_the_files_that_define_its_types() {
    let with_record = |record| {
        cycles(&invented::graph(&[
            ("lib.rs", "mod generated; mod lookup; mod record;"),
            ("generated.rs", r#"use crate::record::Record; include!("records.rs");"#),
            ("lookup.rs", "pub fn first() { crate::generated::ALL[0] }"),
            ("record.rs", record),
        ]))
    };
    assert_eq!(with_record("use crate::generated::ALL; pub struct Record;").len(), 0);
    assert_eq!(with_record("use crate::{generated::ALL, lookup::first}; pub struct Record;").len(), 1);
}
