//! What lets the project grow: layers, no cycles among modules, and saved forms that can gain inputs.

mod cycles;
mod formats;
mod graph;
mod layers;
mod options;
mod saved;
