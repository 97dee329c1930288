//! What a table's columns are.

mod account;
mod claims;
mod columns;
mod doubts;
mod error;
mod field;
mod instructions;
mod model;
mod naming;
mod parts;
mod preview;
mod read;
mod stack;
mod units;

pub use self::{
    account::Account,
    columns::is_called,
    error::HeaderError,
    field::{Change, Field, TakenAs},
    instructions::Instructions,
    model::Header,
    parts::{Carried, IdColumn, UnitColumn},
    stack::Stack,
};
