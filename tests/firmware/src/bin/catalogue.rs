//! The same calculator for any anchor, by name. It links the whole catalogue.

#![no_std]
#![no_main]

use anchors::Anchor;
use anchors_firmware::{
    board::exit,
    check::{check, read_keys, show},
};

#[cortex_m_rt::entry]
fn main() -> ! {
    match Anchor::from_name(core::hint::black_box("hst m 12")) {
        Some(anchor) => show(check(anchor, &read_keys())),
        None => exit(false),
    }
}
