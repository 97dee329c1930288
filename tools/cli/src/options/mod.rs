//! Options that several commands share, and the parsers of their values.

mod anchor_name;
mod fastening;
mod filter;
mod input_parser;
mod keyword;
mod number;

pub use self::{
    anchor_name::AnchorName,
    fastening::FasteningArgs,
    filter::Filter,
    keyword::Keyword,
    number::{attach_negative_numbers, number},
};
