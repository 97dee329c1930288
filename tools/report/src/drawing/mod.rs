//! A design's drawings, as inline SVG that the pages' style sheet colours.

mod areas;
mod axis;
mod diagram;
mod geometry;
mod labels;
mod plan;
mod svg;

pub use self::{areas::figures as projected_areas, diagram::figure as interaction, plan::figure as plan};
