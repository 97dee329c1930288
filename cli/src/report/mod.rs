//! What the commands say, apart from the format that they say it in.

pub mod datasheet;
pub mod design;
pub mod design_json;
mod diagram;
pub mod parts;
mod plan;
pub mod printed;
pub mod printed_html;
pub mod rebar;
