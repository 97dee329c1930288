//! From the table to the library's records, with a check that each figure is plausible.
//!
//! A record holds design values for C20/25 in the catalogue's form, with γ = 1.5 γ_inst. The engine
//! goes back from there to any standard, class and γ_c.

mod critical;
mod depth_range;
mod embedment;
mod equations;
mod factors;
mod geometry;
mod installation;
mod leak;
mod length;
mod limits;
pub mod product;
mod pull_out;
mod ranges;
mod resistance;
pub mod size;
mod steel;
