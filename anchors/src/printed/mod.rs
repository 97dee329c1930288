//! Every printed table. The crate's root offers this layer as `tables`.

mod cell;
mod column;
mod generated;
mod index;
mod parts;
mod printing;
mod record;
mod row;
mod table;
mod value;

#[doc(inline)]
pub use anchors_core::tables::Role;

pub use self::{
    column::Column,
    generated::*,
    index::{all, by_id, omissions, printings},
    parts::{Cell, Omission, Printing, Row, Table},
    value::{Merge, Value},
};
