//! What the tests and the benchmarks share. The examples of the README and of the library's page run as
//! this crate's doctests.

pub mod data;
pub mod own;
pub mod plates;
pub mod random;
pub mod reference;
pub mod scratch;

use std::sync::LazyLock;

use anchors::Anchor;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
struct Library;

/// Asserts agreement with a hand calculation carried to four figures.
#[track_caller]
pub fn assert_near(calculated: f32, by_hand: f32) {
    assert!((calculated - by_hand).abs() <= 5e-4 * by_hand.abs(), "calculated {calculated}, by hand {by_hand}");
}

/// Counts the cases that a property test really checks, and fails it if they end up too few.
pub struct Checked {
    count: usize,
    least: usize,
}

impl Checked {
    pub fn at_least(least: usize) -> Self {
        Self { count: 0, least }
    }

    pub fn one(&mut self) {
        self.count += 1;
    }

    pub fn count(&self) -> usize {
        self.count
    }
}

impl Drop for Checked {
    fn drop(&mut self) {
        let Self { count, least } = *self;
        assert!(count >= least || std::thread::panicking(), "only {count} cases were checked, and {least} should be");
    }
}

/// Whether `anchor` is from one of the texts that the tests' expected values come from. A further
/// sheet needs no change of these tests: the audit checks it.
pub fn is_known(anchor: Anchor) -> bool {
    ["hst-2013", "hsa", "hsv-f", "hit-hy-150-max"].contains(&anchor.sheet().text)
}

/// The anchors that are [known](is_known).
pub fn known_anchors() -> &'static [Anchor] {
    static KNOWN: LazyLock<Vec<Anchor>> = LazyLock::new(|| Anchor::all().filter(|&anchor| is_known(anchor)).collect());
    &KNOWN
}
