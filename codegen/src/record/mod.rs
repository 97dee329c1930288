//! The design record of an anchor, and its one emitter. The catalogue's records are filled from the tables, and a
//! user's own by `concrete-anchors-approval`, for which alone this module is public.

#![allow(missing_docs, reason = "the fields are those of the library's records")]

mod draft;
mod emit;

pub use self::{
    draft::{Embedment, InState, Number, Record, Splitting},
    emit::{bending, by_load, by_state, length, record},
};
