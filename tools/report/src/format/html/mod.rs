//! Documents as self-contained pages. `maud` escapes every text.

mod blocks;
mod page;
mod symbols;

pub use self::{
    blocks::{blocks, table},
    page::{footer, page, page_about},
    symbols::symbols,
};
