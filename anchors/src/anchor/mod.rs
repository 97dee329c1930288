//! One anchor, of the catalogue or a user's own.

pub mod choices;
pub mod conditions;
pub mod data;
pub mod entries;
mod facts;
pub mod generated;
pub mod lookups;
pub mod menu;
pub mod name;
mod own;
pub mod setting;
mod sources;
