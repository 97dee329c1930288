//! The design engine: from a fastening and an anchor to a design. Each module uses only those before it.
//!
//! | Module | Job |
//! |---|---|
//! | `input` | Checks what was given |
//! | `loads` | Shares the loads among the anchors |
//! | `groups` | Says which anchors act together in each mode, and what they carry |
//! | `standards` | Holds each standard's formulas |
//! | `checks` | Applies the formulas to the groups, and reaches a verdict |
//! | `outcome` | Presents and explains it |

mod checks;
mod groups;
mod input;
mod loads;
mod outcome;
pub mod precalculated;
#[cfg(test)]
mod precalculated_tests;
mod remedy;
mod search;
mod select;
mod standards;

pub use self::checks::carried::full_method;

/// What the crate's root offers of this layer.
pub mod api {
    pub use super::{
        checks::interaction::Interaction,
        input::{
            fastening::Fastening,
            options::{Method, Side},
            plate::{MAX_ANCHORS, Plate, Point, Positions, Rectangle},
        },
        outcome::{
            calculation::{Calculation, Step, StepKind},
            design::Design,
            forces::{AnchorForce, Bearing},
            note::Note,
        },
        remedy::{Change, Remedy},
        select::{Candidate, Rank, Selection},
        standards::{mode::Mode, tr_045::Displacements},
    };
}
