//! Which anchors act together in a concrete mode, and what they carry.
//!
//! This is the one mechanism for every standard, with a plate or without. For each kind of failure it
//! shows a visitor each group of anchors whose failure bodies overlap, and then each anchor alone.
//! It knows nothing of resistances. `docs/groups.md` gives the rules and their sources.

pub mod area;
mod front;
pub mod group;
pub mod load;
pub mod members;
pub mod pry_out;
pub mod row;
pub mod tension;
