//! Messages that draw on every other layer.

mod error;
mod quantity;
mod remedy;
