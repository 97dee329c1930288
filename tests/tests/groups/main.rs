//! What holds for groups of anchors, by hand and on seeded fastenings of the catalogue's anchors and of a user's own.
//!
//! `cargo test --test groups -- --nocapture` prints how many cases each property checked.

mod agreement;
mod alone;
mod by_hand;
mod continuity;
mod examples;
mod failures;
mod fastenings;
mod layouts;
mod loads;
mod tally;
mod torsion;
mod warnings;
