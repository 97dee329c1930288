//! The calculation of a post-installed bar.

mod document;
mod json;
mod tables;

pub use self::{
    document::{document, page},
    json::json,
};
