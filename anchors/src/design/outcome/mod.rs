//! A design, and all that explains it.

pub mod calculation;
pub mod design;
mod explain;
pub mod forces;
pub mod note;
mod regularity;
mod remarks;
pub mod run;
mod what_if;
