//! Why a pair, or a file of pairs, is refused.

#![allow(missing_docs, reason = "each variant has its message, which shows its fields")]

use std::io;

use anchors_dialect::Dimension;
use anchors_input::text::quoted;

/// Why a pair, or a file of pairs, is refused.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum MapError {
    #[error(transparent)]
    Read(#[from] io::Error),
    #[error("the map is over the limit of {} MB", .max_bytes >> 20)]
    TooLarge { max_bytes: usize },
    #[error("the map is empty")]
    Empty,
    #[error("line {line}: {cause}")]
    InLine { line: usize, cause: Box<MapError> },
    #[error("the row has {count} cells, and must have 2: a name and its meaning")]
    CellCount { count: usize },
    #[error("{} is not a name and its meaning, such as NEd=tension", quoted(.text))]
    NoPair { text: String },
    #[error("the meaning {} has no name before it", quoted(.meaning))]
    NoName { meaning: String },
    #[error("{} is mapped to both {} and {}", quoted(.name), quoted(.first), quoted(.second))]
    TwoMeanings { name: String, first: String, second: String },
    #[error("{} has a minus sign, which only a force or a moment can have", quoted(.meaning))]
    NoOpposite { meaning: String },
    #[error("{} has no unit", quoted(.meaning))]
    NeedlessUnit { meaning: String },
    #[error("{} is no known unit of {}", quoted(.unit), .dimension.described())]
    UnknownUnit { unit: String, dimension: Dimension },
}
