//! The formulas of each standard, with their clauses.
//!
//! `sheet`, `etag_001` and `en_1992_4` each give a whole set of [`Formulas`](formulas::Formulas), and
//! `common` holds those that the last two share. The other modules add one rule each.

pub mod case;
pub mod chain;
mod common;
pub mod en_1992_1_1;
pub mod en_1992_4;
pub mod en_1993;
pub mod etag_001;
pub mod formulas;
pub mod lever_arm;
pub mod mode;
pub mod sheet;
pub mod single;
mod tr_029;
pub mod tr_045;
