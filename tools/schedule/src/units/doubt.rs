//! Why a number that has no unit cannot be taken to be in the usual one.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::sync::Arc;

use anchors_dialect::{Dimension, Unit};
use anchors_input::text::quoted;

/// Why a number that has no unit cannot be taken to be in the usual one.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum UnitDoubt {
    #[error("{} speaks of other units than {}", quoted(.text), .dimension.usual())]
    Mentioned { text: Arc<str>, dimension: Dimension },
    #[error("{} may name one", quoted(.column))]
    InName { column: Arc<str> },
    #[error("{} is in {unit}", quoted(.column))]
    Neighbour { column: Arc<str>, unit: Unit },
    #[error("the header before had {unit}")]
    EarlierHeader { unit: Unit },
    #[error("a table of loads must state its units")]
    TableOfLoads,
}
