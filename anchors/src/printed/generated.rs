//! The tables, as `build.rs` writes them. The imports are the generator's vocabulary.

#![allow(clippy::approx_constant, reason = "a printed 3.14 is not pi")]
#![allow(clippy::needless_update, reason = "a row may have every extra")]

use anchors_core::tables::{Role, Unit};

use super::{
    column::{axis, column, size},
    parts::{Omission, Printing, Table},
    record::*,
    value::Value,
};
use crate::{
    CrackState,
    source::generated::{ErratumId, SheetId},
};

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
