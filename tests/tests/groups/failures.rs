//! The cases that break a property. All are counted, and the simplest of each kind is shown.

use std::collections::BTreeMap;

use anchors::{Design, Mode};

#[derive(Default)]
pub struct Failures {
    by_kind: BTreeMap<String, Vec<Failure>>,
}

struct Failure {
    anchor_count: u16,
    description: String,
}

/// A mode's name, with the four edges as one.
pub fn kind_of(mode: Mode) -> String {
    match mode {
        Mode::Edge(_) => "Edge".to_owned(),
        _ => format!("{mode:?}"),
    }
}

impl Failures {
    pub fn add(&mut self, kind: &str, design: &Design, what: &str) {
        let fastening = design.fastening();
        let description = format!("{what}\n{} in {fastening:?}", design.anchor());
        let failure = Failure { anchor_count: fastening.anchor_count(), description };
        self.by_kind.entry(kind.to_owned()).or_default().push(failure);
    }

    #[track_caller]
    pub fn assert_none(&self) {
        let mut report = Vec::new();
        for (kind, failures) in &self.by_kind {
            let simplest = failures.iter().min_by_key(|failure| failure.anchor_count).expect("one of the kind");
            report.push(format!("{kind}: {} failures, such as: {}", failures.len(), simplest.description));
        }
        assert!(report.is_empty(), "{}", report.join("\n\n"));
    }
}
