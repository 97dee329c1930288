//! What schedules and approval files have in common: the encodings, separators, decimal marks and
//! units with which spreadsheets save them.

#![warn(missing_docs)]

mod cell;
mod encoding;
mod known_units;
mod notation;
mod number_error;
mod numbers;
mod unit;
mod units;

pub use self::{
    cell::{DELIMITERS, split_unit, trim},
    encoding::{NotText, push_decoded, read_up_to, without_utf_16},
    notation::{Mark, is_number},
    number_error::NumberError,
    numbers::Numbers,
    unit::{Dimension, Unit},
    units::Units,
};
