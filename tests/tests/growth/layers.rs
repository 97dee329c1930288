//! Each layer of the library uses and re-exports only itself and earlier ones.

use crate::graph::{Graph, Kind, invented};

const LIBRARY: Layers = Layers {
    order: &[
        "base",
        "record",
        "error",
        "source",
        "factors",
        "printed",
        "anchor",
        "design::input",
        "design::loads",
        "design::groups",
        "design::standards",
        "design::checks",
        "design::outcome",
        "design",
        "rebar",
        "text",
    ],
    facades: &[],
};

const SCHEDULE: Layers = Layers {
    order: &[
        "cause",
        "choices",
        "remedy",
        "inputs",
        "record",
        "notices",
        "repeats",
        "summary",
        "names",
        "units",
        "offers",
        "settings",
        "setting_error",
        "workbook",
        "table",
        "combination",
        "caution",
        "question",
        "findings",
        "claim",
        "unread",
        "header",
        "reader",
        "fastening",
        "loads",
        "map_usage",
        "results",
        "error",
        "run",
        "project",
        "template",
        "help",
        "released",
    ],
    facades: &[],
};

struct Layers {
    /// A file is in the first layer that is its module or holds it. The crate's root comes after them all.
    order: &'static [&'static str],
    /// The files that may re-export from any layer. What they use themselves is still checked.
    facades: &'static [&'static str],
}

impl Layers {
    fn rank(&self, file: &str) -> usize {
        if file == "crate" {
            return self.order.len();
        }
        let holds_file = |layer: &&str| format!("{file}::").starts_with(&format!("crate::{layer}::"));
        self.order.iter().position(holds_file).unwrap_or_else(|| panic!("{file} is in no layer"))
    }

    fn is_facade(&self, file: &str) -> bool {
        self.facades.iter().any(|facade| file == format!("crate::{facade}"))
    }

    fn faults(&self, graph: &Graph) -> Vec<String> {
        let mut faults = Vec::new();
        for edge in graph.edges.iter().filter(|edge| self.rank(&edge.to) > self.rank(&edge.from)) {
            match edge.kind {
                Kind::Use => faults.push(format!("{} uses {}::{}", edge.from, edge.to, edge.name)),
                Kind::ReExport if self.is_facade(&edge.from) => {}
                Kind::ReExport => faults.push(format!("{} re-exports {}::{}", edge.from, edge.to, edge.name)),
            }
        }
        faults
    }
}

#[test]
fn no_module_names_a_later_layer() {
    let graph = Graph::of("anchors");
    let faults = LIBRARY.faults(&graph);
    assert!(faults.is_empty(), "{faults:#?}");

    let between_layers = graph.edges.iter().filter(|edge| LIBRARY.rank(&edge.from) != LIBRARY.rank(&edge.to)).count();
    assert!(between_layers > 300, "only {between_layers} names from other layers were found");
}

#[test]
fn no_module_of_the_schedule_names_a_later_layer() {
    let faults = SCHEDULE.faults(&Graph::of("tools/schedule"));
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_layer_has_a_file_and_every_file_a_layer() {
    let files = Graph::of("anchors").files;
    let ranks: Vec<usize> = files.iter().map(|file| LIBRARY.rank(file)).collect();
    for (rank, layer) in LIBRARY.order.iter().enumerate() {
        assert!(ranks.contains(&rank), "{layer} has no file");
    }
}

#[test]
fn a_re_export_from_a_later_layer_is_a_fault_except_in_a_facade() {
    let graph = invented::graph(&[
        ("lib.rs", "mod low; mod high; pub use high::Design;"),
        ("low.rs", "mod inner; pub use crate::Design;"),
        ("low/inner.rs", "use super::Design;"),
        ("high.rs", "pub struct Design;"),
    ]);
    let re_export = "crate::low re-exports crate::high::Design";
    let hidden_use = "crate::low::inner uses crate::high::Design";
    assert_eq!(Layers { order: &["low", "high"], facades: &[] }.faults(&graph), [re_export, hidden_use]);
    assert_eq!(Layers { order: &["low", "high"], facades: &["low"] }.faults(&graph), [hidden_use]);
    assert_eq!(Layers { order: &["high", "low"], facades: &[] }.faults(&graph), [""; 0]);
}
