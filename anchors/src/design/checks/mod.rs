//! Each mode's load against its resistance, and the verdict.
//!
//! A `plan` chooses the formulas. `modes` applies them to the groups, `steel` to the single anchors,
//! and `bearing` to the concrete under a plate. `work_out` runs it all and fills in a `verdict`.

mod alone;
pub mod bearing;
pub mod carried;
pub mod check;
pub mod combined;
pub mod interaction;
pub mod modes;
pub mod plan;
pub mod resistances;
pub mod steel;
pub mod verdict;
pub mod work_out;
