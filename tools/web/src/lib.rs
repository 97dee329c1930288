//! The calculator page's half in Rust. The page's script sends it what the user did, and shows what
//! it answers. The whole state is the page's address.
//!
//! It holds no design rule and no figure: those come from `anchors` and `anchors_report`.

mod address;
mod approvals;
mod calculator;
mod controls;
mod draft;
mod edit;
mod exports;
mod fault;
mod fields;
mod hints;
mod menus;
mod passing;
mod reading;
mod view;

pub use self::calculator::Calculator;
