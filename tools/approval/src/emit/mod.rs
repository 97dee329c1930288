//! The records as Rust. They are written out as they were read, so both ways give the same bits.

mod draft;
mod own;
mod source;

pub use self::source::source;
